package dev.edict.core;

/** How an order's price is given. */
@Api
public enum OrderType {
  LIMIT,
  MARKET,
  STOP_LIMIT,
  /** A stop with protection: the venue sets its limit. */
  STOP;

  public boolean isStop() {
    return this == STOP_LIMIT || this == STOP;
  }
}
