package dev.edict.tools.files;

import static java.util.Objects.requireNonNullElse;

import dev.edict.input.BadValue;
import dev.edict.input.Spelling;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * Reads times. Files move through time slowly, so it keeps the text that stood before and after the
 * last time's seconds, and a time in the same minute costs only its last digits. Each reader throws
 * {@link BadValue}.
 */
final class TimeReader {
  private static final long SECOND = 1_000_000_000L;
  private static final int FIRST_YEAR = 1970;
  private static final int LAST_YEAR = 2199;
  private static final long END_NS =
      LocalDate.of(LAST_YEAR + 1, 1, 1).toEpochDay() * 86_400 * SECOND;
  private static final long[] SCALES =
      LongStream.iterate(SECOND, scale -> scale / 10).limit(10).toArray();
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(?<date>[^:]{6,24}?)(?<gap>T|_|-|,? +))?(?<hour>\\d\\d?):(?<minute>\\d\\d)"
              + "(?::(?<second>[0-5]\\d)(?:[.,](?<fraction>\\d{1,9})0*)?)?"
              + " ?(?<half>[AP]M)? ?(?<utc>Z|UTC|GMT)?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?(?: UTC)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern EPOCH = Pattern.compile("(\\d{1,19})(?:[.,](\\d{1,20}))?");

  private final ZoneId zone;
  private final Dialect dialect;
  private char[] before = {};
  private char[] after = {};
  private long minuteNs;

  /** A time with no offset is in {@code zone}, unless the dialect names another. */
  TimeReader(ZoneId zone, Dialect dialect) {
    this.zone = zone;
    this.dialect = dialect;
  }

  long read(String text) {
    return read(text.toCharArray(), 0, text.length());
  }

  long read(char[] chars, int start, int end) {
    int at = start + before.length;
    int stop = end - after.length;
    if (before.length > 0 && stop - at >= 2 && stop - at <= 12 && stop - at != 3) {
      if (Arrays.equals(before, 0, before.length, chars, start, at)
          && Arrays.equals(after, 0, after.length, chars, stop, end)
          && (stop - at == 2 || chars[at + 2] == '.' || chars[at + 2] == ',')) {
        long seconds = digits(chars, at, at + 2);
        long fraction = digits(chars, at + 3, stop);
        if (seconds >= 0 && seconds < 60 && fraction >= 0) {
          return minuteNs + seconds * SECOND + fraction * SCALES[Math.max(0, stop - at - 3)];
        }
      }
    }
    return afresh(new String(chars, start, end - start));
  }

  /** Negative if any is not a digit. */
  private static long digits(char[] chars, int start, int end) {
    long value = 0;
    for (int i = start; i < end; i++) {
      int digit = chars[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  private long afresh(String cell) {
    String text = Spelling.plain(cell);
    Matcher parts = (text.indexOf(':') < 0 ? EPOCH : CLOCK).matcher(text);
    if (!parts.matches()) {
      throw notATime(cell);
    }
    if (text.indexOf(':') < 0) {
      return epoch(parts);
    }
    long minute = minute(parts);
    if (parts.group("second") == null) {
      return minute;
    }
    String fraction = requireNonNullElse(parts.group("fraction"), "0");
    minuteNs = minute;
    before = cell.substring(0, parts.start("second")).toCharArray();
    after = cell.substring(Math.max(parts.end("second"), parts.end("fraction"))).toCharArray();
    if (after.length > 0 && after[0] == '0') {
      before = new char[0];
    }
    return minute
        + Long.parseLong(parts.group("second")) * SECOND
        + Long.parseLong(fraction) * SCALES[fraction.length()];
  }

  private long minute(Matcher parts) {
    String text = parts.group();
    String day = parts.group("date");
    LocalDate date = day == null ? dialect.date() : Dates.read(day, dialect.dateOrder());
    if (date == null) {
      throw new BadValue(
          "missing-value",
          BadValue.quote(text) + " has no date",
          "add a `date` column, or give --date YYYY-MM-DD");
    }
    if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
      throw outOfRange(text);
    }
    int hour = Integer.parseInt(parts.group("hour"));
    String half = parts.group("half");
    if (half != null) {
      if (hour < 1 || hour > 12) {
        throw notATime(text);
      }
      hour = hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
    }
    try {
      LocalDateTime local = date.atTime(hour, Integer.parseInt(parts.group("minute")));
      return local.toEpochSecond(offset(parts, local)) * SECOND;
    } catch (DateTimeException e) {
      throw notATime(text);
    }
  }

  private ZoneOffset offset(Matcher parts, LocalDateTime local) {
    if (parts.group("offset") != null) {
      return ZoneOffset.of(parts.group("offset"));
    } else if (parts.group("utc") != null) {
      return ZoneOffset.UTC;
    }
    // FIX defines its timestamps as UTC.
    boolean fix = "-".equals(parts.group("gap")) && parts.group("date").matches("\\d{8}");
    ZoneId in = requireNonNullElse(dialect.zone(), fix ? ZoneOffset.UTC : zone);
    List<ZoneOffset> offsets = in.getRules().getValidOffsets(local);
    if (offsets.size() != 1) {
      String fault = offsets.isEmpty() ? " is skipped" : " happens twice";
      throw new BadValue(
          "ambiguous",
          BadValue.quote(parts.group()) + fault + " when the clocks change in " + in,
          "add its offset, write it in UTC with a Z, or give the file's zone with --zone");
    }
    return offsets.get(0);
  }

  /** From 2001 to 2199 each unit has its own number of digits. */
  private long epoch(Matcher parts) {
    int digits = parts.group(1).length();
    Dialect.EpochUnit unit = dialect.epochUnit();
    if (unit == null && (digits < 10 || digits % 3 != 1)) {
      throw new BadValue(
          "ambiguous",
          BadValue.quote(parts.group()) + " is a number that does not show what it counts",
          digits == 5
              ? "if it is a spreadsheet's serial date, format the column as a date and time;"
                  + " if it counts from 1970, give --epoch-unit s, ms, us or ns"
              : "if it counts from 1970, give --epoch-unit s, ms, us or ns");
    }
    int decimals = unit == null ? 19 - digits : 9 - 3 * unit.ordinal();
    BigDecimal nanos = new BigDecimal(parts.group().replace(',', '.')).movePointRight(decimals);
    if (nanos.compareTo(BigDecimal.valueOf(END_NS)) >= 0) {
      throw outOfRange(parts.group());
    } else if (nanos.scale() > 0 && nanos.stripTrailingZeros().scale() > 0) {
      throw new BadValue(
          "out-of-range", BadValue.quote(parts.group()) + " is finer than a nanosecond", "");
    }
    return nanos.longValue();
  }

  private static BadValue outOfRange(String text) {
    return new BadValue(
        "out-of-range",
        BadValue.quote(text) + " is outside the years " + FIRST_YEAR + " to " + LAST_YEAR,
        "");
  }

  private static BadValue notATime(String text) {
    return BadValue.not(
        "a time",
        text,
        RowReader.isRounded(text)
            ? RowReader.ROUNDED_ADVICE
            : "write it as YYYY-MM-DDTHH:MM:SS, with up to nine decimals and a Z or an offset");
  }
}
