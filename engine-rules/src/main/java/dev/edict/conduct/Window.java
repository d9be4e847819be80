package dev.edict.conduct;

import dev.edict.drl.facts.Facts;
import dev.edict.policy.Instrument;
import java.util.stream.Stream;

/**
 * What is kept of one cross: while it is pending, and then for as long as a request that arrived in
 * that time is held.
 *
 * @param agreedNs from when entries count as made after it was agreed; {@link Long#MAX_VALUE} if
 *     none do
 * @param endedNs when its window ended; {@link #PENDING} until then
 * @param heldUntilNs when the last request that was held in its window is due; {@link
 *     Long#MIN_VALUE} if none was
 */
public record Window(
    long entry,
    String id,
    String symbol,
    Instrument instrument,
    long submittedNs,
    long agreedNs,
    long endedNs,
    long heldUntilNs,
    WindowSide buy,
    WindowSide sell) {
  public static final long PENDING = Long.MAX_VALUE;

  boolean isPending() {
    return endedNs == PENDING;
  }

  Window with(long ended, long heldUntil) {
    return new Window(
        entry, id, symbol, instrument, submittedNs, agreedNs, ended, heldUntil, buy, sell);
  }

  boolean isParty(Entered order) {
    return Stream.of(buy, sell)
        .anyMatch(
            party ->
                (!order.trader().isEmpty() && party.trader().equals(order.trader()))
                    || (!order.account().isEmpty() && party.account().equals(order.account())));
  }

  /** Requests at one instant are told apart by their numbers. */
  Facts.Arrival arrivalOf(Entered order) {
    if (order.arrivedNs() > submittedNs || order.request() > entry) {
      return Facts.Arrival.PENDING;
    }
    return order.arrivedNs() >= agreedNs ? Facts.Arrival.AGREED : Facts.Arrival.EARLIER;
  }
}
