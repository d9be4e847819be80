package dev.edict.core.gauges;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one working order now adds to one gauge. */
public final class Share {
  private @Nullable KeyTally tally;
  private long value;
  private long lots;

  /** Counts the order afresh. Its key changes only with its terms. */
  public void count(Gauge gauge, String[] key, long nowNs, long newValue, long newLots) {
    KeyTally counted =
        tally == null || !Arrays.equals(tally.key(), key) ? gauge.tally(key, nowNs) : tally;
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
