package dev.edict.core.rules;

/** When rules are asked, and gauges count. */
public enum Moment {
  REQUEST,
  NEXT_TRADE,
  /** An order, a cross or an auction has finished running. */
  FINISHED,
  /** A book has changed, and all that followed from that has been done. */
  CHANGED,
  TIMER,
  TURN,
  NEW_RULES,
  ACCEPTED,
  AMENDED,
  /** A rule has moved a resting order to another price. */
  REPRICED,
  ELECTED,
  RESTED,
  DELAYED,
  CANCELLED,
  REJECTED,
  TRADE,
  /** One side of a trade. */
  FILL,
  ANCHOR,
  SETTLE,
  PHASE,
  /** A book is about to take its first request. */
  FIRST_USE;

  public boolean isEvent() {
    return compareTo(ACCEPTED) >= 0;
  }

  /** Whether time alone brings it, for every book at once. */
  public boolean isTimed() {
    return this == TIMER || this == TURN || this == NEW_RULES;
  }
}
