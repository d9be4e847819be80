package dev.edict.live.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.agrona.concurrent.HighResolutionClock;
import org.junit.jupiter.api.Test;

/** Each signal here would sleep for an hour if nothing woke it. */
class WakeSignalTest {
  private static WakeSignal sound() {
    return new WakeSignal(TimeUnit.HOURS.toNanos(1), TimeUnit.HOURS.toMillis(1));
  }

  @Test
  void aSleeperWakesForItsAlarm() {
    WakeSignal bell = sound();
    CompletableFuture<Void> due =
        CompletableFuture.runAsync(
            () -> {
              long dueNs = HighResolutionClock.epochNanos() + TimeUnit.MILLISECONDS.toNanos(50);
              bell.ringAt(dueNs);
              while (HighResolutionClock.epochNanos() < dueNs) {
                bell.idle(0);
              }
            });

    assertThat(due).succeedsWithin(1, TimeUnit.MINUTES);
  }

  @Test
  void oneThatIsBlockedWakesThoseThatItWaitsFor() {
    WakeSignal blocked = sound();
    WakeSignal awaited = sound();
    blocked.waitsFor(awaited);
    CompletableFuture<Void> woken = CompletableFuture.runAsync(() -> awaited.idle(0));

    blocked.idle();

    assertThat(woken).succeedsWithin(1, TimeUnit.MINUTES);
  }
}
