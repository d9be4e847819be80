package dev.edict.core;

import java.math.BigDecimal;

/** Prices are exact decimals held as a {@code long} count of billionths. */
@Api
public final class Prices {
  /** Stands for a price or a quantity that was not given. */
  public static final long NONE = Long.MIN_VALUE;

  public static final int DECIMALS = 9;
  public static final long ONE = 1_000_000_000L;

  /** The largest magnitude. Any sum that the engine forms of such prices fits a {@code long}. */
  public static final long MAX = 1_000_000_000L * ONE;

  /** The smallest tick. The ninth decimal is kept free to mark prices that are finer still. */
  public static final long FINEST_TICK = 10;

  private Prices() {}

  /**
   * Converts a decimal. One with more than nine decimals keeps a ninth that is not zero, so it is
   * off every tick and is never rounded on to one.
   *
   * @throws ArithmeticException if its magnitude is above {@link #MAX}
   */
  public static long of(BigDecimal price) {
    if (price.abs().compareTo(BigDecimal.valueOf(MAX / ONE)) > 0) {
      throw new ArithmeticException("beyond the largest price, " + MAX / ONE);
    }
    BigDecimal scaled = price.scaleByPowerOfTen(DECIMALS);
    long whole = scaled.precision() <= scaled.scale() ? 0 : scaled.longValue();
    boolean exact = BigDecimal.valueOf(whole).compareTo(scaled) == 0;
    return exact || whole % FINEST_TICK != 0 ? whole : whole + price.signum();
  }

  /** The price with no trailing zeros after the point. */
  public static BigDecimal toDecimal(long price) {
    BigDecimal stripped = BigDecimal.valueOf(price, DECIMALS).stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  /** Writes {@code decimals} places, or more where the price needs them. */
  public static String format(long price, int decimals) {
    long magnitude = Math.abs(price);
    long fraction = magnitude % ONE;
    if (fraction == 0 && decimals == 0) {
      return Long.toString(price / ONE);
    }
    String digits = Long.toString(ONE + fraction);
    int end = digits.length();
    while (end > decimals + 1 && digits.charAt(end - 1) == '0') {
      end--;
    }
    return (price < 0 ? "-" : "") + magnitude / ONE + "." + digits.substring(1, end);
  }
}
