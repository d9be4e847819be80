package dev.edict.live.node;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/**
 * Lets one of Aeron's polling threads sleep. One that has done work wakes those that it feeds, so a
 * request crosses the node at once, and a node with nothing to do uses little of a core.
 */
final class WakeSignal implements IdleStrategy {
  private static final long SHORTEST_NS = 100_000;

  private final long longestNs;
  private final List<WakeSignal> fed = new ArrayList<>();
  private volatile @Nullable Thread sleeper;
  private volatile boolean rung;
  private long sleepNs = SHORTEST_NS;

  /** With no ring it still looks every {@code longestMs}, for timers and the network. */
  WakeSignal(long longestMs) {
    longestNs = TimeUnit.MILLISECONDS.toNanos(longestMs);
  }

  /** Call before any thread starts. */
  void feeds(WakeSignal... others) {
    fed.addAll(List.of(others));
  }

  void ring() {
    if (!rung) {
      rung = true;
      LockSupport.unpark(sleeper);
    }
  }

  @Override
  public void idle(int workCount) {
    if (workCount > 0) {
      reset();
      for (int i = 0; i < fed.size(); i++) {
        fed.get(i).ring();
      }
    } else {
      idle();
    }
  }

  @Override
  public void idle() {
    sleeper = Thread.currentThread();
    if (!rung) {
      LockSupport.parkNanos(sleepNs);
      // Growing by a third keeps a timer's lateness to a third of its wait.
      sleepNs = Math.min(longestNs, sleepNs + sleepNs / 3);
    }
    sleeper = null;
    rung = false;
  }

  @Override
  public void reset() {
    sleepNs = SHORTEST_NS;
  }
}
