package dev.edict.drl.tree;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What an expression can work out. One with a signature is a function, which authors call by name.
 */
public enum Operator {
  AND,
  OR,
  NOT,
  CHOOSE,
  EQUAL,
  UNEQUAL,
  LESS,
  AT_MOST,
  MORE,
  AT_LEAST,
  /** The first operand equals one of the rest. */
  IN,
  /** A list has a text, or a text has it as a part. */
  CONTAINS,
  STARTS_WITH,
  ENDS_WITH,
  IS_EMPTY,
  JOIN,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  NEGATE,
  MIN("min(a, b, ...)", "The least."),
  MAX("max(a, b, ...)", "The greatest."),
  ABS("abs(a)", "Its size, with no sign."),
  PERCENT("percent(p, a)", "Exactly `p` percent of `a`. A fraction can also be written as `2%`."),
  ROUND(
      "round(a, step)",
      "The nearest multiple of `step`, a half going up. With no step, the nearest price on the tick."),
  ROUND_DOWN("roundDown(a, step)", "The same, never above `a`."),
  ROUND_UP("roundUp(a, step)", "The same, never below `a`."),
  ADD_TICKS(
      "addTicks(price, n)",
      "The `n`th price on the tick above `price`, or below it if `n` is below zero."),
  RANDOM(
      "random(least, most)",
      "A whole number or a duration from `least` to `most`, seeded by the rule, the moment's time, and its order or else its product: a replay repeats it."),
  UNTIL(
      "until(time)",
      "The duration from now to this time of day in the trade date; below zero once it has passed. An evening that begins a trade date comes before its morning."),
  ADD_MONTHS(
      "addMonths(date, n)",
      "The same day `n` months on, or that month's last. To add days, use `+`."),
  BUSINESS_DAY(
      "businessDay(date, n)",
      "The `n`th trade date after `date`, or before it if `n` is below zero. With 0, `date` or the trade date before it."),
  WEEKDAY(
      "weekday(date, day, n)",
      "The `n`th such day, as in `\"friday\"`, of the month that `date` is in; -1 is the last."),
  SHOW_TIME("show.time(duration)", "A duration in words, as in `1.5 s`.");

  private final String signature;
  private final String doc;

  Operator() {
    this("", "");
  }

  Operator(String signature, String doc) {
    this.signature = signature;
    this.doc = doc;
  }

  public String signature() {
    return signature;
  }

  public String doc() {
    return doc;
  }

  /** By name. */
  public static Map<String, Operator> functions() {
    Map<String, Operator> functions = new LinkedHashMap<>();
    for (Operator operator : values()) {
      if (!operator.signature.isEmpty()) {
        functions.put(operator.signature.substring(0, operator.signature.indexOf('(')), operator);
      }
    }
    return functions;
  }

  /** Whether it can give another value at another moment, for the same operands. */
  public boolean followsTime() {
    return this == RANDOM || this == UNTIL;
  }

  /** Whether it compares two operands. */
  public boolean compares() {
    return compareTo(EQUAL) >= 0 && compareTo(AT_LEAST) <= 0;
  }

  /** Whether it fails on an operand that is missing. */
  public boolean calculates() {
    return compareTo(ADD) >= 0;
  }

  /** For one that compares: whether it holds of operands in this order, given as a sign. */
  public boolean holds(int order) {
    return switch (this) {
      case EQUAL -> order == 0;
      case UNEQUAL -> order != 0;
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case MORE -> order > 0;
      default -> order >= 0;
    };
  }
}
