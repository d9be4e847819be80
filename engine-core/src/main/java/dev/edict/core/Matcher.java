package dev.edict.core;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Trades an incoming order against its book, then rests or cancels what is left. */
final class Matcher {
  /** Lets a sweep take orders at its bound whenever they took their place. */
  static final long ANY_PLACE = Long.MAX_VALUE;

  private final Floor floor;
  private final Fill fill = new Fill();

  /** The extremes of the trades since {@link #forgetTrades()}; high is below low if none. */
  long high = Long.MIN_VALUE;

  long low = Long.MAX_VALUE;

  Matcher(Floor floor) {
    this.floor = floor;
  }

  boolean hasTraded() {
    return high >= low;
  }

  void forgetTrades() {
    high = Long.MIN_VALUE;
    low = Long.MAX_VALUE;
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
    return !Reach.meets(order, bound) || sweep(order, handling, bound, ANY_PLACE);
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

  /**
   * Trades with resting orders up to the bound. At the bound itself, it takes only those whose
   * place is {@code lastPlace} or earlier. Returns whether the taker is still live.
   */
  boolean sweep(Order taker, Handling handling, long bound, long lastPlace) {
    Book book = taker.book;
    Side side = taker.side;
    Ladder ladder = book.against(side);
    SelfTrade selfTrade = handling.selfTrade();
    long anchor = book.anchor;
    for (Order resting = ladder.first(); resting != null; resting = ladder.first()) {
      if (side.beyond(resting.price, bound)
          || (resting.place > lastPlace && resting.price == bound)) {
        break;
      }
      Ruling prevention = selfTrade == null ? null : selfTrade.between(taker, resting);
      if (prevention != null) {
        if (!prevent(taker, resting, requireNonNull(selfTrade).action, prevention)) {
          return false;
        }
        continue;
      }
      long quantity = Math.min(taker.open, resting.shown);
      resting.shown -= quantity;
      fill.ruling = book.terms().matching();
      trade(taker, resting, resting.price, quantity, side, anchor);
      if (resting.open == 0) {
        ladder.remove(resting);
        floor.orders.finish(resting);
      } else if (resting.shown == 0) {
        floor.refresh(resting);
      }
      if (taker.open == 0) {
        floor.orders.finish(taker);
        return false;
      }
    }
    return true;
  }

  /** Returns whether the taker goes on. */
  private boolean prevent(Order taker, Order resting, SelfTradeAction action, Ruling ruling) {
    Cause cause = floor.cause.of(Why.SELF_TRADE, ruling);
    if (action != SelfTradeAction.REJECT_TAKING) {
      floor.cancel(resting, cause.against(taker));
    }
    if (action != SelfTradeAction.REJECT_RESTING) {
      floor.cancel(taker, cause.against(resting));
    }
    return action == SelfTradeAction.REJECT_RESTING;
  }

  /** Trades two orders with each other, neither having taken from the book. */
  void pair(
      Order buy, Order sell, long price, long quantity, long anchor, @Nullable Ruling ruling) {
    fill.ruling = ruling;
    trade(buy, sell, price, quantity, null, anchor);
  }

  private void trade(
      Order one, Order other, long price, long quantity, @Nullable Side aggressor, long anchor) {
    one.open -= quantity;
    one.filled += quantity;
    other.open -= quantity;
    other.filled += quantity;
    one.book.anchor = price;
    high = Math.max(high, price);
    low = Math.min(low, price);
    fill.id = ++floor.lastTrade;
    fill.price = price;
    fill.quantity = quantity;
    fill.anchor = anchor;
    fill.buy = one.side == Side.BUY ? one : other;
    fill.sell = one.side == Side.BUY ? other : one;
    fill.aggressor = aggressor;
    floor.listener.traded(floor.stamp, fill);
  }
}
