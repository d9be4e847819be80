package dev.edict.benchmarks;

import dev.edict.core.Action;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.core.Trader;
import dev.edict.core.book.Book;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.Venue;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Edict through its public API, with a sink that reads every event. */
final class EdictVenue implements Contender, Consumer<Event> {
  /** How a program calls it. */
  enum Use {
    /** Reused events and numeric ids. */
    REUSED,
    /** Immutable events and text ids. */
    IMMUTABLE
  }

  private static final Side[] SIDES = Side.values();
  private static final TimeInForce[] TIFS = {TimeInForce.DAY, TimeInForce.IOC, TimeInForce.GTC};

  private final DecodedOrders tape;
  private final Venue.Builder builder;
  private final boolean numericIds;
  private final String[] instruments;
  private final Request order = new Request();
  private final Request amendment = new Request();
  private final Request cancel = new Request();
  private Venue venue;
  private TradeHash trades = new TradeHash();
  private long shiftNs;
  private int done;

  /** A sum over the other events, which keeps the compiler from dropping them. */
  long heard;

  EdictVenue(DecodedOrders tape, Venue.Builder builder, Use use) {
    this.tape = tape;
    this.builder = builder.reuseEvents(use == Use.REUSED);
    numericIds = use == Use.REUSED;
    amendment.action = Action.AMEND;
    cancel.action = Action.CANCEL;
    instruments = tape.instruments.toArray(String[]::new);
    venue = builder.open(this);
  }

  @Override
  public void reset() {
    restart(0);
  }

  /** Opens a new venue, with the tape's times moved. */
  void restart(long shift) {
    venue.close();
    venue = builder.open(this);
    trades = new TradeHash();
    heard = 0;
    shiftNs = shift;
    done = 0;
  }

  Venue venue() {
    return venue;
  }

  List<String> liveIds() {
    List<String> live = new ArrayList<>();
    for (Book book : venue.books()) {
      for (Side side : Side.values()) {
        book.forEachResting(side, order -> live.add(order.id()));
        book.forEachWaiting(side, order -> live.add(order.id()));
      }
    }
    return live;
  }

  /**
   * The bytes that a pass allocates, a request, once earlier passes have grown the venue's pools.
   */
  double bytesWhenWarm() {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    reset();
    long bytes = 0;
    for (int pass = 0; pass < 3; pass++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      run();
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
      rewind();
    }
    return (double) bytes / tape.size;
  }

  /** Empties the books but keeps the venue, and moves the tape's times on past any hold. */
  void rewind() {
    shiftNs += tape.timeOf(tape.size - 1) - tape.timeOf(0) + TimeUnit.MINUTES.toNanos(1);
    cancel.trader = Trader.NOBODY;
    cancel.timeNs = tape.timeOf(0) + shiftNs;
    venue.advanceTo(cancel.timeNs);
    liveIds().forEach(id -> venue.submit(cancel.id(id)));
    done = 0;
  }

  @Override
  public TradeHash run() {
    run(done, tape.size);
    return trades;
  }

  void run(int from, int to) {
    for (int i = from; i < to; i++) {
      venue.submit(decode(i));
    }
    done = to;
  }

  /** Sets only what the request's action reads, as the peers' harnesses do. */
  private Request decode(int i) {
    int step = tape.steps[i];
    long[] numbers = tape.numbers;
    int at = i * DecodedOrders.WIDTH;
    long timeNs = numbers[at + DecodedOrders.TIME] + shiftNs;
    if (step == DecodedOrders.OTHER) {
      Request other = tape.others.get(tape.books[i]);
      other.timeNs = timeNs;
      return other;
    }
    Request next =
        step == DecodedOrders.CANCEL ? cancel : step == DecodedOrders.AMEND ? amendment : order;
    next.timeNs = timeNs;
    if (numericIds) {
      next.id(numbers[at + DecodedOrders.KEY]);
    } else {
      next.id(tape.ids[i]);
    }
    next.trader = tape.traders[i];
    if (step != DecodedOrders.CANCEL) {
      next.price = numbers[at + DecodedOrders.PRICE];
      next.quantity = numbers[at + DecodedOrders.QUANTITY];
      if (step != DecodedOrders.AMEND) {
        next.instrument = instruments[tape.books[i]];
        next.side = SIDES[step & DecodedOrders.SELL];
        next.tif = TIFS[step >> 1];
        if (tape.hasAccounts) {
          next.account = next.trader.name();
        }
      }
    }
    return next;
  }

  @Override
  public void accept(Event event) {
    if (event.type() == EventType.TRADE) {
      trades.add(event.price() / tape.priceStep, event.quantity());
    } else {
      heard += event.price() + event.quantity();
    }
  }
}
