package dev.edict.live.fix.state;

import java.time.LocalDate;

/** Writes FIX fields. A value can hold only printable ASCII, so no text can forge a field. */
public final class FixBody {
  public static final char SOH = '\u0001';

  private static final long MILLI = 1_000_000;
  private static final long DAY_MS = 86_400_000;

  private final StringBuilder out = new StringBuilder(256);

  /** Leaves the field out if the value is empty. */
  public FixBody put(int tag, String value) {
    if (!value.isEmpty()) {
      out.append(tag).append('=');
      for (int i = 0; i < value.length(); i++) {
        char c = value.charAt(i);
        out.append(c >= ' ' && c <= '~' ? c : '?');
      }
      out.append(SOH);
    }
    return this;
  }

  public FixBody put(int tag, long value) {
    out.append(tag).append('=').append(value).append(SOH);
    return this;
  }

  public FixBody put(int tag, char value) {
    out.append(tag).append('=').append(value).append(SOH);
    return this;
  }

  /** A UTCTimestamp, to the millisecond. */
  public FixBody time(int tag, long timeNs) {
    long millis = Math.floorDiv(timeNs, MILLI);
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(millis, DAY_MS));
    long ofDay = Math.floorMod(millis, DAY_MS);
    out.append(tag).append('=').append(date.getYear());
    pad(date.getMonthValue(), 10);
    pad(date.getDayOfMonth(), 10).append('-');
    pad(ofDay / 3_600_000, 10).append(':');
    pad(ofDay / 60_000 % 60, 10).append(':');
    pad(ofDay / 1000 % 60, 10).append('.');
    pad(ofDay % 1000, 100).append(SOH);
    return this;
  }

  /** Adds fields that another body wrote. */
  public FixBody fields(String written) {
    out.append(written);
    return this;
  }

  boolean has(int tag) {
    return out.indexOf(tag + "=") == 0 || out.indexOf(SOH + Integer.toString(tag) + "=") >= 0;
  }

  private StringBuilder pad(long value, int leading) {
    for (int place = leading; place > 1 && value < place; place /= 10) {
      out.append('0');
    }
    return out.append(value);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
