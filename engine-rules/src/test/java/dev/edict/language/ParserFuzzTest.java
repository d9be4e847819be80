package dev.edict.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Side;
import dev.edict.input.InputException;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any text gets a rulebook or an error with its place. */
final class ParserFuzzTest {
  private static final RuleFiles BARE =
      new RuleFiles("ifus", Draft.SHIPPED.venueFile(), List.of(), Map.of());
  private static final List<String> SCRAPS =
      List.of(
          "(",
          ")",
          ",",
          ".",
          ":",
          ";",
          "?",
          "==",
          "<",
          "&&",
          "||",
          "!",
          "-",
          "%",
          "*",
          "/",
          "or",
          "and",
          "not",
          "exists",
          "in",
          "contains",
          "memberOf",
          "null",
          "true",
          "\"\"",
          "\"x\"",
          "\"12:00\"",
          "0",
          "1.5",
          "5s",
          "2%",
          "99999999999999999999",
          "$n",
          "$v0",
          "name",
          "value",
          "price",
          "side",
          "Order",
          "Gauge",
          "Parameter",
          "Turn()",
          "Trade()",
          "min(",
          "random(",
          "weekday(",
          "show.time(",
          "decide",
          "market",
          "end",
          "then",
          "rule",
          "\"",
          "'",
          "é",
          "[",
          "}",
          "\n");

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void damagedRulesAndDeclarationsAreReadOrRefused(int seed) {
    Random random = new Random(seed);
    int read = 0;
    for (int i = 0; i < 400; i++) {
      String rules =
          new RandomRules(random.nextLong()).write(1).lines().skip(1).collect(Collectors.joining());
      boolean yaml = random.nextInt(4) == 0;
      read +=
          reads(
                  yaml ? damaged(RandomRules.DECLARATIONS, random) : RandomRules.DECLARATIONS,
                  yaml ? rules : damaged(rules, random))
              ? 1
              : 0;
    }
    assertThat(read).as("some are still sound").isBetween(1, 399);
  }

  @Test
  void aRuleThatWouldTakeLongToReadIsRefused() {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "$a" + (i + 1) + " : ($a" + i + " * $a" + i + ")")
            .collect(Collectors.joining(", "));
    for (String conditions :
        List.of(
            "Order(" + "(".repeat(900) + "quantity" + ")".repeat(900) + " > 1)",
            "Order(" + "-".repeat(1500) + "quantity > 1)",
            "not ".repeat(1500) + "Order()",
            "Order($a0 : price, " + doubling + ", $a60 > 1)",
            "(or Order() Market() Clock()) ".repeat(8),
            "Order(quantity > " + "9".repeat(100_000) + ".0)",
            "Order() ".repeat(100_000))) {
      assertThat(
              reads(
                  "", "rule \"r\" when " + conditions + " then decide.refuse(\"no\", \"no\"); end"))
          .isFalse();
    }
  }

  @Test
  void theLongestSumThatFitsARuleRunsOnAMegabyteOfStack() throws Exception {
    FutureTask<List<String>> refusals =
        new FutureTask<>(
            () -> {
              try (Draft draft =
                  new Draft(
                      "",
                      "rule \"r\" when Order(quantity"
                          + " + quantity".repeat(980)
                          + " == 1962) then decide.refuse(\"hit\", \"x\"); end")) {
                return List.of(
                    draft.refusal(draft.order(Side.BUY, 1, "26.00")),
                    draft.refusal(draft.order(Side.BUY, 2, "26.00")));
              }
            });
    new Thread(null, refusals, "longest sum", 1 << 20).start();
    assertThat(refusals.get()).containsExactly("", "hit: x");
  }

  private static boolean reads(String declarations, String rules) {
    try {
      Policy.read(Draft.files(BARE, declarations, rules));
      return true;
    } catch (InputException e) {
      assertThat(e.problems())
          .as(rules)
          .allMatch(problem -> problem.line() > 0 && !problem.message().isEmpty());
      return false;
    } catch (RuntimeException e) {
      throw new AssertionError(declarations + rules, e);
    }
  }

  private static String damaged(String text, Random random) {
    List<String> parts = new ArrayList<>(List.of(text.split("(?<=[ (),.])|(?=[ (),.])")));
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(parts.size());
      String scrap =
          random.nextBoolean()
              ? SCRAPS.get(random.nextInt(SCRAPS.size()))
              : parts.get(random.nextInt(parts.size()));
      switch (random.nextInt(3)) {
        case 0 -> parts.remove(at);
        case 1 -> parts.set(at, scrap);
        default -> parts.add(at, " " + scrap + " ");
      }
    }
    return String.join("", parts);
  }
}
