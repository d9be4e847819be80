package dev.edict.core.rules;

import dev.edict.core.Prices;
import java.math.BigInteger;

/** A price grid. It divides by multiplying with a modular inverse, since every order needs it. */
public final class Tick {
  private final long size;
  private final int decimals;
  private final int twos;
  private final long inverse;
  private final long mostTicks;

  /** A grid of {@code size} billionths, whose prices are written with {@code decimals} places. */
  public Tick(long size, int decimals) {
    if (size <= 0 || size % Prices.FINEST_TICK != 0) {
      throw new IllegalArgumentException("a tick is above zero, with at most eight decimals");
    }
    this.size = size;
    this.decimals = decimals;
    twos = Long.numberOfTrailingZeros(size);
    inverse = BigInteger.valueOf(size >> twos).modInverse(BigInteger.TWO.pow(64)).longValue();
    mostTicks = Prices.MAX / size;
  }

  public long size() {
    return size;
  }

  public int decimals() {
    return decimals;
  }

  /** Whether the price is on the grid and within {@link Prices#MAX}. */
  public boolean allows(long price) {
    long ticks = ticks(price);
    return ticks >= -mostTicks && ticks <= mostTicks && ticks * size == price;
  }

  /** The count of ticks in a price that is above zero and that the grid allows; otherwise 0. */
  public long positiveTicks(long price) {
    long ticks = Long.rotateRight(price * inverse, twos);
    return ticks > 0 && ticks <= mostTicks ? ticks : 0;
  }

  /** The price as a count of ticks. Meaningless unless the grid allows the price. */
  public long ticks(long price) {
    return (price >> twos) * inverse;
  }
}
