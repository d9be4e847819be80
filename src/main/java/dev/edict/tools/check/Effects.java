package dev.edict.tools.check;

import static java.util.Objects.requireNonNull;

import dev.edict.drl.Rule;
import dev.edict.drl.values.Value;
import dev.edict.input.Place;
import dev.edict.input.Problems;
import dev.edict.policy.Change;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Warns of a change that alters nothing, and of a broad one that undoes an earlier narrow one. */
final class Effects {
  private final Policy policy;
  private final Problems problems;
  private final List<Instrument> samples;
  private final Set<String> read = new HashSet<>();

  Effects(Policy policy, Problems problems) {
    this.policy = policy;
    this.problems = problems;
    samples = policy.samples();
    policy.rules().forEach(rule -> rule.readings().forEach(one -> read.add(one.parameter())));
  }

  /**
   * Unless the packs were read {@code whole}, what seems to be missing is not held against them.
   */
  void check(boolean whole, Predicate<Change> wanted) {
    for (Change change : policy.changes()) {
      if (change.isStanding() || !wanted.test(change)) {
        continue;
      }
      List<Instrument> covered = samples.stream().filter(change.scope()::covers).toList();
      boolean onlyValues =
          change.rules().isEmpty() && change.retired().isEmpty() && change.cites().isEmpty();
      if (covered.isEmpty() || (onlyValues && change.values().isEmpty())) {
        if (whole) {
          idle(
              change.place(),
              covered.isEmpty() ? "no instrument is within its `where`" : "it sets nothing");
        }
        continue;
      }
      Map<Place, String> defaults = new LinkedHashMap<>();
      change.values().forEach((name, item) -> value(change, name, covered, whole, defaults));
      // Restating a default beside a real change gives the default a clause, which is an effect.
      if (onlyValues && defaults.size() == change.values().size()) {
        defaults.forEach(this::idle);
      }
      change.rules().forEach((name, item) -> rule(change, name, item.place(), covered));
      change.retired().forEach((name, place) -> rule(change, name, place, covered));
    }
  }

  private void value(
      Change change,
      String name,
      List<Instrument> covered,
      boolean whole,
      Map<Place, String> defaults) {
    Change.Item<Value> item = requireNonNull(change.values().get(name));
    Value initial = requireNonNull(policy.parameters().get(name)).initial();
    boolean alters = false;
    boolean wasDefault = false;
    Change same = null;
    Change winner = null;
    Map<Change, Instrument> undone = new LinkedHashMap<>();
    for (Instrument instrument : covered) {
      List<Change> line = line(change, instrument, other -> other.values().containsKey(name));
      if (line.get(line.size() - 1) != change) {
        winner = line.get(line.size() - 1);
        continue;
      }
      Change before = line.size() < 2 ? null : line.get(line.size() - 2);
      Value was = before == null ? initial : requireNonNull(before.values().get(name)).value();
      if (was.isSameAs(item.value())) {
        wasDefault |= before == null;
        same = before;
      } else {
        alters = true;
        if (before != null && isNarrower(before, change)) {
          undone.putIfAbsent(before, instrument);
        }
      }
    }
    overrides(item.place(), "`" + name + "`", undone);
    String already = "`" + name + "` is already " + item.value().text();
    if (alters) {
      if (whole && !read.contains(name)) {
        idle(item.place(), "no rule reads `" + name + "`");
      }
    } else if (wasDefault) {
      defaults.put(item.place(), already + " by default");
    } else if (same != null) {
      idle(item.place(), already + ", from " + same.place());
    } else if (winner != null) {
      idle(item.place(), "the change at " + winner.place() + " beats it on its first date");
    }
  }

  private void rule(Change change, String name, Place place, List<Instrument> covered) {
    Map<Change, Instrument> undone = new LinkedHashMap<>();
    boolean alters = false;
    for (Instrument instrument : covered) {
      List<Change> line =
          line(
              change,
              instrument,
              other -> other.rules().containsKey(name) || other.retired().containsKey(name));
      int at = line.indexOf(change);
      Change before = at == 0 ? null : line.get(at - 1);
      if (at == line.size() - 1
          && !says(change, name).equals(before == null ? "" : says(before, name))) {
        alters = true;
        // Ending a rule everywhere is the plain way to end it wherever it was brought in.
        if (before != null && isNarrower(before, change) && change.rules().containsKey(name)) {
          undone.putIfAbsent(before, instrument);
        }
      }
    }
    overrides(place, "the rule \"" + name + "\"", undone);
    if (!alters && policy.rules().stream().anyMatch(rule -> rule.name().equals(name))) {
      idle(
          place,
          "the rule \""
              + name
              + "\" "
              + (change.rules().containsKey(name) ? "is already in force" : "is not in force")
              + " there on "
              + change.from());
    }
  }

  private static String says(Change change, String rule) {
    Change.Item<Rule> item = change.rules().get(rule);
    return item == null
        ? ""
        : item.value().canonical() + (item.value().cite().isEmpty() ? change.cite() : "");
  }

  /**
   * The changes on one subject that have reached an instrument by a change's date, weakest first. A
   * shipped change is judged without the drafts.
   */
  private List<Change> line(Change change, Instrument instrument, Predicate<Change> subject) {
    return policy.applying(instrument, change.from()).stream()
        .filter(other -> (change.isDraft() || !other.isDraft()) && subject.test(other))
        .toList();
  }

  private static boolean isNarrower(Change one, Change other) {
    return one.scope().narrowness() > other.scope().narrowness();
  }

  private void overrides(Place place, String subject, Map<Change, Instrument> undone) {
    if (undone.isEmpty()) {
      return;
    }
    Change first = undone.keySet().iterator().next();
    String more = undone.size() == 1 ? "" : ", and " + (undone.size() - 1) + " more like it";
    problems.add(
        place
            .warning(
                "overrides-narrower",
                "this overrides %s for %s, which a narrower change gave on %s%s"
                    .formatted(subject, first.scope(), first.from(), more))
            .withHelp(
                "the later date wins; to keep the one at "
                    + first.place()
                    + ", repeat it on this date or narrow this `where`"));
  }

  private void idle(Place place, String why) {
    problems.add(place.warning("no-effect", "this has no effect: " + why));
  }
}
