package dev.edict.tools.scenario;

import dev.edict.core.EnumNames;
import dev.edict.input.BadValue;
import dev.edict.venue.EventType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the WHY that may end a check of one event. */
final class Grounds {
  static final String WHY = "((?: as \\S+)?(?:,? (?:under|by|saying) \".*\")?)$";
  private static final Pattern GROUND =
      Pattern.compile(
          ",? (?:as ([^\\s,]+)|under \"([^\"]+)\"|by \"([^\"]+)\"|saying \"([^\"]+)\")");
  private static final List<String> GROUND_COLUMNS = List.of("reason", "cite", "rule", "message");

  private Grounds() {}

  /** A row that expects an event of this type. */
  static Map<String, String> row(EventType type) {
    return new LinkedHashMap<>(Map.of("event", EnumNames.of(type)));
  }

  /** A table of that one row, with the cells that the words stand for. */
  static StepTable added(Map<String, String> row, String why) {
    java.util.regex.Matcher ground = GROUND.matcher(why);
    for (int at = 0; at < why.length(); at = ground.end()) {
      if (!ground.region(at, why.length()).lookingAt()) {
        throw new StepFailure(
            "cannot read " + BadValue.quote(why.substring(at).strip()),
            "write any of: as REASON, under \"CLAUSE\", by \"RULE\", saying \"WORDS\"");
      }
      for (int i = 0; i < GROUND_COLUMNS.size(); i++) {
        String value = ground.group(i + 1);
        if (value != null && row.put(GROUND_COLUMNS.get(i), value) != null) {
          throw new StepFailure("the `" + GROUND_COLUMNS.get(i) + "` is given twice");
        }
      }
    }
    return new StepTable(List.copyOf(row.keySet()), List.of(row));
  }
}
