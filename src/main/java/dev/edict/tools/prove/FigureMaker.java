package dev.edict.tools.prove;

import dev.edict.input.Scalars;
import dev.edict.tools.files.Column;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Makes up one script's prices, quantities and waits: plain ones, and those at a rule's edge. */
final class FigureMaker {
  private final Candidates from;
  private final Set<Habit> habits;
  private final Dice dice;
  private final Map<String, List<Long>> prices = new HashMap<>();
  private final List<Long> quantities = new ArrayList<>();
  private final List<Long> waits = new ArrayList<>();

  /** How often this script goes to an edge. */
  private final double daring;

  FigureMaker(Candidates from, Set<Habit> habits, Dice dice) {
    this.from = from;
    this.habits = habits;
    this.dice = dice;
    daring = dice.among(List.of(0.2, 0.5, 0.8));
  }

  /** Later figures are measured from those of the steps that have been taken. */
  void note(ScriptStep step) {
    if (step.has(Column.PRICE) && step.has(Column.INSTRUMENT)) {
      prices
          .computeIfAbsent(step.get(Column.INSTRUMENT), unused -> new ArrayList<>())
          .add(Scalars.price(step.get(Column.PRICE)));
    }
    if (step.has(Column.QUANTITY)) {
      quantities.add(Long.parseLong(step.get(Column.QUANTITY)));
    }
    if (step.is(ScriptStep.WAIT)) {
      waits.add(step.waitNs());
    }
  }

  /** Where a book starts. A rule's price may be a level and not a distance. */
  long start(Candidates.Listed book) {
    return !from.near.prices.isEmpty() && dice.chance(0.15)
        ? dice.among(from.near.prices) / book.tick() * book.tick()
        : book.base();
  }

  long price(Candidates.Listed book) {
    List<Long> earlier = prices.getOrDefault(book.symbol(), List.of(book.base()));
    long origin = dice.chance(0.5) ? earlier.get(0) : dice.recent(earlier);
    if (habits.contains(Habit.ODD_FIGURES) && dice.chance(0.15)) {
      return dice.among(List.of(0L, -book.tick(), book.tick(), origin + book.tick() / 2));
    }
    boolean edged = !from.near.prices.isEmpty() || !from.near.percents.isEmpty();
    long price =
        dice.chance(edged ? daring : daring / 4)
            ? origin + dice.sign() * distance(book, origin)
            : origin
                + book.tick()
                    * (habits.contains(Habit.QUEUES) ? dice.nudge() * dice.below(2) : dice.nudge());
    return book.base() > 0 && price <= 0 ? origin : price;
  }

  /** A distance that a rule names, or a tick more or less. */
  long distance(Candidates.Listed book, long origin) {
    Figures near = from.near;
    long distance;
    if (!near.percents.isEmpty() && dice.chance(near.prices.isEmpty() ? 0.9 : 0.4)) {
      distance =
          dice.among(near.percents)
              .movePointLeft(2)
              .multiply(BigDecimal.valueOf(origin))
              .longValue();
    } else if (!near.prices.isEmpty() && dice.chance(0.8)) {
      distance = dice.among(near.prices);
      if (!near.counts.isEmpty() && dice.chance(0.2)) {
        distance *= Math.min(100, dice.among(near.counts));
      }
    } else if (!near.counts.isEmpty() && dice.chance(0.4)) {
      distance = book.tick() * Math.min(1_000, dice.among(near.counts));
    } else {
      distance =
          from.far.prices.isEmpty() || dice.chance(0.3)
              ? book.tick() * (1 + dice.below(10))
              : dice.among(from.far.prices);
    }
    return (distance / book.tick() + dice.nudge()) * book.tick();
  }

  long quantity() {
    if (habits.contains(Habit.ODD_FIGURES) && dice.chance(0.05)) {
      return from.far.counts.isEmpty() || dice.chance(0.5)
          ? 0
          : dice.among(from.far.counts) + dice.nudge();
    }
    long earlier = quantities.isEmpty() ? 1 : dice.recent(quantities);
    if (!from.near.counts.isEmpty() && dice.chance(daring)) {
      long edge = dice.among(from.near.counts) + dice.nudge();
      return Math.max(1, dice.chance(0.2) ? edge - earlier : edge);
    }
    if (dice.chance(0.25)) {
      return Math.max(1, earlier + dice.nudge());
    }
    return dice.among(
        habits.contains(Habit.QUEUES)
            ? List.of(1L, 2L, 5L, 10L, 20L, 50L, 100L)
            : List.of(1L, 1L, 2L, 5L, 10L));
  }

  /** How many times to repeat something. */
  int repeats() {
    List<Long> counts = from.near.counts.stream().filter(count -> count <= 500).toList();
    return counts.isEmpty() || dice.chance(0.2)
        ? 2 + dice.below(4)
        : (int) Math.max(1, dice.among(counts) + dice.nudge());
  }

  long waitNs() {
    Set<Long> durations =
        from.near.durations.isEmpty() || dice.chance(0.15)
            ? from.far.durations
            : from.near.durations;
    if (durations.isEmpty() || dice.chance(0.1)) {
      return TimeUnit.MILLISECONDS.toNanos(dice.among(List.of(1, 100, 1_000, 10_000)));
    }
    long edge = dice.among(durations);
    long wait = edge + dice.nudge() * Nudges.unitOf(dice.chance(0.7) ? edge : edge / 1_000);
    if (!waits.isEmpty() && dice.chance(0.15)) {
      wait -= waits.get(waits.size() - 1);
    }
    return wait > 0 ? wait : edge;
  }
}
