package dev.edict.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.Trader;
import dev.edict.core.book.Order;
import dev.edict.core.context.Capacity;
import dev.edict.core.engine.Engine;
import dev.edict.core.events.Cause;
import dev.edict.core.events.Fill;
import dev.edict.core.events.Listener;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Hours;
import dev.edict.core.rules.RequestKind;
import dev.edict.core.rules.Rules;
import dev.edict.core.rules.Stamp;
import dev.edict.core.rules.TradingSession;
import dev.edict.policy.DatedRules;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.Usage;
import dev.edict.venue.OrderScreen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kept table is only a way to save time. */
final class AfreshTest {
  /** Asks Drools again for every order. */
  private record Afresh(InstrumentRules rules) implements Decisions {
    @Override
    public dev.edict.core.rules.Terms terms() {
      return rules.terms();
    }

    @Override
    public Handling handling(int kind, Trader trader) {
      return rules.askAfresh(RequestKind.at(kind), trader.standing());
    }
  }

  private record Wrapped(DatedRules rules, Function<InstrumentRules, Decisions> wrap)
      implements Rules {
    @Override
    public long tradeDay(long timeNs) {
      return rules.tradeDay(timeNs);
    }

    @Override
    public long endOf(long tradeDay) {
      return rules.endOf(tradeDay);
    }

    @Override
    public void begin(long tradeDay, Stamp stamp) {
      rules.begin(tradeDay, stamp);
    }

    @Override
    public Decisions decisions(String instrument) {
      return wrap.apply(rules.decisions(instrument));
    }

    @Override
    public TradingSession session(long tradeDay, Hours hours) {
      return rules.session(tradeDay, hours);
    }

    @Override
    public List<String> legs(String instrument) {
      return rules.legs(instrument);
    }
  }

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
    assertThat(events(seed, Afresh::new))
        .hasSizeGreaterThan(400)
        .isEqualTo(events(seed, rules -> rules));
  }

  private static List<String> events(int seed, Function<InstrumentRules, Decisions> wrap) {
    RandomOrders orders = new RandomOrders(seed);
    Heard heard = new Heard();
    try (DatedRules rules =
        new DatedRules(ModelTest.RULEBOOK, null, Usage.NONE, (stamp, date, set) -> {})) {
      Engine engine =
          new Engine(new Wrapped(rules, wrap), new OrderScreen(null), heard, Capacity.MOST);
      for (int i = 0; i < 500; i++) {
        engine.submit(orders.next(orders.firstDate.toEpochDay()));
      }
      engine.finish();
    }
    return heard.lines;
  }
}
