package dev.edict.core.holds;

import dev.edict.core.Request;
import dev.edict.core.book.BookSide;
import dev.edict.core.book.Order;
import dev.edict.core.context.EngineContext;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Handling;

/** Delays would-be takers, and everything that follows them on their side of the book. */
public final class Holds {
  private final EngineContext context;

  public Holds(EngineContext context) {
    this.context = context;
  }

  /** A quick test that spares markets with no delay the rest. */
  public boolean mayHold(Order order, Handling handling) {
    return handling.holdNs() != null || order.own.lastDueNs > context.stamp.timeNs;
  }

  /**
   * Holds the request if it must wait, and returns whether it did.
   *
   * @param order the live order that the request is about
   * @param meetsBook whether the request would trade if it ran now
   */
  public boolean hold(Request request, Order order, Handling handling, boolean meetsBook) {
    BookSide side = order.own;
    long now = context.stamp.timeNs;
    Figure delay = handling.holdNs();
    if (handling.holdTakersOnly() != null
        && !meetsBook
        && !(side.lastDueNs > now && context.delayed.anyAbout(order))) {
      return false;
    }
    long dueNs = side.lastDueNs;
    if (delay != null && (meetsBook || now < side.holdEndsNs)) {
      dueNs = Math.max(dueNs, now + delay.value());
      if (meetsBook) {
        side.holdEndsNs = now + delay.value();
        side.holdRuling = delay.ruling();
      }
    }
    if (dueNs <= now) {
      return false;
    }
    side.lastDueNs = dueNs;
    context.delayed.add(dueNs, request, context.stamp.request, order, side.holdRuling);
    context.listener.delayed(context.stamp, order, dueNs, side.holdRuling);
    return true;
  }
}
