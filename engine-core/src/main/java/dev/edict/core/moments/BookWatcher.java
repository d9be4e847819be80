package dev.edict.core.moments;

import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.MatchPreview;
import dev.edict.core.book.Order;
import dev.edict.core.book.Watcher;
import dev.edict.core.gauges.Share;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives one book's moments to its counters, then to its guards, and only then to its rules. */
final class BookWatcher implements Watcher {
  private static final Moment[] MOMENTS = Moment.values();

  final Book book;
  final MomentRules rules;
  private final Moments moments;
  private final Situation situation;
  private final Counter[][] counters;
  private final Counter[] working;
  private final List<@Nullable Predicate<Situation>> guards = new ArrayList<>();

  /** A bit for each moment that a counter or a rule waits for. */
  private final int wanted;

  /** Whether one of its schedules sleeps. */
  boolean asleep;

  /** Whether its rules wait for a change, and none has come since they were last asked. */
  boolean awaitsChange;

  // What has traded here since an order last finished.
  private long lots;
  private long low;
  private long high;

  BookWatcher(Book book, MomentRules rules, Moments moments, Situation situation) {
    this.book = book;
    this.rules = rules;
    this.moments = moments;
    this.situation = situation;
    counters = new Counter[MOMENTS.length][];
    int bits = 0;
    for (Moment moment : MOMENTS) {
      counters[moment.ordinal()] = rules.counters(moment).toArray(Counter[]::new);
      guards.add(rules.guard(moment));
      if (counters[moment.ordinal()].length > 0 || guards.get(moment.ordinal()) != null) {
        bits |= 1 << moment.ordinal();
      }
    }
    wanted = bits;
    awaitsChange = wants(Moment.CHANGED);
    working = rules.workingCounters().toArray(Counter[]::new);
  }

  boolean wants(Moment moment) {
    return (wanted & 1 << moment.ordinal()) != 0;
  }

  @Override
  public void saw(Moment moment, Order order, String reason) {
    wake();
    if (moment != Moment.REJECTED) {
      noteChange();
    }
    if (moment == Moment.CANCELLED) {
      withdraw(order);
    } else if (moment == Moment.ACCEPTED || moment == Moment.ELECTED || moment == Moment.REPRICED) {
      recount(order);
    }
    if (wants(moment)) {
      situation.at(moment, book, order).name = reason;
      show();
    }
    if (moment == Moment.CANCELLED) {
      situation.memory.forgetOrder(order, situation.nowNs());
    }
  }

  @Override
  public void amended(Order order, long earlierPrice, long earlierLots) {
    wake();
    noteChange();
    recount(order);
    if (wants(Moment.AMENDED)) {
      situation.at(Moment.AMENDED, book, order);
      situation.earlierPrice = earlierPrice;
      situation.earlierLots = earlierLots;
      show();
    }
  }

  @Override
  public void traded(Order buy, Order sell, long price, long quantity, @Nullable Side aggressor) {
    wake();
    noteChange();
    if (wants(Moment.FINISHED)) {
      if (lots == 0) {
        moments.hasTraded(this);
      }
      low = lots == 0 ? price : Math.min(low, price);
      high = lots == 0 ? price : Math.max(high, price);
      lots += quantity;
    }
    recount(buy);
    recount(sell);
    Order first = aggressor == Side.SELL ? sell : buy;
    Order second = aggressor == Side.SELL ? buy : sell;
    if (wants(Moment.TRADE) || wants(Moment.FILL)) {
      // Every gauge has counted the whole trade before any rule sees it.
      count(situation.trade(Moment.TRADE, first, second, price, quantity, aggressor));
      count(situation.trade(Moment.FILL, first, second, price, quantity, aggressor));
      count(situation.trade(Moment.FILL, second, first, price, quantity, aggressor));
      ask(situation.trade(Moment.TRADE, first, second, price, quantity, aggressor));
      ask(situation.trade(Moment.FILL, first, second, price, quantity, aggressor));
      ask(situation.trade(Moment.FILL, second, first, price, quantity, aggressor));
    }
    forgetIfFilled(buy);
    forgetIfFilled(sell);
  }

  private void forgetIfFilled(Order order) {
    if (order.open == 0) {
      situation.memory.forgetOrder(order, situation.nowNs());
    }
  }

  @Override
  public void marketSet(Moment moment, long earlierPrice, Phase earlierPhase) {
    wake();
    noteChange();
    if (wants(moment)) {
      situation.at(moment, book, null);
      situation.price = moment == Moment.PHASE ? Prices.NONE : book.anchor;
      situation.earlierPrice = earlierPrice;
      situation.earlierPhase = earlierPhase;
      show();
    }
  }

  @Override
  public boolean stops(Order taker, Order resting, long price, long quantity) {
    if (book.stop == null && wants(Moment.NEXT_TRADE)) {
      List<Deed> deeds = deeds(nextTrade(taker, resting, price, quantity));
      if (!deeds.isEmpty()) {
        book.stop = stopIn(deeds);
        moments.beforeTrade(deeds, book.stop != null);
      }
    }
    return book.stop != null;
  }

  /** Its own trades would move the anchor and the gauges, so they are made and then undone. */
  @Override
  public long beforeStop(Order taker, Handling handling, long available) {
    if (!wants(Moment.NEXT_TRADE) || available == 0) {
      return available;
    }
    long anchor = book.anchor;
    Deque<Runnable> undo = new ArrayDeque<>();
    long[] traded = {0};
    boolean[] stopped = {false};
    MatchPreview.preview(
        taker,
        handling,
        (resting, quantity, fromReserve) -> {
          stopped[0] =
              stopped[0]
                  || stopIn(deeds(nextTrade(taker, resting, resting.price, quantity))) != null;
          if (!stopped[0]) {
            traded[0] += quantity;
            book.anchor = resting.price;
            tryCounting(
                situation.trade(
                    Moment.TRADE, taker, resting, resting.price, quantity, taker.side()),
                undo);
            tryCounting(
                situation.trade(Moment.FILL, taker, resting, resting.price, quantity, taker.side()),
                undo);
            tryCounting(
                situation.trade(Moment.FILL, resting, taker, resting.price, quantity, taker.side()),
                undo);
          }
        });
    undo.forEach(Runnable::run);
    book.anchor = anchor;
    return stopped[0] ? traded[0] : available;
  }

  private void tryCounting(Situation event, Deque<Runnable> undo) {
    for (Counter counter : counters[event.moment.ordinal()]) {
      counter.tryCounting(event, undo);
    }
  }

  private Situation nextTrade(Order taker, Order resting, long price, long quantity) {
    return situation.trade(Moment.NEXT_TRADE, taker, resting, price, quantity, taker.side());
  }

  private static @Nullable Refusal stopIn(List<Deed> deeds) {
    for (Deed deed : deeds) {
      if (deed.effect() instanceof MarketEffect.StopMatching stop) {
        return stop.refusal();
      }
    }
    return null;
  }

  @Override
  public boolean isIn(String orderClass, Order order, @Nullable Order taker) {
    situation.at(Moment.RESTED, book, order).other = taker;
    return rules.isIn(orderClass, situation);
  }

  /** With no order, there is a moment only if something has traded here. */
  void finished(@Nullable Order order) {
    book.stop = null;
    if (wants(Moment.FINISHED) && (order != null || lots > 0)) {
      situation.at(Moment.FINISHED, book, order);
      situation.quantity = lots;
      situation.low = lots == 0 ? Prices.NONE : low;
      situation.high = lots == 0 ? Prices.NONE : high;
      lots = 0;
      ask(situation);
    }
  }

  void changed() {
    ask(situation.at(Moment.CHANGED, book, null));
  }

  /** A moment that has no order. Returns what the rules do. */
  List<Deed> at(Moment moment, String timer, @Nullable Order order, Map<String, String> carried) {
    situation.at(moment, book, order).name = timer;
    situation.carried = carried;
    count(situation);
    List<Deed> deeds = deeds(situation);
    situation.carried = Map.of();
    return deeds;
  }

  void recount(Order order) {
    if (working.length == 0 || order.state() == Order.State.DERIVED) {
      return;
    } else if (order.open == 0) {
      withdraw(order);
      return;
    }
    situation.at(Moment.RESTED, book, order);
    for (Counter counter : working) {
      counter.recount(situation);
    }
  }

  private static void withdraw(Order order) {
    if (order.shares() != null) {
      for (Share share : order.shares()) {
        share.withdraw();
      }
    }
  }

  private void wake() {
    if (asleep) {
      moments.schedules.wake(this);
    }
  }

  private void noteChange() {
    if (awaitsChange) {
      awaitsChange = false;
      moments.hasChanged(book);
    }
  }

  private void show() {
    count(situation);
    ask(situation);
  }

  private void count(Situation event) {
    for (Counter counter : counters[event.moment.ordinal()]) {
      counter.count(event);
    }
  }

  private void ask(Situation event) {
    List<Deed> deeds = deeds(event);
    if (!deeds.isEmpty()) {
      deeds.forEach(moments::defer);
    }
  }

  private List<Deed> deeds(Situation event) {
    Predicate<Situation> guard = guards.get(event.moment.ordinal());
    return guard != null && guard.test(event) ? rules.ask(event) : List.of();
  }
}
