package dev.edict.core.phases;

import dev.edict.core.book.Pause;
import dev.edict.core.rules.Decisions;

/**
 * A phase that was set for a whole product, which its books are given when they are first used.
 *
 * @param product empty for every product
 * @param byRule whether it is a rule's pause, which reaches only where that rule is in force, or
 *     else a request's word
 */
public record ProductPhase(String product, boolean byRule, long sinceNs, Pause pause) {
  boolean reaches(String other, Decisions decisions) {
    return (product.isEmpty() || product.equals(other))
        && (!byRule || decisions.follows(pause.ruling().rule()));
  }

  boolean isWithin(String other) {
    return other.isEmpty() || other.equals(product);
  }
}
