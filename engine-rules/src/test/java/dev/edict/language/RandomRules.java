package dev.edict.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded rules of every kind, over one set of declarations. Many of them fail on some orders. */
final class RandomRules {
  static final String DECLARATIONS =
      """
      gauges:
        sent: {count: [accepted, amended], by: [trader], over: 1s}
        held: {net: quantity, of: trades, by: [account, product], over: always}
        open: {sum: quantity, of: working, by: [side, instrument], when: Order(type == "limit")}
        best: {highest: price, of: working, by: [instrument]}
        low: {lowest: price, of: trades, by: [instrument], over: 2s}
        mean: {mean: price, of: trades, by: [instrument], over: date}
        value: {sum: price * quantity, of: fills, by: [company], over: 5s, when: Event(quantity % 2 == 0)}
        changes: {count: amended, by: [order], over: always}
      variables:
        level: {type: count, unit: steps, default: 0, by: [instrument], description: A.}
        mark: {type: price, by: [product], lasts: 3s, description: B.}
        barred: {type: flag, by: [trader], lasts: 700ms, description: C.}
      timers:
        beat: {every: 500ms}
        wait: {by: [instrument]}
        life: {by: [order]}
      classes:
        large: {when: Order(quantity > 8)}
      """;

  private static final List<String> GAUGES =
      List.of("sent", "held", "open", "best", "low", "mean", "value", "changes");
  private static final List<String> MOMENTS =
      List.of(
          "Event(type == \"fill\")",
          "Event(type in (\"rested\", \"cancelled\"))",
          "Event(type == \"trade\")",
          "Event(type == \"phase\")",
          "Event(type == \"first-use\")",
          "NextTrade()",
          "Finished(traded > 0)",
          "Timer(name == \"beat\")",
          "Timer(name in (\"wait\", \"life\"))",
          "Turn()",
          "NewRules()");
  private static final List<String> ON_ORDERS =
      List.of(
          "decide.refuse(\"no\", \"at \" + $n)",
          "decide.delay(random(1ms, 300ms))",
          "decide.hold(5ms)",
          "decide.cancelRemainder(\"rest\", \"x\")",
          "decide.requireQuantity(4, \"few\", \"x\")",
          "decide.bound(26.0, \"far\", \"x\")",
          "decide.keepApart(\"company\", \"reject-both\")",
          "decide.maxQuantity(9)",
          "variables.set(\"barred\", true)",
          "timers.start(\"life\", 400ms)");
  private static final List<String> ON_MARKETS =
      List.of(
          "market.phase(\"pre-open\", 300ms)",
          "product.phase(\"halted\", 200ms)",
          "market.phase(\"open\")",
          "market.uncross()",
          "variables.set(\"level\", $n > 9 ? 2 : 1)",
          "variables.set(\"mark\", 1.0 * $n)",
          "variables.clear(\"level\")",
          "timers.start(\"wait\", 1200ms)",
          "timers.drop(\"wait\")",
          "gauges.reset(\"low\")",
          "market.cancel(\"pulled\", \"x\", \"large\")",
          "product.cancel(\"pulled\", \"x\", \"trader\")",
          "market.notice(\"seen\", \"at \" + $n)",
          "findings.raise(\"seen\", \"at \" + $n)",
          "market.anchor(26.0)");

  private final Random random;
  private final List<String> numbers = new ArrayList<>();

  RandomRules(long seed) {
    random = new Random(seed);
  }

  String write(int count) {
    StringBuilder rules =
        new StringBuilder(
            "rule \"kept\" @overrides(\"Nothing trades past the daily limit\") when Variable(name == \"level\", count > 1, $n : count) then decide.dailyLimit(0.20 * $n); end\n");
    for (int i = 0; i < count; i++) {
      boolean onOrder = random.nextBoolean();
      String moment =
          onOrder
              ? "Request(step in (\""
                  + pick(List.of("new", "amend", "cancel", "elect", "release"))
                  + "\", \"cross\", \""
                  + pick(List.of("new", "amend"))
                  + "\")) Order()"
              : pick(MOMENTS);
      String action =
          moment.equals("NextTrade()") && random.nextBoolean() ? "market.stopMatching(); " : "";
      numbers.clear();
      String conditions =
          fact(true)
              + (random.nextBoolean() ? " " + fact(true) : "")
              + (random.nextInt(3) == 0 ? " not " + fact(false) : "");
      rules.append(
          "rule \"r%d\" when %s %s Instrument($n : (%s)) then %s%s; end\n"
              .formatted(
                  i,
                  moment,
                  conditions,
                  number(numbers, 1),
                  action,
                  pick(onOrder ? ON_ORDERS : ON_MARKETS)));
    }
    return rules.toString();
  }

  private String fact(boolean binds) {
    return switch (random.nextInt(9)) {
      case 0, 1 ->
          pattern(
              "Order(",
              List.of("quantity", "price", "filled", "added", "age / 100ms"),
              binds,
              pick(
                  List.of(
                      "",
                      "side == \"buy\", ",
                      "meets, ",
                      "trader != \"t2\" || tif == \"day\", ",
                      "account.startsWith(\"A\"), ")));
      case 2 ->
          pattern(
              "Market(",
              List.of("bid", "offer", "anchor"),
              binds,
              pick(List.of("", "bid != null, offer != null, anchor != null, ", "!crossed, ")));
      case 3, 4, 5 ->
          pattern("Gauge(name == \"" + pick(GAUGES) + "\", ", List.of("value"), binds, "");
      case 6 ->
          pattern(
              "Variable(name == \"" + pick(List.of("level", "mark")) + "\", ",
              List.of("value"),
              binds,
              "");
      case 7 ->
          pattern(
              "Level(side == \"sell\", ",
              List.of("price", "quantity", "orders"),
              binds,
              pick(List.of("depth == 1, ", "depth == 2, ", "")));
      default ->
          pick(
              List.of(
                  "Variable(name == \"barred\", !on)",
                  "not Countdown(name == \"wait\")",
                  "Trader(stpLevel == \"\")",
                  "( Leg(role == \"front\", bid != null) or Clock(time > \"12:55\") )"));
    };
  }

  private String pattern(String start, List<String> fields, boolean binds, String first) {
    List<String> terms = Stream.concat(fields.stream(), numbers.stream()).toList();
    String test =
        (random.nextBoolean() ? "0 + %s %s %s" : "%s %s 1 * (%s)")
            .formatted(
                pick(fields), pick(List.of("<", "<=", "==", "!=", ">=", ">")), number(terms, 2));
    String name = "$v" + numbers.size();
    if (binds) {
      numbers.add(name);
    }
    return start + first + test + (binds ? ", " + name + " : (" + pick(fields) + ")" : "") + ")";
  }

  private String number(List<String> terms, int depth) {
    if (depth == 0 || random.nextBoolean()) {
      return terms.isEmpty() || random.nextBoolean()
          ? pick(List.of("0", "1", "3", "8", "26", "26.10", "0.5", "100"))
          : pick(terms);
    }
    String form =
        pick(
            List.of(
                "(%s + %s)",
                "(%s - %s)",
                "%s * %s",
                "%s / %s",
                "(%s %% %s)",
                "max(%s, %s)",
                "round(%s, 0.25 + abs(%s))",
                "roundUp(1.0 * %s / 7 + %s)",
                "percent(%s, %s)",
                "(%s > 5 ? %s : 2)"));
    return form.formatted(number(terms, depth - 1), number(terms, depth - 1));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
