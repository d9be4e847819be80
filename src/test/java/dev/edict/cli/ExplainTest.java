package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import dev.edict.tools.explain.Diff;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code rules}, {@code timeline}, {@code diff} and {@code replay --explain}. */
class ExplainTest {
  @TempDir Path temp;

  @Test
  void rulesGivesEachValueWithItsPackDateAndClause() {
    assertThat(Run.edict("rules", "AUDG19", "--as-of", "2019-02-25").out())
        .containsPattern("pop.delay +3ms +ifus-19-119 +2019-02-25 +Rule 4.26\\(c\\)")
        .containsPattern("handling +An order that would meet the book waits +ifus-19-119");
    assertThat(Run.edict("rules", "AUD", "--as-of", "2019-02-22").out())
        .containsPattern("pop.delay +0s ");
    assertThat(Run.edict("rules", "AUD", "--set", "pop.delay=1ms").out())
        .containsPattern("pop.delay +1ms +--set");
  }

  @Test
  void rulesRefusesAnUnknownInstrumentAndAnEarlyDate() {
    assertThat(Run.edict("rules", "NOPE").err()).contains("no such instrument", "SB, KC");
    assertThat(Run.edict("rules", "SB", "--as-of", "2009-12-31").status()).isEqualTo(2);
  }

  @Test
  void timelineCoversValuesRulesAndClauses() {
    assertThat(Run.edict("timeline").out())
        .containsSubsequence(
            "2019-02-25  ifus-19-119",
            "pop.delay: 0s -> 3ms",
            "2025-09-02  ifus-25-152",
            "crossing.window: 5s -> 2s")
        .contains("rule added: \"Each reserve slice has its own exposure\"", "FAQ 11 -> FAQ 12");
    assertThat(Run.edict("timeline", "SBH26").out()).doesNotContain("pop.delay: ");
  }

  @Test
  void diffAppliesADraftToTheSecondDateOnly() throws IOException {
    String pack =
        Drafts.pack(
            temp,
            "draft",
            """
            changes:
              - {from: 2026-01-05, where: {product: [SB], month: [H27], kind: [future]}, cite: One, set: {pop.delay: 1ms}}
              - {from: 2026-01-05, where: {group: [metals]}, cite: Two, rules: [rules.drl]}
            """,
            "rule \"Immediate or cancel never rests\" when Request(tif == \"ioc\") then decide.allOrNone(); end");
    JsonNode entries =
        Drafts.json(
                Run.edict("diff", "2026-01-05", "2026-01-05", "--pack", pack, "--format", "json"))
            .get("entries");
    assertThat(entries)
        .map(
            entry ->
                Stream.of("kind", "name", "where", "after", "cite")
                    .map(key -> entry.get(key).asText())
                    .toList())
        .containsExactly(
            List.of("value", "pop.delay", "SB H27 futures", "1ms", "One"),
            List.of("rule", "Immediate or cancel never rests", "AUD, HIO", "replaced", "Two"));
    assertThat(entries.at("/1/before_text").asText()).contains("decide.cancelRemainder();");
    assertThat(Run.edict("diff", "2026-01-05", "2026-01-06").out()).startsWith("No difference");
  }

  @Test
  void aStagedDiffNamesEachDateOnWhichItChanges() throws IOException {
    String pack =
        Drafts.pack(
            temp,
            "draft",
            """
            changes:
              - {from: 2030-01-02, cite: One, set: {crossing.window: 1s}}
              - {from: 2030-02-01, cite: Two, set: {crossing.window: 2s}}
            """,
            "");
    RuleFiles shipped = RuleFiles.read(Path.of("policies"), "ifus");
    List<Diff> diffs =
        Diff.from(
            Policy.read(shipped),
            Policy.read(shipped.withDrafts(List.of(Path.of(pack)))),
            LocalDate.of(2026, 1, 5));
    assertThat(diffs)
        .map(diff -> diff.secondDate() + " " + diff.entries().size())
        .containsExactly("2030-01-02 1", "2030-02-01 0");
  }

  @Test
  void explainTellsOneCrossWithItsSides() {
    assertThat(Run.edict("replay", "examples/2018-crossing.csv", "--explain", "X").out())
        .containsSubsequence(
            "accepted",
            "the cross waits 5s",
            "read    crossing.window = 5s",
            "X/buy buys from A",
            "cancelled",
            "FAQ 11")
        .doesNotContain("accepted   A");
  }

  @Test
  void explainHasAFormForMachines() throws IOException {
    JsonNode accepted =
        Drafts.json(
            Run.edict(
                "replay", "examples/2018-crossing.csv", "--explain", "X", "--format", "jsonl"));
    assertThat(accepted.get("decisions"))
        .filteredOn(decision -> decision.get("decision").asText().equals("cross-window"))
        .map(decision -> decision.at("/read/crossing.window").asText())
        .containsExactly("5s");
  }

  @Test
  void explainSaysWhenThereIsNoSuchOrder() {
    Run run = Run.edict("replay", "examples/2018-crossing.csv", "--explain", "nobody");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no request in this file has the id `nobody`");
  }
}
