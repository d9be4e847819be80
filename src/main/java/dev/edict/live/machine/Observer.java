package dev.edict.live.machine;

import dev.edict.live.access.AuditTrail;
import dev.edict.live.fix.state.FixObserver;
import dev.edict.live.trading.VenueObserver;
import dev.edict.venue.Event;

/** Hears what the state machine does, on the thread that applies the log. It must not block. */
public interface Observer extends VenueObserver, FixObserver {
  default void event(Event event) {}

  default void audited(AuditTrail.Entry entry) {}

  /** The log has no more for now, so what has been gathered should go. */
  default void paused() {}
}
