package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.cli.Run;
import dev.edict.live.ops.ApiClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A data folder and a backup of the first release open whole, and go on as it did. */
class ReleasedFolderTest {
  static final Path RELEASED = Path.of("src/test/resources/released");

  @TempDir Path data;
  @TempDir Path scratch;

  static void unzip(Path file, Path folder) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Files.createDirectories(folder.resolve(entry.getName()).getParent());
        Files.copy(zip, folder.resolve(entry.getName()));
      }
    }
  }

  @Test
  void aWrongSumIsNamedAndTheStoredBooksAndTradesStand() throws Exception {
    unzip(RELEASED.resolve("wrong-sum.zip"), data);
    List<String> notes = new ArrayList<>();
    Settings settings = Site.settings(data, null);
    settings.newTokens = List.of("operator");
    settings.notes = notes::add;
    Site site = new Site(data);
    try (Server server = new Server(settings).awaitOpen()) {
      assertThat(String.join("\n", notes))
          .contains("sum/A cap of sixteen", "other books or trades than were stored");
      assertThat(Site.brief(site.as("operator").get("/api/orders?trader=*"), "id", "quantity"))
          .containsExactly("trader-1:S 3");
      site.done("clock", "2060-01-05T10:00:00");
      site.done("clock", "2060-01-07T10:00:00");
      assertThat(server.node().<Boolean>read(state -> state.market().hasForgotten(1))).isTrue();
      assertThat(Site.brief(site.send("operator", "action=allege-error trade_id=1"), "price"))
          .containsExactly("26.50");
      assertThat(site.done("verify")).contains("may differ from what traders were told");
    }
    assertThat(data.resolve("format")).hasContent("2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"its snapshot", "its log alone", "its backup"})
  void itOpensFrom(String source) throws Exception {
    if (source.equals("its backup")) {
      Run run =
          Run.edict("ops", "restore", RELEASED.resolve("backup.zip").toString(), "--data=" + data);
      assertThat(run.status()).as(run.err()).isZero();
    } else {
      unzip(RELEASED.resolve("folder.zip"), data);
    }
    if (source.equals("its log alone")) {
      Files.delete(data.resolve("log/1-0.rec"));
    }
    Settings settings = Site.settings(data, null);
    settings.newTokens = List.of("operator", "trader-1");
    Site site = new Site(data);
    try (Server server = new Server(settings).awaitOpen();
        RawFix fix = new RawFix(server.fixPort(), "trader-1")) {
      // A rehearsal's clock has run since the folder was written, so first pass all that was due.
      site.done("clock", "2060-01-05T10:00:00");
      site.done("export", scratch.resolve("export").toString());
      assertThat(Files.readAllLines(scratch.resolve("export/events.jsonl")))
          .containsExactlyElementsOf(Files.readAllLines(RELEASED.resolve("folder-events.jsonl")));

      ApiClient operator = site.as("operator");
      assertThat(Site.brief(operator.get("/api/orders?trader=*"), "event", "id", "quantity"))
          .containsExactly(
              "resting trader-1:F1 3",
              "resting trader-1:S0 7",
              "waiting trader-2:STOP 1",
              "resting trader-1:G1 3");
      assertThat(Site.brief(operator.get("/api/audit"), "action"))
          .containsSubsequence("found", "anchor", "stage", "approve", "set-clock", "stage");

      fix.send("A", "98=0|108=30|141=Y|554=" + site.token("trader-1") + "|");
      assertThat(fix.readUntil("|527=3|")).contains("|11=F2|", "|32=1|", "|527=3|");

      site.done("approve", operator.get("/api/staged").at("/0/digest").asText());
      site.done("clock", "2070-01-06T10:00:00");
      String order = "action=new id=N instrument=SBH26 side=buy price=26.30 quantity=8";
      assertThat(Site.brief(site.send("trader-1", order), "reason", "cite"))
          .containsExactly("bad-quantity Contract terms; Later 1");
    }
  }
}
