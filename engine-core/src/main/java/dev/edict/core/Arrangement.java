package dev.edict.core;

import org.jspecify.annotations.Nullable;

/**
 * What the parties agreed before sending an order or a cross. The core only carries it.
 *
 * @param id shared by orders that were arranged together; may be empty on a cross
 * @param basis null where the request gave none
 * @param agreedNs when the terms were agreed, or {@link Prices#NONE}
 */
@Api
public record Arrangement(String id, @Nullable Basis basis, long agreedNs) {
  /** Why one person knew of both orders. */
  @Api
  public enum Basis {
    PRE_EXECUTION,
    /** One person controls both accounts. */
    DISCRETION,
    /** An order left the intermediary free to choose its price or its time. */
    PRICE_TIME
  }
}
