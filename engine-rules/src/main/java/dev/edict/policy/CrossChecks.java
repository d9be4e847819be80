package dev.edict.policy;

import dev.edict.core.EnumNames;
import dev.edict.drl.Rule;
import dev.edict.drl.syntax.Token;
import dev.edict.drl.tree.ParameterUse;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.Value;
import dev.edict.drl.values.ValueType;
import dev.edict.input.Place;
import dev.edict.input.Problems;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The faults that lie between packs, or between a pack's rules and the declarations. Any of them
 * stops a run.
 */
final class CrossChecks {
  private CrossChecks() {}

  static void run(Policy policy, Problems problems) {
    List<Change> changes = policy.changes();
    for (int i = 0; i < changes.size(); i++) {
      for (int j = i - 1;
          j >= 0 && Change.PRECEDENCE.compare(changes.get(j), changes.get(i)) == 0;
          j--) {
        tie(changes.get(j), changes.get(i), problems);
      }
    }
    for (Declared one : policy.declared().values()) {
      if (one instanceof Declared.Scheduled timer
          && !timer.daily()
          && !timer.time().parameter().isEmpty()) {
        for (Value period : policy.valuesOf(timer.time().parameter())) {
          if (!period.isNone() && !DeclarationReader.isPeriod(period.number())) {
            problems.add(
                timer
                    .time()
                    .place()
                    .error(
                        "out-of-range",
                        "a timer comes at most once a millisecond, and `"
                            + timer.time().parameter()
                            + "` is somewhere "
                            + period.text())
                    .withHelp("to switch it off, set it to `none`"));
          }
        }
      }
    }
    for (Rule rule : policy.rules()) {
      rule.readings().forEach(reading -> reading(reading, policy.parameters(), problems));
    }
  }

  private static void tie(Change first, Change second, Problems problems) {
    if (!first.scope().overlaps(second.scope())) {
      return;
    }
    Map<String, Place> taken = subjects(first);
    subjects(second)
        .forEach(
            (subject, place) -> {
              if (taken.containsKey(subject)) {
                String when = second.isStanding() ? "on every date" : "from " + second.from();
                problems.add(
                    place
                        .error(
                            "tie",
                            "two changes decide "
                                + subject
                                + " "
                                + when
                                + ", and neither is narrower")
                        .withHelp(
                            "the other is at "
                                + taken.get(subject)
                                + "; change one's date or its `where`"));
              }
            });
  }

  private static Map<String, Place> subjects(Change change) {
    Map<String, Place> subjects = new LinkedHashMap<>();
    change.values.forEach((name, item) -> subjects.put("`" + name + "`", item.place()));
    change.rules.forEach((name, item) -> subjects.put("the rule \"" + name + "\"", item.place()));
    change.retired.forEach((name, place) -> subjects.put("the rule \"" + name + "\"", place));
    change.cites.forEach(
        (name, item) -> subjects.put("the clause of \"" + name + "\"", item.place()));
    return subjects;
  }

  static void reading(
      ParameterUse reading, Map<String, Declaration> parameters, Problems problems) {
    String name = reading.parameter();
    Declaration declared = parameters.get(name);
    if (declared == null) {
      problems.add(
          reading
              .name()
              .place()
              .error("unknown-parameter", "unknown parameter `" + name + "`")
              .suggesting(name, parameters.keySet()));
      return;
    }
    List<String> fields = declared.type().fields();
    for (Token field : reading.fields()) {
      if (!fields.contains(field.text())) {
        problems.add(
            field
                .place()
                .error(
                    "wrong-type",
                    "`"
                        + name
                        + "` is a "
                        + EnumNames.of(declared.type())
                        + ", so it has no `"
                        + field.text()
                        + "`")
                .withHelp("use `" + fields.get(0) + "`"));
      }
    }
    for (Token text : declared.type() == ValueType.CHOICE ? reading.texts() : List.<Token>of()) {
      if (!declared.choices().contains(text.unquoted())) {
        problems.add(
            text.place()
                .error("wrong-type", "`" + name + "` is never " + text.text())
                .suggesting(text.unquoted(), declared.choices()));
      }
    }
  }
}
