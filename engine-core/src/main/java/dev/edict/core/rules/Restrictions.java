package dev.edict.core.rules;

import org.jspecify.annotations.Nullable;

/**
 * What the rules ask of a request in their own words. A null means that no rule did.
 *
 * @param delayNs holds it, whether or not it would trade, and no other order with it
 * @param bound the furthest price at which it may trade
 * @param least cancels it, with no trade, unless this many lots can trade
 * @param remainder cancels what does not trade at once
 * @param price takes the place of its own limit
 * @param mostLots cuts its open quantity
 */
public record Restrictions(
    @Nullable Figure delayNs,
    @Nullable Limit bound,
    @Nullable Limit least,
    @Nullable Refusal remainder,
    @Nullable Figure price,
    @Nullable Figure mostLots) {
  public static final Restrictions NONE = new Restrictions(null, null, null, null, null, null);

  /** A figure, and the reason for the cancel that it can cause. */
  public record Limit(long value, Refusal refusal) {}
}
