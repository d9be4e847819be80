package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Halts of products and of the venue, and what an operator sees of the rules' own doings. */
class HaltsTest {
  @TempDir Path folder;

  private static List<String> order(Site site, String user, String cells) {
    return Site.brief(site.send(user, "action=new quantity=1 tif=gtc " + cells), "event", "reason");
  }

  @Test
  void aHaltHoldsForUnusedBooksAndSpreadsThroughARestartAndTheTurnOfTheDate() {
    try (Staffed site = new Staffed(folder)) {
      site.done("halt", "KCK26", "CC", "--reason", "news");
      assertThat(order(site, "trader-1", "id=S side=buy price=1 instrument=KCK26-KCN26"))
          .singleElement()
          .asString()
          .startsWith("rejected");
      assertThat(order(site, "trader-1", "id=K side=buy price=300 instrument=KCN26"))
          .containsExactly("accepted");
      site.done("snapshot");
    }
    try (Staffed site = new Staffed(folder)) {
      site.done("clock", "2026-03-04T10:00:00");
      assertThat(site.as("trader-1").get("/api/books/CCU26").path("phase").asText())
          .isEqualTo("halted");
      assertThat(order(site, "trader-1", "id=C side=buy price=5000 instrument=CCN26"))
          .singleElement()
          .asString()
          .startsWith("rejected");
      site.done("halt", "*");
      assertThat(order(site, "trader-1", "id=D side=buy price=99 instrument=DXM26"))
          .singleElement()
          .asString()
          .startsWith("rejected");

      site.done("phase", "pre-open", "*");
      order(site, "trader-1", "id=B side=buy price=17 instrument=SBK26");
      assertThat(order(site, "trader-2", "id=O side=sell price=17 instrument=SBK26"))
          .contains("accepted")
          .doesNotContain("trade");
      assertThat(site.done("open", "*")).containsPattern("trade +SBK26");
      assertThat(order(site, "trader-1", "id=S side=buy price=1 instrument=KCK26-KCN26"))
          .containsExactly("accepted");
    }
  }

  @Test
  void declarationsAreShownToTheApproverAndWhatTheyHoldToTheOperator() throws IOException {
    try (Staffed site = new Staffed(folder.resolve("data"))) {
      String report =
          site.done(
              "stage",
              "examples/packs/velocity-pause",
              "examples/packs/interval-limit",
              "examples/packs/post-only",
              "examples/packs/minimum-life");
      assertThat(report)
          .contains(
              "new gauges (recent-low, recent-high)",
              "{lowest: price, of: trades",
              "post_only",
              "ipl-hold");
      site.done("approve", site.as("operator").get("/api/staged").get(0).path("digest").asText());
      site.done("clock", "2027-01-05T10:00:00");
      site.done("anchor", "SBH27", "17");
      order(site, "trader-1", "id=A side=sell price=17 instrument=SBH27");
      assertThat(order(site, "trader-2", "id=B side=buy price=17 instrument=SBH27 post_only=true"))
          .singleElement()
          .asString()
          .startsWith("rejected");
      for (String cell : List.of("post_only=maybe", "post_onyl=true", "by_venue=true")) {
        assertThat(
                site.as("trader-2")
                    .send(
                        "POST",
                        "/api/requests",
                        Site.row(
                            "action=new id=B side=buy quantity=1 price=17 instrument=SBH27 "
                                + cell))
                    .status())
            .as(cell)
            .isEqualTo(400);
      }
      order(site, "trader-2", "id=B side=buy price=17 instrument=SBH27");

      site.done("clock", "2027-01-05T10:30:00");
      String hash = site.hash();
      site.done("gauges");
      assertThat(site.hash()).as("a reading changes nothing").isEqualTo(hash);
      assertThat(site.done("timers")).contains("ipl-interval comes every ipl.interval.");
      assertThat(site.done("variables", "ipl-base"))
          .containsPattern("ipl-base +instrument \\w+27 +\\d");
      assertThat(site.ops("variables", "ipl-bse").err()).contains("did you mean `ipl-base`");
      assertThat(site.as("trader-1").send("GET", "/api/gauges", null).status()).isEqualTo(403);

      Path export = folder.resolve("export");
      site.done("export", export.toString());
      assertThat(
              Run.edict("replay", export.resolve("orders.csv").toString(), "--format", "jsonl")
                  .out())
          .isEqualTo(Files.readString(export.resolve("events.jsonl")));
    }
  }
}
