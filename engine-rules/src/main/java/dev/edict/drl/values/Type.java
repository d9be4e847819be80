package dev.edict.drl.values;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * The type of an expression. A value is a {@code Boolean}, a {@code String}, a list of those, a
 * {@code Long} if it is whole, an {@link Exact} if it is a decimal, or null if it is missing.
 */
public record Type(Unit unit, boolean decimal) {
  /** What a value measures. */
  public enum Unit {
    /** That of {@code null}. */
    NOTHING,
    FLAG,
    TEXT,
    LIST,
    /** No unit. This and all that follow are numbers. */
    NUMBER,
    LOTS,
    PRICE,
    /** A price times lots. */
    AMOUNT,
    DURATION,
    /** Of the day, in the venue's zone. */
    TIME,
    INSTANT,
    DATE
  }

  public static final Type NOTHING = whole(Unit.NOTHING);
  public static final Type FLAG = whole(Unit.FLAG);
  public static final Type TEXT = whole(Unit.TEXT);
  public static final Type LIST = whole(Unit.LIST);
  public static final Type NUMBER = whole(Unit.NUMBER);
  public static final Type LOTS = whole(Unit.LOTS);
  public static final Type DURATION = whole(Unit.DURATION);
  public static final Type TIME = whole(Unit.TIME);
  public static final Type INSTANT = whole(Unit.INSTANT);
  public static final Type DATE = whole(Unit.DATE);
  public static final Type PRICE = new Type(Unit.PRICE, true);
  public static final Type FRACTION = new Type(Unit.NUMBER, true);

  public static Type whole(Unit unit) {
    return new Type(unit, false);
  }

  public boolean is(Unit other) {
    return unit == other;
  }

  public boolean isNumber() {
    return unit.compareTo(Unit.NUMBER) >= 0;
  }

  /** Its name in the reference. */
  public String word() {
    return equals(FRACTION) ? "fraction" : EnumNames.of(unit);
  }

  /** Its name in a sentence. */
  public String noun() {
    return switch (unit) {
      case NOTHING -> "null";
      case NUMBER -> decimal ? "a decimal" : "a whole number";
      case LOTS -> "a number of lots";
      case TIME -> "a time of day";
      case AMOUNT, INSTANT -> "an " + word();
      default -> "a " + word();
    };
  }

  /** The value that the core holds as {@code raw}. */
  public @Nullable Object box(long raw) {
    if (raw == Prices.NONE) {
      return null;
    } else if (is(Unit.FLAG)) {
      return raw != 0;
    }
    return decimal ? Exact.of(Prices.toDecimal(raw)) : (Object) raw;
  }

  /** A flag or a number as the core holds it, rounded down where it must be whole. */
  public long raw(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return decimal
        ? Prices.of(Exact.from(value).toDecimal())
        : Exact.from(value).floor().longValueExact();
  }

  /** A value in a message. A price has at least {@code decimals} places, if that is above zero. */
  public String show(@Nullable Object value, int decimals) {
    if (value instanceof Exact exact) {
      BigDecimal shown = exact.toDecimal();
      shown =
          shown.scale() > Prices.DECIMALS
              ? shown.setScale(Prices.DECIMALS, RoundingMode.HALF_EVEN).stripTrailingZeros()
              : shown;
      if (decimals > 0 && (is(Unit.PRICE) || is(Unit.AMOUNT))) {
        shown =
            shown.setScale(
                Math.max(decimals, shown.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
      }
      return shown.toPlainString();
    } else if (value instanceof Long number) {
      return switch (unit) {
        case TIME -> LocalTime.MIDNIGHT.plusNanos(number).toString();
        case INSTANT -> Instant.ofEpochSecond(0, number).toString();
        case DATE -> LocalDate.ofEpochDay(number).toString();
        default -> number.toString();
      };
    }
    return String.valueOf(value);
  }
}
