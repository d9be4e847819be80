package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TroubleTest {
  private static final Path ALERTS = Path.of("examples/prometheus/alerts.yml");

  /** It fails for one lot, since it divides by the quantity less one. */
  private static final String FAILING =
      """
      rule "Share"
      when
        Order($q : quantity)
      then
        decide.refuse("share", "a share of " + 100 / ($q - 1));
      end
      """;

  @TempDir Path folder;

  private static List<String> warnings(Staffed site) {
    return site.as("trader-1")
        .get("/health")
        .path("warnings")
        .valueStream()
        .map(JsonNode::asText)
        .toList();
  }

  private String metrics(Staffed site) throws IOException {
    site.as("operator").download("/metrics", folder.resolve("metrics"));
    return Files.readString(folder.resolve("metrics"));
  }

  @Test
  void eachTroubleShowsInHealthAndMetricsUntilItIsMended() throws IOException {
    try (Staffed site = new Staffed(folder.resolve("data"))) {
      assertThat(warnings(site)).containsExactly("backup-age");
      assertThat(metrics(site))
          .contains(
              "edict_snapshot_age_seconds -1",
              "edict_backup_age_seconds -1",
              "edict_rules_failing 0");

      JsonNode staged =
          site.stage(
              "author",
              "now/pack.yaml",
              Staffed.pack("now", "2026-03-03", "rules: [r.drl]"),
              "now/r.drl",
              FAILING,
              "next/pack.yaml",
              Staffed.pack("next", "2026-03-04", "set: {orders.max-quantity: 50}"));
      site.done("approve", staged.path("digest").asText(), "--now", "--reason", "test");
      site.send("trader-1", "action=new id=A side=buy quantity=1 price=99 instrument=DXM26");
      site.send("trader-1", "action=new id=B side=buy quantity=1 price=17 instrument=SBK26");
      site.room = 900 << 20;
      assertThat(warnings(site))
          .containsExactly("rule-failed", "disk-room", "backup-age", "no-anchor", "rules-change");
      Run health = site.ops("health");
      assertThat(health.status()).isOne();
      assertThat(health.out()).contains("Share", "0.9 GiB", "in SBK26", "2026-03-04, by next");
      String metrics = metrics(site);
      assertThat(metrics)
          .contains(
              "edict_refusals_total{reason=\"rule-failed\",source=\"engine\"} 1",
              "edict_books_without_anchor 1",
              "edict_rules_change_next_trade_date 1")
          .containsPattern("edict_rule_failures\\{rule=\".*Share\"} 1");
      assertThat(
              Pattern.compile("\\b(edict|process)_[a-z_]+")
                  .matcher(Files.readString(ALERTS))
                  .results()
                  .map(MatchResult::group))
          .isNotEmpty()
          .allSatisfy(name -> assertThat(metrics).containsPattern("(?m)^" + name + "[ {]"));

      site.room = Long.MAX_VALUE;
      site.done("rollback", "--now", "--reason", "it fails");
      assertThat(site.ops("rollback", "--now", "--reason", "again").err())
          .contains("nothing further back");
      site.done("anchor", "SBK26", "17");
      site.done("snapshot");
      site.done("backup", folder.resolve("backup.zip").toString());
      assertThat(warnings(site)).isEmpty();
      assertThat(site.as("operator").get("/api/health").path("snapshot_age_seconds").asLong(-1))
          .isBetween(0L, 600L);
      assertThat(metrics(site)).doesNotContain("Share");
    }
  }

  @Test
  void promtoolAcceptsTheAlertRulesAndEachFiresWhenItShould() throws Exception {
    boolean installed =
        Stream.of(System.getenv("PATH").split(":", -1))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "promtool")));
    assumeTrue(
        installed || Boolean.parseBoolean(System.getenv("CI")), "it needs promtool on the PATH");
    for (String command :
        List.of(
            "promtool check rules " + ALERTS,
            "promtool test rules " + ALERTS.resolveSibling("alerts-test.yml"))) {
      Process run = new ProcessBuilder(command.split(" ", -1)).redirectErrorStream(true).start();
      String said = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(run.waitFor()).as(said).isZero();
    }
  }
}
