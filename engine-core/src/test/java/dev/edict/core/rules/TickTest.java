package dev.edict.core.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Prices;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Multiplying by the inverse gives what dividing would. */
final class TickTest {
  @Test
  void agreesWithDivisionOnAndOffTheGrid() {
    Random random = new Random(11);
    for (int round = 0; round < 500; round++) {
      long size = ((1L + random.nextInt(5_000)) << random.nextInt(20)) * Prices.FINEST_TICK;
      Tick tick = new Tick(size, 8);
      long most = Prices.MAX / size;
      long[] counts = {0, 1, -1, most, most + 1, -most, -most - 1, random.nextLong(most)};
      for (long count : counts) {
        for (long off : new long[] {0, 1, -1, size / 2, random.nextLong(size)}) {
          check(tick, count * size + off);
        }
      }
      for (long price : new long[] {Prices.NONE, Long.MAX_VALUE, random.nextLong()}) {
        check(tick, price);
      }
    }
  }

  private static void check(Tick tick, long price) {
    boolean allowed = price % tick.size() == 0 && price >= -Prices.MAX && price <= Prices.MAX;
    String what = price + " on a grid of " + tick.size();
    assertThat(tick.allows(price)).as(what).isEqualTo(allowed);
    assertThat(tick.positiveTicks(price))
        .as(what)
        .isEqualTo(allowed && price > 0 ? price / tick.size() : 0);
    if (allowed) {
      assertThat(tick.ticks(price)).as(what).isEqualTo(price / tick.size());
    }
  }
}
