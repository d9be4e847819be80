package dev.edict.live.ops;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.Standing;
import dev.edict.core.rules.RequestKind;
import dev.edict.drl.Rule;
import dev.edict.drl.facts.Topic;
import dev.edict.live.log.Documents;
import dev.edict.policy.Instrument;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.RuleInForce;
import dev.edict.policy.RuleSet;
import dev.edict.policy.Rulebook;
import dev.edict.policy.TradingCalendar;
import dev.edict.policy.Usage;
import dev.edict.policy.VenueFile;
import dev.edict.tools.explain.Diff;
import dev.edict.tools.explain.Subject;
import dev.edict.tools.report.Records;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What following one rulebook in place of another would alter, from today on.
 *
 * @param diffs for today, and for each later date on which the difference changes
 * @param effective the first of those dates on which an outcome could differ; null if none
 */
record Effect(List<Diff> diffs, LocalDate today, @Nullable LocalDate effective) {
  static Effect of(Rulebook current, Rulebook next, LocalDate today) {
    List<Diff> diffs = Diff.from(current.policy(), next.policy(), today);
    VenueFile before = current.policy().venue();
    VenueFile after = next.policy().venue();
    if (before.anySymbol() != after.anySymbol()
        || movesToday(before.calendar(), after.calendar(), today)) {
      return new Effect(diffs, today, today);
    }
    LocalDate moved = firstMoved(before.calendar(), after.calendar(), today);
    for (Diff diff : diffs) {
      if (moved != null && moved.isBefore(diff.firstDate())) {
        break;
      }
      if (diff.firstDate().isAfter(today)
          || diff.entries().stream().anyMatch(entry -> matters(entry, current, next, today))) {
        return new Effect(diffs, today, diff.firstDate());
      }
    }
    return new Effect(diffs, today, moved);
  }

  boolean needsNow() {
    return today.equals(effective);
  }

  /** The last date on which the difference changes and is not empty, so that all of it shows. */
  LocalDate fullest() {
    return diffs.stream()
        .filter(diff -> !diff.entries().isEmpty())
        .map(Diff::firstDate)
        .reduce(today, (a, b) -> b);
  }

  void addTo(ObjectNode json) {
    json.put("effective", effective == null ? null : effective.toString())
        .put("needs_now", needsNow());
    json.set("diff", Documents.parse(Records.line(diffs)));
  }

  /** The first later day that is a trade date in only one of the calendars. */
  private static @Nullable LocalDate firstMoved(
      TradingCalendar before, TradingCalendar after, LocalDate today) {
    LocalDate last =
        Stream.of(before.holidays(), after.holidays(), Set.of(today))
            .flatMap(Set::stream)
            .max(Comparator.naturalOrder())
            .orElseThrow();
    return today
        .plusDays(1)
        .datesUntil(last.plusDays(8))
        .filter(day -> before.isTradeDate(day) != after.isTradeDate(day))
        .findFirst()
        .orElse(null);
  }

  private static boolean movesToday(
      TradingCalendar before, TradingCalendar after, LocalDate today) {
    return !before.zone().equals(after.zone())
        || !before.turn().equals(after.turn())
        || !after.isTradeDate(today)
        || before.startOf(today) != after.startOf(today);
  }

  /**
   * A filing for a later date often brings a parameter, and a rule that stands on every date but
   * does nothing until that parameter is set. Neither alters today.
   */
  private static boolean matters(
      Diff.Entry entry, Rulebook current, Rulebook next, LocalDate today) {
    if (entry.kind() == Subject.VALUE) {
      // No rule that both have can read a parameter that only one declares.
      return current.policy().parameters().containsKey(entry.name())
          && next.policy().parameters().containsKey(entry.name());
    }
    if (entry.kind() == Subject.PRODUCT) {
      return current.policy().products().containsKey(entry.name())
          || isListed(next, entry.name(), today);
    }
    return entry.kind() != Subject.RULE
        || canAct(current, entry.name(), today)
        || canAct(next, entry.name(), today);
  }

  private static boolean isListed(Rulebook rulebook, String product, LocalDate date) {
    try (RuleSet set = rulebook.on(date, Usage.NONE)) {
      return rulebook.policy().samples().stream()
          .anyMatch(sample -> sample.product().equals(product) && set.rulesFor(sample).isListed());
    }
  }

  /**
   * Rules about kinds of request have finitely many inputs, so all are tried. Any other may act.
   */
  private static boolean canAct(Rulebook rulebook, String name, LocalDate date) {
    Set<InstrumentRules> tried = new HashSet<>();
    try (RuleSet set = rulebook.on(date, Usage.NONE)) {
      for (Instrument sample : rulebook.policy().samples()) {
        InstrumentRules rules = set.rulesFor(sample);
        RuleInForce found = rules.inForce().rules().get(name);
        if (found != null && tried.add(rules) && canAct(rules, found.rule())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean canAct(InstrumentRules rules, Rule rule) {
    if (rule.topic() == Topic.TERMS) {
      return rules.ask(Topic.TERMS, List.of()).fired().contains(rule);
    }
    return rule.topic() != Topic.HANDLING
        || rule.names("Trader")
        || IntStream.range(0, RequestKind.COUNT)
            .mapToObj(
                kind ->
                    rules.ask(
                        Topic.HANDLING, InstrumentRules.facts(RequestKind.at(kind), Standing.NONE)))
            .anyMatch(answer -> answer.fired().contains(rule));
  }
}
