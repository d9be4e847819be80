package dev.edict.drl;

import dev.edict.core.Ruling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One action that a rule took.
 *
 * @param subject what it is about, where a decision can be made of several things
 * @param value what it decided, as text that is equal whenever the values are
 * @param number the value in the core's units, where it is a price, a count or a duration
 * @param notes the action's further arguments
 * @param made what it comes to in the core's terms, where a number is not enough
 */
public record Decided(
    Rule rule,
    Ruling ruling,
    Decision decision,
    String subject,
    String value,
    long number,
    List<String> notes,
    @Nullable Object made) {
  /** The decision in words. */
  public String describe() {
    return decision.describe(decision == Decision.TICK && !notes.isEmpty() ? notes.get(0) : value);
  }

  /** Equal for two that may not have different values; null if it adds to any other. */
  public @Nullable List<Object> matter() {
    return decision.accumulates() ? null : List.of(decision, subject);
  }
}
