package dev.edict.core.crossing;

import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.core.Trader;
import dev.edict.core.allocation.Allocator;
import dev.edict.core.allocation.Trades;
import dev.edict.core.book.Book;
import dev.edict.core.book.Cross;
import dev.edict.core.book.LiveOrders;
import dev.edict.core.book.Order;
import dev.edict.core.checks.EntryChecks;
import dev.edict.core.context.EngineContext;
import dev.edict.core.events.Cause;
import dev.edict.core.events.CauseCode;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.RequestKind;
import dev.edict.core.selftrade.SelfTrade;
import dev.edict.core.stops.Elections;
import java.util.ArrayDeque;
import org.agrona.collections.Object2IntHashMap;
import org.jspecify.annotations.Nullable;

/** Crossing orders and requests for quotes. */
public final class Crossing {
  private static final int IDS_OF_A_CROSS = 3;

  private final EngineContext context;
  private final LiveOrders orders;
  private final EntryChecks checks;
  private final Trades trades;
  private final Allocator allocator;
  private final Elections elections;
  private final ArrayDeque<Cross> spares = new ArrayDeque<>();
  private final Object2IntHashMap<String> pendingBySubmitter = new Object2IntHashMap<>(0);

  public Crossing(
      EngineContext context,
      EntryChecks checks,
      Trades trades,
      Allocator allocator,
      Elections elections) {
    this.context = context;
    this.orders = context.orders;
    this.checks = checks;
    this.trades = trades;
    this.allocator = allocator;
    this.elections = elections;
  }

  public void requestQuotes(Request request, Book book) {
    Order rfq = blank(request, book, Side.BUY);
    rfq.price = Prices.NONE;
    rfq.display(Prices.NONE);
    Handling handling = checks.handling(RequestKind.Step.RFQ, rfq, null);
    Cause fault = checks.rfq(rfq, handling);
    if (fault == null) {
      fault = checks.refusal(checks.judged(rfq, null, handling));
    }
    if (fault == null) {
      context.listener.quotesRequested(context.stamp, rfq);
    } else {
      context.reject(request, rfq, fault);
    }
    orders.recycle(rfq);
  }

  public void submit(Request request, Book book) {
    Cross cross = build(request, book);
    Order whole = cross.whole;
    Handling handling = checks.handling(RequestKind.Step.CROSS, whole, null);
    Cause fault =
        isLive(whole) || isLive(cross.buy) || isLive(cross.sell)
            ? context.standing(CauseCode.DUPLICATE_ID, book)
            : checks.cross(whole, handling, pendingBySubmitter.containsKey(whole.trader.name()));
    if (fault == null) {
      fault = checks.refusal(checks.judged(cross.buy, null, handling));
    }
    if (fault == null) {
      fault = checks.refusal(checks.judged(cross.sell, null, handling));
    }
    if (fault == null && orders.size() + IDS_OF_A_CROSS > context.capacity.liveOrders()) {
      fault = context.full();
    }
    if (fault != null) {
      context.reject(request, whole, fault);
      orders.recycle(whole);
      orders.recycle(cross.buy);
      orders.recycle(cross.sell);
      recycle(cross);
      return;
    }
    admit(cross);
    Figure window = handling.crossWindowNs();
    long dueNs = context.stamp.timeNs + (window == null ? 0 : window.value());
    cross.windowRuling =
        window == null || handling.countFromArrival() == null ? null : window.ruling();
    context.delayed.add(dueNs, request, context.stamp.request, whole, cross.windowRuling)
            .request
            .instrument =
        book.instrument();
    context.listener.accepted(context.stamp, whole, handling);
    context.listener.quotesRequested(context.stamp, whole);
    context.watch(Moment.ACCEPTED, cross.buy);
    context.watch(Moment.ACCEPTED, cross.sell);
  }

  /** Ends a cross's window: each side meets the book, then they meet each other. */
  public void activate(Cross cross) {
    Order buy = cross.buy;
    Order sell = cross.sell;
    Book book = buy.book();
    long anchor = book.anchor;
    count(cross.whole.trader, -1);
    context.listener.crossEnded(context.stamp, cross);
    Handling handling = buy.handling(RequestKind.Step.CROSS);
    Refusal refusal = handling.refusal();
    if (refusal != null) {
      context.cancel(buy, context.cause.of(refusal));
      context.cancel(sell, context.cause.of(refusal));
    } else {
      boolean buyLeft = meetBook(buy, cross.place);
      boolean sellLeft = meetBook(sell, cross.place);
      if (buyLeft && sellLeft && book.stop == null) {
        Ruling ruling = cross.windowRuling;
        if (ruling == null) {
          Figure window = handling.crossWindowNs();
          ruling = window == null ? book.terms().matching() : window.ruling();
        }
        trades.make(buy, sell, buy.price, Math.min(buy.open, sell.open), null, anchor, ruling);
      }
      if (buyLeft) {
        close(buy);
      }
      if (sellLeft) {
        close(sell);
      }
    }
    orders.finish(cross.whole);
    recycle(cross);
    book.stop = null;
    elections.afterTrades();
  }

  /** Real orders only. Returns whether the side is still live. */
  private boolean meetBook(Order side, long lastPlace) {
    SelfTrade selfTrade = checks.forRunning(RequestKind.Step.CROSS, side, null).selfTrade();
    return side.book().auction != null
        || allocator.sweep(side, selfTrade, side.price, lastPlace, side.book().anchor);
  }

  /** Makes a saved cross pending again, and returns the order that holds its own id. */
  public Order restore(
      Request request, Book book, long entry, long place, @Nullable Ruling window) {
    Cross cross = build(request, book);
    cross.place = place;
    cross.windowRuling = window;
    cross.whole.entry = entry;
    cross.buy.entry = entry;
    cross.sell.entry = entry;
    admit(cross);
    return cross.whole;
  }

  /** Ends a cross's window early, with no trade. */
  public void cancel(Cross cross, Cause cause) {
    count(cross.whole.trader, -1);
    context.listener.crossEnded(context.stamp, cross);
    context.cancel(cross.buy, cause);
    context.cancel(cross.sell, cause);
    orders.finish(cross.whole);
    recycle(cross);
  }

  private void close(Order side) {
    if (side.open == 0) {
      orders.finish(side);
    } else {
      Refusal stop = side.book().stop;
      context.cancel(
          side,
          stop == null
              ? context.standing(CauseCode.CROSS_REMAINDER, side.book())
              : context.cause.of(stop));
    }
  }

  private Cross build(Request request, Book book) {
    Cross spare = spares.pollLast();
    Cross cross = spare == null ? new Cross() : spare;
    cross.place = context.lastPlace;
    cross.whole = blank(request, book, Side.BUY);
    cross.buy = side(request, book, Side.BUY, request.buyId);
    cross.sell = side(request, book, Side.SELL, request.sellId);
    cross.sell.trader = request.contraTrader.isNamed() ? request.contraTrader : request.trader;
    cross.sell.account = request.contraAccount;
    cross.sell.group("");
    cross.whole.cross(cross);
    cross.buy.cross(cross);
    cross.sell.cross(cross);
    return cross;
  }

  /** Makes the cross's id and both sides' ids live. */
  private void admit(Cross cross) {
    count(cross.whole.trader, 1);
    lock(cross.whole);
    lock(cross.buy);
    lock(cross.sell);
  }

  private void lock(Order order) {
    order.state(Order.State.CROSSING);
    orders.add(order);
  }

  private Order side(Request request, Book book, Side side, String id) {
    Order order = blank(request, book, side);
    order.id(id);

    return order;
  }

  /** A plain limit order on the request's terms, whatever type and time in force it gave. */
  private Order blank(Request request, Book book, Side side) {
    Order order = orders.take();
    order.enter(request, book, context.stamp.request);
    order.face(book, side);
    order.type(OrderType.LIMIT);
    order.tif(TimeInForce.DAY);
    order.price = request.price;
    return order;
  }

  private boolean isLive(Order order) {
    return orders.find(order.id(), order.key) != null;
  }

  private void recycle(Cross cross) {
    cross.whole.cross(null);
    cross.buy.cross(null);
    cross.sell.cross(null);
    spares.addLast(cross);
  }

  private void count(Trader submitter, int change) {
    if (submitter.isNamed()) {
      int count = pendingBySubmitter.getValue(submitter.name()) + change;
      if (count == 0) {
        pendingBySubmitter.removeKey(submitter.name());
      } else {
        pendingBySubmitter.put(submitter.name(), count);
      }
    }
  }
}
