package dev.edict.live.trading;

import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.venue.Event;
import java.util.Map;

/** Hears what the live venue is given, on the thread that applies the log. */
public interface VenueObserver {
  /** A request reached the engine, as these cells of an order file. */
  default void submitted(long timeNs, Map<String, String> row) {}

  /** An event, in its place among the rest. The venue may be in the middle of a step. */
  default void gave(Event event) {}

  /** A trade date begins at this time. The venue stands just before it, between requests. */
  default void dateBegins(long timeNs) {}

  /** Books with nothing to remember were dropped, which can change the order of later events. */
  default void tidied(long timeNs) {}

  /** Time passed with no request, and something was due. */
  default void advanced(long timeNs) {}

  default void adopted(long timeNs, StoredRulebook stored) {}

  default void admitted(long timeNs, String participants) {}
}
