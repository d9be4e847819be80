package dev.edict.policy;

import dev.edict.core.Ruling;
import dev.edict.core.moments.Deed;
import org.jspecify.annotations.Nullable;

/**
 * What a conduct rule raised.
 *
 * @param fine the terms of the summary fine that its clause allows, or null if it allows none
 */
public record Finding(String reason, String message, Ruling ruling, @Nullable String fine) {
  /** Whether it reports a rule's own failure, and nobody's conduct. */
  public boolean isFailure() {
    return reason.equals(Deed.RULE_FAILED);
  }
}
