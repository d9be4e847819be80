package dev.edict.core;

/**
 * The short way for the usual request: a plain limit order, or an amendment that moves one, in an
 * open book that stands alone. It takes only what {@link EntryChecks} would accept, what nothing
 * would hold, and what has its own price as its bound. Declining is always safe: it changes
 * nothing, and {@link OrderEntry} then does the whole job.
 */
final class Routine {
  private final Floor floor;
  private final LiveOrders orders;
  private final Matcher matcher;
  private final Elections elections;
  private final int mostOrders;

  Routine(Floor floor, Matcher matcher, Elections elections) {
    this.floor = floor;
    this.orders = floor.orders;
    this.matcher = matcher;
    this.elections = elections;
    mostOrders = floor.capacity.liveOrders();
  }

  /** Returns whether it took the order. */
  boolean enter(Request request, Book book) {
    if (request.type != OrderType.LIMIT
        || request.tif == TimeInForce.GTD
        || !isPlain(request, book)
        || orders.size() >= mostOrders
        || orders.find(request.id, request.key) != null) {
      return false;
    }
    // Copying before checking leaves the compiler few values to hold, which is worth a tenth.
    Order order = orders.take();
    order.enter(request, book, floor.stamp.request);
    // A branch here settles early what a late and costly one would: whether the order may rest.
    Handling handling =
        request.tif == TimeInForce.DAY
            ? handling(Kind.Step.NEW, TimeInForce.DAY, request, order)
            : handling(Kind.Step.NEW, request.tif, request, order);
    long ticks = book.tick().positiveTicks(order.price);
    if (ticks == 0 || !passes(order, handling, order.price, order.open)) {
      orders.recycle(order);
      return false;
    }
    orders.add(order);
    floor.listener.accepted(floor.stamp, order, handling);
    run(order, handling, ticks);
    return true;
  }

  /** Returns whether it took the amendment. */
  boolean amend(Request request) {
    Order order = orders.find(request.id, request.key);
    if (order == null
        || order.state != Order.State.RESTING
        || order.display != Prices.NONE
        || order.arrangement != null
        || !isPlain(request, order.book)
        || !order.answersTo(request)) {
      return false;
    }
    Handling handling = handling(Kind.Step.AMEND, order.tif, request, order);
    long restedAt = order.price;
    long price = request.price == Prices.NONE ? restedAt : request.price;
    long open = order.openAfter(request);
    long ticks = order.book.tick().positiveTicks(price);
    if (ticks == 0
        || !passes(order, handling, price, open)
        || (handling.reductionKeepsPlace() != null && price == restedAt && open <= order.open)) {
      return false;
    }
    order.own.resting.remove(order);
    order.state = Order.State.RUNNING;
    order.price = price;
    order.open = open;
    order.arrivedNs = request.timeNs;
    floor.listener.amended(floor.stamp, order, handling, restedAt);
    run(order, handling, ticks);
    return true;
  }

  private static boolean isPlain(Request request, Book book) {
    return request.stopPrice == Prices.NONE
        && request.display == Prices.NONE
        && request.arrangement == null
        && book.alone
        && book.phase == Phase.OPEN;
  }

  private static Handling handling(Kind.Step step, TimeInForce tif, Request request, Order order) {
    int kind = Kind.index(step, Phase.OPEN, Kind.origin(request), OrderType.LIMIT, tif);
    return order.book.decisions().handling(kind, order.trader);
  }

  private boolean passes(Order order, Handling handling, long price, long lots) {
    BookSide own = order.own;
    long anchor = order.book.anchor;
    return own.lastDueNs <= floor.stamp.timeNs
        && lots >= 1
        && lots <= handling.routineLots()
        && own.sign * price <= own.sign * own.dailyEdge
        && (anchor == Prices.NONE || own.sign * (price - anchor) <= handling.routineBand());
  }

  private void run(Order order, Handling handling, long ticks) {
    long rank = -order.own.sign * ticks;
    Ruling immediate = handling.cancelRemainder();
    if (order.own.against.reaches(-rank)) {
      matcher.run(order, handling);
      elections.afterTrades();
    } else if (immediate == null) {
      floor.restRoutine(order, rank);
    } else {
      floor.cancel(order, floor.cause.of(Why.IOC, immediate));
    }
  }
}
