package dev.edict.live.rulehistory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WayBackTest {
  /** A letter brings in that rule set, and a digit rolls back to that activation by name. */
  @ParameterizedTest
  @CsvSource({
    "A, ''",
    "ABC, BA",
    "ABC2, A",
    "AB1C, A",
    "ABCB, CA",
    "ABC2D, BA",
    "ABC23, A",
    "ABSB3D, SA",
    "ABC1, ''"
  })
  void eachRollbackGoesFurtherAndNeverToASetThatOneHasLeft(String steps, String expected) {
    List<RuleHistory.Activation> all = new ArrayList<>();
    steps
        .chars()
        .forEach(
            step ->
                all.add(
                    Character.isDigit(step)
                        ? back(all, all.get(step - '1'))
                        : new RuleHistory.Activation(
                            all.size() + 1, 0, Character.toString(step), "approve", "", "", "")));
    StringBuilder visited = new StringBuilder();
    for (Optional<RuleHistory.Activation> to = WayBack.from(all);
        to.isPresent() && visited.length() < 9;
        to = WayBack.from(all)) {
      visited.append(to.get().digest());
      all.add(back(all, to.get()));
    }
    assertThat(visited.toString()).isEqualTo(expected);
  }

  private static RuleHistory.Activation back(
      List<RuleHistory.Activation> all, RuleHistory.Activation to) {
    return new RuleHistory.Activation(
        all.size() + 1, 0, to.digest(), "roll-back-now", WayBack.subject(to), "", "");
  }
}
