package dev.edict.core.entry;

import dev.edict.core.Action;
import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.book.Book;
import dev.edict.core.book.LiveOrders;
import dev.edict.core.book.MatchPreview;
import dev.edict.core.book.Order;
import dev.edict.core.checks.EntryChecks;
import dev.edict.core.context.DelayedRequests;
import dev.edict.core.context.EngineContext;
import dev.edict.core.events.Cause;
import dev.edict.core.events.CauseCode;
import dev.edict.core.holds.Holds;
import dev.edict.core.matching.Matcher;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.RequestKind;
import dev.edict.core.stops.Elections;
import org.jspecify.annotations.Nullable;

/**
 * New orders, amendments and cancels: on arrival unless {@link FastPath} took them, and on release
 * if they were held.
 */
public final class OrderEntry {
  private final EngineContext context;
  private final LiveOrders orders;
  private final EntryChecks checks;
  private final Matcher matcher;
  private final Elections elections;
  private final Holds holds;

  /** An order as it would be once amended. Never live. */
  private final Order proposed = new Order();

  private final Cause requested = new Cause().of(CauseCode.REQUESTED, null);

  public OrderEntry(
      EngineContext context, EntryChecks checks, Matcher matcher, Elections elections) {
    this.context = context;
    this.orders = context.orders;
    this.checks = checks;
    this.matcher = matcher;
    this.elections = elections;
    this.holds = new Holds(context);
  }

  public void enter(Request request, Book book) {
    Order order = orders.take();
    order.enter(request, book, context.stamp.request);
    Handling handling = order.handling(RequestKind.Step.NEW);
    boolean idIsFree = orders.find(request.id, request.key) == null;
    Cause fault =
        idIsFree
            ? checks.order(order, handling)
            : context.standing(CauseCode.DUPLICATE_ID, order.book);
    if (fault == null && orders.size() >= context.capacity.liveOrders()) {
      fault = context.full();
    }
    if (fault != null) {
      context.reject(request, order, fault);
      orders.recycle(order);
      return;
    }
    orders.add(order);
    context.listener.accepted(context.stamp, order, handling);
    if (order.type == OrderType.MARKET && order.price != Prices.NONE) {
      order.type = OrderType.LIMIT;
    }
    if (order.type.isStop()) {
      context.await(order);
    } else if (holds.mayHold(order, handling) && held(request, order, order, handling)) {
      order.state = Order.State.HELD;
    } else {
      run(order, handling);
    }
  }

  public void amend(Request request) {
    Order order = owned(request);
    if (order == null) {
      return;
    }
    proposed.propose(order, request);
    Handling handling = proposed.handling(RequestKind.Step.AMEND);
    Cause fault = checks.amendment(order, proposed, request, handling);
    if (fault != null) {
      context.reject(request, proposed, fault);
    } else if (order.state == Order.State.WAITING
        || !holds.mayHold(order, handling)
        || !held(request, order, proposed, handling)) {
      apply(order, handling);
    }
  }

  public void cancel(Request request) {
    Order order = owned(request);
    if (order == null) {
      return;
    }
    if (order.state != Order.State.HELD
        || !holds.hold(request, order, order.handling(RequestKind.Step.NEW), false)) {
      context.cancel(order, requested);
    }
  }

  /** Runs a held request against the book as it is now. */
  public void release(DelayedRequests.Timer timer) {
    Order order = timer.order;
    Request request = timer.request;
    if (!timer.isCurrent()) {
      context.reject(request, null, context.cause.of(CauseCode.TOO_LATE, timer.ruling));
    } else if (request.action == Action.CANCEL) {
      context.cancel(order, requested);
    } else if (request.action == Action.AMEND) {
      proposed.propose(order, request);
      Handling handling = proposed.handling(RequestKind.Step.AMEND);
      Cause fault = checks.heldAmendment(proposed, request, handling);
      if (fault == null) {
        apply(order, handling);
      } else {
        context.reject(request, proposed, fault);
      }
    } else {
      order.state = Order.State.RUNNING;
      Handling handling = order.handling(RequestKind.Step.NEW);
      Cause fault = checks.heldOrder(order, handling);
      if (fault == null) {
        run(order, handling);
      } else {
        context.cancel(order, fault);
      }
    }
  }

  private boolean held(Request request, Order order, Order terms, Handling handling) {
    boolean meetsBook =
        order.book.auction == null
            && MatchPreview.meets(terms, MatchPreview.bound(terms, handling));
    return holds.hold(request, order, handling, meetsBook);
  }

  private void run(Order order, Handling handling) {
    matcher.run(order, handling);
    elections.afterTrades();
  }

  /** The live order that a request names and may touch. Refuses the request if there is none. */
  private @Nullable Order owned(Request request) {
    Order order = orders.find(request.id, request.key);
    if (order == null) {
      context.reject(request, null, context.cause.of(CauseCode.NO_SUCH_ORDER, null));
    } else if (order.state == Order.State.CROSSING) {
      context.reject(request, null, context.standing(CauseCode.CROSS_LOCKED, order.book));
    } else if (!order.answersTo(request)) {
      context.reject(request, null, context.standing(CauseCode.NOT_OWNER, order.book));
    } else {
      return order;
    }
    return null;
  }

  /** Gives the order the proposed terms. */
  private void apply(Order order, Handling handling) {
    boolean addsNothing =
        proposed.price == order.price
            && proposed.open <= order.open
            && proposed.stopPrice == order.stopPrice
            && proposed.display == order.display;
    long restedAt = order.state == Order.State.RESTING ? order.price : Prices.NONE;
    order.book.resize(order, proposed.open);
    order.arrangement = proposed.arrangement;
    if (addsNothing && handling.reductionKeepsPlace() != null) {
      order.shown = Math.min(order.shown, order.open);
      context.listener.amended(context.stamp, order, handling, restedAt);
      return;
    }
    order.book.remove(order);
    order.state = Order.State.RUNNING;
    order.price = proposed.price;
    order.stopPrice = proposed.stopPrice;
    order.display = proposed.display;
    order.arrivedNs = proposed.arrivedNs;
    context.listener.amended(context.stamp, order, handling, restedAt);
    if (order.type.isStop()) {
      context.await(order);
    } else {
      run(order, handling);
    }
  }
}
