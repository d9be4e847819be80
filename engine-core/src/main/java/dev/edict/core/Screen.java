package dev.edict.core;

import org.jspecify.annotations.Nullable;

/**
 * Judges single orders on their own numbers. It sees only those that {@link Handling#screened()}
 * names and those that carry an {@link Arrangement}. It must not call the engine.
 */
public interface Screen {
  /** Called last among the entry checks, with the order as it would be. */
  @Nullable Refusal onEntry(Order order, Kind.Step step, Handling handling);

  /** Called when an arranged order that had to wait is about to run. */
  @Nullable Refusal onRelease(Order order, Handling handling);
}
