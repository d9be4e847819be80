package dev.edict.core.matching;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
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
import dev.edict.core.rules.Reason;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.Restrictions;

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
    long anchor = order.book().anchor;
    long bound = MatchPreview.bound(order, handling);
    if (take(order, handling, bound)) {
      if (bound == order.price
          && handling.cancelRemainder() == null
          && handling.restrictions().remainder() == null
          && !wouldCross(order)) {
        context.rest(order);
      } else {
        context.cancel(order, remainder(order, handling, bound, anchor));
      }
    }
  }

  /** Trades as much as the handling allows. Returns whether the order is still live. */
  public boolean take(Order order, Handling handling, long bound) {
    if ((handling.allOrNone() != null || handling.restrictions().least() != null)
        && !hasEnough(order, handling, bound)) {
      return false;
    }
    Book book = order.book();
    if (!book.alone) {
      return book.auction != null
          || implied.sweep(order, requireNonNull(book.links), handling.selfTrade(), bound);
    }
    return !MatchPreview.meets(order, bound)
        || allocator.sweep(order, handling.selfTrade(), bound, Allocator.ANY_PLACE, book.anchor);
  }

  /** Cancels an order that cannot have as much as it needs, and returns whether it can. */
  private boolean hasEnough(Order order, Handling handling, long bound) {
    long available = MatchPreview.quantity(order, bound, handling.selfTrade());
    if (order.book().watcher != null) {
      available = order.book().watcher.beforeStop(order, handling, available);
    }
    Restrictions.Limit least = handling.restrictions().least();
    if (handling.allOrNone() != null && available < order.open) {
      context.cancel(order, context.cause.of(CauseCode.FOK, handling.allOrNone()).value(available));
    } else if (least != null && available < Math.min(least.value(), order.open)) {
      context.cancel(order, context.cause.of(least.refusal()));
    } else {
      return true;
    }
    return false;
  }

  /** Whether a rule stopped its matching and left the market open. */
  private static boolean wouldCross(Order order) {
    return order.book().stop != null && order.book().phase == Phase.OPEN;
  }

  /** Why a remainder may not rest: the first reason that applies, in the published order. */
  private Cause remainder(Order order, Handling handling, long bound, long anchor) {
    Book book = order.book();
    Side side = order.side();
    if (order.price == Prices.NONE) {
      Figure range = handling.marketRange();
      Restrictions.Limit own = handling.restrictions().bound();
      Refusal stop =
          book.stop == null && own != null && own.value() == bound ? own.refusal() : book.stop;
      if (stop != null) {
        return context.cause.of(
            Refusal.of(EnumNames.of(Reason.MARKET_REMAINDER), stop.message(), stop.ruling()));
      }
      Ruling rule = range == null ? handling.cancelRemainder() : range.ruling();
      return context
          .cause
          .of(CauseCode.MARKET_REMAINDER, rule)
          .limit(bound == side.unbounded() ? Prices.NONE : bound)
          .reference(bound == book.dailyEdge(side) ? Prices.NONE : anchor);
    }
    if (handling.cancelRemainder() != null) {
      return context.cause.of(CauseCode.IOC, handling.cancelRemainder());
    }
    if (side.beyond(order.price, book.dailyEdge(side))) {
      return context.dailyLimit(book, side, order.price);
    }
    long edge = Book.edge(side, anchor, handling.band());
    if (side.beyond(order.price, edge)) {
      return context.band(
          CauseCode.PRICE_BAND, requireNonNull(handling.band()).ruling(), order, edge, anchor);
    }
    Restrictions own = handling.restrictions();
    Refusal refusal =
        bound == order.price ? own.remainder() : requireNonNull(own.bound()).refusal();
    return context.cause.of(refusal == null ? requireNonNull(book.stop) : refusal);
  }
}
