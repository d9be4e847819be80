package dev.edict.input;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes single values. Each reader throws {@link BadValue}. */
public final class Scalars {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})");
  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,20}(?:\\.\\d{1,20})?)\\s*([a-zµ]*)");
  private static final long SECOND = 1_000_000_000L;

  /** The longest duration, which keeps a due time within range. */
  public static final long LONGEST_NS = TimeUnit.DAYS.toNanos(366);

  private Scalars() {}

  public static boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "y", "1" -> true;
      case "false", "no", "off", "n", "0" -> false;
      default -> throw BadValue.not("true or false", text, "");
    };
  }

  /** A whole number from zero up. A leading zero is not octal. */
  public static long count(String text) {
    if (!text.matches("\\d{1,18}")) {
      throw BadValue.not("a whole number", text, "write digits only, as in 500");
    }
    return Long.parseLong(text);
  }

  /** A decimal with the scale that was written. */
  public static BigDecimal decimal(String text) {
    if (!DECIMAL.matcher(text).matches()) {
      throw BadValue.not("a decimal number", text, "write digits with a point, as in 12.50");
    }
    return new BigDecimal(text);
  }

  /** A price in the core's units. */
  public static long price(String text) {
    return price(decimal(text), text);
  }

  /** The same for a decimal that was read from {@code text}. */
  public static long price(BigDecimal decimal, String text) {
    try {
      return Prices.of(decimal);
    } catch (ArithmeticException e) {
      throw new BadValue("out-of-range", BadValue.quote(text) + " is " + e.getMessage(), "");
    }
  }

  public static LocalDate date(String text) {
    if (!text.matches("\\d{4}-\\d\\d-\\d\\d")) {
      throw new BadValue(
          "bad-date", BadValue.quote(text) + " is not a date", "write it as YYYY-MM-DD");
    }
    try {
      return LocalDate.parse(text);
    } catch (DateTimeException e) {
      throw new BadValue("bad-date", "there is no such date as " + text, "");
    }
  }

  public static LocalTime timeOfDay(String text) {
    try {
      return LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text);
    } catch (DateTimeException e) {
      throw BadValue.not("a time of day", text, "write it as HH:MM, on the 24-hour clock");
    }
  }

  /** A length of time in nanoseconds. It must have a unit. */
  public static long duration(String text) {
    Matcher parts =
        DURATION.matcher(Spelling.plain(text).toLowerCase(Locale.ROOT).replace('μ', 'µ'));
    String units = "the units are ns, us, ms, s, min and h";
    if (!parts.matches()) {
      throw BadValue.not("a length of time", text, "write a number and a unit; " + units);
    }
    BigDecimal amount = new BigDecimal(parts.group(1));
    if (parts.group(2).isEmpty() && amount.signum() != 0) {
      throw new BadValue(
          "missing-unit",
          "`" + text + "` needs a unit",
          "write `" + text + "s` or `" + text + "ms`; " + units);
    }
    long unit =
        switch (parts.group(2)) {
          case "", "ns", "nanosecond", "nanoseconds" -> 1;
          case "us", "µs", "microsecond", "microseconds" -> 1_000;
          case "ms", "msec", "millis", "millisecond", "milliseconds" -> 1_000_000;
          case "s", "sec", "secs", "second", "seconds" -> SECOND;
          case "min", "mins", "minute", "minutes" -> 60 * SECOND;
          case "h", "hr", "hrs", "hour", "hours" -> 3600 * SECOND;
          default -> throw BadValue.not("a unit of time", parts.group(2), units);
        };
    BigDecimal nanos = amount.multiply(BigDecimal.valueOf(unit));
    if (nanos.stripTrailingZeros().scale() > 0
        || nanos.compareTo(BigDecimal.valueOf(LONGEST_NS)) > 0) {
      throw new BadValue(
          "out-of-range", "`" + text + "` is not a whole number of nanoseconds within a year", "");
    }
    return nanos.longValueExact();
  }

  /** A length of time in the largest of s, ms, us and ns that it reaches. */
  public static String showDuration(long nanos, String gap) {
    int digits =
        nanos == 0 || nanos >= SECOND ? 9 : nanos >= 1_000_000 ? 6 : nanos >= 1_000 ? 3 : 0;
    String unit = List.of("ns", "us", "ms", "s").get(digits / 3);
    return BigDecimal.valueOf(nanos, digits).stripTrailingZeros().toPlainString() + gap + unit;
  }

  public static <E extends Enum<E>> E word(Class<E> type, String text) {
    return requireNonNull(EnumNames.parse(type, choice(EnumNames.all(type), text)));
  }

  /** The one of {@code choices} that the text spells, in any case. */
  public static String choice(List<String> choices, String text) {
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(text)
          || choice.equalsIgnoreCase(text.replace('_', '-').replace(' ', '-'))) {
        return choice;
      }
    }
    throw notOneOf(choices, text);
  }

  public static BadValue notOneOf(List<String> choices, String text) {
    return new BadValue(
        "wrong-type",
        BadValue.quote(text) + " is not one of " + String.join(", ", choices),
        Nearest.to(text, choices).map(name -> "did you mean `" + name + "`?").orElse(""));
  }
}
