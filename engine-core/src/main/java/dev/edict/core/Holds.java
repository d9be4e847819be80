package dev.edict.core;

/** Delays would-be takers, and everything that follows them on their side of the book. */
final class Holds {
  private final Floor floor;

  Holds(Floor floor) {
    this.floor = floor;
  }

  /** A quick test that spares markets with no delay the rest. */
  boolean mayHold(Order order, Handling handling) {
    return handling.holdNs() != null || order.own.lastDueNs > floor.stamp.timeNs;
  }

  /**
   * Holds the request if it must wait, and returns whether it did.
   *
   * @param order the live order that the request is about
   * @param meetsBook whether the request would trade if it ran now
   */
  boolean hold(Request request, Order order, Handling handling, boolean meetsBook) {
    BookSide side = order.own;
    long now = floor.stamp.timeNs;
    Figure delay = handling.holdNs();
    if (handling.holdTakersOnly() != null
        && !meetsBook
        && !(side.lastDueNs > now && floor.timers.anyAbout(order))) {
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
    floor.timers.add(dueNs, request, floor.stamp.request, order, side.holdRuling);
    floor.listener.delayed(floor.stamp, order, dueNs, side.holdRuling);
    return true;
  }
}
