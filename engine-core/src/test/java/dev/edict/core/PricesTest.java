package dev.edict.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.rules.Tick;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class PricesTest {
  @ParameterizedTest
  @ValueSource(longs = {10, 5_000_000, 250_000_000, 31_250_000, 7_000_000_000L})
  void aTickAllowsExactlyItsMultiples(long size) {
    Tick tick = new Tick(size, 2);
    SplittableRandom random = new SplittableRandom(size);
    for (int i = 0; i < 10_000; i++) {
      long ticks = (random.nextLong(-Prices.MAX, Prices.MAX) / size) >> random.nextInt(50);

      assertThat(tick.allows(ticks * size)).isTrue();
      assertThat(tick.ticks(ticks * size)).isEqualTo(ticks);
      assertThat(tick.allows(ticks * size + random.nextLong(1, size))).isFalse();
    }
  }

  @Test
  void aPriceFinerThanAnyTickIsNeverRoundedOnToOne() {
    assertThat(
            new Tick(Prices.FINEST_TICK, 8).allows(Prices.of(new BigDecimal("26.50000000000001"))))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({"26.5, 2, 26.50", "-0.05, 2, -0.05", "7, 0, 7", "1.2345, 2, 1.2345"})
  void aPriceIsWrittenWithTheTicksDecimalsOrMore(String price, int decimals, String written) {
    assertThat(Prices.format(Prices.of(new BigDecimal(price)), decimals)).isEqualTo(written);
  }
}
