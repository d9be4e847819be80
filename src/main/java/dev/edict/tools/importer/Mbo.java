package dev.edict.tools.importer;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import org.jspecify.annotations.Nullable;

/**
 * One of Databento's market-by-order records.
 *
 * @param symbol empty where the source gives none
 * @param action A add, M modify, C cancel, R clear, T trade, F fill, N none
 * @param side null where the source gives none
 * @param price {@link Prices#NONE} where the source gives none
 */
record Mbo(
    long eventNs,
    long receivedNs,
    int publisher,
    long instrument,
    String symbol,
    char action,
    @Nullable Side side,
    long orderId,
    long price,
    long size,
    int flags) {

  /** The source marks a missing time with the largest unsigned number. */
  static final long NO_TIME = -1;

  private static final int LAST = 128;
  private static final int TOP_OF_BOOK = 64;
  private static final int SNAPSHOT = 32;
  private static final int PRICE_LEVEL = 16;
  private static final int MAYBE_BAD_BOOK = 4;

  static @Nullable Side side(char code) {
    return code == 'B' ? Side.BUY : code == 'A' ? Side.SELL : null;
  }

  /** The source marks a missing price with the largest number. */
  static long price(long billionths) {
    return billionths > Prices.MAX || billionths < -Prices.MAX ? Prices.NONE : billionths;
  }

  /** A snapshot's records carry the times at which its orders were first entered. */
  long timeNs() {
    boolean received = (flags & SNAPSHOT) != 0 || eventNs == NO_TIME;
    return received && receivedNs != NO_TIME ? receivedNs : eventNs;
  }

  /** Whether it is a trade or one of its fills, neither of which changes the book. */
  boolean isTrade() {
    return action == 'T' || action == 'F';
  }

  /** The Fill record that this trade would have for a resting order. */
  Mbo asFill(long id, Side resting, long quantity) {
    return new Mbo(
        eventNs,
        receivedNs,
        publisher,
        instrument,
        symbol,
        'F',
        resting,
        id,
        price,
        quantity,
        flags);
  }

  boolean mayHaveBadBook() {
    return (flags & MAYBE_BAD_BOOK) != 0;
  }

  boolean endsEvent() {
    return (flags & LAST) != 0;
  }

  boolean isAggregate() {
    return (flags & (TOP_OF_BOOK | PRICE_LEVEL)) != 0;
  }
}
