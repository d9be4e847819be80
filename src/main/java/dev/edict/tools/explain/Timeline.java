package dev.edict.tools.explain;

import static java.util.Objects.requireNonNull;

import dev.edict.policy.Change;
import dev.edict.policy.InForce;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleInForce;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every change of a venue's packs, in order of date. */
public record Timeline(List<PackEntry> packs, List<Entry> entries, List<FirstUse> declared) {
  /**
   * A field, or a gauge, a variable, a timer or a class, with the first change whose rules use it.
   *
   * @param date null if it holds on every date, as a field does
   */
  public record FirstUse(
      @Nullable LocalDate date, String pack, String kind, String name, String meaning) {}

  /** A pack, with the dates of its changes. */
  public record PackEntry(
      String id,
      long version,
      String title,
      String source,
      String notes,
      boolean draft,
      List<LocalDate> dates) {}

  /**
   * One thing that a change does.
   *
   * @param date null for a rule that stands on every date
   * @param before what held the day before: empty if nothing, {@code varies} if several things
   */
  public record Entry(
      @Nullable LocalDate date,
      String pack,
      String where,
      Subject kind,
      String name,
      String before,
      String after,
      String cite,
      String assumption) {}

  public static Timeline of(Policy policy) {
    return of(policy, policy.samples(), policy.changes());
  }

  /** Only the changes that reach one instrument. */
  public static Timeline of(Policy policy, Instrument instrument) {
    return of(policy, List.of(instrument), policy.applying(instrument, LocalDate.MAX));
  }

  private static Timeline of(Policy policy, List<Instrument> instruments, List<Change> changes) {
    List<Entry> entries = new ArrayList<>();
    for (Change change : changes) {
      boolean first = !change.from().isAfter(policy.venue().firstDate());
      List<InForce> before =
          instruments.stream()
              .filter(instrument -> !first && change.scope().covers(instrument))
              .map(instrument -> policy.inForce(instrument, change.from().minusDays(1)))
              .toList();
      describe(change, before, entries);
    }
    List<PackEntry> packs =
        policy.packs().stream()
            .map(
                pack ->
                    new PackEntry(
                        pack.id(),
                        pack.version(),
                        pack.title(),
                        pack.source(),
                        pack.notes(),
                        pack.files().draft(),
                        pack.changes().stream()
                            .filter(change -> !change.isStanding())
                            .map(Change::from)
                            .distinct()
                            .sorted()
                            .toList()))
            .toList();
    return new Timeline(packs, entries, firstUses(policy, changes));
  }

  private static List<FirstUse> firstUses(Policy policy, List<Change> changes) {
    Map<Definition, FirstUse> first = new LinkedHashMap<>();
    Definition.fields(policy).forEach(one -> first.put(one, firstUse(one, null)));
    for (Change change : changes) {
      Set<String> names = new HashSet<>();
      change.rules().values().forEach(item -> names.addAll(item.value().declarations()));
      Definition.named(policy, names)
          .forEach(
              one ->
                  first.putIfAbsent(
                      one, firstUse(one, change.isStanding() ? null : change.from())));
    }
    return List.copyOf(first.values());
  }

  private static FirstUse firstUse(Definition one, @Nullable LocalDate date) {
    return new FirstUse(date, one.pack(), one.kind(), one.name(), one.meaning());
  }

  private static void describe(Change change, List<InForce> before, List<Entry> entries) {
    change
        .values()
        .forEach(
            (name, item) -> {
              String was =
                  agreed(
                      before.stream()
                          .map(one -> requireNonNull(one.settings().get(name)))
                          .map(one -> one.overridden() ? "" : one.value().text()));
              entries.add(
                  entry(change, Subject.VALUE, name, was, item.value().text(), change.cite()));
            });
    change
        .rules()
        .forEach(
            (name, item) -> {
              boolean replaces = before.stream().anyMatch(one -> one.rules().containsKey(name));
              String own = item.value().cite();
              entries.add(
                  entry(
                      change,
                      Subject.RULE,
                      name,
                      "",
                      replaces ? "replaced" : "added",
                      own.isEmpty() ? change.cite() : own));
            });
    change
        .retired()
        .keySet()
        .forEach(
            name -> entries.add(entry(change, Subject.RULE, name, "", "retired", change.cite())));
    change
        .cites()
        .forEach(
            (name, item) -> {
              String was =
                  agreed(
                      before.stream()
                          .flatMap(one -> Stream.ofNullable(one.rules().get(name)))
                          .map(RuleInForce::clause));
              entries.add(entry(change, Subject.CLAUSE, name, was, item.value(), change.cite()));
            });
  }

  private static String agreed(Stream<String> values) {
    List<String> distinct = values.distinct().toList();
    return distinct.size() > 1 ? "varies" : String.join("", distinct);
  }

  private static Entry entry(
      Change change, Subject kind, String name, String before, String after, String cite) {
    return new Entry(
        change.isStanding() ? null : change.from(),
        change.pack(),
        change.scope().toString(),
        kind,
        name,
        before,
        after,
        cite,
        change.assumption());
  }
}
