package dev.edict.drl.values;

import java.util.List;

/**
 * What a parameter, a field or a variable holds, and the fields of the {@code Parameter} fact that
 * give it.
 */
public enum ValueType {
  FLAG,
  COUNT,
  PRICE,
  DURATION,
  /** A local time of day. */
  TIME,
  CHOICE,
  TEXT,
  LIST,
  /** Written as `40%` or `0.4`. */
  FRACTION,
  DATE;

  public List<String> fields() {
    return switch (this) {
      case FLAG -> List.of("on");
      case COUNT -> List.of("count");
      case PRICE -> List.of("price", "widest");
      case DURATION -> List.of("duration");
      case TIME -> List.of("text", "time");
      case CHOICE, TEXT -> List.of("text");
      case FRACTION -> List.of("fraction");
      case DATE -> List.of("date");
      case LIST -> List.of("items");
    };
  }

  /** Whether it is a figure, which {@code none} can switch off. */
  public boolean isFigure() {
    return this != FLAG && this != CHOICE && this != TEXT && this != LIST;
  }
}
