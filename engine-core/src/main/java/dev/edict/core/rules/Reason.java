package dev.edict.core.rules;

/**
 * The published reasons for a refusal or a cancel. When several refusals apply, the one declared
 * first is given. Packs may add reasons, which rank after all of these.
 */
public enum Reason {
  CROSS_LOCKED,
  NO_SUCH_ORDER,
  NOT_OWNER,
  UNKNOWN_INSTRUMENT,
  CONTRACT_EXPIRED,
  DUPLICATE_ID,
  MARKET_NOT_OPEN,
  NOT_AMENDABLE,
  BAD_FIELD,
  BAD_QUANTITY,
  BAD_DISPLAY,
  BAD_TIME_IN_FORCE,
  CROSS_RESERVE,
  CROSS_PENDING,
  STOPS_DISABLED,
  OFF_TICK,
  BAD_PRICE,
  DAILY_LIMIT,
  STOP_LIMIT_SIDE,
  STOP_RANGE,
  NO_ANCHOR,
  STOP_PRICE,
  PRICE_BAND,
  NEEDS_CONFIRMATION,
  TOO_LATE,
  FOK,
  SELF_TRADE,
  MARKET_REMAINDER,
  CASCADE,
  IOC,
  REQUESTED,
  CROSS_REMAINDER,
  EXPIRED,
  CAPACITY
}
