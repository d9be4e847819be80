package dev.edict.live.fix.state;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Supplier;

/** Hears what FIX connections must be told, on the thread that applies the log. */
public interface FixObserver {
  /** A message for a FIX connection, which is open on the gateway that the link names. */
  default void fixMessage(FixLink link, FixMessage message) {}

  /**
   * The connection no longer holds its session. An empty reason means that the venue did not end
   * it.
   */
  default void fixDropped(FixLink link, String reason) {}

  /** Old reports that a session no longer keeps. The record must, for resends, under this id. */
  default void fixRetired(long timeNs, String id, Supplier<JsonNode> reports) {}
}
