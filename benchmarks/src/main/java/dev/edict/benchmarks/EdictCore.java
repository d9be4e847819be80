package dev.edict.benchmarks;

import dev.edict.core.Action;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.core.Trader;
import dev.edict.core.book.Book;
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
import org.jspecify.annotations.Nullable;

/** Edict's core under a real rulebook, with a listener that reads every event. */
final class EdictCore implements Contender, Listener {
  static final String NAME = "edict";

  private static final Side[] SIDES = Side.values();

  private final DecodedOrders tape;
  private final DatedRules rules;
  private final String[] instruments;
  private final byte[] steps;
  private final long[] numbers;
  private final String[] ids;
  private final Trader[] traders;
  private final int[] books;
  private final Request order = new Request();
  private final Request amendment = new Request();
  private final Request cancel = new Request();
  private Engine engine;
  private TradeHash trades = new TradeHash();
  private long shiftNs;
  private int done;

  /** A sum over the other events, which keeps the compiler from dropping them. */
  long heard;

  EdictCore(DecodedOrders tape, Rulebook rulebook) {
    this.tape = tape;
    steps = tape.steps;
    numbers = tape.numbers;
    ids = tape.ids;
    traders = tape.traders;
    books = tape.books;
    amendment.action = Action.AMEND;
    cancel.action = Action.CANCEL;
    instruments = tape.instruments.toArray(String[]::new);
    rules = new DatedRules(rulebook, null, Usage.NONE, (stamp, date, set) -> {});
    engine =
        new Engine(
            rules,
            new PackReferee(rules, Participants.NONE, (order, handling) -> null),
            this,
            Capacity.MOST);
  }

  @Override
  public void reset() {
    restart(0);
  }

  /** Starts again from empty books, with the tape's times moved. */
  void restart(long shift) {
    engine =
        new Engine(
            rules,
            new PackReferee(rules, Participants.NONE, (order, handling) -> null),
            this,
            Capacity.MOST);
    trades = new TradeHash();
    shiftNs = shift;
    done = 0;
  }

  Engine engine() {
    return engine;
  }

  /**
   * Empties the books but keeps the engine, with its pools grown, and moves the tape's times on.
   */
  void rewind() {
    engine.finish();
    List<String> live = new ArrayList<>();
    for (Book book : engine.books()) {
      for (Side side : Side.values()) {
        book.forEachResting(side, order -> live.add(order.id()));
        book.forEachWaiting(side, order -> live.add(order.id()));
      }
    }
    cancel.trader = Trader.NOBODY;
    cancel.timeNs = engine.stamp().timeNs();
    live.forEach(id -> engine.submit(cancel.id(id)));
    shiftNs = cancel.timeNs - tape.numbers[DecodedOrders.TIME];
    done = 0;
  }

  @Override
  public TradeHash run() {
    run(done, tape.size);
    return trades;
  }

  void run(int from, int to) {
    for (int i = from; i < to; i++) {
      engine.submit(decode(i));
    }
    done = to;
  }

  /** Sets only what the request's action reads, as the peers' harnesses do. */
  private Request decode(int i) {
    int step = steps[i];
    int at = i * DecodedOrders.WIDTH;
    long timeNs = numbers[at + DecodedOrders.TIME] + shiftNs;
    if (step == DecodedOrders.OTHER) {
      Request other = tape.others.get(books[i]);
      other.timeNs = timeNs;
      return other;
    }
    Request next =
        step == DecodedOrders.CANCEL ? cancel : step == DecodedOrders.AMEND ? amendment : order;
    next.timeNs = timeNs;
    next.id(ids[i], numbers[at + DecodedOrders.KEY]);
    next.trader = traders[i];
    if (step != DecodedOrders.CANCEL) {
      next.price = numbers[at + DecodedOrders.PRICE];
      next.quantity = numbers[at + DecodedOrders.QUANTITY];
      if (step != DecodedOrders.AMEND) {
        next.instrument = instruments[books[i]];
        next.side = SIDES[step & DecodedOrders.SELL];
        next.tif = (step & DecodedOrders.IOC) == 0 ? TimeInForce.DAY : TimeInForce.IOC;
      }
    }
    return next;
  }

  @Override
  public void accepted(Stamp stamp, Order order, Handling handling) {
    heard += order.price();
  }

  @Override
  public void amended(Stamp stamp, Order order, Handling handling, long restedAt) {
    heard += order.open();
  }

  @Override
  public void traded(Stamp stamp, Fill fill) {
    trades.add(fill.price() / tape.priceStep, fill.quantity());
  }

  @Override
  public void cancelled(Stamp stamp, Order order, Cause cause) {
    heard += order.open();
  }

  @Override
  public void rejected(Stamp stamp, Request refused, @Nullable Order order, Cause cause) {
    heard += cause.code().ordinal();
  }
}
