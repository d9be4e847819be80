package dev.edict.tools.explain;

import static java.util.Objects.requireNonNull;

import dev.edict.drl.Rule;
import dev.edict.drl.values.Value;
import dev.edict.policy.Change;
import dev.edict.policy.InForce;
import dev.edict.policy.Instrument;
import dev.edict.policy.Pack;
import dev.edict.policy.Policy;
import dev.edict.policy.Product;
import dev.edict.policy.RuleInForce;
import dev.edict.policy.Setting;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What differs between one policy on one date and another on another. */
public record Diff(
    LocalDate firstDate, LocalDate secondDate, List<Entry> entries, List<Redeclared> declared) {
  private static final String ABSENT = "not in force";

  /**
   * One difference, with the pack and clause behind its second side.
   *
   * @param where the instruments that it holds for, in words
   * @param beforeText with {@code afterText}, a rule's DRL; otherwise empty
   */
  public record Entry(
      Subject kind,
      String name,
      String where,
      String before,
      String after,
      String pack,
      String cite,
      String beforeText,
      String afterText) {
    private Entry at(String instruments) {
      return new Entry(kind, name, instruments, before, after, pack, cite, beforeText, afterText);
    }
  }

  /** A field, a gauge, a variable, a timer or a class that differs, or that only one side uses. */
  public record Redeclared(
      String kind, String name, String where, String before, String after, String pack) {
    private Redeclared at(String instruments) {
      return new Redeclared(kind, name, instruments, before, after, pack);
    }
  }

  /** Throws {@link NoRulesException} if a date is too early. */
  public static Diff between(
      Policy first, LocalDate firstDate, Policy second, LocalDate secondDate) {
    Set<Instrument> samples = new LinkedHashSet<>();
    Stream.concat(first.samples().stream(), second.samples().stream())
        .forEach(one -> samples.add(inGroup(one, "")));
    return between(first, firstDate, second, secondDate, samples);
  }

  /** The same, for some instruments only. */
  public static Diff between(
      Policy first,
      LocalDate firstDate,
      Policy second,
      LocalDate secondDate,
      Set<Instrument> samples) {
    LocalDate firstStart = first.startOf(firstDate);
    LocalDate secondStart = second.startOf(secondDate);
    Map<Entry, Set<Instrument>> found = new LinkedHashMap<>();
    Map<Redeclared, Set<Instrument>> redeclared = new LinkedHashMap<>();
    for (Instrument sample : samples) {
      Consumer<Entry> add =
          entry -> found.computeIfAbsent(entry, unused -> new HashSet<>()).add(sample);
      listing(first, second, sample.product(), add);
      Instrument instrument = as(second, sample);
      InForce before = first.inForce(as(first, sample), firstStart);
      InForce after = second.inForce(instrument, secondStart);
      for (String name : union(before.settings(), after.settings())) {
        value(name, before.settings().get(name), after.settings().get(name), add);
      }
      definitions(
          Definition.inForce(first, as(first, sample), before),
          Definition.inForce(second, instrument, after),
          one -> redeclared.computeIfAbsent(one, unused -> new HashSet<>()).add(sample));
      for (String name : union(before.rules(), after.rules())) {
        RuleInForce was = before.rules().get(name);
        RuleInForce now = after.rules().get(name);
        if (now != null) {
          rule(was, now, add);
        } else {
          ended(requireNonNull(was), second.applying(instrument, secondStart), add);
        }
      }
    }
    List<Entry> entries = new ArrayList<>();
    found.forEach((entry, instruments) -> entries.add(entry.at(Where.of(instruments, samples))));
    entries.sort(Comparator.comparing(Entry::kind).thenComparing(Entry::name));
    return new Diff(
        firstDate,
        secondDate,
        entries,
        redeclared.entrySet().stream()
            .map(one -> one.getKey().at(Where.of(one.getValue(), samples)))
            .toList());
  }

  /**
   * What putting {@code next} in place of {@code current} would alter: on {@code today}, and on
   * each later date on which that changes. Empty if they never differ.
   */
  public static List<Diff> from(Policy current, Policy next, LocalDate today) {
    LocalDate start =
        Collections.max(List.of(today, current.dates().first(), next.dates().first()));
    Set<LocalDate> dates = new TreeSet<>(Set.of(start));
    dates.addAll(current.dates().tailSet(start));
    dates.addAll(next.dates().tailSet(start));
    List<Diff> diffs = new ArrayList<>();
    List<List<?>> last = List.of(List.of(), List.of());
    for (LocalDate date : dates) {
      Diff diff = between(current, date, next, date);
      List<List<?>> differences =
          List.of(
              diff.entries(),
              diff.declared().stream().filter(one -> !one.before().equals(ABSENT)).toList());
      if (!differences.equals(last)) {
        diffs.add(diff);
        last = differences;
      }
    }
    return diffs;
  }

  private static void listing(Policy first, Policy second, String code, Consumer<Entry> add) {
    String before = listing(first.products().get(code));
    String after = listing(second.products().get(code));
    if (!before.equals(after)) {
      String pack =
          second.packs().stream()
              .filter(
                  one -> one.products().stream().anyMatch(product -> product.code().equals(code)))
              .map(Pack::id)
              .findFirst()
              .orElse("");
      add.accept(new Entry(Subject.PRODUCT, code, "", before, after, pack, "", "", ""));
    }
  }

  private static String listing(@Nullable Product product) {
    return product == null
        ? "not listed"
        : product.group().isEmpty() ? "listed" : "listed in " + product.group();
  }

  private static void value(
      String name, @Nullable Setting was, @Nullable Setting now, Consumer<Entry> add) {
    Value before = was == null ? Value.NONE : was.value();
    Value after = now == null ? Value.NONE : now.value();
    if (!before.isSameAs(after)) {
      add.accept(
          new Entry(
              Subject.VALUE,
              name,
              "",
              before.text(),
              after.text(),
              now == null ? "" : now.pack(),
              now == null ? "" : now.cite(),
              "",
              ""));
    }
  }

  private static void definitions(
      List<Definition> first, List<Definition> second, Consumer<Redeclared> add) {
    Map<String, Definition> before = new TreeMap<>();
    first.forEach(one -> before.put(one.title(), one));
    for (Definition now : second) {
      Definition was = before.remove(now.title());
      if (was == null) {
        add.accept(redeclared(now, ABSENT, now.meaning()));
      } else if (!was.canonical().equals(now.canonical())) {
        add.accept(
            redeclared(
                now,
                was.meaning(),
                now.meaning() + (was.meaning().equals(now.meaning()) ? " (redefined)" : "")));
      }
    }
    before.values().forEach(was -> add.accept(redeclared(was, was.meaning(), ABSENT)));
  }

  private static Redeclared redeclared(Definition one, String before, String after) {
    return new Redeclared(one.kind(), one.name(), "", before, after, one.pack());
  }

  private static void rule(@Nullable RuleInForce was, RuleInForce now, Consumer<Entry> add) {
    Rule rule = now.rule();
    if (was == null || !was.rule().logic().equals(rule.logic())) {
      add.accept(
          new Entry(
              Subject.RULE,
              rule.name(),
              "",
              was == null ? ABSENT : "in force",
              was == null ? "added" : "replaced",
              rule.pack(),
              now.clause(),
              was == null ? "" : was.rule().text(),
              rule.text()));
    } else if (!was.clause().equals(now.clause())) {
      Change by = now.citedBy();
      add.accept(
          new Entry(
              Subject.CLAUSE, rule.name(), "", was.clause(), now.clause(), by.pack(), "", "", ""));
    }
  }

  private static void ended(RuleInForce was, List<Change> applying, Consumer<Entry> add) {
    Rule rule = was.rule();
    Change by =
        applying.stream()
            .filter(change -> change.retired().containsKey(rule.name()))
            .reduce((one, later) -> later)
            .orElse(null);
    add.accept(
        new Entry(
            Subject.RULE,
            rule.name(),
            "",
            "in force",
            by == null ? ABSENT : "retired",
            by == null ? rule.pack() : by.pack(),
            by == null ? was.clause() : by.cite(),
            rule.text(),
            ""));
  }

  private static Set<String> union(Map<String, ?> one, Map<String, ?> other) {
    Set<String> names = new TreeSet<>(one.keySet());
    names.addAll(other.keySet());
    return names;
  }

  /** The instrument in the group that a policy gives its product. */
  private static Instrument as(Policy policy, Instrument sample) {
    Product product = policy.products().get(sample.product());
    return inGroup(sample, product == null ? "" : product.group());
  }

  private static Instrument inGroup(Instrument sample, String group) {
    return new Instrument(sample.product(), group, sample.kind(), sample.month());
  }
}
