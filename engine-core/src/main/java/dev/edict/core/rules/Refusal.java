package dev.edict.core.rules;

import dev.edict.core.EnumNames;
import dev.edict.core.Ruling;

/**
 * A rule's refusal of a request.
 *
 * @param rank the place of {@code reason} in the published order
 */
public record Refusal(String reason, int rank, String message, Ruling ruling) {
  public static Refusal of(String reason, String message, Ruling ruling) {
    Reason known = EnumNames.parse(Reason.class, reason);
    return new Refusal(
        reason, known == null ? Integer.MAX_VALUE : known.ordinal(), message, ruling);
  }
}
