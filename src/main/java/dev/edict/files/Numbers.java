package dev.edict.files;

import dev.edict.core.Prices;
import dev.edict.input.BadValue;
import dev.edict.input.Scalars;
import java.math.BigDecimal;

/**
 * Reads the prices and quantities of a row. An empty cell is {@link Prices#NONE}. Each reader
 * throws {@link BadValue}.
 */
final class Numbers {
  private Numbers() {}

  static long price(String text) {
    int length = text.length();
    if (length == 0) {
      return Prices.NONE;
    }
    // Nine digits either side of the point cannot overflow; anything else takes the exact route.
    long digits = 0;
    int point = -1;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && (point < 0 ? i : i - point - 1) < Prices.DECIMALS) {
        digits = digits * 10 + (c - '0');
      } else if (c == '.' && point < 0 && i > 0) {
        point = i;
      } else {
        return Scalars.price(text);
      }
    }
    for (int decimals = point < 0 ? 0 : length - point - 1;
        decimals < Prices.DECIMALS;
        decimals++) {
      digits *= 10;
    }
    return digits;
  }

  /** Any whole number is read, since it is for the rules to refuse one that is out of range. */
  static long quantity(String text) {
    if (text.isEmpty()) {
      return Prices.NONE;
    }
    try {
      return Math.max(-Long.MAX_VALUE, Long.parseLong(text));
    } catch (NumberFormatException notPlain) {
      if (!text.matches("[+-]?\\d{1,40}(\\.0*)?")) {
        throw BadValue.not("a whole number", text, "");
      }
      BigDecimal most = BigDecimal.valueOf(Long.MAX_VALUE);
      return new BigDecimal(text).min(most).max(most.negate()).longValue();
    }
  }
}
