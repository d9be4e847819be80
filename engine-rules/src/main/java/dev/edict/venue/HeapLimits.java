package dev.edict.venue;

import dev.edict.core.context.Capacity;
import dev.edict.core.events.Cause;
import dev.edict.core.events.CauseCode;
import dev.edict.input.InputException;
import dev.edict.input.Problem;

/**
 * What a run with no stated limits may hold, so that a file too large for the heap stops with a
 * reason.
 */
final class HeapLimits {
  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final int BYTES_FOR_A_BOOK = 8192;
  private static final int BYTES_FOR_AN_ORDER = 512;

  static final Capacity CAPACITY =
      new Capacity(
          (int) Math.min(Capacity.MOST.instruments(), HEAP / BYTES_FOR_A_BOOK),
          (int) Math.min(Capacity.MOST.liveOrders(), HEAP / BYTES_FOR_AN_ORDER));

  private HeapLimits() {}

  /** Throws in place of a refusal for want of room. */
  static void stopIfFull(Event refusal, Cause cause) {
    if (cause.code() == CauseCode.TOO_MANY_ORDERS
        || cause.code() == CauseCode.TOO_MANY_INSTRUMENTS) {
      throw new InputException(
          Problem.in(
                  "request " + refusal.request(),
                  "too-large",
                  refusal.message() + " in a heap of " + (HEAP >> 20) + " MB")
              .withHelp("give it more, as in EDICT_JAVA_OPTS=-Xmx4g"));
    }
  }
}
