package dev.edict.core;

import java.util.ArrayDeque;
import org.agrona.collections.Object2IntHashMap;

/** Crossing orders and requests for quotes. */
final class Crossing {
  private static final int IDS_OF_A_CROSS = 3;

  private final Floor floor;
  private final LiveOrders orders;
  private final EntryChecks checks;
  private final Trades trades;
  private final Allocator allocator;
  private final Elections elections;
  private final ArrayDeque<Cross> spares = new ArrayDeque<>();
  private final Object2IntHashMap<String> pendingBySubmitter = new Object2IntHashMap<>(0);

  Crossing(
      Floor floor, EntryChecks checks, Trades trades, Allocator allocator, Elections elections) {
    this.floor = floor;
    this.orders = floor.orders;
    this.checks = checks;
    this.trades = trades;
    this.allocator = allocator;
    this.elections = elections;
  }

  void requestQuotes(Request request, Book book) {
    Order rfq = blank(request, book, Side.BUY);
    rfq.price = Prices.NONE;
    rfq.display = Prices.NONE;
    Cause fault = checks.rfq(rfq, Floor.handling(Kind.Step.RFQ, rfq));
    if (fault == null) {
      floor.listener.quotesRequested(floor.stamp, rfq);
    } else {
      floor.reject(request, rfq, fault);
    }
    orders.recycle(rfq);
  }

  void submit(Request request, Book book) {
    Cross cross = build(request, book);
    Order whole = cross.whole;
    Handling handling = Floor.handling(Kind.Step.CROSS, whole);
    Cause fault =
        isLive(whole) || isLive(cross.buy) || isLive(cross.sell)
            ? floor.standing(Why.DUPLICATE_ID, book)
            : checks.cross(whole, handling, pendingBySubmitter.containsKey(whole.trader.name()));
    if (fault == null && orders.size() + IDS_OF_A_CROSS > floor.capacity.liveOrders()) {
      fault = floor.full();
    }
    if (fault != null) {
      floor.reject(request, whole, fault);
      orders.recycle(whole);
      orders.recycle(cross.buy);
      orders.recycle(cross.sell);
      recycle(cross);
      return;
    }
    admit(cross);
    Figure window = handling.crossWindowNs();
    long dueNs = floor.stamp.timeNs + (window == null ? 0 : window.value());
    floor.timers.add(dueNs, request, floor.stamp.request, whole, null);
    floor.listener.accepted(floor.stamp, whole, handling);
    floor.listener.quotesRequested(floor.stamp, whole);
  }

  /** Ends a cross's window: each side meets the book, then they meet each other. */
  void activate(Cross cross) {
    Order buy = cross.buy;
    Order sell = cross.sell;
    Book book = buy.book;
    long anchor = book.anchor;
    count(cross.whole.trader, -1);
    floor.listener.crossEnded(floor.stamp, cross);
    Handling handling = Floor.handling(Kind.Step.CROSS, buy);
    Refusal refusal = handling.refusal();
    if (refusal != null) {
      floor.cancel(buy, floor.cause.of(refusal));
      floor.cancel(sell, floor.cause.of(refusal));
    } else {
      boolean buyLeft = meetBook(buy, cross.place);
      boolean sellLeft = meetBook(sell, cross.place);
      if (buyLeft && sellLeft) {
        Figure window = handling.crossWindowNs();
        Ruling ruling = window == null ? book.terms().matching() : window.ruling();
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
    elections.afterTrades();
  }

  /** Real orders only. Returns whether the side is still live. */
  private boolean meetBook(Order side, long lastPlace) {
    SelfTrade selfTrade = Floor.handling(Kind.Step.CROSS, side).selfTrade();
    return side.book.auction != null
        || allocator.sweep(side, selfTrade, side.price, lastPlace, side.book.anchor);
  }

  /** Makes a saved cross pending again, and returns the order that holds its own id. */
  Order restore(Request request, Book book, long entry, long place) {
    Cross cross = build(request, book);
    cross.place = place;
    cross.whole.entry = entry;
    cross.buy.entry = entry;
    cross.sell.entry = entry;
    admit(cross);
    return cross.whole;
  }

  /** Ends a cross's window early, with no trade. */
  void cancel(Cross cross, Cause cause) {
    count(cross.whole.trader, -1);
    floor.listener.crossEnded(floor.stamp, cross);
    floor.cancel(cross.buy, cause);
    floor.cancel(cross.sell, cause);
    orders.finish(cross.whole);
    recycle(cross);
  }

  private void close(Order side) {
    if (side.open == 0) {
      orders.finish(side);
    } else {
      floor.cancel(side, floor.standing(Why.CROSS_REMAINDER, side.book));
    }
  }

  private Cross build(Request request, Book book) {
    Cross spare = spares.pollLast();
    Cross cross = spare == null ? new Cross() : spare;
    cross.place = floor.lastPlace;
    cross.whole = blank(request, book, Side.BUY);
    cross.buy = side(request, book, Side.BUY, request.buyId);
    cross.sell = side(request, book, Side.SELL, request.sellId);
    cross.sell.trader = request.contraTrader.isNamed() ? request.contraTrader : request.trader;
    cross.sell.account = request.contraAccount;
    cross.sell.group = "";
    cross.whole.cross = cross;
    cross.buy.cross = cross;
    cross.sell.cross = cross;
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
    order.state = Order.State.CROSSING;
    orders.add(order);
  }

  private Order side(Request request, Book book, Side side, String id) {
    Order order = blank(request, book, side);
    order.id = id;
    order.key = TextKey.of(id);
    return order;
  }

  /** A plain limit order on the request's terms, whatever type and time in force it gave. */
  private Order blank(Request request, Book book, Side side) {
    Order order = orders.take();
    order.enter(request, book, floor.stamp.request);
    order.face(side);
    order.type = OrderType.LIMIT;
    order.tif = TimeInForce.DAY;
    order.price = request.price;
    return order;
  }

  private boolean isLive(Order order) {
    return orders.find(order.id, order.key) != null;
  }

  private void recycle(Cross cross) {
    cross.whole.cross = null;
    cross.buy.cross = null;
    cross.sell.cross = null;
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
