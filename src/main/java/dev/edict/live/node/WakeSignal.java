package dev.edict.live.node;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.agrona.concurrent.HighResolutionClock;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/**
 * Lets one of Aeron's polling threads sleep. One that has done work wakes those that it feeds, so a
 * request crosses the node at once, and a node with nothing to do uses little of a core.
 */
final class WakeSignal implements IdleStrategy {
  /** For a thread that can learn of work only by looking, as from the network. */
  static final long KEEN_NS = 100_000;

  /**
   * For one that is rung for every request. Looking more often keeps idle cores awake, and a host
   * that rations processor time then stalls the whole machine.
   */
  static final long CALM_NS = 2_000_000;

  private final long shortestNs;
  private final long longestNs;
  private final List<WakeSignal> fed = new ArrayList<>();
  private final List<WakeSignal> awaited = new ArrayList<>();
  private volatile @Nullable Thread sleeper;
  private volatile boolean rung;
  private volatile long alarmNs = Long.MAX_VALUE;
  private long sleepNs = KEEN_NS;

  /** With no ring it looks after {@code shortestNs}, and then ever more seldom. */
  WakeSignal(long shortestNs, long longestMs) {
    this.shortestNs = shortestNs;
    longestNs = TimeUnit.MILLISECONDS.toNanos(longestMs);
  }

  /** Call before any thread starts. */
  void feeds(WakeSignal... others) {
    fed.addAll(List.of(others));
  }

  /** Those that it rings when it is blocked within a job. Call before any thread starts. */
  void waitsFor(WakeSignal... others) {
    awaited.addAll(List.of(others));
  }

  void ring() {
    if (!rung) {
      rung = true;
      LockSupport.unpark(sleeper);
    }
  }

  /** Rings now, and again at this time since 1970, in place of any that was given before. */
  void ringAt(long epochNs) {
    alarmNs = epochNs;
    ring();
  }

  /** Aeron calls this between rounds of work. */
  @Override
  public void idle(int workCount) {
    if (workCount > 0) {
      reset();
      ringAll(fed);
    } else {
      sleep(Math.max(shortestNs, sleepNs));
    }
  }

  /** And this within a job, while another thread holds it up. */
  @Override
  public void idle() {
    ringAll(awaited);
    sleep(sleepNs);
  }

  private static void ringAll(List<WakeSignal> bells) {
    for (int i = 0; i < bells.size(); i++) {
      bells.get(i).ring();
    }
  }

  private void sleep(long mostNs) {
    sleeper = Thread.currentThread();
    if (!rung) {
      long untilAlarmNs = alarmNs - HighResolutionClock.epochNanos();
      LockSupport.parkNanos(
          untilAlarmNs < -CALM_NS ? mostNs : Math.min(mostNs, Math.max(KEEN_NS, untilAlarmNs)));
      sleepNs = Math.min(longestNs, mostNs + mostNs / 3);
    }
    sleeper = null;
    rung = false;
  }

  @Override
  public void reset() {
    sleepNs = KEEN_NS;
  }
}
