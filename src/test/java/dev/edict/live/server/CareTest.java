package dev.edict.live.server;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edict.cli.Run;
import dev.edict.input.SourceFile;
import dev.edict.live.log.Command;
import dev.edict.live.node.ClusterConfig;
import dev.edict.live.node.DataFolder;
import dev.edict.live.ops.ApiClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a venue needs over time: snapshots, old log, upgrades, TLS and limits. */
class CareTest {
  @TempDir Path folder;

  @Test
  void snapshotsComeOnScheduleAndARestartReadsNoOlderLog() throws Exception {
    Site site = new Site(folder.resolve("data"));
    Settings settings = Site.settings(site.data, "2025-09-03T10:00:00");
    ClusterConfig usual = settings.layout;
    settings.layout =
        new ClusterConfig(
            usual.members(),
            usual.failoverNs(),
            TimeUnit.SECONDS.toNanos(1),
            folder.resolve("cold"));
    Path first = site.data.resolve("log/0-0.rec");
    String hash;
    try (Server server = new Server(settings).awaitOpen()) {
      site.send(
          "trader-1", "action=new id=A side=buy tif=gtc quantity=1 price=26 instrument=SBH26");
      while (server.node().position() < 9 << 20) {
        server.node().call(Command.of(Command.Kind.HELLO, "", "padding", "x".repeat(500_000)));
      }
      site.send("trader-1", "action=amend id=A quantity=2");
      Site.await("old log to be archived", () -> Files.isSymbolicLink(first));
      for (int i = 0; i < 3; i++) {
        site.done("snapshot");
      }
      Site.await(
          "all but two snapshots to go",
          () ->
              requireNonNull(
                          first
                              .getParent()
                              .toFile()
                              .list((in, name) -> name.matches("[1-9]\\d*-0.rec")))
                      .length
                  == 4);
      site.done("export", folder.resolve("export").toString());
      assertThat(Files.readString(folder.resolve("export/events.jsonl")))
          .contains("accepted", "amended");
      hash = site.hash();
    }
    assertThat(first.toRealPath().getParent()).isEqualTo(folder.resolve("cold").toRealPath());
    Files.delete(first.toRealPath());
    try (Server server = new Server(settings).awaitOpen()) {
      assertThat(server.isFirstStart()).isFalse();
      assertThat(site.hash()).isEqualTo(hash);
      assertThat(site.ops("backup", folder.resolve("b.zip").toString()).err())
          .contains("0-0.rec", "missing");
    }
  }

  /** Never write this folder again. A new format gets a new one beside it. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFolderOfTheFirstFormatStillOpens(boolean fromItsSnapshot) throws Exception {
    try (ZipInputStream zip =
        new ZipInputStream(CareTest.class.getResourceAsStream("data-format-1.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Files.createDirectories(folder.resolve(entry.getName()).getParent());
        Files.copy(zip, folder.resolve(entry.getName()));
      }
    }
    if (!fromItsSnapshot) {
      Files.delete(folder.resolve("log/1-0.rec"));
    }
    Settings settings = Site.settings(folder, null);
    settings.newTokens = List.of("operator", "trader-1");
    Site site = new Site(folder);
    try (Server server = new Server(settings).awaitOpen();
        RawFix fix = new RawFix(server.fixPort(), "trader-1")) {
      ApiClient operator = site.as("operator");
      assertThat(
              Site.brief(operator.get("/api/orders?trader=*"), "event", "id", "price", "quantity"))
          .containsExactly(
              "resting trader-1:F1 26.49 4",
              "resting trader-2:B2 26.49 1",
              "waiting trader-2:S1 25.80 1");
      assertThat(Site.brief(operator.get("/api/trades"), "price", "quantity", "buy_id"))
          .containsExactly("26.49 3 trader-1:F1");
      assertThat(Site.brief(operator.get("/api/rules/history"), "action", "subject"))
          .containsExactly("found ifus", "suspend-now ifus-25-152");
      assertThat(operator.get("/api/participants").at("/traders/ann/company").asText())
          .isEqualTo("ACME");
      fix.send("A", "98=0|108=30|141=Y|554=" + site.token("trader-1") + "|");
      assertThat(fix.readUntil("|32=3|")).contains("|11=F2|", "|150=F|");
      fix.send("H", "11=F1|");
      assertThat(fix.readUntil("|150=I|")).contains("|11=F2|");
    }
  }

  @Test
  void aBadClusterFileOrOptionIsRefusedInWords() throws IOException {
    assertThat(
            ClusterConfig.read(SourceFile.read(Path.of("examples/cluster.yaml"))).member(3).host())
        .isEqualTo("10.0.0.3");
    String file =
        Files.writeString(
                folder.resolve("c.yaml"), "nodes:\n  - {host: a}\n  - {host: a, fix-prot: 1}\n")
            .toString();
    assertThat(Run.edict("serve", "--cluster", file, "--node", "1").err())
        .contains(
            "c.yaml:3:",
            "did you mean `fix-port`",
            "another node has this host",
            "`nodes` lists three nodes; this has 2");
    assertThat(Run.edict("serve", "--node", "1").err())
        .contains("--cluster and --node go together");
    assertThat(Run.edict("serve", "--http-port", "70000").err())
        .contains("70000 is not from 0 to 65535");
    DataFolder.claim(folder.resolve("data"), 2, 3).close();
    assertThatThrownBy(() -> DataFolder.claim(folder.resolve("data"), 1, 1))
        .hasMessageContaining("belongs to node 2 of 3, and this is node 1 of 1");
  }
}
