package dev.edict.core;

import org.jspecify.annotations.Nullable;

/**
 * New orders, amendments and cancels: on arrival unless {@link Routine} took them, and on release
 * if they were held.
 */
final class OrderEntry {
  private final Floor floor;
  private final LiveOrders orders;
  private final EntryChecks checks;
  private final Matcher matcher;
  private final Elections elections;
  private final Holds holds;

  /** An order as it would be once amended. Never live. */
  private final Order proposed = new Order();

  private final Cause requested = new Cause().of(Why.REQUESTED, null);

  OrderEntry(Floor floor, EntryChecks checks, Matcher matcher, Elections elections) {
    this.floor = floor;
    this.orders = floor.orders;
    this.checks = checks;
    this.matcher = matcher;
    this.elections = elections;
    this.holds = new Holds(floor);
  }

  void enter(Request request, Book book) {
    Order order = orders.take();
    order.enter(request, book, floor.stamp.request);
    Handling handling = Floor.handling(Kind.Step.NEW, order);
    boolean idIsFree = orders.find(request.id, request.key) == null;
    Cause fault =
        idIsFree ? checks.order(order, handling) : floor.standing(Why.DUPLICATE_ID, order.book);
    if (fault == null && orders.size() >= floor.capacity.liveOrders()) {
      fault = floor.full();
    }
    if (fault != null) {
      floor.reject(request, order, fault);
      orders.recycle(order);
      return;
    }
    orders.add(order);
    floor.listener.accepted(floor.stamp, order, handling);
    if (order.type == OrderType.MARKET && order.price != Prices.NONE) {
      order.type = OrderType.LIMIT;
    }
    if (order.type.isStop()) {
      floor.await(order);
    } else if (holds.mayHold(order, handling) && held(request, order, order, handling)) {
      order.state = Order.State.HELD;
    } else {
      run(order, handling);
    }
  }

  void amend(Request request) {
    Order order = owned(request);
    if (order == null) {
      return;
    }
    proposed.propose(order, request);
    Handling handling = Floor.handling(Kind.Step.AMEND, proposed);
    Cause fault = checks.amendment(order, proposed, request, handling);
    if (fault != null) {
      floor.reject(request, proposed, fault);
    } else if (order.state == Order.State.WAITING
        || !holds.mayHold(order, handling)
        || !held(request, order, proposed, handling)) {
      apply(order, handling);
    }
  }

  void cancel(Request request) {
    Order order = owned(request);
    if (order == null) {
      return;
    }
    if (order.state != Order.State.HELD
        || !holds.hold(request, order, Floor.handling(Kind.Step.NEW, order), false)) {
      floor.cancel(order, requested);
    }
  }

  /** Runs a held request against the book as it is now. */
  void release(Timers.Timer timer) {
    Order order = timer.order;
    Request request = timer.request;
    if (!timer.isCurrent()) {
      floor.reject(request, null, floor.cause.of(Why.TOO_LATE, timer.ruling));
    } else if (request.action == Action.CANCEL) {
      floor.cancel(order, requested);
    } else if (request.action == Action.AMEND) {
      proposed.propose(order, request);
      Handling handling = Floor.handling(Kind.Step.AMEND, proposed);
      Cause fault = checks.heldAmendment(proposed, request, handling);
      if (fault == null) {
        apply(order, handling);
      } else {
        floor.reject(request, proposed, fault);
      }
    } else {
      order.state = Order.State.RUNNING;
      Handling handling = Floor.handling(Kind.Step.NEW, order);
      Cause fault = checks.heldOrder(order, handling);
      if (fault == null) {
        run(order, handling);
      } else {
        floor.cancel(order, fault);
      }
    }
  }

  private boolean held(Request request, Order order, Order terms, Handling handling) {
    boolean meetsBook =
        order.book.auction == null && Reach.meets(terms, Reach.bound(terms, handling));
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
      floor.reject(request, null, floor.cause.of(Why.NO_SUCH_ORDER, null));
    } else if (order.state == Order.State.CROSSING) {
      floor.reject(request, null, floor.standing(Why.CROSS_LOCKED, order.book));
    } else if (!order.answersTo(request)) {
      floor.reject(request, null, floor.standing(Why.NOT_OWNER, order.book));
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
      floor.listener.amended(floor.stamp, order, handling, restedAt);
      return;
    }
    order.book.remove(order);
    order.state = Order.State.RUNNING;
    order.price = proposed.price;
    order.stopPrice = proposed.stopPrice;
    order.display = proposed.display;
    order.arrivedNs = proposed.arrivedNs;
    floor.listener.amended(floor.stamp, order, handling, restedAt);
    if (order.type.isStop()) {
      floor.await(order);
    } else {
      run(order, handling);
    }
  }
}
