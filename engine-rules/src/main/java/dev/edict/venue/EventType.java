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
  INDICATIVE,
  /** A rule has published something. */
  NOTICE,
  /** A rule has set or cleared a variable. */
  VARIABLE,
  /** A rule has started or dropped a timer. */
  TIMER,
  /** A rule has reset a gauge. */
  GAUGE
}
