package dev.edict.core.moments;

import dev.edict.core.rules.Moment;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The gauges and the rules that watch a book. Books that follow the same rules share one. */
public interface MomentRules {
  List<Counter> counters(Moment moment);

  List<Counter> workingCounters();

  /**
   * Whether a rule could fire; null if none waits for this moment. It allocates nothing, and may be
   * true too often, but never too seldom.
   */
  @Nullable Predicate<Situation> guard(Moment moment);

  /** What the rules do. A rule that fails gives a finding that says so. */
  List<Deed> ask(Situation situation);

  List<Schedule> schedules();

  boolean isIn(String orderClass, Situation resting);
}
