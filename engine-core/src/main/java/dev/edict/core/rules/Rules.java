package dev.edict.core.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the engine needs of a venue: its calendar, and its decisions on the current trade date. */
public interface Rules {
  /** The trade date that an instant belongs to, as an epoch day. */
  long tradeDay(long timeNs);

  /** The instant at which the given trade date ends and the next begins. */
  long endOf(long tradeDay);

  /**
   * Makes the rules of a trade date current. The engine has already expired the old date's orders,
   * and next asks again for the decisions of every book.
   */
  void begin(long tradeDay, Stamp stamp);

  /** The current decisions for an instrument, or null if the venue does not list it. */
  @Nullable Decisions decisions(String instrument);

  /** When the hours fall on a trade date. The session lies within that date. */
  TradingSession session(long tradeDay, Hours hours);

  /** A calendar spread's front leg and its back leg; nothing for any other instrument. */
  List<String> legs(String instrument);
}
