package dev.edict.live.node;

import java.util.concurrent.TimeUnit;

/** A rate limit that allows a burst of two seconds' worth. For any thread. */
public final class RateLimit {
  private static final long BURST_NS = TimeUnit.SECONDS.toNanos(2);

  private final long intervalNs;
  private long paidUntilNs = System.nanoTime();

  public RateLimit(int perSecond) {
    intervalNs = TimeUnit.SECONDS.toNanos(1) / perSecond;
  }

  /** Counts one more, unless that would pass the limit. */
  public synchronized boolean allows() {
    long now = System.nanoTime();
    long next = now + Math.max(0, paidUntilNs - now) + intervalNs;
    if (next - now > BURST_NS) {
      return false;
    }
    paidUntilNs = next;
    return true;
  }
}
