package dev.edict.core.context;

import dev.edict.core.Arrangement;
import dev.edict.core.book.Order;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.RequestKind;
import org.jspecify.annotations.Nullable;

/**
 * Judges single orders on their own numbers. It sees only those that {@link Handling#screened()}
 * names and those that carry an {@link Arrangement}. It must not call the engine.
 */
public interface OrderCheck {
  /** Called last among the entry checks, with the order as it would be. */
  @Nullable Refusal onEntry(Order order, RequestKind.Step step, Handling handling);

  /** Called when an arranged order that had to wait is about to run. */
  @Nullable Refusal onRelease(Order order, Handling handling);
}
