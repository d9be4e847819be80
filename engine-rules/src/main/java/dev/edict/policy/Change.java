package dev.edict.policy;

import dev.edict.drl.Rule;
import dev.edict.drl.values.Value;
import dev.edict.input.Place;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a pack alters from one trade date on. Two are equal only if they are the same one. */
public final class Change {
  /** Later wins, then narrower, then a draft over a shipped pack. */
  static final Comparator<Change> PRECEDENCE =
      Comparator.comparing(Change::from)
          .thenComparingInt(change -> change.scope.narrowness())
          .thenComparing(Change::isDraft);

  /** Something that the change says about a named parameter or rule, and where it says so. */
  public record Item<T>(T value, Place place) {}

  private final String pack;
  private final boolean draft;
  private final LocalDate from;
  private final Scope scope;
  private final String cite;
  private final String assumption;
  private final Place place;
  final Map<String, Item<Value>> values = new LinkedHashMap<>();
  final Map<String, Item<Rule>> rules = new LinkedHashMap<>();
  final Map<String, Place> retired = new LinkedHashMap<>();
  final Map<String, Item<String>> cites = new LinkedHashMap<>();
  private volatile @Nullable String canonical;

  Change(
      String pack,
      boolean draft,
      LocalDate from,
      Scope scope,
      String cite,
      String assumption,
      Place place) {
    this.pack = pack;
    this.draft = draft;
    this.from = from;
    this.scope = scope;
    this.cite = cite;
    this.assumption = assumption;
    this.place = place;
  }

  public String pack() {
    return pack;
  }

  public boolean isDraft() {
    return draft;
  }

  public LocalDate from() {
    return from;
  }

  /** Whether it is not a dated change at all, but its pack's rules that stand on every date. */
  public boolean isStanding() {
    return from.equals(LocalDate.MIN);
  }

  public Scope scope() {
    return scope;
  }

  public String cite() {
    return cite;
  }

  /** What was assumed where the source is silent, or empty. */
  public String assumption() {
    return assumption;
  }

  public Place place() {
    return place;
  }

  /** By parameter. */
  public Map<String, Item<Value>> values() {
    return Collections.unmodifiableMap(values);
  }

  /** The rules that it brings in, by name. Each replaces any earlier rule of that name. */
  public Map<String, Item<Rule>> rules() {
    return Collections.unmodifiableMap(rules);
  }

  /** The names of the rules that it ends. */
  public Map<String, Place> retired() {
    return Collections.unmodifiableMap(retired);
  }

  /** New clauses for rules that otherwise stay as they are, by rule name. */
  public Map<String, Item<String>> cites() {
    return Collections.unmodifiableMap(cites);
  }

  /** Worked out once, so ask only when the change has been read whole. */
  String canonical() {
    String known = canonical;
    if (known == null) {
      known = describe();
      canonical = known;
    }
    return known;
  }

  private String describe() {
    StringJoiner out = new StringJoiner("\n");
    out.add(List.of(pack, from, scope, cite).toString());
    new TreeMap<>(values)
        .forEach((name, item) -> out.add("set " + name + "=" + item.value().text()));
    rules.values().forEach(item -> out.add("rule " + item.value().canonical()));
    new TreeSet<>(retired.keySet()).forEach(name -> out.add("retire " + name));
    new TreeMap<>(cites).forEach((name, item) -> out.add("cite " + name + "=" + item.value()));
    return out.toString();
  }
}
