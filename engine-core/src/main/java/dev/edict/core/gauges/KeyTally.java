package dev.edict.core.gauges;

import dev.edict.core.Prices;
import dev.edict.core.keys.KeyTable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What one gauge keeps for one key. Pooled. */
public final class KeyTally extends KeyTable.Keyed<KeyTally> {
  /** The most events that one key's rolling window may hold. */
  public static final int MOST_EVENTS = 1 << 20;

  /** A time, a value and a weight. */
  static final int EVENT = 3;

  private static final long[] EMPTY = {};

  private final Statistic statistic;
  private final boolean totals;

  // The sum of each value times its weight, in 128 bits.
  private long high;
  private long low;
  private long weight;

  /** The lowest, highest or last value. */
  private long chosen;

  private long atNs;

  /** A rolling window's events. One that can never again be the chosen is dropped early. */
  private long[] ring = EMPTY;

  private int head;
  private int events;

  /** How many working orders have each value, where the lowest or highest is wanted. */
  private @Nullable TreeMap<Long, Integer> working;

  /** Until this time it cannot be read, since something could not be counted. */
  long lostUntilNs;

  KeyTally(int parts, Statistic statistic) {
    super(parts);
    this.statistic = statistic;
    totals = statistic.startsAtZero() || statistic == Statistic.MEAN;
    clear();
  }

  void clear() {
    high = 0;
    low = 0;
    weight = 0;
    events = 0;
    working = null;
    lostUntilNs = Long.MIN_VALUE;
  }

  /** Whether it would read as a key that has never been seen. */
  boolean isIdle(long nowNs) {
    return weight == 0 && events == 0 && nowNs >= lostUntilNs;
  }

  /** Counts an event that never leaves. */
  void keep(long timeNs, long value, long lots) {
    if (totals) {
      total(value, lots);
    } else {
      chosen = weight == 0 || displaces(value, chosen) ? value : chosen;
      weight = 1;
    }
    atNs = timeNs;
  }

  /** Counts an event in a rolling window. Returns whether there was room. */
  boolean roll(long timeNs, long value, long lots) {
    while (!totals && events > 0 && displaces(value, ring[index(events - 1) + 1])) {
      events--;
    }
    if (events * EVENT == ring.length) {
      if (events == MOST_EVENTS) {
        return false;
      }
      ring = Arrays.copyOf(window(), Math.max(4, 2 * events) * EVENT);
      head = 0;
    }
    int at = index(events++);
    ring[at] = timeNs;
    ring[at + 1] = value;
    ring[at + 2] = lots;
    if (totals) {
      total(value, lots);
    }
    atNs = timeNs;
    return true;
  }

  /** Drops the events of this time and earlier. */
  void expire(long timeNs) {
    while (events > 0 && ring[head] <= timeNs) {
      if (totals) {
        total(ring[head + 1], -ring[head + 2]);
      }
      head = index(1);
      events--;
    }
  }

  /** Counts a working order in, or with negative lots out. */
  void work(long value, long lots) {
    total(value, lots);
    atNs = Prices.NONE;
    if (!totals) {
      working = working == null ? new TreeMap<>() : working;
      working.merge(value, Long.signum(lots), (had, more) -> had + more == 0 ? null : had + more);
      if (!working.isEmpty()) {
        chosen = statistic == Statistic.LOWEST ? working.firstKey() : working.lastKey();
      }
    }
  }

  /** Reads the events after {@code sinceNs}. Throws if a total is too large for a {@code long}. */
  void read(long sinceNs, Reading into) {
    if (events > 0 && ring[head] <= sinceNs) {
      // A book whose window is shorter than the gauge's longest.
      KeyTally recent = copy();
      recent.expire(sinceNs);
      recent.read(sinceNs, into);
    } else if (weight == 0 && events == 0) {
      into.value = statistic.startsAtZero() ? 0 : Prices.NONE;
      into.atNs = Prices.NONE;
    } else {
      into.value = totals ? total() : events > 0 ? ring[head + 1] : chosen;
      into.atNs = atNs;
    }
  }

  private long total() {
    boolean fits = high == low >> 63 && low != Prices.NONE;
    if (statistic != Statistic.MEAN) {
      if (!fits) {
        throw new ArithmeticException("its total is too large");
      }
      return low;
    } else if (fits) {
      return Math.floorDiv(low, weight);
    }
    BigInteger sum =
        BigInteger.valueOf(high).shiftLeft(64).add(new BigInteger(Long.toUnsignedString(low)));
    BigInteger lots = BigInteger.valueOf(weight);
    return sum.subtract(sum.mod(lots)).divide(lots).longValueExact();
  }

  private void total(long value, long lots) {
    long sum = low + value * lots;
    high += Math.multiplyHigh(value, lots) + (sum + Long.MIN_VALUE < low + Long.MIN_VALUE ? 1 : 0);
    low = sum;
    weight += lots;
  }

  private boolean displaces(long value, long earlier) {
    return statistic == Statistic.LAST
        || (statistic == Statistic.LOWEST ? value <= earlier : value >= earlier);
  }

  private int index(int event) {
    int at = head + event * EVENT;
    return at >= ring.length ? at - ring.length : at;
  }

  /** The rolling window's events, oldest first. */
  long[] window() {
    long[] all = new long[events * EVENT];
    for (int i = 0; i < events; i++) {
      for (int part = 0; part < EVENT; part++) {
        all[i * EVENT + part] = ring[index(i) + part];
      }
    }
    return all;
  }

  /** All but the rolling window. Leftovers of an earlier key are given as zero. */
  long[] totals(long nowNs) {
    return new long[] {
      high,
      low,
      weight,
      totals || weight == 0 ? 0 : chosen,
      weight == 0 && events == 0 ? 0 : atNs,
      nowNs < lostUntilNs ? lostUntilNs : Long.MIN_VALUE
    };
  }

  /** Takes what {@link #totals} gave, once the window's events have been rolled in again. */
  void restore(long[] saved) {
    high = saved[0];
    low = saved[1];
    weight = saved[2];
    chosen = saved[3];
    atNs = saved[4];
    lostUntilNs = saved[5];
  }

  KeyTally copy() {
    KeyTally copy = new KeyTally(key().length, statistic);
    copy.ring = window();
    copy.events = events;
    copy.restore(totals(Long.MIN_VALUE));
    return copy;
  }

  /** Goes back to what {@link #copy} saw. */
  void revert(KeyTally copy) {
    ring = Arrays.copyOf(copy.ring, Math.max(ring.length, copy.ring.length));
    head = 0;
    events = copy.events;
    restore(copy.totals(Long.MIN_VALUE));
  }
}
