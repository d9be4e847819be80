package dev.edict.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edict.core.Action;
import dev.edict.core.Phase;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.input.InputException;
import dev.edict.policy.Rulebook;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words for what lies around an order: the whole book, other months, and the time left. */
final class MarketWordsTest {
  private static final String COUNTER =
      "variables: {n: {type: count, unit: lots, by: [product], description: A sum.}}";

  private static String rule(String when, String then) {
    return "rule \"%s\" when %s then %s end\n"
        .formatted(Math.abs((long) when.hashCode()), when, then);
  }

  private static String telling(String when, String message) {
    return rule(when, "market.notice(\"seen\", \"\" + " + message + ");");
  }

  private static List<String> messages(Draft draft, EventType type) {
    return draft.of(type).stream().map(Event::message).toList();
  }

  private static Request about(Action action, String instrument, String price) {
    Request request = new Request();
    request.action = action;
    request.instrument = instrument;
    request.price = Draft.price(price);
    request.phase = Phase.PRE_OPEN;
    return request;
  }

  @Test
  void aBookChangesOnceForASweepAndNotForARefusal() {
    try (Draft draft = new Draft("", telling("Changed() Market($bid : bid)", "$bid"))) {
      Request low = draft.order(Side.BUY, 1, "25.98");
      Stream.of(
              low,
              draft.order(Side.BUY, 1, "25.99"),
              draft.order(Side.BUY, 1, "26.00"),
              draft.order(Side.BUY, 1, "26.001"),
              draft.order(Side.SELL, 2, "25.99"),
              draft.cancel(low))
          .forEach(draft::send);
      assertThat(messages(draft, EventType.NOTICE))
          .containsExactly("25.98", "25.99", "26.00", "25.98", "null");
    }
  }

  @Test
  void aRuleThatChangesWhatItWatchesForEverFailsOnce() {
    try (Draft draft =
        new Draft(
            "", rule("Changed() Market(anchor != null, $a : anchor)", "market.anchor($a);"))) {
      draft.send(about(Action.ANCHOR, "SBH27", "26.00"));
      assertThat(draft.of(EventType.FINDING))
          .extracting(Event::reason)
          .containsExactly("rule-failed");
      assertThat(draft.send(about(Action.ANCHOR, "SBH27", "26.00")))
          .last()
          .extracting(Event::reason)
          .isEqualTo("rule-failed");
    }
  }

  @Test
  void everyAdditionInOneRunCounts() {
    try (Draft draft =
        new Draft(
            COUNTER,
            rule("Event(type == \"trade\", $q : quantity)", "variables.add(\"n\", $q);"))) {
      Stream.of(
              draft.order(Side.BUY, 2, "26.00"),
              draft.order(Side.BUY, 2, "26.00"),
              draft.order(Side.SELL, 4, "26.00"))
          .forEach(draft::send);
      assertThat(messages(draft, EventType.VARIABLE))
          .containsExactly("n (product SB) is 2", "n (product SB) is 4");
    }
  }

  @Test
  void aTimeAddsOnceForAProductAndOnceForEachBookThatTheRuleLooksAt() {
    String timer = "\ntimers: {soon: {at: \"10:01\"}}";
    for (String looks : List.of("", " Market()")) {
      try (Draft draft =
          new Draft(
              COUNTER + timer,
              rule(
                  "Timer(name == \"soon\") Instrument(product == \"SB\")" + looks,
                  "variables.add(\"n\", 1);"))) {
        Stream.of("SBH27", "SBK27")
            .forEach(book -> draft.send(about(Action.ANCHOR, book, "26.00")));
        draft.pass(120 * Draft.SECOND);
        assertThat(messages(draft, EventType.VARIABLE))
            .last()
            .isEqualTo("n (product SB) is " + (looks.isEmpty() ? 1 : 2));
      }
    }
  }

  @Test
  void aSumThatOverflowsFailsTheRuleAndKeepsTheValue() {
    try (Draft draft =
        new Draft(
            COUNTER,
            rule(
                "Event(type == \"accepted\")", "variables.add(\"n\", 5000000000 * 1000000000);"))) {
      draft.send(draft.order(Side.BUY, 1, "26.00"));
      draft.send(draft.order(Side.BUY, 1, "26.00"));
      assertThat(draft.of(EventType.VARIABLE)).hasSize(1);
      assertThat(messages(draft, EventType.FINDING))
          .singleElement()
          .asString()
          .endsWith("`n` overflowed");
    }
  }

  @Test
  void futuresRankByMonthAmongThoseWithAnAnchor() {
    String rules =
        telling(
            "Event(type == \"settle\") Market($own : rank) Future(rank == $own + 1, $next : symbol) Future(product == \"KC\", rank == 1, $coffee : anchor)",
            "$own + \" \" + $next + \" \" + $coffee");
    try (Draft draft = new Draft("", rules)) {
      draft.send(draft.order(Side.BUY, 1, "26.00"));
      Stream.of("SBH28", "SBV27", "SBV27C26.00", "SBK27-SBV27", "SBK27", "KCZ27")
          .forEach(book -> draft.send(about(Action.ANCHOR, book, "1.05")));
      Stream.of("SBK27", "SBV27", "SBH28")
          .forEach(book -> draft.send(about(Action.SETTLE, book, "26.00")));
      assertThat(messages(draft, EventType.NOTICE)).containsExactly("1 SBV27 1.05", "2 SBH28 1.05");
    }
  }

  @Test
  void anAuctionShowsItsImbalanceAndALevelAllThatIsBetter() {
    String rules =
        telling(
            "Changed() Market(crossed, $q : indicativeQuantity, $over : imbalance) Level(side == \"sell\", depth == 2, $total : total)",
            "$q + \" \" + $over + \" \" + $total");
    try (Draft draft = new Draft("", rules)) {
      Request reserve = draft.order(Side.SELL, 9, "26.01");
      reserve.display = 2;
      Stream.of(
              about(Action.PHASE, "SBH27", "0"),
              draft.order(Side.SELL, 3, "26.00"),
              reserve,
              draft.order(Side.SELL, 50, "26.02"),
              draft.order(Side.BUY, 5, "26.01"))
          .forEach(draft::send);
      assertThat(messages(draft, EventType.NOTICE)).containsExactly("5 -7 5");
    }
  }

  @ParameterizedTest
  @CsvSource({"closed, 1", "halted, 0"})
  void aMarketIsClosedAfterItIsUncrossedButHaltedBefore(String phase, int trades) {
    try (Draft draft =
        new Draft(
            "",
            rule(
                "Changed() Market(crossed, phase == \"pre-open\")",
                "market.phase(\"" + phase + "\"); market.uncross();"))) {
      Stream.of(
              about(Action.PHASE, "SBH27", "0"),
              draft.order(Side.SELL, 1, "26.00"),
              draft.order(Side.BUY, 1, "26.00"))
          .forEach(draft::send);
      assertThat(draft.of(EventType.TRADE)).hasSize(trades);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.98, 3, 1.05",
    "1.05, -2, 0.99",
    "1.02, 1, 1.05",
    "1.02, -1, 1.00",
    "0.50, 0, 0.50"
  })
  void ticksAreCountedAlongATable(String from, int ticks, String expected) {
    String moved = "addTicks($p, " + ticks + ")";
    Rulebook rulebook =
        Rulebook.load(
            Draft.files(
                Draft.SHIPPED.withDrafts(List.of(Path.of("examples/packs/tick-table"))),
                "",
                telling(
                    "Event(type == \"anchor\", $p : price, " + moved + " == " + expected + ")",
                    moved)));
    try (Draft draft = new Draft(rulebook)) {
      draft.send(about(Action.ANCHOR, "SBH27C26.00", from));
      assertThat(messages(draft, EventType.NOTICE)).containsExactly(expected);
    }
  }

  @Test
  void theTimeLeftFollowsTheTradeDate() {
    try (Draft draft =
        new Draft(
            "",
            telling(
                "Event(type == \"anchor\")",
                "until(\"10:30\") / 1min + \" \" + until(\"19:00\") / 1min"))) {
      draft.send(about(Action.ANCHOR, "SBH27", "26.00"));
      draft.pass(9 * 3600 * Draft.SECOND);
      draft.send(about(Action.ANCHOR, "SBH27", "26.00"));
      assertThat(messages(draft, EventType.NOTICE)).containsExactly("30 -900", "930 0");
    }
  }

  @Test
  void aWorkingOrderMovesToTheKeyOfItsNewPrice() {
    try (Draft draft =
        new Draft(
            "gauges: {at-price: {sum: quantity, of: working, by: [trader, orderPrice]}}",
            telling(
                "Changed() Gauge(name == \"at-price\", $price : orderPrice, $lots : count)",
                "$lots + \" at \" + $price"))) {
      Request order = draft.order(Side.BUY, 3, "26.50");
      draft.send(order);
      draft.send(about(Action.AMEND, "SBH27", "26.51").id(order.id()));
      assertThat(messages(draft, EventType.NOTICE)).containsExactly("3 at 26.5", "3 at 26.51");
    }
  }

  @Test
  void anOrderShowsItsLastDateOnlyIfItHasOne() {
    try (Draft draft =
        new Draft("", telling("Event(type == \"accepted\") Order($last : goodTill)", "$last"))) {
      for (TimeInForce tif : List.of(TimeInForce.GTD, TimeInForce.GTC)) {
        Request order = draft.order(Side.BUY, 1, "26.00");
        order.tif = tif;
        order.expiresDay = LocalDate.parse("2027-02-01").toEpochDay();
        draft.send(order);
      }
      assertThat(messages(draft, EventType.NOTICE)).containsExactly("2027-02-01", "null");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "variables: {f: {type: flag, description: A flag.}} | variables.add(\"f\", true); | nothing can be added to a flag",
        "gauges: {g: {sum: $p, of: trades, over: date, when: 'Market($p : bid) or Market($p : offer)'}} | market.uncross(); | only if its `when` has no `or`",
        "~~ | market.anchor(addTicks(26.00, 0.5)); | takes a price and a whole number",
        "~~ | market.phase(\"halted\", until(5s)); | `until` cannot take a duration"
      })
  void aWordThatIsMisusedIsAnError(String declarations, String then, String error) {
    assertThatThrownBy(
            () -> Rulebook.load(Draft.files(Draft.SHIPPED, declarations, rule("Changed()", then))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(error);
  }
}
