package dev.edict.drl;

import dev.edict.drl.facts.Question;
import dev.edict.drl.tree.Match;
import java.util.ArrayList;
import java.util.List;

/** The fact that one rule is asked one question, and what Drools then finds for it. */
public final class Asked {
  /** One match of one branch. */
  record Fired(int branch, Match match) {}

  final int number;
  final Rule rule;
  final Match start;
  final List<Fired> fired = new ArrayList<>(1);

  Asked(int number, Rule rule, Question question) {
    this.number = number;
    this.rule = rule;
    start = new Match(question, rule.id());
  }

  void fire(int branch, Match match) {
    fired.add(new Fired(branch, match));
  }
}
