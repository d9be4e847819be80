package dev.edict.drl;

import java.util.List;

/**
 * One action that a rule took.
 *
 * @param value what it decided, as text that is equal whenever the values are
 * @param number the value in the core's units, where it is a price, a count or a duration
 * @param notes the action's further arguments
 */
public record Decided(Rule rule, Decision decision, String value, long number, List<String> notes) {
  /** The decision in words. */
  public String describe() {
    return decision.describe(decision == Decision.TICK && !notes.isEmpty() ? notes.get(0) : value);
  }
}
