package dev.edict.venue;

/** What an {@link Event} reports. */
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
