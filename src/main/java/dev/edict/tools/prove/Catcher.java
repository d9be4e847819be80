package dev.edict.tools.prove;

import dev.edict.drl.Rule;
import dev.edict.input.Place;
import dev.edict.policy.Change;
import dev.edict.policy.Pack;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds scenarios that would catch the changes to one pack that its own scenarios miss. */
final class Catcher {
  /** How many of the dates on which a change matters are searched. */
  private static final int MOST_DATES = 3;

  private final Pack pack;
  private final Effort effort;
  private final ScriptSearch search;
  private final Map<Variant, List<String>> written = new HashMap<>();

  Catcher(Pack pack, Effort effort) {
    this.pack = pack;
    this.effort = effort;
    search = new ScriptSearch(effort);
  }

  /** Where a change to a pack alters what is in force: on that pack's own dates, and the last. */
  static Stream<Focus> differences(Pack pack, Variant original, Variant changed) {
    NavigableSet<LocalDate> all = Focus.dates(changed.policy(), original.policy());
    Set<LocalDate> dates = new TreeSet<>(Set.of(all.last()));
    Stream.concat(original.policy().changes().stream(), changed.policy().changes().stream())
        .filter(change -> change.pack().equals(pack.id()) && !change.isStanding())
        .flatMap(change -> Stream.ofNullable(all.ceiling(change.from())))
        .forEach(dates::add);
    return dates.stream()
        .flatMap(date -> Stream.ofNullable(Focus.between(changed, original, date)));
  }

  /** One that was written for an earlier change if it will do; empty if none is found. */
  String scenario(Mutant mutant, List<ScenarioSuite> suites) {
    for (ScenarioSuite suite : suites) {
      Variant original = suite.original;
      Variant changed =
          effort.isOver()
              ? null
              : Variant.load(
                  Mutant.swap(original.policy().files(), pack.files(), mutant.files().get()), null);
      String scenario = changed == null ? null : scenario(mutant, suite, changed);
      if (scenario != null) {
        return scenario;
      }
    }
    return "";
  }

  private @Nullable String scenario(Mutant mutant, ScenarioSuite suite, Variant changed) {
    Variant original = suite.original;
    List<String> earlier = written.computeIfAbsent(original, unused -> new ArrayList<>());
    for (String scenario : earlier) {
      if (!changed.passes(scenario)) {
        return scenario;
      }
    }
    List<Focus> places = differences(pack, original, changed).limit(MOST_DATES).toList();
    Goal goal = Goal.of(original, changed);
    List<Function<Focus, ScriptSearch.@Nullable Hit>> ways =
        List.of(
            focus -> search.find(goal, focus, effort.tries() / places.size(), true),
            focus ->
                search.findNear(suite.precedents, goal, focus, effort.tries() / places.size()));
    for (Function<Focus, ScriptSearch.@Nullable Hit> way : ways) {
      for (Focus focus : places) {
        ScriptSearch.Hit hit = way.apply(focus);
        String scenario =
            hit == null ? null : ScenarioText.of(hit, title(mutant, focus), "With that change");
        if (scenario != null) {
          earlier.add(scenario);
          return scenario;
        }
      }
    }
    return null;
  }

  private String title(Mutant mutant, Focus focus) {
    Place place = mutant.place();
    Rule rule =
        pack.rules().stream()
            .filter(
                one ->
                    one.place().file().equals(place.file()) && one.place().line() <= place.line())
            .max(Comparator.comparing(one -> one.place().line()))
            .orElse(null);
    Predicate<Change> behind =
        rule != null
            ? change -> change.rules().containsKey(rule.name())
            : change -> change.place().line() <= place.line();
    String clause =
        rule != null && !rule.cite().isEmpty()
            ? rule.cite()
            : pack.changes().stream()
                .filter(behind.and(change -> !change.isStanding()))
                .reduce((first, later) -> later)
                .map(Change::cite)
                .orElse(pack.title());
    String subject = rule == null ? "" : rule.name() + ": ";
    return clause + " - " + subject + "catches \"" + mutant.label() + "\" on " + focus.date();
  }
}
