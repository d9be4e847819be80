package dev.edict.core.events;

import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.book.Order;
import org.jspecify.annotations.Nullable;

/**
 * One trade. The engine reuses one instance. Both orders' open quantities are already reduced, and
 * a reserve order's next slice is not yet shown.
 */
public final class Fill {
  public long id;
  public long price;
  public long quantity;
  public long anchor;
  public Order buy = Order.NONE;
  public Order sell = Order.NONE;
  public @Nullable Side aggressor;
  public @Nullable Ruling ruling;

  public Fill() {}

  /** The trade's number, from 1. */
  public long id() {
    return id;
  }

  public long price() {
    return price;
  }

  public long quantity() {
    return quantity;
  }

  /** The anchor when the taker started to run, or {@link Prices#NONE}. */
  public long anchor() {
    return anchor;
  }

  public Order buy() {
    return buy;
  }

  public Order sell() {
    return sell;
  }

  /** The taker's side; null where neither order took from the book. */
  public @Nullable Side aggressor() {
    return aggressor;
  }

  public @Nullable Ruling ruling() {
    return ruling;
  }

  /**
   * Whether it is one of the three trades of an implied match, so that one of its orders is
   * derived.
   */
  public boolean isImplied() {
    return buy.state() == Order.State.DERIVED || sell.state() == Order.State.DERIVED;
  }
}
