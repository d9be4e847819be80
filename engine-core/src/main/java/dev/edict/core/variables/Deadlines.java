package dev.edict.core.variables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.TreeSet;

/** The variables and timers that have an end: by that time, then by the request that set them. */
public final class Deadlines {
  private final TreeSet<Variable.Entry> pending =
      new TreeSet<>(
          Comparator.<Variable.Entry>comparingLong(entry -> entry.held.untilNs())
              .thenComparingLong(entry -> entry.held.request())
              .thenComparing(entry -> entry.variable.shape.timer())
              .thenComparing(entry -> entry.variable.shape.name())
              .thenComparing(entry -> entry.key(), (one, other) -> Arrays.compare(one, other)));

  /** {@link Long#MAX_VALUE} if nothing will end. */
  public long nextDueNs() {
    return pending.isEmpty() ? Long.MAX_VALUE : first().held.untilNs();
  }

  public Variable.Entry first() {
    return pending.first();
  }

  void add(Variable.Entry entry) {
    if (entry.held.untilNs() != Long.MAX_VALUE) {
      pending.add(entry);
    }
  }

  void remove(Variable.Entry entry) {
    pending.remove(entry);
  }
}
