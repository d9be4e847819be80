package dev.edict.tools.prove;

import dev.edict.drl.Rule;
import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.policy.Change;
import dev.edict.policy.InForce;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.RuleSet;
import dev.edict.policy.Rulebook;
import dev.edict.policy.TradingCalendar;
import dev.edict.policy.Usage;
import dev.edict.tools.scenario.FeatureFile;
import dev.edict.tools.scenario.ScenarioRulebooks;
import dev.edict.tools.scenario.Scenarios;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of the rule sets that a search compares. For one thread. */
final class Variant {
  final Rulebook rulebook;

  /** The trade date whose rules hold throughout; null follows the script's own dates. */
  final @Nullable LocalDate asOf;

  private final Map<LocalDate, RuleSet> sets = new HashMap<>();
  private final Map<List<Change>, Map<String, String>> inForce = new HashMap<>();
  private final Map<Rule, String> logic = new HashMap<>();
  private @Nullable Scenarios scenarios;

  Variant(Rulebook rulebook, @Nullable LocalDate asOf) {
    this.rulebook = rulebook;
    this.asOf = asOf;
  }

  /** Null if the files do not load. */
  static @Nullable Variant load(RuleFiles files, @Nullable LocalDate asOf) {
    try {
      return new Variant(Rulebook.load(files), asOf);
    } catch (InputException unfit) {
      return null;
    }
  }

  Policy policy() {
    return rulebook.policy();
  }

  TradingCalendar calendar() {
    return policy().venue().calendar();
  }

  /** The date whose rules it follows on a trade date. */
  LocalDate rulesDate(LocalDate tradeDate) {
    return asOf == null ? tradeDate : asOf;
  }

  /** The rule set of a trade date, to ask about listings. */
  RuleSet rulesOn(LocalDate tradeDate) {
    return sets.computeIfAbsent(rulesDate(tradeDate), date -> rulebook.on(date, Usage.NONE));
  }

  /**
   * Each rule, and each value that one reads, for an instrument on a trade date, by name, to
   * compare.
   */
  Map<String, String> inForce(Instrument instrument, LocalDate tradeDate) {
    return inForce.computeIfAbsent(
        policy().applying(instrument, rulesDate(tradeDate)),
        changes -> {
          InForce all = policy().inForce(instrument, rulesDate(tradeDate));
          Map<String, String> texts = new HashMap<>();
          all.rules().values().stream()
              .flatMap(one -> one.rule().readings().stream())
              .flatMap(use -> Stream.ofNullable(all.settings().get(use.parameter())))
              .forEach(setting -> texts.put(setting.parameter().name(), setting.value().text()));
          all.widest()
              .forEach(
                  (name, setting) -> texts.merge(name, setting.value().text(), String::concat));
          all.rules()
              .forEach(
                  (name, one) ->
                      texts.put(
                          name, logic.computeIfAbsent(one.rule(), Rule::logic) + one.clause()));
          return texts;
        });
  }

  /** Whether {@code edict test} would pass these scenarios under it. */
  boolean passes(String text) {
    if (scenarios == null) {
      scenarios = new Scenarios(new ScenarioRulebooks(rulebook), Participants.NONE);
    }
    FeatureFile file = FeatureFile.of(new SourceFile("example.feature", "Feature: x\n" + text));
    return scenarios.run(List.of(file), (name, tags) -> true, result -> {}).passed();
  }
}
