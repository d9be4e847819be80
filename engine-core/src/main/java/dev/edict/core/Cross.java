package dev.edict.core;

/** A buy and a sell at one price and quantity, waiting out their window. Pooled like orders. */
public final class Cross {
  /** Holds the cross's own id, and its submitter. */
  Order whole = Order.NONE;

  Order buy = Order.NONE;
  Order sell = Order.NONE;

  /** The last place that was taken before it was submitted. */
  long place;

  Cross() {}

  public Order whole() {
    return whole;
  }

  public Order buy() {
    return buy;
  }

  public Order sell() {
    return sell;
  }
}
