package dev.edict.policy;

import java.util.List;

/** What a parameter holds, and the fields of the {@code Parameter} fact that give it. */
public enum ParameterType {
  FLAG,
  COUNT,
  PRICE,
  DURATION,
  /** A local time of day. */
  TIME,
  CHOICE,
  TEXT,
  LIST;

  public List<String> fields() {
    return switch (this) {
      case FLAG -> List.of("on");
      case COUNT -> List.of("count");
      case PRICE -> List.of("price", "widest");
      case DURATION -> List.of("duration");
      case TIME, CHOICE, TEXT -> List.of("text");
      case LIST -> List.of("items");
    };
  }

  /** Whether it is a figure, which {@code none} can switch off. */
  public boolean isFigure() {
    return this == COUNT || this == PRICE || this == DURATION || this == TIME;
  }
}
