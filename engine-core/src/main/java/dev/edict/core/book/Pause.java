package dev.edict.core.book;

import dev.edict.core.Phase;
import dev.edict.core.Ruling;

/**
 * A phase that a rule has laid over a market's own.
 *
 * @param untilNs {@link Long#MAX_VALUE} if it has no end
 * @param request the number of the request that it is put down to
 */
public record Pause(Phase phase, long untilNs, long request, Ruling ruling) {
  /** A pack has one pause on a market at a time. */
  public boolean isFromSamePackAs(Ruling other) {
    return ruling.rule().startsWith(other.rule().substring(0, other.rule().indexOf('/') + 1));
  }
}
