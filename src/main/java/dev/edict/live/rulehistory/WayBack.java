package dev.edict.live.rulehistory;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Where a rollback goes if no rule set is named. It undoes one more step each time, and passes over
 * any rule set that a rollback has left and nobody has brought back since.
 */
public final class WayBack {
  private static final String TO = "to activation ";

  private WayBack() {}

  /** What a rollback's activation says it did, from which later ones find their way. */
  public static String subject(RuleHistory.Activation target) {
    return TO + target.number();
  }

  /** Empty if there is nothing further back. */
  public static Optional<RuleHistory.Activation> from(List<RuleHistory.Activation> all) {
    // By number: the activation that undoing this one leads to, or 0.
    int[] previous = new int[all.size() + 1];
    Set<String> left = new HashSet<>();
    String current = "";
    for (RuleHistory.Activation one : all) {
      if (one.action().startsWith("roll-back") && one.subject().startsWith(TO)) {
        previous[one.number()] = previous[Integer.parseInt(one.subject().substring(TO.length()))];
        left.add(current);
      } else {
        previous[one.number()] = one.number() - 1;
      }
      current = one.digest();
      left.remove(current);
    }
    left.add(current);
    int number = previous[all.size()];
    while (number > 0 && left.contains(all.get(number - 1).digest())) {
      number = previous[number];
    }
    return number == 0 ? Optional.empty() : Optional.of(all.get(number - 1));
  }
}
