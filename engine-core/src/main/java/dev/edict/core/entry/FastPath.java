package dev.edict.core.entry;

import dev.edict.core.Fields;
import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.TimeInForce;
import dev.edict.core.book.Book;
import dev.edict.core.book.BookSide;
import dev.edict.core.book.LiveOrders;
import dev.edict.core.book.Order;
import dev.edict.core.checks.EntryChecks;
import dev.edict.core.context.EngineContext;
import dev.edict.core.events.CauseCode;
import dev.edict.core.matching.Matcher;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.RequestKind;
import dev.edict.core.stops.Elections;

/**
 * The short way for the usual request: a plain limit order, or an amendment that moves one, in an
 * open book that stands alone. It takes only what {@link EntryChecks} would accept, what no guard
 * stops, what nothing would hold, and what has its own price as its bound. Declining is always
 * safe: it changes nothing, and {@link OrderEntry} then does the whole job.
 */
public final class FastPath {
  private final EngineContext context;
  private final LiveOrders orders;
  private final Matcher matcher;
  private final Elections elections;
  private final int mostOrders;

  /** An order as it would be once amended, for the guards. Never live. */
  private final Order proposed = new Order();

  public FastPath(EngineContext context, Matcher matcher, Elections elections) {
    this.context = context;
    this.orders = context.orders;
    this.matcher = matcher;
    this.elections = elections;
    mostOrders = context.capacity.liveOrders();
  }

  /** Returns whether it took the order. */
  @SuppressWarnings("ReferenceEquality") // No fields are always the one instance.
  public boolean enter(Request request, Book book) {
    if (request.type != OrderType.LIMIT
        || request.tif == TimeInForce.GTD
        || !isPlain(request, book)
        || (request.fields != Fields.NONE && context.moments().fault(request.fields) != null)
        || orders.size() >= mostOrders
        || orders.find(request.id, request.key) != null) {
      return false;
    }
    // Copying before checking leaves the compiler few values to hold, which is worth a tenth.
    Order order = orders.take();
    order.enter(request, book, context.stamp.request);
    // A branch here settles early what a late and costly one would: whether the order may rest.
    Handling handling =
        request.tif == TimeInForce.DAY
            ? handling(RequestKind.Step.NEW, TimeInForce.DAY, request, order)
            : handling(RequestKind.Step.NEW, request.tif, request, order);
    long ticks = book.tick().positiveTicks(order.price);
    if (ticks == 0
        || !passes(order, handling, order.price, order.open)
        || (handling.screened() && context.moments().mayDecide(order, null, handling))) {
      orders.recycle(order);
      return false;
    }
    orders.add(order);
    context.accepted(order, handling);
    run(order, handling, ticks);
    return true;
  }

  /** Returns whether it took the amendment. */
  public boolean amend(Request request) {
    Order order = orders.find(request.id, request.key);
    if (order == null
        || order.state() != Order.State.RESTING
        || order.display() != Prices.NONE
        || order.delayedUntilNs() > context.stamp.timeNs
        || order.arrangement() != null
        || !isPlain(request, order.book())
        || !order.answersTo(request)) {
      return false;
    }
    Handling handling = handling(RequestKind.Step.AMEND, order.tif(), request, order);
    long restedAt = order.price;
    long price = request.price == Prices.NONE ? restedAt : request.price;
    long open = order.openAfter(request);
    long ticks = order.book().tick().positiveTicks(price);
    if (ticks == 0
        || !passes(order, handling, price, open)
        || (handling.reductionKeepsPlace() != null && price == restedAt && open <= order.open)
        || (handling.screened() && mayDecide(order, request, handling))) {
      return false;
    }
    long earlierLots = order.open;
    order.own.resting.remove(order);
    order.state(Order.State.RUNNING);
    order.price = price;
    order.open = open;
    order.arrivedNs = request.timeNs;
    context.amended(order, handling, true, price != restedAt, restedAt, earlierLots);
    run(order, handling, ticks);
    return true;
  }

  private boolean mayDecide(Order order, Request amendment, Handling handling) {
    proposed.propose(order, amendment);
    return context.moments().mayDecide(proposed, order, handling);
  }

  private static boolean isPlain(Request request, Book book) {
    return request.stopPrice == Prices.NONE
        && request.display == Prices.NONE
        && request.arrangement == null
        && book.alone
        && book.phase == Phase.OPEN;
  }

  private static Handling handling(
      RequestKind.Step step, TimeInForce tif, Request request, Order order) {
    int kind =
        RequestKind.index(step, Phase.OPEN, RequestKind.origin(request), OrderType.LIMIT, tif);
    return order.book().decisions().handling(kind, order.trader);
  }

  private boolean passes(Order order, Handling handling, long price, long lots) {
    BookSide own = order.own;
    long anchor = order.book().anchor;
    return own.lastDueNs <= context.stamp.timeNs
        && lots >= 1
        && lots <= handling.fastLots()
        && own.sign * price <= own.sign * own.dailyEdge
        && (anchor == Prices.NONE || own.sign * (price - anchor) <= handling.fastBand());
  }

  private void run(Order order, Handling handling, long ticks) {
    long rank = -order.own.sign * ticks;
    Ruling immediate = handling.cancelRemainder();
    if (order.own.against.reaches(-rank)) {
      matcher.run(order, handling);

    } else if (immediate == null) {
      context.restAtRank(order, rank);
    } else {
      context.cancel(order, context.cause.of(CauseCode.IOC, immediate));
    }
    elections.afterRun(order);
  }
}
