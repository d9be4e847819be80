package dev.edict.drl.values;

import java.math.BigDecimal;
import java.util.List;

/**
 * A declared value. Only the component for its type means anything.
 *
 * @param text its one spelling, whatever was written
 * @param number in the core's units: a count, billionths, nanoseconds, an epoch day, or 1 for a
 *     flag that is on
 */
public record Value(String text, long number, BigDecimal price, List<String> items) {
  /** No value: rules see no fact for it. */
  public static final Value NONE = of("none", Long.MIN_VALUE);

  public static Value of(String text, long number) {
    return new Value(text, number, BigDecimal.ZERO, List.of());
  }

  public boolean isNone() {
    return number == Long.MIN_VALUE;
  }

  /** Whether rules could not tell the two apart by comparing them. */
  public boolean isSameAs(Value other) {
    return text.equals(other.text) || (price.signum() != 0 && price.compareTo(other.price) == 0);
  }
}
