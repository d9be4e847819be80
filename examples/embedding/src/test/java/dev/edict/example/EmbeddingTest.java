package dev.edict.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Prices;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class EmbeddingTest {
  @Test
  void tradesAndIsToldTheClauseBehindARefusal() {
    List<String> lines = new ArrayList<>();

    Embedding.run(
        Path.of("policies"),
        "SBH26",
        Prices.of(new BigDecimal("26.50")),
        Instant.parse("2025-09-02T14:00:00Z"),
        lines::add);

    assertThat(lines)
        .containsExactly(
            "RULES",
            "ACCEPTED offer",
            "ACCEPTED bid",
            "traded 5 at 26.50",
            "buy 5 SBH26 at 53.00 is above the Reasonability Limit, 27.25 (anchor 26.50 + 0.75), under Error Trade Policy 2.B");
  }
}
