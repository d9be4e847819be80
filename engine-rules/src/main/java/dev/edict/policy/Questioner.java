package dev.edict.policy;

import static java.util.Objects.requireNonNull;

import dev.edict.drl.Answer;
import dev.edict.drl.Rule;
import dev.edict.drl.facts.Question;
import dev.edict.drl.facts.Topic;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Puts questions to the rules that are in force for some instruments. For one thread. */
final class Questioner {
  final RuleSet set;
  final InForce inForce;
  final Rulings rulings;
  private final Map<Topic, List<Rule>> byTopic = new EnumMap<>(Topic.class);

  Questioner(RuleSet set, InForce inForce) {
    this.set = set;
    this.inForce = inForce;
    rulings = new Rulings(set.rulebook.policy(), inForce);
    for (Topic topic : Topic.values()) {
      byTopic.put(
          topic,
          inForce.rules().values().stream()
              .map(RuleInForce::rule)
              .filter(rule -> rule.topic() == topic)
              .toList());
    }
    set.usage.consulted(inForce);
  }

  List<Rule> rules(Topic topic) {
    return requireNonNull(byTopic.get(topic));
  }

  /** Whether answers are kept, and guards used. */
  boolean isQuick() {
    return set.rulebook.quick();
  }

  Answer ask(List<Rule> rules, Question question) {
    Answer answer = set.session.ask(rules, question, rulings::of);
    for (Rule rule : answer.fired()) {
      set.usage.fired(requireNonNull(inForce.rules().get(rule.name())), inForce);
    }
    return answer;
  }
}
