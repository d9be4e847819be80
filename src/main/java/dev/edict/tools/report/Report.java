package dev.edict.tools.report;

import dev.edict.venue.Event;
import java.util.function.Consumer;

/** Takes a run's events, and writes as it goes or at the end. */
public interface Report extends Consumer<Event> {
  /** Writes whatever is left, and flushes. */
  void finish();

  /** Whether it holds on to an event after the call. If not, the venue may reuse one. */
  default boolean keepsEvents() {
    return true;
  }

  /**
   * The run has stopped at a bad row. Events so far are still written; totals, which would mislead,
   * are not.
   */
  default void abandon() {
    finish();
  }
}
