package dev.edict.live.node;

import io.aeron.driver.DutyCycleTracker;
import org.jspecify.annotations.Nullable;

/**
 * Notices that Aeron's consensus thread is waiting for something that will never come. In 1.47.4 it
 * can: a leader that begins a snapshot which no majority stores takes its service's next answer for
 * the end of that snapshot. Only a restart frees it.
 */
final class Watchdog extends DutyCycleTracker {
  /** Looks are counted, and not time, so that a process that was paused is not taken for stuck. */
  static final int LOOKS = 30;

  private volatile long turns;
  private volatile @Nullable Thread watched;
  private long progressSeen;
  private int looksSince;

  @Override
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the watched thread writes it.
  public void reportMeasurement(long durationNs) {
    if (turns++ == 0) {
      watched = Thread.currentThread();
    }
  }

  /**
   * Where the thread stands, once it has taken no turn for {@link #LOOKS} looks; otherwise null. It
   * may wait for its start, and for a node that is still applying the log.
   */
  @Nullable Throwable look(long appliedPosition) {
    Thread thread = watched;
    long progress = turns + appliedPosition;
    looksSince = thread == null || progress != progressSeen ? 0 : looksSince + 1;
    progressSeen = progress;
    if (thread == null || looksSince < LOOKS) {
      return null;
    }
    Throwable where = new IllegalStateException(thread.getName() + " is stuck");
    where.setStackTrace(thread.getStackTrace());
    return where;
  }
}
