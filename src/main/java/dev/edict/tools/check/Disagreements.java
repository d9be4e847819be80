package dev.edict.tools.check;

import static java.util.Objects.requireNonNull;

import dev.edict.drl.Answer;
import dev.edict.drl.Decided;
import dev.edict.drl.Decision;
import dev.edict.drl.Rule;
import dev.edict.drl.facts.Topic;
import dev.edict.input.Problems;
import dev.edict.policy.InForce;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.RuleInForce;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Finds rules that disagree, or that fail, for some kind of order on some date.
 *
 * <p>There are too many kinds of order to ask about each. So each rule is asked alone, over the
 * fields that it reads, to learn what it can decide. Then only the pairs that can give one decision
 * two values are asked together. Neither step is repeated while the values that they read stay the
 * same.
 */
final class Disagreements {
  /**
   * A rule with all that can alter its answers.
   *
   * @param rules the rule, then those in force that override it
   */
  private record Setup(List<Rule> rules, List<String> inputs) {}

  private final Problems problems;
  private final Map<Setup, Map<Decision, Set<String>>> possible = new HashMap<>();
  private final Set<List<Setup>> compared = new HashSet<>();
  private final Set<List<Rule>> reported = new HashSet<>();
  private final Set<InstrumentRules> seen = new HashSet<>();

  /**
   * For the instrument in hand. Every rule in force answers each, so one asking serves them all.
   */
  private final Map<List<Object>, Answer> answers = new HashMap<>();

  Disagreements(Problems problems) {
    this.problems = problems;
  }

  void check(DatedInstrument at) {
    if (!seen.add(at.rules())) {
      return;
    }
    answers.clear();
    report(at, List.of(), at.rules().ask(Topic.TERMS, List.of()));
    if (!at.rules().isListed()) {
      return;
    }
    List<Rule> rules =
        at.rules().inForce().rules().values().stream()
            .map(RuleInForce::rule)
            .filter(rule -> rule.topic() == Topic.HANDLING)
            .toList();
    List<Setup> earlier = new ArrayList<>();
    for (Rule rule : rules) {
      Setup setup = setup(rule, rules, at);
      Map<Decision, Set<String>> says = possible.computeIfAbsent(setup, unused -> probe(setup, at));
      if (says.isEmpty()) {
        continue;
      }
      for (Setup other : earlier) {
        if (canDiffer(says, requireNonNull(possible.get(other)))
            && compared.add(List.of(other, setup))) {
          ask(
              Stream.concat(other.rules().stream(), setup.rules().stream()).toList(),
              at,
              unused -> {});
        }
      }
      earlier.add(setup);
    }
  }

  private static Setup setup(Rule rule, List<Rule> inForce, DatedInstrument at) {
    List<Rule> rules = new ArrayList<>(List.of(rule));
    for (Rule other : inForce) {
      if (other.overrides().stream().anyMatch(name -> name.unquoted().equals(rule.name()))) {
        rules.add(other);
      }
    }
    List<String> inputs = new ArrayList<>();
    for (Rule one : rules) {
      inputs.addAll(at.rules().inForce().readBy(one).values());
      dev.edict.policy.Instrument instrument = at.instrument();
      inputs.add(one.reads("Instrument.product") ? instrument.product() : "");
      inputs.add(one.reads("Instrument.group") ? instrument.group() : "");
      inputs.add(one.reads("Instrument.kind") ? instrument.kind().name() : "");
      inputs.add(one.reads("Instrument.month") ? instrument.month() : "");
    }
    return new Setup(rules, inputs);
  }

  /** The values that a rule can give to each decision that takes only one. */
  private Map<Decision, Set<String>> probe(Setup setup, DatedInstrument at) {
    Map<Decision, Set<String>> says = new EnumMap<>(Decision.class);
    ask(
        setup.rules(),
        at,
        decided -> {
          if (decided.rule() == setup.rules().get(0) && !decided.decision().accumulates()) {
            says.computeIfAbsent(decided.decision(), unused -> new HashSet<>())
                .add(decided.value());
          }
        });
    return says;
  }

  private static boolean canDiffer(
      Map<Decision, Set<String>> one, Map<Decision, Set<String>> other) {
    for (Map.Entry<Decision, Set<String>> entry : one.entrySet()) {
      Set<String> values = other.get(entry.getKey());
      if (values != null && (values.size() > 1 || !values.equals(entry.getValue()))) {
        return true;
      }
    }
    return false;
  }

  private void ask(List<Rule> rules, DatedInstrument at, Consumer<Decided> listener) {
    for (List<Object> question : Questions.ALL.tellingApart(rules)) {
      Answer answer =
          answers.computeIfAbsent(question, facts -> at.rules().ask(Topic.HANDLING, facts));
      answer.decided().forEach(listener);
      report(at, question, answer);
    }
  }

  private void report(DatedInstrument at, List<Object> question, Answer answer) {
    Answer.Failure failure = answer.failure();
    if (failure == null) {
      return;
    }
    if (failure.other() == null) {
      List<Rule> rule = List.of(failure.rule());
      if (reported.add(rule)) {
        Map<String, String> read = at.rules().inForce().readBy(failure.rule());
        problems.add(
            failure
                .rule()
                .place()
                .error("rule-fails", failure.message())
                .withHelp(
                    where(at, question, rule)
                        + (read.isEmpty() ? "" : "; it read " + InForce.describe(read))));
      }
      return;
    }
    Map<Decision, Decided> first = new EnumMap<>(Decision.class);
    for (Decided one : answer.decided()) {
      Decided other = one.decision().accumulates() ? null : first.putIfAbsent(one.decision(), one);
      if (other != null && !other.value().equals(one.value())) {
        disagree(at, question, one, other);
      }
    }
  }

  private void disagree(DatedInstrument at, List<Object> question, Decided one, Decided other) {
    List<Rule> pair = List.of(one.rule(), other.rule());
    if (reported.add(pair)) {
      String rival = other.rule().name();
      problems.add(
          one.rule()
              .place()
              .error(
                  "rules-disagree",
                  "rules disagree %s: this one says \"%s\", and \"%s\" says \"%s\""
                      .formatted(
                          where(at, question, pair), one.describe(), rival, other.describe()))
              .withHelp(
                  "the other is at %s; add @overrides(\"%s\") here, retire it, or narrow one of them"
                      .formatted(other.rule().place(), rival)));
    }
  }

  private String where(DatedInstrument at, List<Object> question, List<Rule> rules) {
    String kind = Questions.ALL.describe(question, rules);
    return "for " + at.describe() + (kind.isEmpty() ? "" : " (" + kind + ")");
  }
}
