package dev.edict.core.rules;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import java.math.BigInteger;
import java.util.List;

/**
 * A price grid, whose step may change with the price. It divides by multiplying with a modular
 * inverse, since every order needs it.
 */
public final class Tick {
  /** The step from a price upward. */
  public record Band(long from, long size) {}

  private final long size;
  private final int decimals;
  private final List<Band> bands;
  private final boolean even;

  /** What all the steps are multiples of. Ticks are counted in it. */
  private final long unit;

  private final int twos;
  private final long inverse;
  private final long mostTicks;

  /** A grid of {@code size} billionths, whose prices are written with {@code decimals} places. */
  public Tick(long size, int decimals) {
    this(size, decimals, List.of());
  }

  /** {@code size} holds below the first of the bands, which are in rising order. */
  public Tick(long size, int decimals, List<Band> bands) {
    this.size = size;
    this.decimals = decimals;
    this.bands = List.copyOf(bands);
    even = bands.isEmpty();
    BigInteger common = step(size);
    for (Band band : bands) {
      common = common.gcd(step(band.size()));
    }
    unit = common.longValue();
    twos = Long.numberOfTrailingZeros(unit);
    inverse = BigInteger.valueOf(unit >> twos).modInverse(BigInteger.TWO.pow(64)).longValue();
    mostTicks = Prices.MAX / unit;
  }

  private static BigInteger step(long size) {
    if (size <= 0 || size % Prices.FINEST_TICK != 0) {
      throw new IllegalArgumentException("a tick is above zero, with at most eight decimals");
    }
    return BigInteger.valueOf(size);
  }

  /** The step below the first band. */
  public long size() {
    return size;
  }

  /** In rising order; none if it is even. */
  public List<Band> bands() {
    return bands;
  }

  public long sizeAt(long price) {
    return sizeOf(bandOf(price));
  }

  public int decimals() {
    return decimals;
  }

  /** Whether one step holds at every price. */
  public boolean isEven() {
    return even;
  }

  public boolean hasSamePricesAs(Tick other) {
    return size == other.size && bands.equals(other.bands);
  }

  /** Whether the price is on the grid and within {@link Prices#MAX}. */
  public boolean allows(long price) {
    long ticks = ticks(price);
    return ticks >= -mostTicks && ticks <= mostTicks && ticks * unit == price && isOnStep(price);
  }

  /** The highest price on the grid that is not above this one. */
  public long floor(long price) {
    int band = bandOf(price);
    long below = price - Math.floorMod(price, sizeOf(band));
    return band >= 0 && below < bands.get(band).from() ? floor(bands.get(band).from() - 1) : below;
  }

  /** The lowest price on the grid that is not below this one. */
  public long ceiling(long price) {
    int band = bandOf(price);
    long above = price + Math.floorMod(-price, sizeOf(band));
    return band + 1 < bands.size() && above >= bands.get(band + 1).from()
        ? ceiling(bands.get(band + 1).from())
        : above;
  }

  /** A limit that the engine makes, drawn back on to a table's step. An even grid leaves it. */
  public long within(Side side, long limit) {
    if (even) {
      return limit;
    }
    return side == Side.BUY ? floor(limit) : ceiling(limit);
  }

  /** The count of ticks in a price that is above zero and that the grid allows; otherwise 0. */
  public long positiveTicks(long price) {
    long ticks = Long.rotateRight(price * inverse, twos);
    return ticks > 0 && ticks <= mostTicks && isOnStep(price) ? ticks : 0;
  }

  /** The price as a count of ticks. Meaningless unless the grid allows the price. */
  public long ticks(long price) {
    return (price >> twos) * inverse;
  }

  private boolean isOnStep(long price) {
    return even || price % sizeAt(price) == 0;
  }

  /** -1 below the first band. */
  private int bandOf(long price) {
    int band = bands.size() - 1;
    while (band >= 0 && bands.get(band).from() > price) {
      band--;
    }
    return band;
  }

  private long sizeOf(int band) {
    return band < 0 ? size : bands.get(band).size();
  }
}
