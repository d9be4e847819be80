package dev.edict.live.console;

import dev.edict.live.log.Refused;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleInForce;
import dev.edict.tools.explain.RulesInForce;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The rule that decided an event, as it stood then, with the values that it reads. */
record RuleBehind(
    LocalDate date, RulesInForce.RuleEntry rule, List<RulesInForce.ValueEntry> values) {
  /** {@code id} is the pack and the rule's name, as an event gives them. */
  static RuleBehind of(Policy policy, String symbol, LocalDate date, String id) {
    dev.edict.drl.Rule rule =
        policy.inForce(RulesInForce.resolve(policy, symbol), date).rules().values().stream()
            .map(RuleInForce::rule)
            .filter(one -> one.id().equals(id))
            .findFirst()
            .orElseThrow(
                () -> Refused.notFound("that rule was not in force for " + symbol + " on " + date));
    Set<String> read =
        rule.readings().stream().map(one -> one.parameter()).collect(Collectors.toSet());
    RulesInForce all = RulesInForce.of(policy, symbol, date);
    return new RuleBehind(
        date,
        all.rules().stream()
            .filter(one -> one.name().equals(rule.name()))
            .findFirst()
            .orElseThrow(),
        all.values().stream().filter(one -> read.contains(one.name())).toList());
  }
}
