package dev.edict.core.events;

import dev.edict.core.EnumNames;
import dev.edict.core.rules.Reason;
import org.jspecify.annotations.Nullable;

/**
 * The exact test behind a refusal or a cancel; several share one published reason. Each comment
 * says what the {@link Cause}'s figures mean for it.
 */
public enum CauseCode {
  /** A rule refused in its own words: see {@link Cause#refusal()}. */
  RULE(null),
  CROSS_LOCKED(Reason.CROSS_LOCKED),
  NO_SUCH_ORDER(Reason.NO_SUCH_ORDER),
  NOT_OWNER(Reason.NOT_OWNER),
  UNKNOWN_INSTRUMENT(Reason.UNKNOWN_INSTRUMENT),
  /** Value: the last trade date, as an epoch day. */
  CONTRACT_EXPIRED(Reason.CONTRACT_EXPIRED),
  /** See {@link Cause#text()}. */
  BAD_FIELD(Reason.BAD_FIELD),
  DUPLICATE_ID(Reason.DUPLICATE_ID),
  NOT_AMENDABLE(Reason.NOT_AMENDABLE),
  /** Limit: the largest quantity. */
  QUANTITY_OUT_OF_RANGE(Reason.BAD_QUANTITY),
  /** Limit: the quantity already filled. */
  QUANTITY_ALREADY_FILLED(Reason.BAD_QUANTITY),
  DISPLAY_OUT_OF_RANGE(Reason.BAD_DISPLAY),
  NO_EXPIRY(Reason.BAD_TIME_IN_FORCE),
  /** Value: the expiry's epoch day. Limit: the trade date's. */
  EXPIRY_PAST(Reason.BAD_TIME_IN_FORCE),
  CROSS_PENDING(Reason.CROSS_PENDING),
  /** Value: the price. Limit: the tick. */
  OFF_TICK(Reason.OFF_TICK),
  NO_PRICE(Reason.BAD_PRICE),
  NO_STOP_PRICE(Reason.BAD_PRICE),
  STRAY_STOP_PRICE(Reason.BAD_PRICE),
  /** Value: the price. */
  PRICE_NOT_POSITIVE(Reason.BAD_PRICE),
  /** Value: the limit that the order would get. */
  PROTECTION_NOT_A_PRICE(Reason.BAD_PRICE),
  /** Value: the price. Limit: the edge. Reference: the settlement. */
  DAILY_LIMIT(Reason.DAILY_LIMIT),
  STOP_LIMIT_SIDE(Reason.STOP_LIMIT_SIDE),
  /** Value: the distance from stop to limit. Limit: the most allowed. */
  STOP_RANGE(Reason.STOP_RANGE),
  NO_ANCHOR(Reason.NO_ANCHOR),
  NO_OPPOSITE(Reason.NO_ANCHOR),
  /** Limit: the best opposite price. */
  STOP_THROUGH_BOOK(Reason.STOP_PRICE),
  /** Limit: the anchor. */
  STOP_THROUGH_ANCHOR(Reason.STOP_PRICE),
  /** Value: the price. Limit: the edge. Reference: the anchor. */
  PRICE_BAND(Reason.PRICE_BAND),
  /** Figures as for {@link #PRICE_BAND}. */
  NEEDS_CONFIRMATION(Reason.NEEDS_CONFIRMATION),
  TOO_LATE(Reason.TOO_LATE),
  /** Value: the quantity that it could have had. */
  FOK(Reason.FOK),
  /** See {@link Cause#text()}. */
  SELF_TRADE(Reason.SELF_TRADE),
  /** Limit: the bound, if any. Reference: the price that it was measured from. */
  MARKET_REMAINDER(Reason.MARKET_REMAINDER),
  /** Value: the stop's own limit. Limit: the cascade limit. Reference: the last price. */
  CASCADE(Reason.CASCADE),
  IOC(Reason.IOC),
  REQUESTED(Reason.REQUESTED),
  CROSS_REMAINDER(Reason.CROSS_REMAINDER),
  EXPIRED(Reason.EXPIRED),
  /** Limit: the most live orders. */
  TOO_MANY_ORDERS(Reason.CAPACITY),
  /** Limit: the most instruments. */
  TOO_MANY_INSTRUMENTS(Reason.CAPACITY);

  public final @Nullable Reason reason;

  /** The reason's spelling; empty for a rule's own. */
  final String word;

  CauseCode(@Nullable Reason reason) {
    this.reason = reason;
    word = reason == null ? "" : EnumNames.of(reason);
  }
}
