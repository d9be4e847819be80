package dev.edict.venue;

import dev.edict.conduct.Conduct;
import dev.edict.core.book.Order;
import dev.edict.core.context.OrderCheck;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.RequestKind;
import dev.edict.policy.OrderRules;
import org.jspecify.annotations.Nullable;

/**
 * Judges single orders: first by the order rules that cover them, then by the findings that are
 * enforced.
 */
public final class OrderScreen implements OrderCheck {
  private final @Nullable Conduct conduct;

  /** With no conduct, nothing is enforced. */
  public OrderScreen(@Nullable Conduct conduct) {
    this.conduct = conduct;
  }

  @Override
  public @Nullable Refusal onEntry(Order order, RequestKind.Step step, Handling handling) {
    Refusal refusal = handling.screened() ? OrderRules.screen(order, step) : null;
    boolean runsNow =
        (step == RequestKind.Step.NEW || step == RequestKind.Step.AMEND) && !order.type().isStop();
    return refusal == null && runsNow && order.arrangement() != null
        ? onRelease(order, handling)
        : refusal;
  }

  @Override
  public @Nullable Refusal onRelease(Order order, Handling handling) {
    return conduct == null ? null : conduct.enforce(order, handling);
  }
}
