package dev.edict.core.moments;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One part of what a gauge, a variable or a timer is kept by.
 *
 * @param ofOrder whether it takes an order to know it, and not only a book
 */
public record Key(String name, boolean ofOrder, Function<Situation, @Nullable String> reader) {
  /** The key whose entries end with their book. */
  public static final String INSTRUMENT = "instrument";

  public static final String PRODUCT = "product";

  /** The key whose entries end with their order. It is never one part of several. */
  public static final String ORDER = "order";

  /** Empty if the order has no such thing; null if the moment does not say. */
  public @Nullable String in(Situation situation) {
    return ofOrder && situation.order == null
        ? situation.carried.get(name)
        : reader.apply(situation);
  }
}
