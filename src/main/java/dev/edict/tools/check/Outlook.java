package dev.edict.tools.check;

import dev.edict.drl.Rule;
import dev.edict.drl.facts.Topic;
import dev.edict.policy.Change;
import dev.edict.policy.InForce;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleInForce;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One way in which an order rule or a market rule can fire, under the values that are in force for
 * some instruments.
 *
 * @param moment the name of its {@link Occasions.Occasion}
 */
record Outlook(
    Rule rule, Rule.Branch branch, String moment, Supposition known, Supposition.Remainder left) {
  /** Hears of each different set of outlooks that a rulebook has. */
  interface Reviewer {
    /** {@code where} is as in "XY futures from 2030-01-02". */
    void review(List<Outlook> outlooks, String where);
  }

  /** Starts from the date on which the first of the given packs has any effect. */
  static void forEach(Policy policy, Set<String> packs, Occasions occasions, Reviewer reviewer) {
    List<Change> bringing =
        policy.changes().stream()
            .filter(
                change -> change.rules().values().stream().anyMatch(item -> isLive(item.value())))
            .toList();
    LocalDate first =
        policy.changes().stream()
            .filter(change -> packs.contains(change.pack()))
            .map(Change::from)
            .findFirst()
            .orElse(LocalDate.MAX);
    Set<List<Object>> seen = new HashSet<>();
    List<Instrument> samples = policy.samples();
    for (LocalDate date : policy.dates().tailSet(first, true)) {
      for (Instrument sample : samples) {
        if (bringing.stream()
            .noneMatch(change -> !change.from().isAfter(date) && change.scope().covers(sample))) {
          continue;
        }
        InForce inForce = policy.inForce(sample, date);
        List<Rule> rules =
            inForce.rules().values().stream()
                .map(RuleInForce::rule)
                .filter(Outlook::isLive)
                .toList();
        boolean looks = rules.stream().anyMatch(rule -> rule.names("Instrument"));
        if (seen.add(
            List.of(
                rules,
                rules.stream().map(inForce::readBy).toList(),
                looks ? sample.inMonth("") : ""))) {
          Supposition known =
              Supposition.under(inForce, policy.venue().calendar()).in(sample, policy);
          reviewer.review(
              rules.stream().flatMap(rule -> of(rule, known, occasions).stream()).toList(),
              sample.describe() + " from " + date);
        }
      }
    }
  }

  private static boolean isLive(Rule rule) {
    return rule.topic() == Topic.ORDER || rule.topic() == Topic.MARKET;
  }

  private static List<Outlook> of(Rule rule, Supposition known, Occasions occasions) {
    List<Outlook> all = new ArrayList<>();
    for (Rule.Branch branch : rule.branches()) {
      for (Occasions.Occasion at :
          rule.topic() == Topic.ORDER ? Occasions.steps(rule) : occasions.of(rule, branch)) {
        Supposition there = at.added(known);
        Supposition.Remainder left = there.remainder(branch.conditions());
        if (left != null) {
          all.add(new Outlook(rule, branch, at.name(), there, left));
        }
      }
    }
    return all;
  }
}
