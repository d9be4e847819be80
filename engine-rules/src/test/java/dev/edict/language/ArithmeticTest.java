package dev.edict.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Request;
import dev.edict.core.Side;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random sums, in conditions and in actions, against plain {@link BigDecimal}. */
final class ArithmeticTest {
  private static final MathContext FINE = new MathContext(400);
  private static final int RULES = 60;

  /**
   * {@code value} is null where it must fail. {@code level} is 0 for a sum, 1 a product, 2 else.
   */
  private record Sum(String text, BigDecimal value, boolean whole, int level) {
    String at(int least) {
      return level < least ? "(" + text + ")" : text;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aSumComesToWhatBigDecimalGives(int seed) {
    Random random = new Random(seed);
    long lots = 1L + random.nextInt(900_000);
    BigDecimal price = BigDecimal.valueOf(1 + random.nextInt(5000), 2);
    StringBuilder rules = new StringBuilder();
    Map<String, String> expected = new LinkedHashMap<>();
    for (int i = 0; i < RULES; i++) {
      Sum sum = sum(random, 4, lots, price);
      BigDecimal shown =
          sum.value() == null
              ? BigDecimal.ZERO
              : settled(sum.value()).setScale(9, RoundingMode.HALF_EVEN);
      BigDecimal edge = shown.setScale(random.nextInt(4), RoundingMode.HALF_UP);
      if (edge.precision() > 17) {
        continue;
      }
      String sign = List.of("<", "<=", "==", "!=", ">=", ">").get(random.nextInt(6));
      int order = sum.value() == null ? 0 : settled(sum.value()).compareTo(edge);
      boolean holds =
          order < 0
              ? sign.matches("<=?|!=")
              : order > 0 ? sign.matches(">=?|!=") : sign.matches("[<>=]=");
      String facts = "Order(account == \"%s%d\", $q : quantity, $p : price%s)";
      rules.append(
          "rule \"c%d\" when %s then decide.refuse(\"holds\", \"\"); end\n"
              .formatted(
                  i,
                  facts.formatted(
                      "c", i, ", (" + sum.text() + ") + 0 " + sign + " " + edge.toPlainString())));
      rules.append(
          "rule \"a%d\" when %s then decide.refuse(\"is\", \"\" + (%s)); end\n"
              .formatted(i, facts.formatted("a", i, ""), sum.text()));
      expected.put("c" + i, sum.value() == null ? "rule-failed" : holds ? "holds" : "");
      expected.put(
          "a" + i,
          sum.value() == null ? "rule-failed" : shown.stripTrailingZeros().toPlainString());
    }

    Map<String, String> actual = new LinkedHashMap<>();
    try (Draft draft = new Draft("", rules.toString())) {
      for (String account : expected.keySet()) {
        Request order = draft.order(Side.BUY, lots, price.toPlainString());
        order.account = account;
        String[] refusal = draft.refusal(order).split(": ", 2);
        actual.put(
            account,
            refusal[0].equals("is")
                ? new BigDecimal(refusal[1]).stripTrailingZeros().toPlainString()
                : refusal[0]);
      }
    }
    assertThat(actual)
        .as(rules.toString())
        .containsExactlyEntriesOf(expected)
        .containsValues("holds", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 + 2 * 3 / 4; is: 2",
        "$p + $p * 2 / 100; is: 18.36",
        "7 / 2 * 1.0; is: 3.0",
        "1.0 / 3 * 3; is: 1.0",
        "-7 / 2; is: -3",
        "7 % -2; is: 1",
        "$p * 2%; is: 0.36",
        "percent(7, $p); is: 1.26",
        "round($p + 0.005); is: 18.01",
        "roundDown($p + 0.009); is: 18.00",
        "roundUp($p + 0.001); is: 18.01",
        "round(-0.005, 0.01); is: 0.00",
        "roundUp($q, 5); is: 5",
        "min($q, 2, 7); is: 2",
        "abs(1 - $q); is: 2",
        "show.time(1500ms + 1s); is: 2.5 s",
        "$p.multiply(2.0); is: 36.00",
        "$q * 9223372036854775807; rule-failed: the rule \"draft/r\" failed: a whole number overflowed",
        "$p / ($q - 3); rule-failed: the rule \"draft/r\" failed: / by zero"
      })
  void anActionWorksOutASum(String sum, String refusal) {
    try (Draft draft =
        new Draft(
            "",
            "rule \"r\" when Order($q : quantity, $p : price) then decide.refuse(\"is\", \"\" + ("
                + sum
                + ")); end")) {
      assertThat(draft.refusal(draft.order(Side.BUY, 3, "18.00"))).isEqualTo(refusal);
    }
  }

  /** Takes away what rounding a quotient at 400 digits has left. */
  private static BigDecimal settled(BigDecimal value) {
    return value.setScale(200, RoundingMode.HALF_EVEN);
  }

  private static Sum sum(Random random, int depth, long lots, BigDecimal price) {
    if (depth == 0 || random.nextInt(6) == 0) {
      BigDecimal written =
          BigDecimal.valueOf(
              random.nextInt(8) == 0 ? random.nextInt(Integer.MAX_VALUE) : random.nextInt(120),
              random.nextInt(3));
      return switch (random.nextInt(4)) {
        case 0 -> new Sum("$q", BigDecimal.valueOf(lots), true, 2);
        case 1 -> new Sum("$p", price, false, 2);
        default -> new Sum(written.toPlainString(), written, written.scale() == 0, 2);
      };
    }
    Sum a = sum(random, depth - 1, lots, price);
    Sum b = sum(random, depth - 1, lots, price);
    boolean whole = a.whole() && b.whole();
    return switch (random.nextInt(10)) {
      case 0, 1 -> of(a.at(0) + " + " + b.at(1), 0, whole, a, b, BigDecimal::add);
      case 2, 3 -> of(a.at(0) + " - " + b.at(1), 0, whole, a, b, BigDecimal::subtract);
      case 4, 5 -> of(a.at(1) + " * " + b.at(2), 1, whole, a, b, BigDecimal::multiply);
      case 6 ->
          of(
              a.at(1) + " / " + b.at(2),
              1,
              whole,
              a,
              b,
              (x, y) ->
                  settled(y).signum() == 0
                      ? null
                      : whole ? x.divideToIntegralValue(y) : x.divide(y, FINE));
      case 7 -> of("min(" + a.text() + ", " + b.text() + ")", 2, whole, a, b, BigDecimal::min);
      case 8 -> of("abs(" + a.text() + ")", 2, a.whole(), a, a, (x, y) -> x.abs());
      default ->
          of(
              a.at(1) + " % " + b.at(2),
              1,
              whole,
              a,
              b,
              (x, y) ->
                  settled(y).signum() == 0
                      ? null
                      : x.subtract(
                          settled(x.divide(y, FINE)).setScale(0, RoundingMode.DOWN).multiply(y)));
    };
  }

  private static Sum of(
      String text,
      int level,
      boolean whole,
      Sum a,
      Sum b,
      BiFunction<BigDecimal, BigDecimal, BigDecimal> operation) {
    BigDecimal value =
        a.value() == null || b.value() == null ? null : operation.apply(a.value(), b.value());
    return new Sum(
        text,
        value != null && whole && value.toBigInteger().bitLength() > 63 ? null : value,
        whole,
        level);
  }
}
