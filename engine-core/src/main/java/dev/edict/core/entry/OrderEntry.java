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
import dev.edict.core.rules.Figure;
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
  private final TermChanges changes;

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
    changes = new TermChanges(context);
  }

  public void enter(Request sent, Book book) {
    Order order = orders.take();
    order.enter(sent, book, context.stamp.request);
    Request request = changes.apply(sent, order, null);
    Handling handling = checks.handling(RequestKind.Step.NEW, order, null);
    boolean idIsFree = orders.find(request.id, request.key) == null;
    Cause fault =
        idIsFree ? changes.fault() : context.standing(CauseCode.DUPLICATE_ID, order.book());
    if (fault == null) {
      fault = checks.order(order, handling);
    }
    if (fault == null) {
      handling = checks.judged(order, null, handling);
      fault = checks.lastWord(order, handling);
    }
    if (fault == null && orders.size() >= context.capacity.liveOrders()) {
      fault = context.full();
    }
    if (fault != null) {
      context.reject(request, order, fault);
      orders.recycle(order);
      return;
    }
    orders.add(order);
    order.changedBy(changes.ruling);
    context.accepted(order, handling);
    order.changedBy(null);
    if (order.type() == OrderType.MARKET && order.price != Prices.NONE) {
      order.type(OrderType.LIMIT);
    }
    if (order.type().isStop()) {
      context.await(order);
    } else if (holds.mayHold(order, handling) && held(request, order, order, handling)) {
      order.state(Order.State.HELD);
    } else {
      run(order, handling, 0);
    }
  }

  public void amend(Request sent) {
    Order order = owned(sent);
    if (order == null) {
      return;
    }
    proposed.propose(order, sent);
    Request request = changes.apply(sent, proposed, order);
    Handling handling = checks.handling(RequestKind.Step.AMEND, proposed, order);
    Cause fault = changes.fault();
    if (fault == null) {
      fault = checks.amendment(order, proposed, request, handling);
    }
    if (fault == null) {
      handling = checks.judged(proposed, order, handling);
      fault = checks.lastWord(proposed, handling);
    }
    if (fault != null) {
      context.reject(request, proposed, fault);
    } else if ((order.state() == Order.State.WAITING
            && order.delayedUntilNs() <= context.stamp.timeNs)
        || !holds.mayHold(order, handling)
        || !held(request, order, proposed, handling)) {
      order.changedBy(changes.ruling);
      apply(order, handling, 0);
    }
  }

  public void cancel(Request request) {
    Order order = owned(request);
    if (order == null) {
      return;
    }
    if (request.byVenue) {
      context.delayed.takeAll(other -> other == order).stream()
          .filter(timer -> timer.request.action != Action.NEW)
          .forEach(this::refuseAsTooLate);
      context.cancel(order, requested);
      return;
    }
    Figure delay = null;
    if (order.book().watcher != null) {
      RequestKind.Step step = RequestKind.Step.CANCEL;
      Handling handling = checks.judged(order, null, checks.handling(step, order, null));
      Cause fault = checks.refusal(handling);
      if (fault != null) {
        context.reject(request, order, fault);
        return;
      }
      delay =
          handling.restrictions().delayNs() == null
              ? handling.holdNs()
              : handling.restrictions().delayNs();
    }
    boolean mayWait =
        delay != null || holds.queuesCancel(order) || order.delayedUntilNs() > context.stamp.timeNs;
    if (!mayWait || !holds.holdCancel(request, order, delay)) {
      context.cancel(order, requested);
    }
  }

  /** Runs a held request against the book as it is now. */
  public void release(DelayedRequests.Timer timer) {
    Order order = timer.order;
    Request request = timer.request;
    if (!timer.isCurrent()) {
      refuseAsTooLate(timer);
    } else if (request.action == Action.CANCEL) {
      context.cancel(order, requested);
    } else if (request.action == Action.AMEND) {
      proposed.propose(order, request);
      Handling handling = checks.forRunning(RequestKind.Step.AMEND, proposed, order);
      Cause fault = checks.heldAmendment(order, proposed, request, handling);
      if (fault == null) {
        apply(order, handling, timer.place);
      } else {
        context.reject(request, proposed, fault);
      }
    } else {
      order.state(Order.State.RUNNING);
      Handling handling = checks.forRunning(RequestKind.Step.NEW, order, null);
      Cause fault = checks.heldOrder(order, null, handling);
      if (fault == null) {
        run(order, handling, timer.place);
      } else {
        context.cancel(order, fault);
      }
    }
  }

  private void refuseAsTooLate(DelayedRequests.Timer timer) {
    long request = context.stamp.request;
    context.stamp.request = timer.requestNumber;
    context.reject(timer.request, null, context.cause.of(CauseCode.TOO_LATE, timer.ruling));
    context.stamp.request = request;
  }

  private boolean held(Request request, Order order, Order terms, Handling handling) {
    boolean meetsBook =
        order.book().auction == null
            && !terms.type().isStop()
            && MatchPreview.meets(terms, MatchPreview.bound(terms, handling));
    return holds.hold(request, order, handling, meetsBook);
  }

  /** {@code place} is the one that it was given before it was held, or 0. */
  private void run(Order order, Handling handling, long place) {
    matcher.run(order, handling);
    if (place != 0 && order.state() == Order.State.RESTING) {
      order.place = place;
      order.own.resting.moveUp(order);
    }
    elections.afterRun(order);
  }

  /** The live order that a request names and may touch. Refuses the request if there is none. */
  private @Nullable Order owned(Request request) {
    Order order = orders.find(request.id, request.key);
    if (order == null) {
      context.reject(request, null, context.cause.of(CauseCode.NO_SUCH_ORDER, null));
    } else if (order.state() == Order.State.CROSSING) {
      context.reject(request, null, context.standing(CauseCode.CROSS_LOCKED, order.book()));
    } else if (!order.answersTo(request)) {
      context.reject(request, null, context.standing(CauseCode.NOT_OWNER, order.book()));
    } else {
      return order;
    }
    return null;
  }

  /** Gives the order the proposed terms. */
  private void apply(Order order, Handling handling, long place) {
    boolean repriced = proposed.price != order.price || proposed.stopPrice() != order.stopPrice();
    boolean addsNothing =
        !repriced && proposed.open <= order.open && proposed.display() == order.display();
    boolean rested = order.state() == Order.State.RESTING;
    long earlierPrice = order.price;
    long earlierLots = order.open;
    order.book().resize(order, proposed.open);
    order.arrangement(proposed.arrangement());
    if (addsNothing && handling.reductionKeepsPlace() != null) {
      order.shown(Math.min(order.shown(), order.open));
      context.amended(order, handling, rested, repriced, earlierPrice, earlierLots);
      order.changedBy(null);
      return;
    }
    order.book().remove(order);
    order.state(Order.State.RUNNING);
    order.price = proposed.price;
    order.stopPrice(proposed.stopPrice());
    order.display(proposed.display());
    order.arrivedNs = proposed.arrivedNs;
    context.amended(order, handling, rested, repriced, earlierPrice, earlierLots);
    order.changedBy(null);
    if (order.type().isStop()) {
      context.await(order);
    } else {
      run(order, handling, place);
    }
  }
}
