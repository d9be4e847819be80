package dev.edict.venue;

import dev.edict.core.Api;

/** What an {@link Event} reports. */
@Api
public enum EventType {
  ACCEPTED,
  AMENDED,
  ELECTED,
  TRADE,
  CANCELLED,
  REJECTED,
  DELAYED,
  RFQ,
  FINDING,
  RULES,
  RESTING,
  WAITING,
  ANCHOR,
  SETTLE,
  PHASE,
  GIVEN_UP,
  GIVE_UP_ACCEPTED,
  VERDICT,
  TRADE_ADJUSTED,
  TRADE_CANCELLED,
  INDICATIVE
}
