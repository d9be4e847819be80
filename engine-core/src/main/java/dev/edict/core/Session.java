package dev.edict.core;

/** {@link Hours} on one trade date, as instants. */
public record Session(long preOpenNs, long openNs, long closeNs) {
  /** That of a market with no hours. */
  static final Session ALWAYS = new Session(Long.MIN_VALUE, Long.MIN_VALUE, Long.MAX_VALUE);

  Phase phaseAt(long timeNs) {
    if (timeNs < preOpenNs || timeNs >= closeNs) {
      return Phase.CLOSED;
    }
    return timeNs < openNs ? Phase.PRE_OPEN : Phase.OPEN;
  }

  /** When the phase next changes; {@link Long#MAX_VALUE} if not on this trade date. */
  long changeAfter(long timeNs) {
    if (timeNs < openNs) {
      return timeNs < preOpenNs ? preOpenNs : openNs;
    }
    return timeNs < closeNs ? closeNs : Long.MAX_VALUE;
  }
}
