package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A venue of the first release keeps its packs' answers until it follows the upgrading page. */
final class CorrectedPacksTest {
  @TempDir Path data;

  @Test
  void theCorrectionsBeginWhenTheNewVersionsAreApproved() throws Exception {
    ReleasedFolderTest.unzip(ReleasedFolderTest.RELEASED.resolve("folder.zip"), data);
    Settings settings = Site.settings(data, null);
    settings.newTokens = List.of("author", "operator", "trader-1", "trader-2");
    Site site = new Site(data);
    try (Server server = new Server(settings)) {
      server.awaitOpen();
      site.done("clock", "2060-01-05T10:00:00");
      assertThat(meetInTwoSpellings(site, "26.5")).doesNotContain("trade");

      site.done(
          "stage",
          "policies/common",
          "policies/ice-platform",
          "policies/ifus",
          "--reason",
          "Corrected packs");
      String digest = "";
      for (var staged : site.as("operator").get("/api/staged")) {
        digest =
            staged.toString().contains("Corrected packs") ? staged.path("digest").asText() : digest;
      }
      site.done("approve", digest, "--now", "--reason", "Corrected packs");

      assertThat(meetInTwoSpellings(site, "27.5")).contains("trade");
    }
  }

  private static List<String> meetInTwoSpellings(Site site, String strike) {
    String order = "action=new price=0.40 quantity=1 id=" + strike + " instrument=SBH60C" + strike;
    site.send("trader-1", order + " side=buy");
    return Site.brief(site.send("trader-2", order + "0 side=sell"), "event");
  }
}
