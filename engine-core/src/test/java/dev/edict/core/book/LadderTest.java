package dev.edict.core.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class LadderTest {
  @ParameterizedTest
  @ValueSource(longs = {3, 200, 100_000, 1L << 56})
  void keepsTheOrderOfASortedListHoweverFarApartTheRanksAre(long spread) {
    SplittableRandom random = new SplittableRandom(spread);
    Ladder ladder = new Ladder(new Ladder.Spares());
    List<Order> sorted = new ArrayList<>();
    for (int step = 0; step < 5_000; step++) {
      if (random.nextInt(100) < sorted.size()) {
        ladder.remove(sorted.remove(random.nextBoolean() ? 0 : random.nextInt(sorted.size())));
      } else {
        Order order = new Order();
        order.price = random.nextLong(-spread, spread) >> (random.nextInt(3) * 6);
        ladder.add(order, order.price);
        sorted.add(order);
        sorted.sort(Comparator.comparingLong(Order::price));
      }

      assertThat(Stream.iterate(ladder.first(), Objects::nonNull, Ladder::after).toList())
          .isEqualTo(sorted);
    }
  }
}
