package dev.edict.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an order rule can do to one request, and the forms that a condition can take. */
final class OrderActionsTest {
  @Test
  void aRandomDelayIsWithinItsRangeAndTheSameInEveryReplay() {
    assertThat(delays())
        .isEqualTo(delays())
        .allMatch(nanos -> nanos >= 1_000_000 && nanos <= 3_000_000)
        .doesNotHaveDuplicates();
  }

  private static List<Long> delays() {
    try (Draft draft =
        new Draft(
            "",
            "rule \"r\" when Request(step == \"new\") then decide.delay(random(1ms, 3ms)); end")) {
      IntStream.range(0, 20).forEach(i -> draft.send(draft.order(Side.BUY, 1, "26.00")));
      assertThat(draft.of(EventType.DELAYED)).hasSize(20);
      return draft.of(EventType.DELAYED).stream()
          .map(event -> event.untilNs() - event.timeNs())
          .toList();
    }
  }

  @Test
  void aDelayedCancelCanComeTooLateAndTheVenuesOwnIsNotDelayed() {
    try (Draft draft =
        new Draft("", "rule \"r\" when Request(step == \"cancel\") then decide.delay(5ms); end")) {
      Request taken = draft.order(Side.BUY, 1, "26.00");
      Request pulled = draft.order(Side.BUY, 1, "25.90");
      Stream.of(taken, pulled, draft.cancel(taken), draft.order(Side.SELL, 1, "26.00"))
          .forEach(draft::send);
      Request own = draft.cancel(pulled);
      own.byVenue = true;
      assertThat(draft.send(own)).extracting(Event::type).containsExactly(EventType.CANCELLED);
      draft.venue.finish();
      assertThat(draft.of(EventType.REJECTED))
          .extracting(Event::reason)
          .containsExactly("too-late");
    }
  }

  @Test
  void anOrderRuleCanWidenAnEntryCheckForOneTrader() {
    try (Draft draft =
        new Draft(
            "", "rule \"r\" when Trader(name == \"ann\") then decide.maxQuantity(2000000); end")) {
      assertThat(draft.refusal(draft.order(Side.BUY, 2_000_000, "26.00"))).isEmpty();
      assertThat(draft.refusal(draft.order(Side.SELL, 2_000_000, "27.00")))
          .startsWith("bad-quantity");
    }
  }

  @Test
  void aRuleThatNamesNoStepSeesNoCancel() {
    try (Draft draft =
        new Draft(
            "",
            "rule \"r\" when Request(step != \"new\") Order() then decide.refuse(\"no\", \"x\"); end")) {
      Request order = draft.order(Side.BUY, 1, "26.00");
      draft.send(order);
      assertThat(draft.refusal(draft.cancel(order))).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Order(quantity > 5 && < 10); true",
        "Order(quantity (> 1 && < 5) || > 7); false",
        "Order(quantity ((> 1 && < 5) || == 7)); true",
        "Order($q : quantity > 5, display == $q); true",
        "Order(side == \"sell\" || == \"buy\"); true",
        "Order(tif not in (\"day\")); false",
        "Order(trader not contains \"n\"); false",
        "Order(trader < \"b\", account.isEmpty()); true",
        "(or Order(quantity == 1) Order(quantity == 7)); true",
        "(and Order() Market(bid != null)); false",
        "Order() not (Market(bid != null) or Order(quantity == 7)); false",
        "Order() exists (Market(bid != null) or Order(quantity == 7)); true",
        "Order() not (Order(quantity == 7) and Market(bid != null)); true",
        "$o : Order() Market(offer == null, $o.price.abs() == 26); true",
        "Order((quantity > 5 ? price : 0) == 26.0); true",
        "Order() Clock(time >= \"10:00\", time < \"10:01\", weekday == \"monday\", date == \"2027-01-04\"); true",
        "Order() Instrument(weekday(firstDay, \"friday\", 3) == \"2027-03-19\", businessDay(addMonths(firstDay, 2), -1) == \"2027-04-30\"); true"
      })
  void aConditionHoldsOrNot(String conditions, boolean holds) {
    try (Draft draft =
        new Draft(
            "", "rule \"r\" when " + conditions + " then decide.refuse(\"hit\", \"x\"); end")) {
      assertThat(draft.refusal(draft.order(Side.BUY, 7, "26.00"))).isEqualTo(holds ? "hit: x" : "");
    }
  }
}
