package dev.edict.core.book;

import dev.edict.core.Ruling;
import org.jspecify.annotations.Nullable;

/** A buy and a sell at one price and quantity, waiting out their window. Pooled like orders. */
public final class Cross {
  /** Holds the cross's own id, and its submitter. */
  public Order whole = Order.NONE;

  public Order buy = Order.NONE;
  public Order sell = Order.NONE;

  /** The last place that was taken before it was submitted. */
  public long place;

  /** The rule that set its window, if its trade is to cite that and not the one then in force. */
  public @Nullable Ruling windowRuling;

  public Cross() {}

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
