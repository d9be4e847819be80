package dev.edict.tools.files;

import dev.edict.input.BadValue;
import dev.edict.input.Spelling;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads calendar dates as people write them. The order of day and month is never guessed. */
final class Dates {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:[-/.](\\d\\d?)[-/.](\\d\\d?)|(\\d\\d)(\\d\\d))");
  private static final Pattern NUMBERS =
      Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d\\d(?:\\d\\d)?)");
  private static final Pattern DAY_AND_NAME =
      Pattern.compile("(\\d\\d?)[-/ ]?([A-Za-z]{3,9})[-/ ]?(\\d\\d(?:\\d\\d)?)");
  private static final Pattern NAME_AND_DAY =
      Pattern.compile("([A-Za-z]{3,9}) (\\d\\d?),? (\\d{4})");
  private static final Pattern MIDNIGHT = Pattern.compile("[T ]0?0:00(:00(\\.0+)?)?$");

  private Dates() {}

  /** Throws {@link BadValue}. */
  static LocalDate read(String cell, Dialect.@Nullable DateOrder order) {
    String text = MIDNIGHT.matcher(Spelling.plain(cell)).replaceFirst("");
    try {
      Matcher parts = YEAR_FIRST.matcher(text);
      if (parts.matches()) {
        int month = parts.group(2) == null ? 4 : 2;
        return LocalDate.of(number(parts, 1), number(parts, month), number(parts, month + 1));
      }
      parts = NUMBERS.matcher(text);
      if (parts.matches()) {
        return ordered(parts, order);
      }
      parts = DAY_AND_NAME.matcher(text);
      if (parts.matches() && (parts.group(3).length() == 4 || order == Dialect.DateOrder.DMY)) {
        return LocalDate.of(year(parts, 3), month(parts.group(2)), number(parts, 1));
      } else if (parts.matches()) {
        throw new BadValue(
            "ambiguous",
            BadValue.quote(text) + " could start with the day or with the year",
            "write the year in full, or give --date-order dmy if the day is first");
      }
      parts = NAME_AND_DAY.matcher(text);
      if (parts.matches()) {
        return LocalDate.of(number(parts, 3), month(parts.group(1)), number(parts, 2));
      }
    } catch (DateTimeException e) {
      throw new BadValue("bad-date", "there is no such date as " + BadValue.quote(text), "");
    }
    throw new BadValue(
        "bad-date", BadValue.quote(cell) + " is not a date", "write it as YYYY-MM-DD");
  }

  private static LocalDate ordered(Matcher parts, Dialect.@Nullable DateOrder order) {
    if (order == null) {
      throw new BadValue(
          "ambiguous",
          "the order of day and month in " + BadValue.quote(parts.group()) + " is never guessed",
          "give --date-order dmy or --date-order mdy, or write it as YYYY-MM-DD");
    }
    return switch (order) {
      case DMY -> LocalDate.of(year(parts, 3), number(parts, 2), number(parts, 1));
      case MDY -> LocalDate.of(year(parts, 3), number(parts, 1), number(parts, 2));
      case YMD -> LocalDate.of(year(parts, 1), number(parts, 2), number(parts, 3));
    };
  }

  private static Month month(String name) {
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(() -> BadValue.not("the English name of a month", name, ""));
  }

  /** Two digits name a year from 1970, when times start. */
  private static int year(Matcher parts, int group) {
    int year = number(parts, group);
    return parts.group(group).length() == 4 ? year : year + (year < 70 ? 2000 : 1900);
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }
}
