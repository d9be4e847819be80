package dev.edict.live.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  private final Watchdog watchdog = new Watchdog();

  private long alarms(int looks, IntToLongFunction position) {
    return IntStream.range(0, looks)
        .mapToObj(look -> watchdog.look(position.applyAsLong(look)))
        .filter(Objects::nonNull)
        .count();
  }

  @Test
  void aSlowStartAndALongCatchUpAreNotStuck() {
    assertThat(alarms(3 * Watchdog.LOOKS, look -> 0)).isZero();
    watchdog.measureAndUpdate(1);
    assertThat(alarms(3 * Watchdog.LOOKS, look -> look)).isZero();
  }

  @Test
  void aThreadThatTakesNoTurnIsNamedWithItsStack() {
    watchdog.measureAndUpdate(1);
    assertThat(alarms(Watchdog.LOOKS, look -> 7)).isZero();
    watchdog.measureAndUpdate(2);
    assertThat(alarms(Watchdog.LOOKS, look -> 7)).isZero();
    assertThat(watchdog.look(7))
        .hasMessage(Thread.currentThread().getName() + " is stuck")
        .hasStackTraceContaining("aThreadThatTakesNoTurn");
  }
}
