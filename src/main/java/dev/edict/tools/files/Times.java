package dev.edict.tools.files;

import java.time.Instant;
import java.time.ZoneId;

/**
 * Reads and writes instants. It remembers the last that it saw, since files move through time
 * slowly.
 */
public final class Times {
  private static final long SECOND = 1_000_000_000L;

  private final TimeReader reader;
  private long writtenSecond = Long.MIN_VALUE;
  private String writtenPrefix = "";

  /** A time with no offset is read in {@code zone}. */
  public Times(ZoneId zone) {
    reader = new TimeReader(zone, Dialect.NONE);
  }

  /**
   * Reads ISO 8601, a FIX timestamp or an epoch number, to the nanosecond. Throws {@link BadValue}.
   */
  public long parse(String text) {
    return reader.read(text);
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
  private static String fraction(long timeNs, int decimals) {
    return Long.toString(SECOND + Math.floorMod(timeNs, SECOND)).substring(1, 1 + decimals);
  }
}
