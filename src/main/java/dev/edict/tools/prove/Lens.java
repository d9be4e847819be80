package dev.edict.tools.prove;

import dev.edict.venue.EventType;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What counts as a difference between two runs.
 *
 * @param key equal for two events that count as the same; null for one that does not count
 * @param needsEvent whether the absence of an event is too little
 */
record Lens(Function<EventCells, @Nullable String> key, boolean needsEvent) {
  /** What a trader or the venue's staff would see happen. */
  static final Lens OUTCOME = new Lens(EventCells::outcome, false);

  /** That, with each event's rule, clause and message, and what the rules remember. */
  static final Lens WORDING = new Lens(EventCells::wording, false);

  static Lens clauseOf(String rule) {
    return new Lens(event -> event.ruleName().equals(rule) ? event.get("cite") : null, true);
  }

  /** The types of event in which two lists differ. */
  Set<EventType> differing(List<EventCells> own, List<EventCells> other) {
    Map<EventType, List<String>> ours = keys(own);
    Map<EventType, List<String>> theirs = keys(other);
    Set<EventType> types = EnumSet.noneOf(EventType.class);
    types.addAll(ours.keySet());
    if (!needsEvent) {
      types.addAll(theirs.keySet());
    }
    types.removeIf(type -> Objects.equals(ours.get(type), theirs.get(type)));
    return types;
  }

  private Map<EventType, List<String>> keys(List<EventCells> events) {
    Map<EventType, List<String>> keys = new EnumMap<>(EventType.class);
    for (EventCells event : events) {
      String text = key.apply(event);
      if (text != null) {
        keys.computeIfAbsent(event.type, unused -> new ArrayList<>()).add(text);
      }
    }
    return keys;
  }
}
