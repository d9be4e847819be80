package dev.edict.policy;

import static java.util.Objects.requireNonNull;

import dev.edict.drl.InstrumentKind;
import dev.edict.drl.Rule;
import dev.edict.drl.facts.Vocabulary;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.DeclaredFields;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.drl.values.Value;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.input.Sha256;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A venue's packs, read and checked against each other but not compiled. It can say what is in
 * force. Immutable.
 */
public final class Policy {
  private final RuleFiles files;
  private final VenueFile venue;
  private final List<Pack> packs = new ArrayList<>();
  private final Map<String, Declaration> parameters = new TreeMap<>();
  private final Map<String, Product> products = new LinkedHashMap<>();
  private final Map<String, Value> overrides = new TreeMap<>();
  private final List<Change> changes;
  private final Set<String> groups;
  private final Vocabulary vocabulary;
  private final Map<String, Declared> declared;
  private final List<Problem> warnings;
  private final List<Rule> rules;
  private final NavigableSet<LocalDate> dates = new TreeSet<>();
  private final Set<String> months = new TreeSet<>(Set.of(""));

  /** Reads as much as it can. The result is fit to run only if {@code problems} gains no error. */
  public Policy(RuleFiles files, Problems problems) {
    this.files = files;
    venue = VenueFile.read(files.venueFile(), problems);
    Collection<PackReader> readers = open(files, problems);
    readers.forEach(reader -> declare(reader, problems));
    Set<String> groups = new TreeSet<>();
    readers.forEach(reader -> groups.addAll(reader.groups));
    this.groups = Collections.unmodifiableSet(groups);
    ScopeReader scopes =
        venue.anySymbol()
            ? new ScopeReader(null, null, problems)
            : new ScopeReader(products.keySet(), groups, problems);
    FieldReader fields = new FieldReader(problems);
    Map<PackReader, List<FieldDeclaration>> ownFields = new HashMap<>();
    readers.forEach(reader -> ownFields.put(reader, fields.read(reader)));
    List<String> timers =
        readers.stream()
            .flatMap(reader -> reader.section("timers").stream())
            .map(entry -> entry.key().text())
            .toList();
    vocabulary = new Vocabulary(parameters(), fields.all(), timers);
    DeclarationReader declarations = new DeclarationReader(vocabulary, problems);
    declarations.read(readers, scopes::read);
    declared = Collections.unmodifiableMap(declarations.declared);
    readers.forEach(
        reader ->
            packs.add(
                reader.read(
                    vocabulary,
                    requireNonNull(ownFields.get(reader)),
                    declared.values(),
                    scopes::read)));
    changes =
        packs.stream().flatMap(pack -> pack.changes().stream()).sorted(Change.PRECEDENCE).toList();
    rules = packs.stream().flatMap(pack -> pack.rules().stream()).toList();
    dates.add(venue.firstDate());
    for (Change change : changes) {
      months.addAll(change.scope().months());
      if (change.from().isAfter(venue.firstDate())) {
        dates.add(change.from());
      }
    }
    files.overrides().forEach((name, text) -> override(name, text, problems));
    CrossChecks.run(this, problems);
    warnings = problems.all().stream().filter(problem -> !problem.isError()).toList();
  }

  /** Throws {@link InputException} with every error that it finds. */
  public static Policy read(RuleFiles files) {
    Problems problems = new Problems();
    Policy policy = new Policy(files, problems);
    problems.throwIfErrors();
    return policy;
  }

  private static Collection<PackReader> open(RuleFiles files, Problems problems) {
    Map<String, PackReader> readers = new LinkedHashMap<>();
    Set<String> drafts = new HashSet<>();
    for (PackFiles pack : files.packs()) {
      PackReader reader = PackReader.open(pack, problems);
      if (reader != null) {
        PackReader twin = readers.put(reader.id, reader);
        boolean standsIn = pack.draft() && drafts.add(reader.id);
        if (twin != null && !standsIn) {
          problems.add(
              reader
                  .idPlace
                  .error("repeated-key", "two packs have the id `" + reader.id + "`")
                  .withHelp("the other is at " + twin.idPlace));
        }
      }
    }
    return readers.values();
  }

  private void declare(PackReader reader, Problems problems) {
    for (Declaration declared : reader.parameters) {
      Declaration twin = parameters.putIfAbsent(declared.name(), declared);
      if (twin != null) {
        problems.add(
            declared
                .place()
                .error("repeated-key", "`" + declared.name() + "` is already declared")
                .withHelp("at " + twin.place() + "; to give it a value, use `set:` in a change"));
      }
    }
    for (Product product : reader.products) {
      Product twin = products.putIfAbsent(product.code(), product);
      if (twin != null && !twin.group().equals(product.group())) {
        problems.add(
            product
                .place()
                .error(
                    "repeated-key",
                    "`"
                        + product.code()
                        + "` is already listed, in the group `"
                        + twin.group()
                        + "`")
                .withHelp("at " + twin.place()));
      }
    }
  }

  private void override(String name, String text, Problems problems) {
    Declaration declared = parameters.get(name);
    if (declared == null) {
      problems.add(
          Problem.in("--set", "unknown-parameter", "unknown parameter `" + name + "`")
              .suggesting(name, parameters.keySet()));
      return;
    }
    try {
      overrides.put(name, declared.parse(text.strip()));
    } catch (BadValue e) {
      problems.add(e.at("--set", 0, 0, name + ": "));
    }
  }

  public RuleFiles files() {
    return files;
  }

  public VenueFile venue() {
    return venue;
  }

  public List<Pack> packs() {
    return Collections.unmodifiableList(packs);
  }

  public Map<String, Declaration> parameters() {
    return Collections.unmodifiableMap(parameters);
  }

  /** Every value that a parameter has anywhere, on any date. */
  public List<Value> valuesOf(String parameter) {
    Value override = overrides.get(parameter);
    return override != null
        ? List.of(override)
        : Stream.concat(
                Stream.of(requireNonNull(parameters.get(parameter)).initial()),
                changes.stream()
                    .flatMap(change -> Stream.ofNullable(change.values.get(parameter)))
                    .map(Change.Item::value))
            .toList();
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** The fields of orders and participants. */
  public DeclaredFields fields() {
    return vocabulary.fields();
  }

  /** The gauges, variables, timers and classes, by name. */
  public Map<String, Declared> declared() {
    return declared;
  }

  /** What was found while the packs were read. */
  public List<Problem> warnings() {
    return warnings;
  }

  public Set<String> groups() {
    return groups;
  }

  public Map<String, Product> products() {
    return Collections.unmodifiableMap(products);
  }

  /** Every pack's changes, each after those that it beats. */
  public List<Change> changes() {
    return changes;
  }

  /** Every rule of every date. */
  public List<Rule> rules() {
    return rules;
  }

  /** The dates on which a rule set begins, starting with the venue's first. */
  public NavigableSet<LocalDate> dates() {
    return Collections.unmodifiableNavigableSet(dates);
  }

  /**
   * The date on which the rule set of a trade date began. Throws {@link NoRulesException} before
   * the first.
   */
  public LocalDate startOf(LocalDate tradeDate) {
    LocalDate start = dates.floor(tradeDate);
    if (start == null) {
      throw new NoRulesException(files.venue(), tradeDate, venue.firstDate());
    }
    return start;
  }

  /** What a symbol names, or null if the venue has no such product. */
  public @Nullable Instrument instrument(String symbol) {
    Instrument parsed = Instrument.parse(symbol);
    Product product = products.get(parsed == null ? symbol : parsed.product());
    if (!venue.anySymbol() && (parsed == null || product == null)) {
      return null;
    }
    String group = product == null ? "" : product.group();
    return parsed == null
        ? new Instrument(symbol, group, InstrumentKind.FUTURE, "")
        : new Instrument(parsed.product(), group, parsed.kind(), parsed.month());
  }

  /** One instrument for each product, kind and month that a change can tell apart. */
  public List<Instrument> samples() {
    Set<String> codes = new LinkedHashSet<>(products.keySet());
    if (venue.anySymbol()) {
      codes.add("any");
      changes.forEach(change -> codes.addAll(change.scope().products()));
    }
    List<Instrument> samples = new ArrayList<>();
    for (String code : codes) {
      Product product = products.get(code);
      for (InstrumentKind kind : InstrumentKind.values()) {
        Instrument plain = new Instrument(code, product == null ? "" : product.group(), kind, "");
        for (String month : kind == InstrumentKind.SPREAD ? Set.of("") : months) {
          Instrument sample = plain.inMonth(month);
          if (month.isEmpty()
              || changes.stream()
                  .anyMatch(c -> !c.scope().months().isEmpty() && c.scope().covers(sample))) {
            samples.add(sample);
          }
        }
      }
    }
    return samples;
  }

  public InForce inForce(Instrument instrument, LocalDate date) {
    Map<String, Setting> settings = settings(instrument, date);
    Map<String, RuleInForce> standing = new LinkedHashMap<>();
    for (Change change : applying(instrument, date)) {
      change.retired.keySet().forEach(standing::remove);
      change.rules.forEach(
          (name, item) -> {
            String own = item.value().cite();
            standing.put(
                name,
                new RuleInForce(item.value(), change, own.isEmpty() ? change.cite() : own, change));
          });
      change.cites.forEach(
          (name, item) ->
              standing.computeIfPresent(
                  name,
                  (unused, was) ->
                      new RuleInForce(was.rule(), was.change(), item.value(), change)));
    }
    Map<String, Setting> widest = new TreeMap<>();
    standing.values().stream()
        .flatMap(one -> one.rule().readings().stream())
        .filter(reading -> reading.uses("widest") && settings.containsKey(reading.parameter()))
        .forEach(
            reading ->
                widest.put(reading.parameter(), requireNonNull(settings.get(reading.parameter()))));
    for (String month : widest.isEmpty() ? Set.<String>of() : months) {
      Map<String, Setting> other = settings(instrument.inMonth(month), date);
      widest.replaceAll(
          (name, best) -> {
            Setting rival = requireNonNull(other.get(name));
            return rival.value().price().compareTo(best.value().price()) > 0 ? rival : best;
          });
    }
    return new InForce(settings, widest, standing);
  }

  private Map<String, Setting> settings(Instrument instrument, LocalDate date) {
    Map<String, Setting> settings = new TreeMap<>();
    parameters.forEach(
        (name, declared) ->
            settings.put(name, new Setting(declared, declared.initial(), null, false)));
    for (Change change : applying(instrument, date)) {
      change.values.forEach(
          (name, item) ->
              settings.put(
                  name,
                  new Setting(requireNonNull(parameters.get(name)), item.value(), change, false)));
    }
    overrides.forEach(
        (name, value) ->
            settings.put(
                name, new Setting(requireNonNull(parameters.get(name)), value, null, true)));
    return settings;
  }

  /** The changes that have reached an instrument by a date, each after those that it beats. */
  public List<Change> applying(Instrument instrument, LocalDate date) {
    return changes.stream()
        .filter(change -> !change.from().isAfter(date) && change.scope().covers(instrument))
        .toList();
  }

  /** The digest of the rule set in force on a date. It covers whatever can alter an event. */
  public String digest(LocalDate date) {
    StringJoiner out = new StringJoiner("\n");
    TradingCalendar calendar = venue.calendar();
    out.add(
        List.of(
                venue.anySymbol(),
                calendar.zone(),
                calendar.turn(),
                calendar.weekend(),
                calendar.holidays())
            .toString());
    parameters.values().forEach(declared -> out.add(declared.canonical()));
    fields().all().forEach(field -> out.add("field " + field.canonical()));
    declared.values().forEach(one -> out.add(one.kind() + " " + one.heading().canonical()));
    new TreeMap<>(products).forEach((code, product) -> out.add(code + " " + product.group()));
    changes.stream()
        .filter(change -> !change.from().isAfter(date))
        .forEach(change -> out.add(change.canonical()));
    overrides.forEach((name, value) -> out.add("override " + name + "=" + value.text()));
    return Sha256.of(out.toString());
  }
}
