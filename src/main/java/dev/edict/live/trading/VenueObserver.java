package dev.edict.live.trading;

import dev.edict.live.rulehistory.StoredRulebook;
import java.util.Map;

/** Hears what the live venue is given, on the thread that applies the log. */
public interface VenueObserver {
  /** A request reached the engine, as these cells of an order file. */
  default void submitted(long timeNs, Map<String, String> row) {}

  /** Time passed with no request, and something was due. */
  default void advanced(long timeNs) {}

  default void adopted(long timeNs, StoredRulebook stored) {}

  default void admitted(long timeNs, String participants) {}
}
