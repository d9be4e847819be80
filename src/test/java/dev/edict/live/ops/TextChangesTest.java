package dev.edict.live.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class TextChangesTest {
  private static final StoredRulebook BASE =
      StoredRulebook.of(Policy.read(RuleFiles.read(Path.of("policies"), null)));

  private static StoredRulebook edited(String file, UnaryOperator<String> edit) {
    ObjectNode json = (ObjectNode) Documents.parse(BASE.text());
    for (JsonNode source : json.findParents("text")) {
      if (source.path("name").asText().equals(file)) {
        ((ObjectNode) source).put("text", edit.apply(source.path("text").asText()));
      }
    }
    return StoredRulebook.parse(json.toString());
  }

  private static List<String> summary(StoredRulebook after) {
    return ChangeSummary.of(TextChanges.between(BASE, after), List.of());
  }

  @Test
  void anEditAnywhereInAnyFileChangesTheDigestAndIsShown() {
    Random random = new Random(7);
    List<JsonNode> sources = Documents.parse(BASE.text()).findParents("text");
    assertThat(sources).hasSizeGreaterThan(15);
    for (JsonNode source : sources) {
      String file = source.path("name").asText();
      StoredRulebook after =
          edited(
              file,
              text ->
                  new StringBuilder(text).insert(random.nextInt(text.length()), "§").toString());
      assertThat(after.digest()).isNotEqualTo(BASE.digest());
      assertThat(TextChanges.between(BASE, after).files())
          .singleElement()
          .satisfies(
              change -> {
                assertThat(file).endsWith(change.file());
                assertThat(change.lines())
                    .anyMatch(line -> line.startsWith("+") && line.contains("§"));
              });
    }
  }

  @Test
  void soIsAChangeThatNoLineHolds() {
    List<StoredRulebook.Entry> reversed = new ArrayList<>(BASE.entries());
    Collections.reverse(reversed);
    for (StoredRulebook after :
        List.of(
            edited("ifus/venue.yaml", String::stripTrailing),
            BASE.withSuspended("ifus-19-119", true),
            new StoredRulebook(BASE.files(), reversed),
            new StoredRulebook(
                BASE.files().withOverrides(Map.of("pop.delay", "1ms")), BASE.entries()))) {
      assertThat(after.digest()).isNotEqualTo(BASE.digest());
      assertThat(TextChanges.between(BASE, after).files())
          .singleElement()
          .matches(change -> !change.lines().isEmpty());
    }
    assertThat(TextChanges.between(BASE, BASE).files()).isEmpty();
  }

  @Test
  void theVenueFileAndAnyKindOfDeclarationArePutInWords() {
    assertThat(
            summary(
                edited(
                    "ifus/venue.yaml",
                    text ->
                        text.replace("holidays: []", "holidays: [2031-01-01]")
                            .replace("18:00", "17:00")
                            .replace("saturday, ", ""))))
        .containsExactly(
            "It changes the venue's turn from 18:00 to 17:00.",
            "It takes saturday out of the venue's weekend.",
            "It adds 2031-01-01 to the venue's holidays.");
    assertThat(
            summary(
                edited(
                    "ifus-19-119/pack.yaml",
                    text ->
                        text.replace("default: 0s", "default: 1s")
                            + "\ngauges:\n  low: {lowest: price}\n")))
        .contains("The pack ifus-19-119 has altered parameters (pop.delay), new gauges (low).");
  }
}
