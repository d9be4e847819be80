package dev.edict.core.rules;

import dev.edict.core.Phase;

/**
 * {@link Hours} on one trade date, as instants.
 *
 * @param nextPreOpenNs when the next date's pre-open begins; {@link Long#MAX_VALUE} unless on this
 *     date
 */
public record TradingSession(long preOpenNs, long openNs, long closeNs, long nextPreOpenNs) {
  /** That of a market with no hours. */
  public static final TradingSession ALWAYS =
      new TradingSession(Long.MIN_VALUE, Long.MIN_VALUE, Long.MAX_VALUE, Long.MAX_VALUE);

  public Phase phaseAt(long timeNs) {
    if (timeNs >= nextPreOpenNs) {
      return Phase.PRE_OPEN;
    } else if (timeNs < preOpenNs || timeNs >= closeNs) {
      return Phase.CLOSED;
    }
    return timeNs < openNs ? Phase.PRE_OPEN : Phase.OPEN;
  }

  /** When the phase next changes; {@link Long#MAX_VALUE} if not on this trade date. */
  public long changeAfter(long timeNs) {
    if (timeNs < openNs) {
      return timeNs < preOpenNs ? preOpenNs : openNs;
    }
    if (timeNs < closeNs) {
      return closeNs;
    }
    return timeNs < nextPreOpenNs ? nextPreOpenNs : Long.MAX_VALUE;
  }
}
