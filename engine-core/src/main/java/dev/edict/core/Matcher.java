package dev.edict.core;

import static java.util.Objects.requireNonNull;

/** Trades an incoming order against its book, then rests or cancels what is left. */
final class Matcher {
  private final Floor floor;
  private final Allocator allocator;
  private final Implied implied;

  Matcher(Floor floor, Allocator allocator, Implied implied) {
    this.floor = floor;
    this.allocator = allocator;
    this.implied = implied;
  }

  /** Runs a live order that is in no queue. */
  void run(Order order, Handling handling) {
    long anchor = order.book.anchor;
    long bound = Reach.bound(order, handling);
    if (take(order, handling, bound)) {
      if (bound == order.price && handling.cancelRemainder() == null) {
        floor.rest(order);
      } else {
        floor.cancel(order, remainder(order, handling, bound, anchor));
      }
    }
  }

  /** Trades as much as the handling allows. Returns whether the order is still live. */
  boolean take(Order order, Handling handling, long bound) {
    if (handling.allOrNone() != null) {
      long available = Reach.quantity(order, bound, handling.selfTrade());
      if (available < order.open) {
        floor.cancel(order, floor.cause.of(Why.FOK, handling.allOrNone()).value(available));
        return false;
      }
    }
    Book book = order.book;
    if (!book.alone) {
      return book.auction != null
          || implied.sweep(order, requireNonNull(book.links), handling.selfTrade(), bound);
    }
    return !Reach.meets(order, bound)
        || allocator.sweep(order, handling.selfTrade(), bound, Allocator.ANY_PLACE, book.anchor);
  }

  /** Why a remainder may not rest: the first reason that applies, in the published order. */
  private Cause remainder(Order order, Handling handling, long bound, long anchor) {
    Book book = order.book;
    Side side = order.side;
    if (order.price == Prices.NONE) {
      Figure range = handling.marketRange();
      return floor
          .cause
          .of(Why.MARKET_REMAINDER, range == null ? handling.cancelRemainder() : range.ruling())
          .limit(bound == side.unbounded() ? Prices.NONE : bound)
          .reference(bound == book.dailyEdge(side) ? Prices.NONE : anchor);
    }
    if (handling.cancelRemainder() != null) {
      return floor.cause.of(Why.IOC, handling.cancelRemainder());
    }
    if (side.beyond(order.price, book.dailyEdge(side))) {
      return floor.dailyLimit(book, side, order.price);
    }
    return floor.band(
        Why.PRICE_BAND, requireNonNull(handling.band()).ruling(), order, bound, anchor);
  }
}
