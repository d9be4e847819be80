package dev.edict.exchange;

import dev.edict.venue.Event;
import java.util.Map;

/** Hears what the exchange does, on the thread that applies the log. It must not block. */
public interface Observer {
  default void event(Event event) {}

  /** A message for a FIX connection, which is open on the gateway that the link names. */
  default void fixMessage(FixLink link, FixMessage message) {}

  /** The log has no more for now, so what has been gathered should go. */
  default void paused() {}

  /** The connection no longer holds its session. An empty reason means that it asked for this. */
  default void fixDropped(FixLink link, String reason) {}

  /** A request reached the engine, as these cells of an order file. */
  default void submitted(long timeNs, Map<String, String> row) {}

  /** Time passed with no request, and something was due. */
  default void advanced(long timeNs) {}

  default void adopted(long timeNs, Edition edition) {}

  default void admitted(long timeNs, String participants) {}
}
