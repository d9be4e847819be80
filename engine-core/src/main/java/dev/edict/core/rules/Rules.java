package dev.edict.core.rules;

import dev.edict.core.Ruling;
import org.jspecify.annotations.Nullable;

/** What the engine needs of a venue: its calendar, and its decisions on the current trade date. */
public interface Rules {
  /** The trade date that an instant belongs to, as an epoch day. */
  long tradeDay(long timeNs);

  /** The instant at which the given trade date ends and the next begins. */
  long endOf(long tradeDay);

  /**
   * Makes the rules of a trade date current. The engine has already expired the old date's orders,
   * and next asks again for the decisions of every book. Returns whether they differ from the last.
   */
  boolean begin(long tradeDay, Stamp stamp);

  /** The current decisions for an instrument, or null if it is not listed, or has expired. */
  @Nullable Decisions decisions(String instrument);

  /** When the hours fall on a trade date. The session lies within that date. */
  TradingSession session(long tradeDay, Hours hours);

  /** What a listed instrument's symbol names. */
  ContractTerms contract(String instrument);

  /** The rule under which an instrument's last trade date has passed; null if it has not. */
  @Nullable Ruling expiry(String instrument);

  /** The rule that lets a request set the phase of a product so named; null if it may not. */
  @Nullable Ruling linkedPhases(String product);

  /** An instant's local time, in nanoseconds since midnight. */
  long timeOfDay(long timeNs);

  /** The last instant in a trade date that has this local time. */
  long at(long tradeDay, long timeOfDayNs);

  /** Whether a book's decisions are of the rule set in force, and its contract has not ended. */
  boolean stillHold(Decisions decisions, ContractTerms contract);
}
