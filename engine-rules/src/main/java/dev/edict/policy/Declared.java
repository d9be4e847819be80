package dev.edict.policy;

import dev.edict.core.EnumNames;
import dev.edict.core.gauges.Gauge;
import dev.edict.core.gauges.Statistic;
import dev.edict.core.rules.Moment;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.tree.Expr;
import dev.edict.drl.tree.Premise;
import dev.edict.drl.values.ParameterOrValue;
import dev.edict.input.Place;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something that a pack declares for its rules to name, apart from parameters and fields. */
public sealed interface Declared {
  /** What every such declaration has. {@code canonical} is all that it means, free of layout. */
  record Heading(String name, String pack, String description, String canonical, Place place) {}

  Heading heading();

  default String name() {
    return heading().name();
  }

  /** As in {@code gauge}. */
  String kind();

  /**
   * A gauge.
   *
   * @param events those that it counts; empty if it is of working orders
   * @param facts the patterns that {@code value} reads
   * @param stretch the times of day from which and until which it counts; empty for all day
   * @param scope where it counts; null for wherever a rule that names it is in force
   */
  record Measure(
      Heading heading,
      Remembered seen,
      Statistic statistic,
      Gauge.Span span,
      Set<Moment> events,
      List<Premise> facts,
      Expr value,
      Filter when,
      List<ParameterOrValue> stretch,
      @Nullable Scope scope)
      implements Declared {
    @Override
    public String kind() {
      return "gauge";
    }
  }

  /** A variable, or a timer that rules start. */
  record Kept(Heading heading, Remembered seen, boolean dated) implements Declared {
    @Override
    public String kind() {
      return EnumNames.of(seen.kind());
    }
  }

  /** A timer that comes at a time of day, or else at each multiple of a duration. */
  record Scheduled(Heading heading, ParameterOrValue time, boolean daily) implements Declared {
    @Override
    public String kind() {
      return "timer";
    }
  }

  /** A class of orders. */
  record OrderClass(Heading heading, Filter when) implements Declared {
    @Override
    public String kind() {
      return "class";
    }
  }
}
