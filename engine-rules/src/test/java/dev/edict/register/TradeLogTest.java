package dev.edict.register;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Prices;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TradeLogTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 256, 257, 16_384, 16_385, 40_000})
  void everyTradeComesBackFromMemoryOrFromTheFile(int count) {
    List<TradeRecord> made = new ArrayList<>();
    try (TradeLog log = new TradeLog()) {
      for (int i = 0; i < count; i++) {
        made.add(
            new TradeRecord(
                20_000 + i / 9_000,
                "ZZ" + i % 3,
                -i,
                i + 1,
                Prices.NONE,
                2L * i,
                i % 5 == 0 ? "" : "buyer" + i % 7,
                "seller" + i % 11,
                "A" + i % 2,
                i % 3 == 0 ? "" : "B"));
        log.append(made.get(i));
      }

      List<TradeRecord> read = new ArrayList<>();
      log.forEach(read::add);

      assertThat(log.size()).isEqualTo(count);
      assertThat(read).isEqualTo(made);
      for (int id = count; id >= 1; id -= 51) {
        assertThat(log.get(id)).isEqualTo(made.get(id - 1));
      }
    }
  }
}
