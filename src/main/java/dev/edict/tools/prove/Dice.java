package dev.edict.tools.prove;

import java.util.Collection;
import java.util.List;
import java.util.Random;

/** Seeded choices. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    random = new Random(seed);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** From 0, and below {@code bound}. */
  int below(int bound) {
    return random.nextInt(bound);
  }

  int sign() {
    return random.nextBoolean() ? 1 : -1;
  }

  /** 0 half of the time, and otherwise 1 or -1. */
  int nudge() {
    return random.nextBoolean() ? 0 : sign();
  }

  <T> T among(Collection<T> choices) {
    return List.copyOf(choices).get(below(choices.size()));
  }

  /** One of a list, and half of the time one of its last three. */
  <T> T recent(List<T> choices) {
    return choices.get(
        choices.size() - 1 - below(chance(0.5) ? Math.min(3, choices.size()) : choices.size()));
  }

  String word(String... choices) {
    return choices[below(choices.length)];
  }
}
