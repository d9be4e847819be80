package dev.edict.core.moments;

import dev.edict.core.book.Order;
import dev.edict.core.gauges.Gauge;
import dev.edict.core.variables.Deadlines;
import dev.edict.core.variables.Variable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The gauges, variables and timers of one engine, in the order of their declarations. */
public final class Memory {
  private static final List<String> BY_ORDER = List.of(Key.ORDER);

  public Gauge[] gauges = {};
  public Variable[] variables = {};
  public final Deadlines deadlines = new Deadlines();

  private boolean anyByOrder;

  /** Takes a rule set's declarations. One that is the same as before keeps its contents. */
  public void declare(
      List<Gauge.Shape> nextGauges, List<Variable.Shape> nextVariables, long nowNs) {
    gauges = nextGauges.stream().map(shape -> gaugeFor(shape, nowNs)).toArray(Gauge[]::new);
    List<Variable> next = nextVariables.stream().map(this::variableFor).toList();
    for (Variable old : variables) {
      if (!next.contains(old)) {
        old.clearIf(entry -> true);
      }
    }
    variables = next.toArray(Variable[]::new);
    anyByOrder =
        nextGauges.stream().anyMatch(shape -> shape.keys().equals(BY_ORDER))
            || nextVariables.stream().anyMatch(shape -> shape.keys().equals(BY_ORDER));
  }

  private Gauge gaugeFor(Gauge.Shape shape, long nowNs) {
    Gauge old = gauge(shape.name());
    if (old == null || !old.shape().identity().equals(shape.identity())) {
      return new Gauge(shape);
    }
    old.follow(shape, nowNs);
    return old;
  }

  private Variable variableFor(Variable.Shape shape) {
    Variable old = variable(shape.name());
    if (old == null || !old.shape.identity().equals(shape.identity())) {
      return new Variable(shape, deadlines);
    }
    old.shape = shape;
    return old;
  }

  public @Nullable Gauge gauge(String name) {
    return Arrays.stream(gauges)
        .filter(gauge -> gauge.shape().name().equals(name))
        .findFirst()
        .orElse(null);
  }

  public @Nullable Variable variable(String name) {
    return Arrays.stream(variables)
        .filter(variable -> variable.shape.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  /** Empties the gauges of one span. */
  public void clear(Gauge.Span span) {
    Arrays.stream(gauges).filter(gauge -> gauge.shape().span() == span).forEach(Gauge::clear);
  }

  /** Forgets what lasts for one trade date. */
  public void endDate() {
    clear(Gauge.Span.DATE);
    Arrays.stream(variables)
        .filter(variable -> variable.shape.dated())
        .forEach(variable -> variable.clearIf(entry -> true));
  }

  /** Forgets what is kept by a book that has gone, and the timers that were started in it. */
  public void forgetBook(String instrument, long nowNs) {
    for (Gauge gauge : gauges) {
      int part = gauge.shape().keys().indexOf(Key.INSTRUMENT);
      if (part >= 0 && gauge.shape().span() != Gauge.Span.WORKING) {
        @Nullable String[] parts = new String[gauge.shape().keys().size()];
        parts[part] = instrument;
        gauge.reset(parts, nowNs);
      }
    }
    for (Variable variable : variables) {
      int part = variable.shape.keys().indexOf(Key.INSTRUMENT);
      variable.clearIf(
          entry ->
              (part >= 0 && entry.key()[part].equals(instrument))
                  || (variable.shape.timer() && entry.held.instrument().equals(instrument)));
    }
  }

  /** The instruments that anything is kept by, or that a timer was started in. */
  public Set<String> names(long nowNs) {
    Set<String> names = new HashSet<>();
    for (Gauge gauge : gauges) {
      int part = gauge.shape().keys().indexOf(Key.INSTRUMENT);
      if (part >= 0 && gauge.shape().span() != Gauge.Span.WORKING) {
        gauge.keys(new String[0], nowNs).forEach(key -> names.add(key[part]));
      }
    }
    for (Variable variable : variables) {
      int part = variable.shape.keys().indexOf(Key.INSTRUMENT);
      for (Variable.Entry entry : variable.matching(new String[0])) {
        if (part >= 0) {
          names.add(entry.key()[part]);
        }
        names.add(entry.held.instrument());
      }
    }
    return names;
  }

  /** Forgets what is kept by an order that has ended. */
  public void forgetOrder(Order order, long nowNs) {
    if (!anyByOrder) {
      return;
    }
    String[] key = {order.id()};
    for (Gauge gauge : gauges) {
      if (gauge.shape().keys().equals(BY_ORDER)) {
        gauge.reset(key, nowNs);
      }
    }
    for (Variable variable : variables) {
      if (variable.shape.keys().equals(BY_ORDER)) {
        variable.clear(key);
      }
    }
  }
}
