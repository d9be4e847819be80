package dev.edict.core;

/** Buy or sell. Its sign lets one code path serve both. */
@Api
public enum Side {
  BUY(1),
  SELL(-1);

  /** Multiplying a price by this makes "more aggressive" mean "greater" on either side. */
  @Internal public final int sign;

  Side(int sign) {
    this.sign = sign;
  }

  public Side opposite() {
    return this == BUY ? SELL : BUY;
  }

  /** Whether {@code price} is more aggressive than {@code edge}. The edge itself is not. */
  @Internal
  public boolean beyond(long price, long edge) {
    return sign * price > sign * edge;
  }

  /** The price that lies {@code distance} further in this side's aggressive direction. */
  @Internal
  public long ahead(long price, long distance) {
    return price + sign * distance;
  }

  /** The less aggressive of two prices. */
  @Internal
  public long tighter(long one, long other) {
    return sign * Math.min(sign * one, sign * other);
  }

  /** An edge that no price is beyond. */
  @Internal
  public long unbounded() {
    return sign * Long.MAX_VALUE;
  }
}
