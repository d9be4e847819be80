package dev.edict.live.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.input.SourceFile;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

final class DraftProofTest {
  private static final RuleFiles SHIPPED = RuleFiles.read(Path.of("policies"), "ifus");
  private static final Rulebook CURRENT = Rulebook.load(SHIPPED);
  private static final Rulebook NEXT =
      Rulebook.load(SHIPPED.withDrafts(List.of(Path.of("examples/packs/minimum-life"))));
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 1);
  private static final SourceFile SCENARIO =
      new SourceFile(
          "life.feature",
          """
          Feature: The least life
            Scenario: At once
              Given the trade date is 2027-01-04
              When ann bids 1 DXH27 at 100
              And ann cancels the order
              Then the cancel is refused as too-soon
          """);

  @Test
  void theApproverGetsExamplesSurvivorsAndATrial() {
    JsonNode proof = DraftProof.of(CURRENT, NEXT, TODAY, List.of(SCENARIO), Duration.ofHours(1));

    assertThat(proof.at("/examples/feature").asText()).contains("quote.least-life is 250ms");
    assertThat(proof.at("/mutation/survivors").findValuesAsText("change"))
        .contains("change quote.least-life to 251ms", "drop \"amend\"")
        .doesNotContain("drop the rule");
    assertThat(proof.at("/trial/made_up").asBoolean()).isTrue();
    assertThat(proof.at("/trial/rules/0/fired").asInt()).isPositive();
  }

  @Test
  void whatTimeLeavesUndoneIsSaid() {
    JsonNode proof = DraftProof.of(CURRENT, NEXT, TODAY, List.of(SCENARIO), Duration.ofNanos(1));

    assertThat(proof.at("/examples/feature").asText()).contains("No example was found in time");
    assertThat(proof.at("/mutation/passed").asBoolean()).isFalse();
    assertThat(proof.at("/mutation/summary").asText()).contains("time ran out");
  }
}
