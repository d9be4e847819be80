package dev.edict.drl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the rules said to one question. Overridden rules are already left out.
 *
 * @param decided in the order in which the rules are written
 * @param failure set if a rule threw, fired too often or disagreed with another
 */
public record Answer(List<Decided> decided, List<Rule> fired, @Nullable Failure failure) {
  /** {@code other} is the rule that it disagreed with, if that is what happened. */
  public record Failure(Rule rule, @Nullable Rule other, String message) {}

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
    return decided.stream().filter(one -> one.decision() == decision).toList();
  }
}
