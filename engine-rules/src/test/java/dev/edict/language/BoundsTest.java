package dev.edict.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.core.keys.KeyTable;
import dev.edict.policy.Rulebook;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.Venue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules that go wrong end as {@code rule-failed}, and the book goes on. */
final class BoundsTest {
  @Test
  void rulesThatSetEachOtherOffAreStoppedAndNamed() {
    try (Draft draft =
        new Draft(
            "",
            """
        rule "Shut" when Event(type in ("rested", "phase")) Market(phase == "open") then market.phase("halted"); end
        rule "Open" when Event(type == "phase") Market(phase == "halted") then market.phase("open"); end
        """)) {
      Request order = draft.order(Side.BUY, 1, "26.00");
      draft.send(order);
      assertThat(failure(draft)).contains("draft/Open", "draft/Shut");
      assertThat(draft.send(draft.cancel(order)))
          .extracting(Event::type)
          .containsExactly(EventType.CANCELLED);
    }
  }

  @ParameterizedTest
  @CsvSource({"0s, a timer of no length", "1ns, more than 10000 waits"})
  void aTimerCannotKeepTimeFromPassing(String length, String why) {
    try (Draft draft =
        new Draft(
            "timers: {again: {by: [instrument]}}",
            "rule \"Again\" when Event(type == \"rested\") or Timer() then timers.start(\"again\", "
                + length
                + "); end")) {
      draft.send(draft.order(Side.BUY, 1, "26.00"));
      draft.pass(3600 * Draft.SECOND);
      assertThat(failure(draft)).contains("draft/Again", why);
      draft.send(draft.order(Side.SELL, 1, "26.00"));
      assertThat(draft.of(EventType.TRADE)).hasSize(1);
    }
  }

  @Test
  void twoRulesThatDisagreeBothDoNothingAndAThirdStillActs() {
    try (Draft draft =
        new Draft(
            "",
            """
        rule "One" when Event(type == "rested") then market.anchor(26.10); end
        rule "Other" when Event(type == "rested") then market.anchor(26.20); end
        rule "Third" when Event(type == "rested") then market.notice("seen", "x"); end
        """)) {
      draft.send(draft.order(Side.BUY, 1, "26.00"));
      assertThat(failure(draft)).contains("draft/One", "draft/Other");
      assertThat(draft.of(EventType.ANCHOR)).isEmpty();
      assertThat(draft.of(EventType.NOTICE)).hasSize(1);
    }
  }

  @Test
  void anIdleBookWithAnAuctionWaitsOnlyForTheTurn() {
    try (Draft draft =
        new Draft(
            Rulebook.load(
                Draft.SHIPPED.withDrafts(List.of(Path.of("examples/packs/batch-auction")))))) {
      Request order = draft.order(Side.BUY, 1, "3000");
      order.instrument = "CCH27";
      draft.send(order);
      assertThat(draft.venue.nextDueNs()).isEqualTo(draft.nowNs + Draft.SECOND / 10);
      draft.pass(Draft.SECOND);
      assertThat(draft.venue.nextDueNs()).isEqualTo(Draft.START_NS + 8 * 3600 * Draft.SECOND);
    }
  }

  @Test
  void pastAGaugesKeysOnlyNewOnesFailAndOnlyForItsWindow() {
    Rulebook rulebook =
        Rulebook.load(
            Draft.files(
                Draft.SHIPPED,
                "gauges: {sent: {count: accepted, by: [account], over: 1s}}",
                "rule \"r\" when Request(step == \"new\") Gauge(name == \"sent\", count > 5) then decide.refuse(\"no\", \"x\"); end"));
    List<String> refusals = new ArrayList<>();
    try (Venue venue =
        Venue.under(rulebook)
            .open(
                event -> {
                  if (event.type() == EventType.REJECTED) {
                    refusals.add(event.message());
                  }
                })) {
      Request order = new Request().id("o");
      order.instrument = "SBH27";
      order.quantity = 1;
      order.price = Draft.price("26.00");
      order.tif = TimeInForce.IOC;
      order.timeNs = Draft.START_NS;
      for (int account = 0; account <= KeyTable.MOST_KEYS + 1; account++) {
        order.account = Integer.toString(account);
        venue.submit(order);
      }
      order.account = "0";
      venue.submit(order);
      order.timeNs += Draft.SECOND;
      order.account = "later";
      venue.submit(order);
    }
    assertThat(refusals)
        .containsExactly(
            "the rule \"draft/r\" failed: the gauge sent (account 1000001) cannot be read: it has more than the limit of 1000000 keys");
  }

  @Test
  void aFieldThatIsUndeclaredOrMistypedRefusesItsOrder() {
    try (Draft draft =
        new Draft(
            "fields: {least: {of: order, type: count, unit: lots, description: A.}}",
            "rule \"r\" when Order(least > 5) then decide.refuse(\"no\", \"x\"); end")) {
      assertThat(draft.refusal(draft.order(Side.BUY, 1, "26.00").field("least", "many")))
          .startsWith("bad-field: the field `least`: `many` is not");
      assertThat(draft.refusal(draft.order(Side.BUY, 1, "26.00").field("lest", "1")))
          .isEqualTo("bad-field: the field `lest`: no pack declares it for an order");
      assertThat(draft.refusal(draft.order(Side.BUY, 1, "26.00").field("least", "6")))
          .isEqualTo("no: x");
    }
  }

  private static String failure(Draft draft) {
    assertThat(draft.of(EventType.FINDING))
        .extracting(Event::reason)
        .containsExactly("rule-failed");
    return draft.of(EventType.FINDING).get(0).message();
  }

  @Test
  void aCopyThatLooksAheadWaitsForNoRepeatingTimer() {
    String rule =
        "rule \"r\" when Timer(name == \"beat\") Clock(time > \"00:00\") then market.notice(\"beat\", \"x\"); end";
    try (Draft draft = new Draft("timers: {beat: {every: 1s}}", rule)) {
      draft.send(draft.order(Side.BUY, 1, "26.00"));
      draft.pass(3 * Draft.SECOND);
      assertThat(draft.of(EventType.NOTICE)).hasSize(3);
      draft.venue.stopRepeatingTimers();
      draft.pass(2 * 86_400 * Draft.SECOND);
      assertThat(draft.of(EventType.NOTICE)).hasSize(3);
    }
  }
}
