package dev.edict.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.edict.core.Action;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.input.InputException;
import dev.edict.policy.Rulebook;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules that give an order another price or quantity, as it arrives or where it rests. */
final class NewTermsTest {
  @Test
  void theChecksAndTheOtherRulesSeeTheChangedTermsAndTheRequestIsLeftAlone() {
    try (Draft draft =
        new Draft(
            "",
            """
        rule "a" when Order(quantity > 10) then decide.reduceTo(10); decide.reprice(26.00); end
        rule "b" when Order(quantity > 10) then decide.reduceTo(4); decide.reprice(26.10); end
        rule "c" when Order(quantity > 10) then decide.refuse("large", "it is large"); end
        """)) {
      Request buy = draft.order(Side.BUY, 50, "26.001");
      buy.display = 20;
      draft.send(buy);
      draft.send(draft.order(Side.SELL, 50, "25.00"));
      assertThat(draft.of(EventType.ACCEPTED))
          .extracting(Event::quantity, Event::price, event -> event.ruling().rule())
          .containsExactly(
              tuple(4L, Draft.price("26.00"), "draft/a"),
              tuple(4L, Draft.price("26.10"), "draft/b"));
      assertThat(buy.quantity).isEqualTo(50);
    }
  }

  @Test
  void aHeldAmendmentKeepsTheTermsThatItWasGiven() {
    try (Draft draft =
        new Draft(
            "",
            """
        rule "a" when Request(step == "amend") Order(quantity > 7) then decide.reduceTo(7); end
        rule "b" when Request(step == "amend") then decide.delay(5ms); end
        """)) {
      Request order = draft.order(Side.BUY, 5, "26.00");
      Request amendment = draft.cancel(order);
      amendment.action = Action.AMEND;
      amendment.price = Prices.NONE;
      amendment.quantity = 30;
      amendment.quantityIsTotal = true;
      Stream.of(order, draft.order(Side.SELL, 2, "26.00"), amendment).forEach(draft::send);
      draft.venue.finish();
      assertThat(draft.of(EventType.AMENDED)).extracting(Event::quantity).containsExactly(7L);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "decide.reprice(26.001), off-tick",
    "decide.reduceTo(0), bad-quantity",
    "decide.reprice($bid), rule-failed"
  })
  void termsThatCannotStandRefuseTheOrder(String action, String reason) {
    try (Draft draft =
        new Draft("", "rule \"r\" when Market($bid : bid) then " + action + "; end")) {
      draft.send(draft.order(Side.BUY, 5, "26.00"));
      assertThat(draft.of(EventType.REJECTED)).extracting(Event::reason).containsExactly(reason);
      assertThat(draft.of(EventType.ACCEPTED)).isEmpty();
    }
  }

  @Test
  void movedOrdersKeepTheirOrderNeverTakeAndAreNotTheirTradersAmendments() {
    try (Draft draft =
        new Draft(
            "",
            """
        rule "move" when Event(type == "anchor", $p : price) then market.reprice($p, "buy"); end
        rule "bar" when Request(step == "amend") then decide.refuse("barred", "none is taken"); end
        rule "own" when Event(type == "amended") then findings.raise("amended", "by its trader"); end
        rule "moved" when Event(type == "repriced") then findings.raise("repriced", "by a rule"); end
        """)) {
      Stream.of(
              draft.order(Side.BUY, 1, "25.90"),
              draft.order(Side.BUY, 1, "25.95"),
              draft.order(Side.SELL, 1, "26.01"),
              anchor("26.01"),
              anchor("26.00"),
              draft.order(Side.SELL, 1, "26.00"))
          .forEach(draft::send);
      assertThat(draft.of(EventType.AMENDED))
          .extracting(Event::id, event -> event.ruling().rule())
          .containsExactly(tuple("o2", "draft/move"), tuple("o1", "draft/move"));
      assertThat(draft.of(EventType.TRADE))
          .extracting(event -> event.buy().id())
          .containsExactly("o2");
      draft.send(anchor("26.005"));
      assertThat(draft.of(EventType.FINDING))
          .extracting(Event::reason)
          .containsExactly("repriced", "repriced", "rule-failed");
    }
  }

  private static Request anchor(String price) {
    Request request = new Request();
    request.action = Action.ANCHOR;
    request.instrument = "SBH27";
    request.price = Draft.price(price);
    return request;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Order() then decide.reduceTo(1); decide.allOrNone(); | can decide nothing else",
        "Request(step == \"elect\") then decide.reduceTo(1); | only at the steps `new` and `amend`",
        "Finished() then decide.reduceTo(1); | cannot see `Finished`"
      })
  void aChangeThatCouldNotHappenIsAnError(String rule, String error) {
    assertThatThrownBy(
            () -> Rulebook.load(Draft.files(Draft.SHIPPED, "", "rule \"r\" when " + rule + " end")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(error);
  }
}
