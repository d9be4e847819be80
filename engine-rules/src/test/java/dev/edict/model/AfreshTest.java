package dev.edict.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.book.Order;
import dev.edict.core.context.Capacity;
import dev.edict.core.engine.Engine;
import dev.edict.core.events.Cause;
import dev.edict.core.events.Fill;
import dev.edict.core.events.Listener;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Stamp;
import dev.edict.participants.Participants;
import dev.edict.policy.DatedRules;
import dev.edict.policy.PackReferee;
import dev.edict.policy.Rulebook;
import dev.edict.policy.Usage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kept table is only a way to save time. */
final class AfreshTest {
  private static final class Heard implements Listener {
    final List<String> lines = new ArrayList<>();

    @Override
    public void accepted(Stamp stamp, Order order, Handling handling) {
      note(stamp, "accepted", order.id(), order.price());
    }

    @Override
    public void amended(Stamp stamp, Order order, Handling handling, long restedAt) {
      note(stamp, "amended", order.id(), handling.reductionKeepsPlace());
    }

    @Override
    public void elected(Stamp stamp, Order order, Handling handling, Ruling cascade) {
      note(stamp, "elected", order.id(), cascade);
    }

    @Override
    public void traded(Stamp stamp, Fill fill) {
      note(stamp, fill.buy().id(), fill.sell().id(), fill.price(), fill.quantity(), fill.ruling());
    }

    @Override
    public void cancelled(Stamp stamp, Order order, Cause cause) {
      note(stamp, "cancelled", order.id(), order.open(), cause.reason(), cause.ruling());
    }

    @Override
    public void rejected(Stamp stamp, Request request, Order order, Cause cause) {
      note(stamp, "rejected", cause.reason(), cause.ruling());
    }

    @Override
    public void delayed(Stamp stamp, Order order, long untilNs, Ruling ruling) {
      note(stamp, "delayed", untilNs, ruling);
    }

    private void note(Stamp stamp, Object... words) {
      lines.add(EventLines.of(stamp.timeNs(), stamp.request(), words));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void askingDroolsForEveryOrderGivesTheSameEvents(int seed) {
    assertThat(events(seed, ModelTest.RULEBOOK.afresh()))
        .hasSizeGreaterThan(400)
        .isEqualTo(events(seed, ModelTest.RULEBOOK));
  }

  private static List<String> events(int seed, Rulebook rulebook) {
    RandomOrders orders = new RandomOrders(seed);
    Heard heard = new Heard();
    try (DatedRules rules = new DatedRules(rulebook, null, Usage.NONE, (stamp, date, set) -> {})) {
      Engine engine =
          new Engine(
              rules,
              new PackReferee(rules, Participants.NONE, (order, handling) -> null),
              heard,
              Capacity.MOST);
      for (int i = 0; i < 500; i++) {
        engine.submit(orders.next(orders.firstDate.toEpochDay()));
      }
      engine.finish();
    }
    return heard.lines;
  }
}
