package dev.edict.tools.prove;

import dev.edict.tools.files.Column;
import dev.edict.tools.files.Row;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** One request, or one move of the clock, which has what it needs in the column {@code time}. */
record ScriptStep(Map<Column, String> cells, Map<String, String> fields) implements Row {
  /** Lets a number of nanoseconds pass. */
  static final String WAIT = "wait";

  /** Moves on to a time of day. */
  static final String TIME = "time";

  /** Moves on to the next trade date. */
  static final String TURN = "turn";

  static ScriptStep of(String action) {
    return new ScriptStep(Map.of(Column.ACTION, action), Map.of());
  }

  static ScriptStep waiting(long nanos) {
    return of(WAIT).with(Column.TIME, Long.toString(nanos));
  }

  @Override
  public String get(Column column) {
    return cells.getOrDefault(column, "");
  }

  String action() {
    return get(Column.ACTION);
  }

  boolean is(String action) {
    return action().equals(action);
  }

  boolean has(Column column) {
    return cells.containsKey(column);
  }

  boolean movesClock() {
    return is(WAIT) || is(TIME) || is(TURN);
  }

  /** Whether its id is a new one. */
  boolean enters() {
    return is("new") || is("cross") || is("rfq");
  }

  long waitNs() {
    return Long.parseLong(get(Column.TIME));
  }

  /** An empty text takes the cell away. */
  ScriptStep with(Column column, String text) {
    Map<Column, String> next = new EnumMap<>(cells);
    next.put(column, text);
    next.remove(column, "");
    return new ScriptStep(next, fields);
  }

  /** An empty text takes the field away. */
  ScriptStep withField(String name, String text) {
    Map<String, String> next = new TreeMap<>(fields);
    next.put(name, text);
    next.remove(name, "");
    return new ScriptStep(cells, next);
  }

  /** Rewrites whichever of these cells it has. */
  ScriptStep map(List<Column> columns, UnaryOperator<String> rewrite) {
    ScriptStep next = this;
    for (Column column : columns) {
      next = has(column) ? next.with(column, rewrite.apply(get(column))) : next;
    }
    return next;
  }

  /** The same, with the type that its prices make it. */
  ScriptStep typed() {
    if (!is("new")) {
      return this;
    }
    boolean priced = has(Column.PRICE);
    return with(
        Column.TYPE,
        has(Column.STOP_PRICE) ? (priced ? "stop-limit" : "stop") : priced ? "limit" : "market");
  }
}
