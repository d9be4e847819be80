package dev.edict.core.holds;

import dev.edict.core.Action;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.book.BookSide;
import dev.edict.core.book.Order;
import dev.edict.core.context.DelayedRequests;
import dev.edict.core.context.EngineContext;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.RequestKind;
import org.jspecify.annotations.Nullable;

/**
 * Delays would-be takers, with everything that follows them on their side of the book; and single
 * requests, with only those that follow about the same order.
 */
public final class Holds {
  private final EngineContext context;

  public Holds(EngineContext context) {
    this.context = context;
  }

  /** A quick test that spares markets with no delay the rest. */
  public boolean mayHold(Order order, Handling handling) {
    return handling.holdNs() != null
        || handling.restrictions().delayNs() != null
        || Math.max(order.own.lastDueNs, order.delayedUntilNs()) > context.stamp.timeNs;
  }

  /**
   * Holds the request if it must wait, and returns whether it did.
   *
   * @param order the live order that the request is about
   * @param meetsBook whether the request would trade if it ran now
   */
  public boolean hold(Request request, Order order, Handling handling, boolean meetsBook) {
    DelayedRequests.Timer timer =
        hold(
            request,
            order,
            joinSide(order, handling, meetsBook),
            handling.restrictions().delayNs());
    if (timer == null) {
      return false;
    }
    timer.place = handling.countFromArrival() == null ? 0 : ++context.lastPlace;
    timer.takes =
        meetsBook && request.action == Action.AMEND && handling.holdTakersCancels() != null;
    return true;
  }

  /** Whether a cancel of the order must wait its turn on the order's side. */
  public boolean queuesCancel(Order order) {
    return order.state() == Order.State.HELD
        || (order.own.lastDueNs > context.stamp.timeNs && context.delayed.anyTaking(order));
  }

  /** Holds a cancel if it must wait, and returns whether it did. */
  public boolean holdCancel(Request request, Order order, @Nullable Figure delay) {
    long dueNs =
        queuesCancel(order)
            ? joinSide(order, order.handling(RequestKind.Step.NEW), false)
            : Long.MIN_VALUE;
    return hold(request, order, dueNs, delay) != null;
  }

  /** When the request's side of the book lets it run. */
  private long joinSide(Order order, Handling handling, boolean meetsBook) {
    BookSide side = order.own;
    long now = context.stamp.timeNs;
    Figure delay = handling.holdNs();
    if (handling.holdTakersOnly() != null
        && !meetsBook
        && !(side.lastDueNs > now && context.delayed.anyAbout(order))) {
      return now;
    }
    long dueNs = side.lastDueNs;
    if (delay != null && (meetsBook || now < side.holdEndsNs)) {
      dueNs = Math.max(dueNs, now + delay.value());
      if (meetsBook) {
        side.holdEndsNs = now + delay.value();
        side.holdRuling = delay.ruling();
      }
    }
    if (dueNs > now) {
      side.lastDueNs = dueNs;
    }
    return dueNs;
  }

  private DelayedRequests.@Nullable Timer hold(
      Request request, Order order, long sideDueNs, @Nullable Figure delay) {
    long now = context.stamp.timeNs;
    long ownDueNs = Math.max(order.delayedUntilNs(), delay == null ? now : now + delay.value());
    long dueNs = Math.max(sideDueNs, ownDueNs);
    if (dueNs <= now) {
      return null;
    }
    Ruling ruling = order.own.holdRuling;
    if (ownDueNs > now) {
      if (ownDueNs > sideDueNs) {
        ruling = delay == null ? context.delayed.lastRuling(order) : delay.ruling();
      }
      order.delayedUntilNs(dueNs);
    }
    DelayedRequests.Timer timer =
        context.delayed.add(dueNs, request, context.stamp.request, order, ruling);
    context.listener.delayed(context.stamp, order, dueNs, ruling);
    context.watch(Moment.DELAYED, order);
    return timer;
  }
}
