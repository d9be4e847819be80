package dev.edict.tools.check;

import static java.util.Objects.requireNonNull;

import dev.edict.drl.Rule;
import dev.edict.input.Place;
import dev.edict.input.Problems;
import dev.edict.policy.Change;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Warns where a later shipped change undoes what a draft says. */
final class UndoneDrafts {
  private UndoneDrafts() {}

  static void check(Policy policy, Problems problems) {
    List<Instrument> samples = policy.samples();
    for (Change draft : policy.changes()) {
      if (!draft.isDraft() || draft.isStanding() || standsIn(policy, draft.pack())) {
        continue;
      }
      List<Instrument> covered = samples.stream().filter(draft.scope()::covers).toList();
      draft
          .values()
          .forEach(
              (name, item) ->
                  undoing(
                          policy,
                          draft,
                          covered,
                          change -> change.values().containsKey(name),
                          change ->
                              !requireNonNull(change.values().get(name))
                                  .value()
                                  .isSameAs(item.value()))
                      .ifPresent(
                          later ->
                              warn(
                                  problems,
                                  item.place(),
                                  later,
                                  "sets `"
                                      + name
                                      + "` to "
                                      + requireNonNull(later.values().get(name)).value().text())));
      Map<String, Place> rules = new LinkedHashMap<>(draft.retired());
      draft.rules().forEach((name, item) -> rules.put(name, item.place()));
      rules.forEach(
          (name, place) ->
              undoing(
                      policy,
                      draft,
                      covered,
                      change ->
                          change.rules().containsKey(name) || change.retired().containsKey(name),
                      change -> !logic(change, name).equals(logic(draft, name)))
                  .ifPresent(
                      later ->
                          warn(
                              problems,
                              place,
                              later,
                              (later.rules().containsKey(name)
                                      ? "brings in its own rule \""
                                      : "retires the rule \"")
                                  + name
                                  + "\"")));
    }
  }

  /** A new version of a shipped pack is meant to be followed by what followed that. */
  private static boolean standsIn(Policy policy, String pack) {
    Pattern id = Pattern.compile("(?m)^id: *[\"']?" + Pattern.quote(pack) + "[\"']?\\s*(#.*)?$");
    return policy.files().packs().stream()
        .anyMatch(files -> !files.draft() && id.matcher(files.yaml().text()).find());
  }

  /**
   * The first shipped change that is next, for some instrument, to have the last word on a date.
   */
  private static Optional<Change> undoing(
      Policy policy,
      Change draft,
      List<Instrument> covered,
      Predicate<Change> onSubject,
      Predicate<Change> differs) {
    List<Change> all = policy.changes();
    List<Change> after =
        all.subList(all.indexOf(draft) + 1, all.size()).stream().filter(onSubject).toList();
    return covered.stream()
        .flatMap(
            instrument -> {
              List<Change> line =
                  after.stream().filter(change -> change.scope().covers(instrument)).toList();
              return line.stream()
                  .filter(change -> change.from().equals(line.get(0).from()))
                  .reduce((weaker, stronger) -> stronger)
                  .stream();
            })
        .filter(next -> !next.isDraft() && next.from().isAfter(draft.from()) && differs.test(next))
        .min(Comparator.comparing(Change::from));
  }

  private static String logic(Change change, String rule) {
    Change.Item<Rule> item = change.rules().get(rule);
    return item == null ? "" : item.value().logic();
  }

  private static void warn(Problems problems, Place place, Change later, String does) {
    problems.add(
        place
            .warning(
                "overrides-narrower",
                "this is undone on %s, when `%s` %s (%s)"
                    .formatted(later.from(), later.pack(), does, later.scope()))
            .withHelp(
                "the later date wins; to outlast the change at "
                    + later.place()
                    + ", repeat this on that date, with a `where` as narrow"));
  }
}
