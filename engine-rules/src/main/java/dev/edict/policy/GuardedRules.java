package dev.edict.policy;

import dev.edict.core.moments.Situation;
import dev.edict.drl.Answer;
import dev.edict.drl.Rule;
import dev.edict.drl.facts.Question;
import dev.edict.drl.guards.Guard;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Rules that see changing numbers, each behind its guard. For one thread. */
final class GuardedRules {
  private final Questioner questioner;
  private final Question question;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Guard> guards = new ArrayList<>();

  /** Passes if any rule's guard does. */
  final Guard any;

  /** Those that the question alone rules out are left out. */
  GuardedRules(Questioner questioner, List<Rule> candidates, Question question) {
    this.questioner = questioner;
    this.question = question;
    for (Rule rule : candidates) {
      Guard guard = questioner.isQuick() ? Guard.of(rule.conditions(), question) : Guard.open();
      if (!guard.isShut()) {
        rules.add(rule);
        guards.add(guard);
      }
    }
    any = Guard.any(guards);
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  /** Asks Drools about the wanted rules whose guards pass. */
  Answer ask(Situation situation, Predicate<Rule> wanted) {
    List<Rule> passed = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      if (guards.get(i).test(situation) && wanted.test(rules.get(i))) {
        passed.add(rules.get(i));
      }
    }
    return questioner.ask(passed, question.in(situation));
  }

  List<Rule> rules() {
    return rules;
  }
}
