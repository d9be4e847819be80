package dev.edict.core;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The checks that a request meets on arrival, in their published order. Each returns the cause of a
 * refusal, or null. The rules say which limits apply; this only compares numbers with them.
 */
final class EntryChecks {
  /** No rule can allow more, which keeps any total of open quantities within a {@code long}. */
  private static final long MOST_QUANTITY = 100_000_000_000L;

  private final Floor floor;
  private final Cause cause;

  EntryChecks(Floor floor) {
    this.floor = floor;
    this.cause = floor.cause;
  }

  /** Also gives a stop with protection its limit, and a market order too where the rules ask. */
  @Nullable Cause order(Order order, Handling handling) {
    Cause fault = quantity(order, handling);
    if (fault == null && order.display != Prices.NONE) {
      fault = display(order);
    }
    if (fault == null && order.tif == TimeInForce.GTD) {
      fault = expiry(order);
    }
    if (fault == null) {
      fault = prices(order, handling);
    }
    return decide(fault, order, Kind.Step.NEW, handling);
  }

  /** Checks {@code proposed}, which is {@code order} as it would be once amended. */
  @Nullable Cause amendment(Order order, Order proposed, Request request, Handling handling) {
    Cause fault;
    if (order.state == Order.State.HELD
        && (order.type == OrderType.MARKET
            || order.tif == TimeInForce.IOC
            || order.tif == TimeInForce.FOK)) {
      fault = floor.standing(Why.NOT_AMENDABLE, order.book);
    } else {
      fault = amendedQuantity(proposed, request, handling);
    }
    if (fault == null && proposed.display != order.display) {
      fault = display(proposed);
    }
    if (fault == null && (proposed.price != order.price || proposed.stopPrice != Prices.NONE)) {
      fault = prices(proposed, handling);
    }
    return decide(fault, proposed, Kind.Step.AMEND, handling);
  }

  /** What may have changed while an amendment was held: the market, the fills and the tick. */
  @Nullable Cause heldAmendment(Order proposed, Request request, Handling handling) {
    Cause fault = null;
    if (proposed.open < 1) {
      fault = amendedQuantity(proposed, request, handling);
    }
    return fault == null ? heldOrder(proposed, handling) : firstOf(fault, handling);
  }

  /** What may have changed while an order waited: the market, the rules and the tick. */
  @Nullable Cause heldOrder(Order order, Handling handling) {
    Cause fault = null;
    if (order.price != Prices.NONE && !order.book.terms().tick().allows(order.price)) {
      fault = floor.offTick(order.book, order.price);
    }
    return firstOf(fault, handling) != null ? cause : release(order, handling);
  }

  /** The screen's last word on an order that is about to run after a wait. */
  @Nullable Cause release(Order order, Handling handling) {
    Refusal refusal = order.arrangement == null ? null : floor.screen.onRelease(order, handling);
    return refusal == null ? null : cause.of(refusal);
  }

  @Nullable Cause cross(Order cross, Handling handling, boolean submitterHasOne) {
    Cause fault = quantity(cross, handling);
    if (fault == null && submitterHasOne && handling.oneCrossAtATime() != null) {
      fault = cause.of(Why.CROSS_PENDING, handling.oneCrossAtATime());
    }
    if (fault == null) {
      fault = validPrices(cross);
    }
    if (fault == null) {
      fault = crossLimits(cross, handling);
    }
    return decide(fault, cross, Kind.Step.CROSS, handling);
  }

  @Nullable Cause rfq(Order rfq, Handling handling) {
    return decide(quantity(rfq, handling), rfq, Kind.Step.RFQ, handling);
  }

  private @Nullable Cause decide(
      @Nullable Cause fault, Order order, Kind.Step step, Handling handling) {
    if (fault != null || handling.refusal() != null) {
      return firstOf(fault, handling);
    }
    if (handling.screened() || order.arrangement != null) {
      Refusal refusal = floor.screen.onEntry(order, step, handling);
      return refusal == null ? null : cause.of(refusal);
    }
    return null;
  }

  /** A rule's refusal takes its place in the published order among the core's own. */
  private @Nullable Cause firstOf(@Nullable Cause fault, Handling handling) {
    Refusal refusal = handling.refusal();
    return refusal != null && (fault == null || refusal.rank() <= fault.rank())
        ? cause.of(refusal)
        : fault;
  }

  private @Nullable Cause quantity(Order order, Handling handling) {
    Figure max = handling.maxQuantity();
    long most = mostLots(max);
    return order.open >= 1 && order.open <= most
        ? null
        : cause.of(Why.QUANTITY_OUT_OF_RANGE, max == null ? null : max.ruling()).limit(most);
  }

  static long mostLots(@Nullable Figure max) {
    return max == null ? MOST_QUANTITY : Math.min(max.value(), MOST_QUANTITY);
  }

  private @Nullable Cause amendedQuantity(Order proposed, Request request, Handling handling) {
    return request.quantityIsTotal && request.quantity >= 1 && proposed.open < 1
        ? floor.standing(Why.QUANTITY_ALREADY_FILLED, proposed.book).limit(proposed.filled)
        : quantity(proposed, handling);
  }

  private @Nullable Cause display(Order order) {
    return order.display >= 1 && order.display <= order.open
        ? null
        : floor.standing(Why.DISPLAY_OUT_OF_RANGE, order.book);
  }

  private @Nullable Cause expiry(Order order) {
    if (order.expiresDay == Prices.NONE) {
      return floor.standing(Why.NO_EXPIRY, order.book);
    }
    return order.expiresDay >= floor.tradeDay
        ? null
        : floor.standing(Why.EXPIRY_PAST, order.book).value(order.expiresDay).limit(floor.tradeDay);
  }

  private @Nullable Cause prices(Order order, Handling handling) {
    if (order.type.isStop()) {
      return stop(order, handling);
    }
    if (order.type == OrderType.MARKET) {
      return market(order, handling);
    }
    Book book = order.book;
    Cause fault = validPrices(order);
    if (fault == null) {
      fault = dailyLimit(book, order.side, order.price);
    }
    return fault == null ? band(order, handling) : fault;
  }

  private @Nullable Cause market(Order order, Handling handling) {
    Figure range = handling.marketRange();
    Figure limit = handling.marketLimit();
    if (order.stopPrice != Prices.NONE) {
      return floor.standing(Why.STRAY_STOP_PRICE, order.book);
    }
    if (limit != null) {
      long best = order.book.bestFor(order.side);
      return best == Prices.NONE
          ? cause.of(Why.NO_OPPOSITE, limit.ruling())
          : protect(order, best, limit);
    }
    return range != null && order.book.anchor == Prices.NONE
        ? cause.of(Why.NO_ANCHOR, range.ruling())
        : null;
  }

  /** For an order that has a price and no stop price. */
  private @Nullable Cause validPrices(Order order) {
    Book book = order.book;
    if (order.price == Prices.NONE) {
      return floor.standing(Why.NO_PRICE, book);
    }
    Cause fault = onTick(book, order.price);
    if (fault == null) {
      fault = positive(book, order.price);
    }
    return fault == null && order.stopPrice != Prices.NONE
        ? floor.standing(Why.STRAY_STOP_PRICE, book)
        : fault;
  }

  private @Nullable Cause onTick(Book book, long price) {
    return book.terms().tick().allows(price) ? null : floor.offTick(book, price);
  }

  private @Nullable Cause positive(Book book, long price) {
    return price > 0 || book.terms().positivePrices() == null
        ? null
        : cause.of(Why.PRICE_NOT_POSITIVE, book.terms().positivePrices()).value(price);
  }

  private @Nullable Cause dailyLimit(Book book, Side side, long price) {
    return side.beyond(price, book.dailyEdge(side)) ? floor.dailyLimit(book, side, price) : null;
  }

  private @Nullable Cause band(Order order, Handling handling) {
    Book book = order.book;
    long edge = book.anchorEdge(order.side, handling.band());
    if (!order.side.beyond(order.price, edge)) {
      return null;
    }
    long best = book.bestFor(order.side);
    if (handling.admitInsideBand() == null
        || best == Prices.NONE
        || order.side.beyond(best, edge)) {
      Ruling ruling = requireNonNull(handling.band()).ruling();
      return floor.band(Why.PRICE_BAND, ruling, order, edge, book.anchor);
    }
    Ruling confirmation = handling.askConfirmation();
    return confirmation == null
        ? null
        : floor.band(Why.NEEDS_CONFIRMATION, confirmation, order, edge, book.anchor);
  }

  /** A cross holds a buy and a sell, so both edges of each limit bind it. */
  private @Nullable Cause crossLimits(Order cross, Handling handling) {
    Book book = cross.book;
    Side away = cross.price > book.settlement() ? Side.BUY : Side.SELL;
    Cause fault = dailyLimit(book, away, cross.price);
    away = cross.price > book.anchor ? Side.BUY : Side.SELL;
    long edge = book.anchorEdge(away, handling.band());
    if (fault == null && away.beyond(cross.price, edge)) {
      Ruling ruling = requireNonNull(handling.band()).ruling();
      return floor.band(Why.PRICE_BAND, ruling, cross, edge, book.anchor);
    }
    return fault;
  }

  private @Nullable Cause stop(Order order, Handling handling) {
    Book book = order.book;
    boolean ownLimit = order.type == OrderType.STOP_LIMIT;
    if (order.stopPrice == Prices.NONE || (ownLimit && order.price == Prices.NONE)) {
      return floor.standing(
          order.stopPrice == Prices.NONE ? Why.NO_STOP_PRICE : Why.NO_PRICE, book);
    }
    long price = ownLimit ? order.price : order.stopPrice;
    Cause fault = onTick(book, price);
    if (fault == null) {
      fault = onTick(book, order.stopPrice);
    }
    if (fault == null) {
      fault = positive(book, Math.min(price, order.stopPrice));
    }
    if (fault == null && !ownLimit) {
      fault = protect(order, order.stopPrice, handling.stopWidth());
    }
    if (fault == null) {
      boolean limitIsFurther = order.side.beyond(price, order.stopPrice);
      fault = dailyLimit(book, order.side, limitIsFurther ? price : order.stopPrice);
    }
    if (fault == null && ownLimit) {
      fault = stopLimit(order, handling);
    }
    return fault == null ? behindMarket(order, handling.stopsBehindMarket()) : fault;
  }

  /** With no width, a protected stop has no limit and runs as a market order does. */
  private @Nullable Cause protect(Order order, long from, @Nullable Figure width) {
    if (width == null) {
      order.price = Prices.NONE;
      return null;
    }
    Side side = order.side;
    Terms terms = order.book.terms();
    long limit = side.tighter(side.ahead(from, width.value()), order.book.dailyEdge(side));
    if (!terms.tick().allows(limit) || (limit <= 0 && terms.positivePrices() != null)) {
      return cause.of(Why.PROTECTION_NOT_A_PRICE, width.ruling()).value(limit);
    }
    order.price = limit;
    return null;
  }

  private @Nullable Cause stopLimit(Order order, Handling handling) {
    long distance = order.side.sign * (order.price - order.stopPrice);
    Figure width = handling.stopWidth();
    if (distance < 0 && handling.stopsBehindMarket() != null) {
      return cause.of(Why.STOP_LIMIT_SIDE, handling.stopsBehindMarket());
    }
    return width != null && distance > width.value()
        ? cause.of(Why.STOP_RANGE, width.ruling()).value(distance).limit(width.value())
        : null;
  }

  private @Nullable Cause behindMarket(Order order, @Nullable Ruling ruling) {
    if (ruling == null) {
      return null;
    }
    long best = order.book.best(order.side.opposite());
    long market = best == Prices.NONE ? order.book.anchor : best;
    if (market == Prices.NONE) {
      return cause.of(Why.NO_ANCHOR, ruling);
    }
    Why why = best == Prices.NONE ? Why.STOP_THROUGH_ANCHOR : Why.STOP_THROUGH_BOOK;
    return order.side.beyond(order.stopPrice, market) ? null : cause.of(why, ruling).limit(market);
  }
}
