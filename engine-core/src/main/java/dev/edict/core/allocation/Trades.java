package dev.edict.core.allocation;

import dev.edict.core.Ruling;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.Order;
import dev.edict.core.book.Watcher;
import dev.edict.core.context.EngineContext;
import dev.edict.core.events.Cause;
import dev.edict.core.events.CauseCode;
import dev.edict.core.events.Fill;
import dev.edict.core.selftrade.SelfTrade;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Makes and prevents single trades, whichever mechanism found the two orders. */
public final class Trades {
  private final EngineContext context;
  private final Fill fill = new Fill();

  /** The books whose {@link Book#high} and {@link Book#low} stops have yet to see. */
  public final ArrayDeque<Book> traded = new ArrayDeque<>();

  /** Whether {@link #traded} holds any. */
  public boolean any;

  public Trades(EngineContext context) {
    this.context = context;
  }

  /** Trades a taker with a resting order's shown quantity, at its price, unless a rule stops it. */
  void take(Order taker, Order resting, long quantity, long anchor) {
    Watcher watcher = taker.book().watcher;
    if (watcher != null && watcher.stops(taker, resting, resting.price, quantity)) {
      return;
    }
    resting.takeShown(quantity);
    make(
        taker,
        resting,
        resting.price,
        quantity,
        taker.side(),
        anchor,
        taker.book().terms().matching());
    settle(resting);
  }

  /** Reduces both orders' open quantities and reports it. The caller sees to their queues. */
  public void make(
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
    Book book = one.book();
    book.anchor = price;
    if (book.high < book.low) {
      traded.add(book);
      any = true;
    }
    book.high = Math.max(book.high, price);
    book.low = Math.min(book.low, price);
    fill.id = ++context.lastTrade;
    fill.price = price;
    fill.quantity = quantity;
    fill.anchor = anchor;
    fill.buy = one.side() == Side.BUY ? one : other;
    fill.sell = one.side() == Side.BUY ? other : one;
    fill.aggressor = aggressor;
    fill.ruling = ruling;
    context.listener.traded(context.stamp, fill);
    if (book.watcher != null) {
      book.watcher.traded(fill.buy, fill.sell, price, quantity, aggressor);
    }
  }

  /** Ends a resting order that has traded whole, or shows its next slice. */
  public void settle(Order resting) {
    if (resting.open == 0) {
      resting.own.resting.remove(resting);
      context.orders.finish(resting);
    } else if (resting.shown() == 0) {
      context.refresh(resting);
    }
  }

  /** Returns whether the taker is still live, having ended it if it has traded whole. */
  public boolean goesOn(Order taker) {
    if (taker.open == 0) {
      context.orders.finish(taker);
      return false;
    }
    return true;
  }

  /** Cancels whichever order gives way, and returns whether the taker goes on. */
  boolean prevent(Order taker, Order resting, SelfTrade selfTrade, Ruling ruling) {
    SelfTradeAction action = selfTrade.action(taker, resting);
    Cause cause = context.cause.of(CauseCode.SELF_TRADE, ruling);
    if (action != SelfTradeAction.REJECT_TAKING) {
      context.cancel(resting, cause.because(taker.id()));
    }
    if (action != SelfTradeAction.REJECT_RESTING) {
      context.cancel(taker, cause.because(resting.id()));
    }
    return action == SelfTradeAction.REJECT_RESTING;
  }
}
