package dev.edict.benchmarks.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.log.Documents;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class FaultsTest {
  @Test
  void aFewFaultsLoseNothing() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Faults.Kind> plan =
        List.of(
            Faults.Kind.KILL_DURING_ACTIVATION,
            Faults.Kind.KILL_DURING_SNAPSHOT,
            Faults.Kind.LOSE_MAJORITY,
            Faults.Kind.EMPTY_FOLDER);
    boolean clean =
        Faults.run(
            new FaultRun.Plan<>(plan, 1, List.of()),
            new PrintStream(out, true, StandardCharsets.UTF_8));
    assertThat(out.toString(StandardCharsets.UTF_8))
        .endsWith("4 faults survived, 0 orders lost, 0 orders doubled\n");
    assertThat(clean).as(out.toString(StandardCharsets.UTF_8)).isTrue();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLeaderThatIsCutOffAsASnapshotFallsDueComesBackByItself() throws Exception {
    assumeTrue(System.getenv("CI") != null || Files.isExecutable(Path.of("/usr/bin/cc")));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    boolean clean =
        Partitions.run(
            new FaultRun.Plan<>(List.of(Partitions.Kind.CUT_BEFORE_SNAPSHOT), 21, List.of()),
            true,
            new PrintStream(out, true, StandardCharsets.UTF_8));
    assertThat(out.toString(StandardCharsets.UTF_8))
        .doesNotContain("stuck")
        .endsWith("1 faults survived, 0 orders lost, 0 orders doubled\n");
    assertThat(clean).isTrue();
  }

  @Test
  void theLedgerFindsEachKindOfDifference() {
    Ledger ledger = new Ledger();
    Stream.of("lost", "doubled", "filled").forEach(ledger::acknowledged);
    ledger.leaves("filled", 1);
    Stream<JsonNode> events =
        Stream.of(
                "{'event':'accepted','id':'doubled','side':'buy'}",
                "{'event':'accepted','id':'doubled','side':'buy'}",
                "{'event':'accepted','id':'filled','side':'sell'}",
                "{'event':'trade','trade_id':'1','quantity':1,'buy_id':'doubled','sell_id':'filled'}")
            .map(text -> Documents.parse(text.replace('\'', '"')));
    assertThat(ledger.check(events, Documents.array(), note -> {}))
        .isEqualTo(new Ledger.Verdict(1, 1, 1, 1));
  }
}
