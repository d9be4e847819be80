package dev.edict.core.entry;

import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.book.Order;
import dev.edict.core.context.EngineContext;
import dev.edict.core.context.RuleMoments;
import dev.edict.core.events.Cause;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.RequestKind;
import org.jspecify.annotations.Nullable;

/**
 * Lets rules change the price or the quantity of a new order or an amendment. All that follows
 * treats the request as if it had been sent so.
 */
final class TermChanges {
  private final EngineContext context;
  private final Request changed = new Request();
  private @Nullable Refusal failure;

  /** The rule that changed the last request; null if none did. */
  @Nullable Ruling ruling;

  TermChanges(EngineContext context) {
    this.context = context;
  }

  /**
   * Returns the request, or a changed copy that is valid until the next call.
   *
   * @param order holds the request's terms, and is given the changed ones
   * @param earlier the order as it stands, where the request amends it
   */
  @SuppressWarnings("ReferenceEquality") // It is the same handling if no rule fired.
  Request apply(Request request, Order order, @Nullable Order earlier) {
    ruling = null;
    failure = null;
    Handling kept = order.handling(earlier == null ? RequestKind.Step.NEW : RequestKind.Step.AMEND);
    if (!kept.tailored()) {
      return request;
    }
    Handling said = context.moments().decide(RuleMoments.Asking.FOR_TERMS, order, earlier, kept);
    if (said == kept) {
      return request;
    }
    failure = said.refusal();
    changed.copy(request);
    cut(order, said.restrictions().mostLots());
    reprice(order, said.restrictions().price());
    if (failure != null || ruling == null) {
      return request;
    } else if (earlier == null) {
      order.enter(changed, order.book(), order.entry);
    } else {
      order.propose(earlier, changed);
    }
    return changed;
  }

  /** Why the last request must be refused, if one of these rules failed. */
  @Nullable Cause fault() {
    return failure == null ? null : context.cause.of(failure);
  }

  private void cut(Order order, @Nullable Figure most) {
    if (most != null && most.value() < order.open) {
      changed.quantity = most.value();
      changed.quantityIsTotal = false;
      if (changed.display != Prices.NONE && changed.display <= order.open) {
        changed.display = Math.min(changed.display, most.value());
      }
      ruling = most.ruling();
    }
  }

  private void reprice(Order order, @Nullable Figure price) {
    if (price != null && price.value() != order.price) {
      changed.price = price.value();
      changed.type = order.type().isStop() ? OrderType.STOP_LIMIT : OrderType.LIMIT;
      ruling = price.ruling();
    }
  }
}
