package dev.edict.tools.importer;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import org.jspecify.annotations.Nullable;

/**
 * One of Databento's market-by-order records.
 *
 * @param action A add, M modify, C cancel, R clear, T trade, F fill, N none
 * @param side null where the source gives none
 * @param price {@link Prices#NONE} where the source gives none
 */
record Mbo(
    long eventNs,
    long receivedNs,
    int publisher,
    String symbol,
    char action,
    @Nullable Side side,
    long orderId,
    long price,
    long size,
    int flags) {

  private static final int LAST = 128;
  private static final int TOP_OF_BOOK = 64;
  private static final int SNAPSHOT = 32;
  private static final int PRICE_LEVEL = 16;

  static @Nullable Side side(char code) {
    return code == 'B' ? Side.BUY : code == 'A' ? Side.SELL : null;
  }

  /** The source marks a missing price with the largest number. */
  static long price(long billionths) {
    return billionths > Prices.MAX || billionths < -Prices.MAX ? Prices.NONE : billionths;
  }

  /** A continuous symbol names one contract after another, and each needs its own book. */
  static String name(String symbol, long instrumentId) {
    if (symbol.isEmpty()) {
      return "I" + instrumentId;
    }
    return symbol.contains(".") && symbol.matches(".*\\.([cnv]\\.\\d+|FUT|OPT)")
        ? symbol + " #" + instrumentId
        : symbol;
  }

  /** A snapshot's records carry the times at which its orders were first entered. */
  long timeNs() {
    return (flags & SNAPSHOT) != 0 ? receivedNs : eventNs;
  }

  boolean endsEvent() {
    return (flags & LAST) != 0;
  }

  boolean isAggregate() {
    return (flags & (TOP_OF_BOOK | PRICE_LEVEL)) != 0;
  }
}
