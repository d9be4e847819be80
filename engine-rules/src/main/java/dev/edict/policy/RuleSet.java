package dev.edict.policy;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.rules.ContractTerms;
import dev.edict.core.rules.Figure;
import dev.edict.drl.Rule;
import dev.edict.drl.RuleSession;
import dev.edict.drl.facts.Facts;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.tree.Expr;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rules in force from one date until the next change. For one thread. */
public final class RuleSet implements AutoCloseable {
  /** All that can make two instruments' answers differ. */
  private record Profile(InForce inForce, Facts.Instrument seen, List<Declared.Measure> gauges) {}

  /** A listed symbol. {@code lastDay} is an epoch day, with the rule that gives it. */
  record Listed(InstrumentRules rules, ContractTerms contract, @Nullable Figure lastDay) {}

  final Rulebook rulebook;
  final Usage usage;
  final RuleSession session;
  private final LocalDate start;
  private final String digest;
  private final Map<Instrument, InstrumentRules> byInstrument = new HashMap<>();
  private final Map<Profile, InstrumentRules> byProfile = new HashMap<>();

  /** Whether any rule ends or unlists a contract, so that a spread's legs must be looked at. */
  private final boolean limitsContracts;

  RuleSet(Rulebook rulebook, LocalDate start, Usage usage) {
    this.rulebook = rulebook;
    this.start = start;
    this.usage = usage;
    session = rulebook.compiled().open();
    digest = rulebook.policy().digest(start);
    limitsContracts =
        rulebook.policy().rules().stream()
            .anyMatch(
                rule ->
                    rule.verbs().contains("decide.lastTradeDate")
                        || rule.verbs().contains("decide.unlist"));
  }

  /** The first trade date on which it is in force. */
  public LocalDate start() {
    return start;
  }

  public String digest() {
    return digest;
  }

  /** Null if the venue does not list the symbol on these dates. It may have expired. */
  public @Nullable InstrumentRules rulesFor(String symbol) {
    Listed listed = listed(symbol);
    return listed == null ? null : listed.rules();
  }

  /** What a symbol names, with its last trade date; null if it is not listed. */
  public @Nullable ContractTerms contract(String symbol) {
    Listed listed = listed(symbol);
    return listed == null ? null : listed.contract();
  }

  @Nullable Listed listed(String symbol) {
    Instrument instrument = rulebook.policy().instrument(symbol);
    InstrumentRules rules = instrument == null ? null : rulesFor(instrument);
    if (instrument == null || rules == null || !rules.isListed()) {
      return null;
    }
    ContractTerms c = instrument.contract(symbol);
    Figure last = rules.lastDay();
    for (String leg : limitsContracts ? c.legs() : List.<String>of()) {
      InstrumentRules own = rulesFor(requireNonNull(rulebook.policy().instrument(leg)));
      Figure ends = own.lastDay();
      if (own.isUnlisted()) {
        return null;
      }
      last = last == null || (ends != null && ends.value() < last.value()) ? ends : last;
    }
    return new Listed(
        rules,
        last == null
            ? c
            : new ContractTerms(
                c.product(),
                c.month(),
                c.legs(),
                c.underlying(),
                c.right(),
                c.strike(),
                last.value()),
        last);
  }

  /** Instruments that no rule can tell apart share one table. */
  public InstrumentRules rulesFor(Instrument instrument) {
    return byInstrument.computeIfAbsent(
        instrument,
        unused ->
            byProfile.computeIfAbsent(
                profile(instrument),
                profile ->
                    new InstrumentRules(
                        this, profile.inForce(), profile.seen(), profile.gauges())));
  }

  private Profile profile(Instrument instrument) {
    Policy policy = rulebook.policy();
    InForce inForce = policy.inForce(instrument, start);
    List<Rule> rules = inForce.rules().values().stream().map(RuleInForce::rule).toList();
    Set<String> named = new HashSet<>();
    rules.forEach(rule -> named.addAll(rule.declarations()));
    List<Expr> filtering = new ArrayList<>();
    for (Declared one : policy.declared().values()) {
      if (one instanceof Declared.OrderClass orders && named.contains(orders.name())) {
        filtering.addAll(orders.when().expressions());
        orders
            .when()
            .patterns()
            .forEach(
                pattern -> {
                  if (pattern.fact().source() instanceof Remembered read) {
                    named.add(read.name());
                  }
                });
      }
    }
    List<Declared.Measure> gauges = new ArrayList<>();
    for (Declared one : policy.declared().values()) {
      if (one instanceof Declared.Measure gauge
          && (gauge.scope() == null
              ? named.contains(gauge.name())
              : gauge.scope().covers(instrument))) {
        gauges.add(gauge);
        filtering.addAll(gauge.when().expressions());
      }
    }
    Predicate<String> read =
        field ->
            rules.stream().anyMatch(rule -> rule.reads("Instrument." + field))
                || filtering.stream()
                    .anyMatch(
                        expr ->
                            expr instanceof Expr.Read one
                                && one.name().equals("Instrument." + field));
    String month = instrument.month();
    Facts.Instrument seen =
        new Facts.Instrument(
            read.test("product") ? instrument.product() : "",
            read.test("group") ? instrument.group() : "",
            read.test("kind") ? EnumNames.of(instrument.kind()) : "",
            read.test("month") ? month : "",
            read.test("letter") && !month.isEmpty() ? month.substring(0, 1) : "",
            read.test("firstDay") ? instrument.firstDay(start) : null);
    return new Profile(inForce, seen, gauges);
  }

  @Override
  public void close() {
    session.close();
  }
}
