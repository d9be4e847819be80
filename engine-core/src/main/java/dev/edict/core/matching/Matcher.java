package dev.edict.core.matching;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.allocation.Allocator;
import dev.edict.core.book.Book;
import dev.edict.core.book.MatchPreview;
import dev.edict.core.book.Order;
import dev.edict.core.context.EngineContext;
import dev.edict.core.events.Cause;
import dev.edict.core.events.CauseCode;
import dev.edict.core.implied.Implied;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Handling;

/** Trades an incoming order against its book, then rests or cancels what is left. */
public final class Matcher {
  private final EngineContext context;
  private final Allocator allocator;
  private final Implied implied;

  public Matcher(EngineContext context, Allocator allocator, Implied implied) {
    this.context = context;
    this.allocator = allocator;
    this.implied = implied;
  }

  /** Runs a live order that is in no queue. */
  public void run(Order order, Handling handling) {
    long anchor = order.book.anchor;
    long bound = MatchPreview.bound(order, handling);
    if (take(order, handling, bound)) {
      if (bound == order.price && handling.cancelRemainder() == null) {
        context.rest(order);
      } else {
        context.cancel(order, remainder(order, handling, bound, anchor));
      }
    }
  }

  /** Trades as much as the handling allows. Returns whether the order is still live. */
  public boolean take(Order order, Handling handling, long bound) {
    if (handling.allOrNone() != null) {
      long available = MatchPreview.quantity(order, bound, handling.selfTrade());
      if (available < order.open) {
        context.cancel(
            order, context.cause.of(CauseCode.FOK, handling.allOrNone()).value(available));
        return false;
      }
    }
    Book book = order.book;
    if (!book.alone) {
      return book.auction != null
          || implied.sweep(order, requireNonNull(book.links), handling.selfTrade(), bound);
    }
    return !MatchPreview.meets(order, bound)
        || allocator.sweep(order, handling.selfTrade(), bound, Allocator.ANY_PLACE, book.anchor);
  }

  /** Why a remainder may not rest: the first reason that applies, in the published order. */
  private Cause remainder(Order order, Handling handling, long bound, long anchor) {
    Book book = order.book;
    Side side = order.side;
    if (order.price == Prices.NONE) {
      Figure range = handling.marketRange();
      return context
          .cause
          .of(
              CauseCode.MARKET_REMAINDER,
              range == null ? handling.cancelRemainder() : range.ruling())
          .limit(bound == side.unbounded() ? Prices.NONE : bound)
          .reference(bound == book.dailyEdge(side) ? Prices.NONE : anchor);
    }
    if (handling.cancelRemainder() != null) {
      return context.cause.of(CauseCode.IOC, handling.cancelRemainder());
    }
    if (side.beyond(order.price, book.dailyEdge(side))) {
      return context.dailyLimit(book, side, order.price);
    }
    return context.band(
        CauseCode.PRICE_BAND, requireNonNull(handling.band()).ruling(), order, bound, anchor);
  }
}
