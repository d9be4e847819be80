package dev.edict.core.gauges;

import org.jspecify.annotations.Nullable;

/** What one working order now adds to one gauge. */
public final class Share {
  private @Nullable KeyTally tally;
  private long value;
  private long lots;

  /** Counts the order afresh, under a key that is the same for all its life. */
  public void count(Gauge gauge, String[] key, long nowNs, long newValue, long newLots) {
    KeyTally counted = tally == null ? gauge.tally(key, nowNs) : tally;
    withdraw();
    if (counted != null) {
      counted.work(newValue, newLots);
      tally = counted;
      value = newValue;
      lots = newLots;
    }
  }

  public void withdraw() {
    if (tally != null) {
      tally.work(value, -lots);
      tally = null;
    }
  }
}
