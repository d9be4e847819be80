package dev.edict.core.rules;

import dev.edict.core.Phase;

/** {@link Hours} on one trade date, as instants. */
public record TradingSession(long preOpenNs, long openNs, long closeNs) {
  /** That of a market with no hours. */
  public static final TradingSession ALWAYS =
      new TradingSession(Long.MIN_VALUE, Long.MIN_VALUE, Long.MAX_VALUE);

  public Phase phaseAt(long timeNs) {
    if (timeNs < preOpenNs || timeNs >= closeNs) {
      return Phase.CLOSED;
    }
    return timeNs < openNs ? Phase.PRE_OPEN : Phase.OPEN;
  }

  /** When the phase next changes; {@link Long#MAX_VALUE} if not on this trade date. */
  public long changeAfter(long timeNs) {
    if (timeNs < openNs) {
      return timeNs < preOpenNs ? preOpenNs : openNs;
    }
    return timeNs < closeNs ? closeNs : Long.MAX_VALUE;
  }
}
