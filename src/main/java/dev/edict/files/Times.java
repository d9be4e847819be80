package dev.edict.files;

import dev.edict.input.BadValue;
import dev.edict.policy.TradingCalendar;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;

/**
 * Reads and writes instants. It remembers the last minute that it saw, since files move through
 * time slowly.
 */
public final class Times {
  private static final long SECOND = 1_000_000_000L;
  private static final int MINUTE_LENGTH = "2000-01-01T00:00".length();
  private static final int FIRST_YEAR = 1970;
  private static final int LAST_YEAR = 2199;

  private final ZoneId zone;
  private String minute = "";
  private String offset = "";
  private long minuteNs;
  private long writtenSecond = Long.MIN_VALUE;
  private String writtenPrefix = "";

  /** A time with no offset is read in {@code zone}. */
  public Times(ZoneId zone) {
    this.zone = zone;
  }

  /** Reads ISO 8601, to the nanosecond. Throws {@link BadValue}. */
  public long parse(String text) {
    int length = text.length();
    int at = MINUTE_LENGTH;
    long withinMinute = 0;
    if (length >= at + 3 && text.charAt(at) == ':') {
      int tens = text.charAt(at + 1) - '0';
      int units = text.charAt(at + 2) - '0';
      if (tens < 0 || tens > 5 || units < 0 || units > 9) {
        throw notATime(text);
      }
      withinMinute = (tens * 10L + units) * SECOND;
      at += 3;
      if (at + 1 < length && text.charAt(at) == '.' && isDigit(text.charAt(at + 1))) {
        long worth = SECOND;
        for (at++; at < length && isDigit(text.charAt(at)) && worth > 1; at++) {
          worth /= 10;
          withinMinute += (text.charAt(at) - '0') * worth;
        }
      }
    }
    if (minute.isEmpty()
        || length != at + offset.length()
        || !text.startsWith(minute)
        || !text.endsWith(offset)) {
      readMinute(text, at);
    }
    return minuteNs + withinMinute;
  }

  private void readMinute(String text, int offsetAt) {
    if (text.length() < MINUTE_LENGTH) {
      throw notATime(text);
    }
    String newMinute = text.substring(0, MINUTE_LENGTH);
    String newOffset = text.substring(offsetAt);
    try {
      LocalDateTime local = LocalDateTime.parse(newMinute);
      if (local.getYear() < FIRST_YEAR || local.getYear() > LAST_YEAR) {
        throw new BadValue(
            "out-of-range",
            BadValue.quote(text) + " is outside the years " + FIRST_YEAR + " to " + LAST_YEAR,
            "");
      }
      minuteNs =
          TradingCalendar.nanos(
              local.toInstant(
                  newOffset.isEmpty() ? offsetAt(local, text) : ZoneOffset.of(newOffset)));
    } catch (DateTimeException e) {
      throw notATime(text);
    }
    minute = newMinute;
    offset = newOffset;
  }

  private ZoneOffset offsetAt(LocalDateTime local, String text) {
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (offsets.size() != 1) {
      String fault = offsets.isEmpty() ? " is skipped" : " happens twice";
      throw new BadValue(
          "ambiguous",
          BadValue.quote(text) + fault + " when the clocks change in " + zone,
          "add its offset, or write it in UTC with a Z");
    }
    return offsets.get(0);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static BadValue notATime(String text) {
    return BadValue.not(
        "a time",
        text,
        "write it as YYYY-MM-DDTHH:MM:SS, with up to nine decimals and a Z or an offset");
  }

  /** ISO 8601 in UTC, with 0, 3, 6 or 9 decimals. */
  public String utc(long timeNs) {
    long second = Math.floorDiv(timeNs, SECOND);
    if (second != writtenSecond) {
      writtenSecond = second;
      writtenPrefix = Instant.ofEpochSecond(second).toString().replace("Z", "");
    }
    int decimals = decimals(timeNs);
    return decimals == 0
        ? writtenPrefix + "Z"
        : writtenPrefix + "." + fraction(timeNs, decimals) + "Z";
  }

  /** The fewest of 0, 3, 6 and 9 decimals that show the time exactly. */
  public static int decimals(long timeNs) {
    return timeNs % SECOND == 0 ? 0 : timeNs % 1_000_000 == 0 ? 3 : timeNs % 1_000 == 0 ? 6 : 9;
  }

  /** The first digits after the seconds' point. */
  public static String fraction(long timeNs, int decimals) {
    return Long.toString(SECOND + Math.floorMod(timeNs, SECOND)).substring(1, 1 + decimals);
  }
}
