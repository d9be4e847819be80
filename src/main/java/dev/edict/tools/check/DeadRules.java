package dev.edict.tools.check;

import dev.edict.drl.Rule;
import dev.edict.drl.facts.Topic;
import dev.edict.drl.tree.Premise;
import dev.edict.drl.tree.Slips;
import dev.edict.input.Place;
import dev.edict.input.Problems;
import dev.edict.policy.Change;
import dev.edict.policy.Declared;
import dev.edict.policy.Filter;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import dev.edict.policy.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Warns of a rule that nothing can match, and of a sum on a value that may be missing. Parameters
 * count as unknown, since a later change may give them any value.
 */
final class DeadRules {
  private final Policy policy;
  private final Problems problems;
  private final Occasions occasions;
  private final List<Instrument> samples;

  DeadRules(Policy policy, Occasions occasions, Problems problems) {
    this.policy = policy;
    this.problems = problems;
    this.occasions = occasions;
    samples = policy.samples();
  }

  /** With {@code misnamed}, an unknown name has already told the author why it never matches. */
  void check(Rule rule, boolean misnamed) {
    List<Rule.Branch> possible = new ArrayList<>();
    for (Rule.Branch branch : rule.branches()) {
      Slips slips = new Slips(branch.conditions(), problems);
      branch.statements().forEach(statement -> statement.arguments().forEach(slips::argument));
      if (!slips.isImpossible()) {
        possible.add(branch);
      }
    }
    if (misnamed) {
      return;
    } else if (possible.isEmpty()) {
      never(
          rule.place(),
          "its tests contradict each other",
          "join tests that are alternatives with `||` or `in`");
    } else if (!canMatch(rule, possible, Supposition.NOTHING)) {
      neverAsked(rule, possible);
    } else if (instruments(rule).noneMatch(known -> canMatch(rule, possible, known))) {
      never(
          rule.place(),
          "no instrument within its change's `where` passes its tests of `Instrument`",
          "widen that `where`, or change the tests");
    } else {
      possible.forEach(branch -> idleNots(rule, branch));
    }
  }

  void check(Declared declared, Filter filter) {
    List<Slips> slips =
        filter.branches().stream().map(branch -> new Slips(branch, problems)).toList();
    if (!slips.isEmpty() && slips.stream().allMatch(Slips::isImpossible)) {
      problems.add(
          declared
              .heading()
              .place()
              .warning(
                  "never-matches",
                  "nothing can match the `when` of this "
                      + declared.kind()
                      + ": its tests contradict each other"));
    }
  }

  private boolean canMatch(Rule rule, List<Rule.Branch> branches, Supposition known) {
    return branches.stream()
        .anyMatch(
            branch ->
                occasions.of(rule, branch).stream()
                    .anyMatch(at -> at.added(known).remainder(branch.conditions()) != null));
  }

  private Stream<Supposition> instruments(Rule rule) {
    List<Scope> scopes =
        policy.changes().stream()
            .filter(
                change -> change.rules().values().stream().anyMatch(item -> item.value() == rule))
            .map(Change::scope)
            .toList();
    List<Instrument> covered =
        samples.stream()
            .filter(sample -> scopes.stream().anyMatch(scope -> scope.covers(sample)))
            .toList();
    return covered.isEmpty() || !rule.names("Instrument")
        ? Stream.of(Supposition.NOTHING)
        : covered.stream().map(sample -> Supposition.NOTHING.in(sample, policy));
  }

  private void neverAsked(Rule rule, List<Rule.Branch> branches) {
    if (rule.topic() == Topic.CONDUCT) {
      String facts =
          Occasions.CONDUCT.stream()
              .filter(rule::requires)
              .sorted()
              .collect(Collectors.joining("`, `"));
      never(
          rule.place(),
          "`" + facts + "` never come together",
          "a conduct rule sees a Trade with its Link, or a Cross, or an Entry with a Window; to join two events, keep the first in a gauge");
      return;
    }
    for (Rule.Branch branch : branches) {
      for (Occasions.Occasion at : occasions.of(rule, branch)) {
        Occasions.Occasion whole = new Occasions.Occasion(at.name(), at.fields(), Set.of());
        for (Premise.Pattern pattern : Premise.patterns(branch.conditions())) {
          if (at.missing().contains(pattern.fact().name())
              && whole.added(Supposition.NOTHING).remainder(branch.conditions()) != null) {
            never(
                pattern.token().place(),
                "there is no `" + pattern.fact().name() + "` at the moment `" + at.name() + "`",
                "keep what the rule needs in a gauge or a variable, which it can then go through key by key");
            return;
          }
        }
      }
    }
    never(
        rule.place(),
        "no kind of " + (rule.topic() == Topic.MARKET ? "moment" : "request") + " passes its tests",
        rule.topic() == Topic.MARKET
            ? "only a cancel or a refusal has a reason"
            : "a cross and an RFQ are day limit orders, an elected stop is no longer a stop, and a rule is asked about a `cancel` or a `release` only if it names that step");
  }

  /** A {@code not} of a fact that is never there with the others is always true. */
  private void idleNots(Rule rule, Rule.Branch branch) {
    List<Occasions.Occasion> live =
        occasions.of(rule, branch).stream()
            .filter(at -> at.added(Supposition.NOTHING).remainder(branch.conditions()) != null)
            .toList();
    for (Premise condition : branch.conditions()) {
      if (condition instanceof Premise.Absent absent && !live.isEmpty()) {
        Premise.patterns(absent.conditions()).stream()
            .filter(
                pattern ->
                    live.stream().allMatch(at -> at.missing().contains(pattern.fact().name())))
            .forEach(
                pattern ->
                    problems.add(
                        pattern
                            .token()
                            .place()
                            .warning(
                                "no-effect",
                                "this `not` always holds: there is no `"
                                    + pattern.fact().name()
                                    + "` when this rule is asked")
                            .withHelp("to know of an earlier event, count it in a gauge")));
      }
    }
  }

  private void never(Place place, String why, String help) {
    problems.add(
        place.warning("never-matches", "nothing can match this rule: " + why).withHelp(help));
  }
}
