package dev.edict.tools.scenario;

import dev.edict.venue.Event;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Compares events with the rows that a step expects. */
final class Comparison {
  /** What tells events apart when a step expects none. */
  private static final List<String> TELLING =
      List.of("event", "id", "buyer", "seller", "ids", "quantity", "price", "reason");

  private final ScenarioVenue stage;

  Comparison(ScenarioVenue stage) {
    this.stage = stage;
  }

  /** The same events, in the same order, and no others. */
  void exactly(StepTable expected, List<Event> events) {
    boolean same = events.size() == expected.rows().size();
    for (int i = 0; same && i < events.size(); i++) {
      same = matches(expected.rows().get(i), events.get(i));
    }
    if (!same) {
      throw mismatch(expected, events);
    }
  }

  /** The same events in the same order, with any others among them. */
  void among(StepTable expected, List<Event> events) {
    Iterator<Event> rest = events.iterator();
    for (Map<String, String> row : expected.rows()) {
      boolean found = false;
      while (!found && rest.hasNext()) {
        found = matches(row, rest.next());
      }
      if (!found) {
        throw mismatch(expected, events);
      }
    }
  }

  void none(List<Event> events) {
    List<Map<String, String>> rows = shown(events);
    List<String> columns =
        TELLING.stream()
            .filter(name -> rows.stream().anyMatch(row -> row.containsKey(name)))
            .toList();
    exactly(new StepTable(columns, List.of()), events);
  }

  private boolean matches(Map<String, String> row, Event event) {
    boolean matches = new Observed(event, stage.zone()).matches(row);
    if (matches) {
      stage.expected(event);
    }
    return matches;
  }

  private StepFailure mismatch(StepTable expected, List<Event> events) {
    return stage.mismatch(expected.draw(expected.rows()), expected.draw(shown(events)));
  }

  private List<Map<String, String>> shown(List<Event> events) {
    return events.stream().map(event -> new Observed(event, stage.zone()).shown()).toList();
  }
}
