package dev.edict.core;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Makes and prevents single trades, whichever mechanism found the two orders. */
final class Trades {
  private final Floor floor;
  private final Fill fill = new Fill();

  /** The books whose {@link Book#high} and {@link Book#low} stops have yet to see. */
  final ArrayDeque<Book> traded = new ArrayDeque<>();

  /** Whether {@link #traded} holds any. */
  boolean any;

  Trades(Floor floor) {
    this.floor = floor;
  }

  /** Trades a taker with a resting order's shown quantity, at the resting price. */
  void take(Order taker, Order resting, long quantity, long anchor) {
    resting.shown -= quantity;
    make(
        taker, resting, resting.price, quantity, taker.side, anchor, taker.book.terms().matching());
    settle(resting);
  }

  /** Reduces both orders' open quantities and reports it. The caller sees to their queues. */
  void make(
      Order one,
      Order other,
      long price,
      long quantity,
      @Nullable Side aggressor,
      long anchor,
      @Nullable Ruling ruling) {
    one.open -= quantity;
    one.filled += quantity;
    other.open -= quantity;
    other.filled += quantity;
    Book book = one.book;
    book.anchor = price;
    if (book.high < book.low) {
      traded.add(book);
      any = true;
    }
    book.high = Math.max(book.high, price);
    book.low = Math.min(book.low, price);
    fill.id = ++floor.lastTrade;
    fill.price = price;
    fill.quantity = quantity;
    fill.anchor = anchor;
    fill.buy = one.side == Side.BUY ? one : other;
    fill.sell = one.side == Side.BUY ? other : one;
    fill.aggressor = aggressor;
    fill.ruling = ruling;
    floor.listener.traded(floor.stamp, fill);
  }

  /** Ends a resting order that has traded whole, or shows its next slice. */
  void settle(Order resting) {
    if (resting.open == 0) {
      resting.own.resting.remove(resting);
      floor.orders.finish(resting);
    } else if (resting.shown == 0) {
      floor.refresh(resting);
    }
  }

  /** Returns whether the taker is still live, having ended it if it has traded whole. */
  boolean goesOn(Order taker) {
    if (taker.open == 0) {
      floor.orders.finish(taker);
      return false;
    }
    return true;
  }

  /** Cancels whichever order gives way, and returns whether the taker goes on. */
  boolean prevent(Order taker, Order resting, SelfTradeAction action, Ruling ruling) {
    Cause cause = floor.cause.of(Why.SELF_TRADE, ruling);
    if (action != SelfTradeAction.REJECT_TAKING) {
      floor.cancel(resting, cause.against(taker));
    }
    if (action != SelfTradeAction.REJECT_RESTING) {
      floor.cancel(taker, cause.against(resting));
    }
    return action == SelfTradeAction.REJECT_RESTING;
  }
}
