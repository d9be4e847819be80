package dev.edict.drl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the rules said to one question. Overridden rules are already left out.
 *
 * @param decided in the order in which the rules are written
 * @param failures one for each rule that threw, fired too often or disagreed with another
 */
public record Answer(List<Decided> decided, List<Rule> fired, List<Failure> failures) {
  public static final Answer SILENT = new Answer(List.of(), List.of(), List.of());

  /** {@code other} is the rule that it disagreed with, if that is what happened. */
  public record Failure(Rule rule, @Nullable Rule other, String message) {}

  public @Nullable Failure failure() {
    return failures.isEmpty() ? null : failures.get(0);
  }

  /** The first rule's word on a decision, if any rule made it. */
  public @Nullable Decided first(Decision decision) {
    for (Decided one : decided) {
      if (one.decision() == decision) {
        return one;
      }
    }
    return null;
  }

  public List<Decided> all(Decision decision) {
    return first(decision) == null
        ? List.of()
        : decided.stream().filter(one -> one.decision() == decision).toList();
  }

  /** This answer about one order, ahead of what it leaves standing of a wider one. */
  public Answer over(Answer wider) {
    List<Decided> all = new ArrayList<>(decided);
    wider.decided.stream()
        .filter(one -> fired.stream().noneMatch(rule -> rule.overrides(one.rule())))
        .forEach(all::add);
    return new Answer(all, fired, failures.isEmpty() ? wider.failures : failures);
  }
}
