package dev.edict.tools.prove;

import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import dev.edict.tools.explain.Diff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where two rule sets differ, and in what.
 *
 * @param instruments futures first
 * @param names of the parameters, rules and declarations that differ
 */
record Focus(LocalDate date, List<Instrument> instruments, Set<String> names) {
  /** Each thing that differs on a trade date, with the instruments that it differs for. */
  static Map<Diff.Entry, Focus> byEntry(Variant first, Variant second, LocalDate date) {
    Map<Diff.Entry, List<Instrument>> found = new LinkedHashMap<>();
    for (Instrument sample : samples(first.policy(), second.policy())) {
      Diff diff =
          Diff.between(
              first.policy(),
              first.rulesDate(date),
              second.policy(),
              second.rulesDate(date),
              Set.of(sample));
      for (Diff.Entry entry : diff.entries()) {
        found.computeIfAbsent(anywhere(entry), unused -> new ArrayList<>()).add(sample);
      }
    }
    Map<Diff.Entry, Focus> all = new LinkedHashMap<>();
    found.forEach((entry, where) -> all.put(entry, new Focus(date, where, Set.of(entry.name()))));
    return all;
  }

  /** The same entry, whatever its instruments. */
  static Diff.Entry anywhere(Diff.Entry entry) {
    return new Diff.Entry(
        entry.kind(),
        entry.name(),
        "",
        entry.before(),
        entry.after(),
        entry.pack(),
        entry.cite(),
        entry.beforeText(),
        entry.afterText());
  }

  /** All that differs on a trade date, declarations included; null if nothing does. */
  static @Nullable Focus between(Variant first, Variant second, LocalDate date) {
    Set<Instrument> where = new LinkedHashSet<>();
    Set<String> names = new TreeSet<>();
    List<Focus> parts = new ArrayList<>();
    for (Instrument sample : samples(first.policy(), second.policy())) {
      Set<String> differing = differing(first.inForce(sample, date), second.inForce(sample, date));
      if (!differing.isEmpty()) {
        parts.add(new Focus(date, List.of(sample), differing));
      }
    }
    redeclared(first.policy(), second.policy())
        .forEach(name -> parts.add(ofDeclaration(second, name, date)));
    for (Focus part : parts) {
      where.addAll(part.instruments);
      names.addAll(part.instruments.isEmpty() ? Set.of() : part.names);
    }
    return where.isEmpty()
        ? null
        : new Focus(
            date, where.stream().sorted(Comparator.comparing(Instrument::kind)).toList(), names);
  }

  private static Set<String> differing(Map<String, String> one, Map<String, String> other) {
    return Stream.concat(one.keySet().stream(), other.keySet().stream())
        .filter(name -> !Objects.equals(one.get(name), other.get(name)))
        .collect(Collectors.toSet());
  }

  /** The gauges, variables, timers, classes and fields that both declare, and not alike. */
  static List<String> redeclared(Policy first, Policy second) {
    Map<String, String> before = declarations(first);
    return declarations(second).entrySet().stream()
        .filter(one -> !before.getOrDefault(one.getKey(), one.getValue()).equals(one.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Map<String, String> declarations(Policy policy) {
    Map<String, String> all = new TreeMap<>();
    policy.declared().forEach((name, one) -> all.put(name, one.heading().canonical()));
    policy.fields().all().forEach(field -> all.put(field.name(), field.canonical()));
    return all;
  }

  /** Wherever a rule that uses a declaration is in force. */
  static Focus ofDeclaration(Variant variant, String name, LocalDate date) {
    Policy policy = variant.policy();
    return new Focus(
        date,
        samples(policy, policy).stream()
            .filter(
                sample ->
                    policy.inForce(sample, variant.rulesDate(date)).rules().values().stream()
                        .anyMatch(one -> Candidates.textOf(one.rule(), policy).contains(name)))
            .toList(),
        Set.of(name));
  }

  private static List<Instrument> samples(Policy first, Policy second) {
    return Stream.concat(second.samples().stream(), first.samples().stream())
        .distinct()
        .sorted(Comparator.comparing(Instrument::kind))
        .toList();
  }

  /** The trade dates on which either begins a rule set. */
  static NavigableSet<LocalDate> dates(Policy first, Policy second) {
    LocalDate start = Collections.max(List.of(first.dates().first(), second.dates().first()));
    return Stream.concat(first.dates().stream(), second.dates().stream())
        .filter(date -> !date.isBefore(start))
        .map(date -> ScriptClock.tradeDate(second.venue().calendar(), date, 1))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
