package dev.edict.tools.prove;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.policy.Instrument;
import dev.edict.policy.NoRulesException;
import dev.edict.policy.Policy;
import dev.edict.policy.Rulebook;
import dev.edict.tools.explain.Diff;
import dev.edict.tools.explain.Subject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows each difference between two rule sets as the shortest scenario that it can find. */
public final class ExampleFinder {
  private static final int MOST_EDGES = 4;
  private static final String WITHOUT = "Without the change";

  /** One thing to show, between two rule sets. The entry is null for a declaration. */
  private record Sought(
      Variant first, Variant second, Focus focus, Diff.@Nullable Entry entry, String where) {}

  private final Effort effort;
  private final ScriptSearch search;
  private final List<Sought> sought = new ArrayList<>();
  private final Set<Object> listed = new HashSet<>();

  private ExampleFinder(Effort effort) {
    this.effort = effort;
    search = new ScriptSearch(effort);
  }

  /**
   * Scenarios that run on the second date. Throws {@link NoRulesException} if a date is too early.
   */
  public static ChangeExamples between(
      Rulebook first,
      LocalDate firstDate,
      Rulebook second,
      LocalDate secondDate,
      Predicate<Instrument> wanted,
      Effort effort) {
    ExampleFinder finder = new ExampleFinder(effort);
    Policy policy = second.policy();
    LocalDate date = ScriptClock.tradeDate(policy.venue().calendar(), secondDate, 1);
    boolean pinned = !policy.startOf(date).equals(policy.startOf(secondDate));
    finder.list(
        new Variant(first, firstDate.equals(secondDate) && !pinned ? null : firstDate),
        new Variant(second, pinned ? secondDate : null),
        date,
        wanted);
    return finder.show(
        firstDate.equals(secondDate)
            ? "What the draft changes on " + secondDate
            : "What changes from " + firstDate + " to " + secondDate);
  }

  /** Each difference is shown on the first date, from {@code since} on, that has it. */
  public static ChangeExamples ofDraft(
      Rulebook current,
      Rulebook draft,
      LocalDate since,
      Predicate<Instrument> wanted,
      Effort effort) {
    ExampleFinder finder = new ExampleFinder(effort);
    Variant first = new Variant(current, null);
    Variant second = new Variant(draft, null);
    datesFrom(current.policy(), draft.policy(), since)
        .forEach(date -> finder.list(first, second, date, wanted));
    return finder.show("What the draft changes");
  }

  /** A trade date, and each later one on which either begins a rule set. */
  static NavigableSet<LocalDate> datesFrom(Policy first, Policy second, LocalDate since) {
    NavigableSet<LocalDate> all = Focus.dates(first, second);
    LocalDate start =
        ScriptClock.tradeDate(
            second.venue().calendar(), Collections.max(List.of(since, all.first())), 1);
    all.add(start);
    return all.tailSet(start, true);
  }

  private void list(Variant first, Variant second, LocalDate date, Predicate<Instrument> wanted) {
    Map<Diff.Entry, Focus> focuses = Focus.byEntry(first, second, date);
    Diff diff =
        Diff.between(
            first.policy(), first.rulesDate(date), second.policy(), second.rulesDate(date));
    for (Diff.Entry entry : diff.entries()) {
      add(
          entry,
          new Sought(
              first,
              second,
              requireNonNull(focuses.get(Focus.anywhere(entry))),
              entry,
              entry.where()),
          wanted);
    }
    for (String name : Focus.redeclared(first.policy(), second.policy())) {
      add(
          name,
          new Sought(first, second, Focus.ofDeclaration(second, name, date), null, ""),
          wanted);
    }
  }

  private void add(Object identity, Sought one, Predicate<Instrument> wanted) {
    Focus all = one.focus;
    List<Instrument> instruments = all.instruments().stream().filter(wanted).toList();
    if (!instruments.isEmpty() && listed.add(identity)) {
      sought.add(
          new Sought(
              one.first,
              one.second,
              new Focus(all.date(), instruments, all.names()),
              one.entry,
              one.where));
    }
  }

  private ChangeExamples show(String heading) {
    List<ChangeExamples.Example> examples = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    notes.add(
        "Found by `edict diff --example`, with seed "
            + effort.seed()
            + ". The orders are made up.");
    for (Sought one : sought) {
      effort.headway().reached("seeking examples", examples.size(), sought.size());
      Diff.Entry entry = one.entry;
      String name = one.focus.names().iterator().next();
      String title = entry == null ? name + " is declared anew" : title(entry);
      List<String> scenarios = effort.isOver() ? List.of() : scenarios(one, title);
      examples.add(
          new ChangeExamples.Example(
              one.focus.date(),
              entry == null ? "declaration" : EnumNames.of(entry.kind()),
              name,
              title,
              one.where,
              scenarios));
      if (scenarios.isEmpty()) {
        notes.add(
            "No example was found "
                + (effort.isOver() ? "in time" : "in " + effort.tries() + " tries")
                + ": "
                + title);
      }
    }
    return new ChangeExamples(
        effort.seed(),
        effort.tries(),
        examples,
        ScenarioText.feature(
            heading, notes, examples.stream().flatMap(one -> one.scenarios().stream()).toList()));
  }

  private static String title(Diff.Entry entry) {
    String clause = entry.kind() == Subject.CLAUSE ? entry.after() : entry.cite();
    return (clause.isEmpty() ? "" : clause + " - ")
        + switch (entry.kind()) {
          case PRODUCT -> entry.name() + " is " + entry.after();
          case VALUE ->
              entry.name()
                  + " is "
                  + entry.after()
                  + (entry.before().equals("none") ? "" : ", not " + entry.before());
          case RULE -> "\"" + entry.name() + "\" is " + entry.after();
          case CLAUSE -> "\"" + entry.name() + "\" no longer cites " + entry.before();
        };
  }

  /** One that has both sides of each edge, and another for any side that will not fit in it. */
  private List<String> scenarios(Sought one, String title) {
    Diff.Entry entry = one.entry;
    Goal plain = Goal.of(one.second, one.first);
    Probes probes = entry == null ? null : new Probes(one.first, one.second, entry, one.focus);
    ScriptSearch.Hit hit =
        search.find(
            probes == null ? plain : probes.isolate(plain), one.focus, effort.tries(), true);
    if (hit == null) {
      return List.of();
    }
    List<String> apart = new ArrayList<>();
    for (Variant edge : probes == null ? List.<Variant>of() : probes.edges(MOST_EDGES)) {
      Goal both = hit.goal().and(edge);
      ScriptSearch.Hit side =
          both.isMetBy(hit.script())
              ? hit
              : search.find(Goal.of(one.second, edge), one.focus, effort.tries() / 2, false);
      Script joined =
          side == null
              ? null
              : ScriptJoins.of(hit.script(), side.script(), hit.from())
                  .filter(both::isMetBy)
                  .findFirst()
                  .orElse(null);
      if (joined != null) {
        ScriptSearch.Hit whole = new ScriptSearch.Hit(joined, both, hit.from());
        hit = joined.equals(hit.script()) ? whole : search.shrunk(whole);
      } else if (side != null) {
        Optional.ofNullable(
                ScenarioText.of(
                    side, title + ", at its edge (" + (apart.size() + 1) + ")", "One step further"))
            .ifPresent(apart::add);
      }
    }
    String main = ScenarioText.of(hit, title, WITHOUT);
    return main == null ? List.of() : Stream.concat(Stream.of(main), apart.stream()).toList();
  }
}
