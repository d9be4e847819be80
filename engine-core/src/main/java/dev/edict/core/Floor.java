package dev.edict.core;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** What all the mechanisms share: the live orders, the counters, and the way to the listener. */
final class Floor {
  final Listener listener;
  final Screen screen;
  final Capacity capacity;
  final LiveOrders orders = new LiveOrders();
  final Timers timers = new Timers();
  final Stamp stamp = new Stamp();
  final Cause cause = new Cause();
  long tradeDay;
  long lastPlace;
  long lastTrade;

  Floor(Listener listener, Screen screen, Capacity capacity) {
    this.capacity = capacity;
    this.listener = listener;
    this.screen = screen;
  }

  static Handling handling(Kind.Step step, Order order) {
    return order.book.decisions().handling(Kind.index(step, order), order.trader);
  }

  /** Puts an incoming order's remainder in the book. */
  void rest(Order order) {
    place(order);
    order.book.add(order);
    listener.rested(stamp, order);
  }

  /** As {@link #rest}, for an order whose rank is known and whose book has no auction. */
  void restRoutine(Order order, long rank) {
    place(order);
    order.own.resting.add(order, rank);
    listener.rested(stamp, order);
  }

  /** Sends a reserve order's next slice to the back of its price. */
  void refresh(Order order) {
    order.book.remove(order);
    order.laterSlice = true;
    show(order);
    order.book.add(order);
  }

  private void place(Order order) {
    order.state = Order.State.RESTING;
    order.placedNs = stamp.timeNs;
    order.laterSlice = false;
    show(order);
  }

  private void show(Order order) {
    order.shown = order.display == Prices.NONE ? order.open : Math.min(order.display, order.open);
    order.place = ++lastPlace;
    order.sliceNs = stamp.timeNs;
  }

  /** Puts a stop among those waiting. */
  void await(Order stop) {
    stop.state = Order.State.WAITING;
    stop.book.add(stop);
  }

  /** Cancels a live order, wherever it is. */
  void cancel(Order order, Cause why) {
    order.book.remove(order);
    listener.cancelled(stamp, order, why);
    orders.finish(order);
  }

  void reject(Request request, @Nullable Order order, Cause why) {
    listener.rejected(stamp, request, order, why);
  }

  /** A cause whose rule is the one that the book's terms give for that reason. */
  Cause standing(Why why, Book book) {
    return cause.of(why, book.clause(requireNonNull(why.reason)));
  }

  Cause full() {
    return cause.of(Why.TOO_MANY_ORDERS, null).limit(capacity.liveOrders());
  }

  Cause offTick(Book book, long price) {
    Terms terms = book.terms();
    return cause.of(Why.OFF_TICK, terms.tickRuling()).value(price).limit(terms.tick().size());
  }

  /** For a price that is beyond {@link Book#dailyEdge}. */
  Cause dailyLimit(Book book, Side side, long price) {
    return cause
        .of(Why.DAILY_LIMIT, requireNonNull(book.terms().dailyLimit()).ruling())
        .value(price)
        .limit(book.dailyEdge(side))
        .reference(book.settlement());
  }

  /** For a price that is beyond the band. */
  Cause band(Why why, Ruling ruling, Order order, long edge, long anchor) {
    return cause.of(why, ruling).value(order.price).limit(edge).reference(anchor);
  }
}
