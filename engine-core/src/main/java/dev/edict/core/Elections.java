package dev.edict.core;

import java.util.ArrayDeque;

/** Elects the stops that trades have reached, and runs them from a queue until none is left. */
final class Elections {
  private final Floor floor;
  private final Matcher matcher;
  private final EntryChecks checks;
  private final ArrayDeque<Order> elected = new ArrayDeque<>();

  private final Trades trades;
  private long cascades;

  Elections(Floor floor, Trades trades, Matcher matcher, EntryChecks checks) {
    this.floor = floor;
    this.trades = trades;
    this.matcher = matcher;
    this.checks = checks;
  }

  /** Called when an order, a cross or an opening has finished running. */
  void afterTrades() {
    if (trades.any) {
      cascade();
    }
  }

  private void cascade() {
    cascades++;
    electReached();
    for (Order stop = elected.poll(); stop != null; stop = elected.poll()) {
      run(stop, stop.book.cascadeFrom);
      electReached();
    }
  }

  private void electReached() {
    trades.any = false;
    for (Book book = trades.traded.poll(); book != null; book = trades.traded.poll()) {
      if (book.cascade != cascades) {
        book.cascade = cascades;
        book.cascadeFrom = book.anchor;
      }
      elect(book, Side.BUY, book.high, book.cascadeFrom);
      elect(book, Side.SELL, book.low, book.cascadeFrom);
      book.high = Long.MIN_VALUE;
      book.low = Long.MAX_VALUE;
    }
  }

  private void elect(Book book, Side side, long reached, long lastPrice) {
    long edge = side.tighter(reached, Book.edge(side, lastPrice, book.terms().cascadeLimit()));
    Ladder waiting = book.side(side).waiting;
    Order stop = waiting.first();
    for (; stop != null && !side.beyond(stop.stopPrice, edge); stop = waiting.first()) {
      waiting.remove(stop);
      stop.state = Order.State.RUNNING;
      elected.add(stop);
    }
  }

  private void run(Order stop, long lastPrice) {
    long ownLimit = stop.price;
    Figure cascade = stop.book.terms().cascadeLimit();
    long edge = Book.edge(stop.side, lastPrice, cascade);
    Ruling cut = null;
    if (cascade != null && (ownLimit == Prices.NONE || stop.side.beyond(ownLimit, edge))) {
      stop.price = edge;
      cut = cascade.ruling();
    }
    stop.type = stop.price == Prices.NONE ? OrderType.MARKET : OrderType.LIMIT;
    stop.stopPrice = Prices.NONE;
    Handling handling = Floor.handling(Kind.Step.ELECT, stop);
    floor.listener.elected(floor.stamp, stop, handling, cut);
    Refusal refusal = handling.refusal();
    Cause fault = refusal == null ? checks.release(stop, handling) : floor.cause.of(refusal);
    if (fault != null) {
      floor.cancel(stop, fault);
    } else if (cut == null) {
      matcher.run(stop, handling);
    } else if (matcher.take(stop, handling, Reach.bound(stop, handling))) {
      floor.cancel(
          stop, floor.cause.of(Why.CASCADE, cut).value(ownLimit).limit(edge).reference(lastPrice));
    }
  }
}
