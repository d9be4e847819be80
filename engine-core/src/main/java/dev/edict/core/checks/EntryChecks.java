package dev.edict.core.checks;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Fields;
import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.core.book.Book;
import dev.edict.core.book.Order;
import dev.edict.core.context.EngineContext;
import dev.edict.core.context.RuleMoments;
import dev.edict.core.events.Cause;
import dev.edict.core.events.CauseCode;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.RequestKind;
import dev.edict.core.rules.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The checks that a request meets on arrival, in their published order. Each returns the cause of a
 * refusal, or null. The rules say which limits apply; this only compares numbers with them.
 */
public final class EntryChecks {
  private final EngineContext context;
  private final Cause cause;

  public EntryChecks(EngineContext context) {
    this.context = context;
    this.cause = context.cause;
  }

  /** Also gives a stop with protection its limit, and a market order too where the rules ask. */
  public @Nullable Cause order(Order order, Handling handling) {
    Cause fault = fields(order);
    if (fault == null) {
      fault = quantity(order, handling);
    }
    if (fault == null && order.display() != Prices.NONE) {
      fault = display(order);
    }
    if (fault == null && order.tif() == TimeInForce.GTD) {
      fault = expiry(order);
    }
    if (fault == null) {
      fault = prices(order, handling);
    }
    return firstOf(fault, handling);
  }

  /** Checks {@code proposed}, which is {@code order} as it would be once amended. */
  public @Nullable Cause amendment(
      Order order, Order proposed, Request request, Handling handling) {
    Cause fault;
    if (order.state() == Order.State.HELD
        && (order.type() == OrderType.MARKET
            || order.tif() == TimeInForce.IOC
            || order.tif() == TimeInForce.FOK)) {
      fault = context.standing(CauseCode.NOT_AMENDABLE, order.book());
    } else {
      fault = amendedQuantity(proposed, request, handling);
    }
    if (fault == null && proposed.display() != order.display()) {
      fault = display(proposed);
    }
    if (fault == null && (proposed.price != order.price || proposed.stopPrice() != Prices.NONE)) {
      fault = prices(proposed, handling);
    }
    return firstOf(fault, handling);
  }

  /** What may have changed while an amendment was held: the market, the fills and the tick. */
  public @Nullable Cause heldAmendment(
      Order order, Order proposed, Request request, Handling handling) {
    Cause fault = null;
    if (proposed.open < 1) {
      fault = amendedQuantity(proposed, request, handling);
    }
    return fault == null ? heldOrder(proposed, order, handling) : firstOf(fault, handling);
  }

  /** What may have changed while an order waited: the market, the rules and the tick. */
  public @Nullable Cause heldOrder(Order order, @Nullable Order earlier, Handling handling) {
    Cause fault = null;
    if (order.price != Prices.NONE && !order.book().terms().tick().allows(order.price)) {
      fault = context.offTick(order.book(), order.price);
    }
    if (firstOf(fault, handling) != null) {
      return cause;
    }
    RequestKind.Step step = RequestKind.Step.RELEASE;
    fault = refusal(judged(order, earlier, handling(step, order, earlier)));
    return fault == null ? lastWord(order, handling) : fault;
  }

  public @Nullable Cause cross(Order cross, Handling handling, boolean submitterHasOne) {
    Cause fault = fields(cross);
    if (fault == null) {
      fault = quantity(cross, handling);
    }
    if (fault == null && submitterHasOne && handling.oneCrossAtATime() != null) {
      fault = cause.of(CauseCode.CROSS_PENDING, handling.oneCrossAtATime());
    }
    if (fault == null) {
      fault = validPrices(cross);
    }
    if (fault == null) {
      fault = crossLimits(cross, handling);
    }
    return firstOf(fault, handling);
  }

  public @Nullable Cause rfq(Order rfq, Handling handling) {
    return firstOf(quantity(rfq, handling), handling);
  }

  /** The handling under which an order meets the entry checks. */
  public Handling handling(RequestKind.Step step, Order order, @Nullable Order earlier) {
    Handling kept = order.handling(step);
    return kept.tailored()
        ? context.moments().decide(RuleMoments.Asking.BEFORE_CHECKS, order, earlier, kept)
        : kept;
  }

  /** Adds what the order rules say of an order that has passed the entry checks. */
  public Handling judged(Order order, @Nullable Order earlier, Handling handling) {
    return handling.screened()
        ? context.moments().decide(RuleMoments.Asking.AFTER_CHECKS, order, earlier, handling)
        : handling;
  }

  /** How an order that has waited is to run. The order rules that refuse are not asked again. */
  public Handling forRunning(RequestKind.Step step, Order order, @Nullable Order earlier) {
    Handling handling = handling(step, order, earlier);
    return handling.screened()
        ? context.moments().decide(RuleMoments.Asking.BEFORE_RUNNING, order, earlier, handling)
        : handling;
  }

  /** The refusal in a handling, if it has one. */
  public @Nullable Cause refusal(Handling handling) {
    return firstOf(null, handling);
  }

  /** The same, and then the findings that are enforced, unless the order is a stop that waits. */
  public @Nullable Cause lastWord(Order order, Handling handling) {
    Cause fault = refusal(handling);
    if (fault != null || order.arrangement() == null || order.type().isStop()) {
      return fault;
    }
    Refusal refusal = context.moments().enforce(order, handling);
    return refusal == null ? null : cause.of(refusal);
  }

  private @Nullable Cause fields(Order order) {
    String fault =
        order.fields().equals(Fields.NONE) ? null : context.moments().fault(order.fields());
    return fault == null ? null : cause.of(CauseCode.BAD_FIELD, null).because(fault);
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
    long most = Handling.mostLots(max);
    return order.open >= 1 && order.open <= most
        ? null
        : cause.of(CauseCode.QUANTITY_OUT_OF_RANGE, max == null ? null : max.ruling()).limit(most);
  }

  private @Nullable Cause amendedQuantity(Order proposed, Request request, Handling handling) {
    return request.quantityIsTotal && request.quantity >= 1 && proposed.open < 1
        ? context
            .standing(CauseCode.QUANTITY_ALREADY_FILLED, proposed.book())
            .limit(proposed.filled)
        : quantity(proposed, handling);
  }

  private @Nullable Cause display(Order order) {
    return order.display() >= 1 && order.display() <= order.open
        ? null
        : context.standing(CauseCode.DISPLAY_OUT_OF_RANGE, order.book());
  }

  private @Nullable Cause expiry(Order order) {
    if (order.expiresDay() == Prices.NONE) {
      return context.standing(CauseCode.NO_EXPIRY, order.book());
    }
    return order.expiresDay() >= context.tradeDay
        ? null
        : context
            .standing(CauseCode.EXPIRY_PAST, order.book())
            .value(order.expiresDay())
            .limit(context.tradeDay);
  }

  private @Nullable Cause prices(Order order, Handling handling) {
    if (order.type().isStop()) {
      return stop(order, handling);
    }
    if (order.type() == OrderType.MARKET) {
      return market(order, handling);
    }
    Book book = order.book();
    Cause fault = validPrices(order);
    if (fault == null) {
      fault = dailyLimit(book, order.side(), order.price);
    }
    return fault == null ? band(order, handling) : fault;
  }

  private @Nullable Cause market(Order order, Handling handling) {
    Figure range = handling.marketRange();
    Figure limit = handling.marketLimit();
    if (order.stopPrice() != Prices.NONE) {
      return context.standing(CauseCode.STRAY_STOP_PRICE, order.book());
    }
    if (limit != null) {
      long best = order.book().bestFor(order.side());
      return best == Prices.NONE
          ? cause.of(CauseCode.NO_OPPOSITE, limit.ruling())
          : protect(order, best, limit);
    }
    return range != null && order.book().anchor == Prices.NONE
        ? cause.of(CauseCode.NO_ANCHOR, range.ruling())
        : null;
  }

  /** For an order that has a price and no stop price. */
  private @Nullable Cause validPrices(Order order) {
    Book book = order.book();
    if (order.price == Prices.NONE) {
      return context.standing(CauseCode.NO_PRICE, book);
    }
    Cause fault = onTick(book, order.price);
    if (fault == null) {
      fault = positive(book, order.price);
    }
    return fault == null && order.stopPrice() != Prices.NONE
        ? context.standing(CauseCode.STRAY_STOP_PRICE, book)
        : fault;
  }

  private @Nullable Cause onTick(Book book, long price) {
    return book.terms().tick().allows(price) ? null : context.offTick(book, price);
  }

  private @Nullable Cause positive(Book book, long price) {
    return price > 0 || book.terms().positivePrices() == null
        ? null
        : cause.of(CauseCode.PRICE_NOT_POSITIVE, book.terms().positivePrices()).value(price);
  }

  private @Nullable Cause dailyLimit(Book book, Side side, long price) {
    return side.beyond(price, book.dailyEdge(side)) ? context.dailyLimit(book, side, price) : null;
  }

  private @Nullable Cause band(Order order, Handling handling) {
    Book book = order.book();
    long edge = book.anchorEdge(order.side(), handling.band());
    if (!order.side().beyond(order.price, edge)) {
      return null;
    }
    long best = book.bestFor(order.side());
    if (handling.admitInsideBand() == null
        || best == Prices.NONE
        || order.side().beyond(best, edge)) {
      Ruling ruling = requireNonNull(handling.band()).ruling();
      return context.band(CauseCode.PRICE_BAND, ruling, order, edge, book.anchor);
    }
    Ruling confirmation = handling.askConfirmation();
    return confirmation == null
        ? null
        : context.band(CauseCode.NEEDS_CONFIRMATION, confirmation, order, edge, book.anchor);
  }

  /** A cross holds a buy and a sell, so both edges of each limit bind it. */
  private @Nullable Cause crossLimits(Order cross, Handling handling) {
    Book book = cross.book();
    Side away = cross.price > book.settlement() ? Side.BUY : Side.SELL;
    Cause fault = dailyLimit(book, away, cross.price);
    away = cross.price > book.anchor ? Side.BUY : Side.SELL;
    long edge = book.anchorEdge(away, handling.band());
    if (fault == null && away.beyond(cross.price, edge)) {
      Ruling ruling = requireNonNull(handling.band()).ruling();
      return context.band(CauseCode.PRICE_BAND, ruling, cross, edge, book.anchor);
    }
    return fault;
  }

  private @Nullable Cause stop(Order order, Handling handling) {
    Book book = order.book();
    boolean ownLimit = order.type() == OrderType.STOP_LIMIT;
    if (order.stopPrice() == Prices.NONE || (ownLimit && order.price == Prices.NONE)) {
      return context.standing(
          order.stopPrice() == Prices.NONE ? CauseCode.NO_STOP_PRICE : CauseCode.NO_PRICE, book);
    }
    long price = ownLimit ? order.price : order.stopPrice();
    Cause fault = onTick(book, price);
    if (fault == null) {
      fault = onTick(book, order.stopPrice());
    }
    if (fault == null) {
      fault = positive(book, Math.min(price, order.stopPrice()));
    }
    if (fault == null && !ownLimit) {
      fault = protect(order, order.stopPrice(), handling.stopWidth());
    }
    if (fault == null) {
      boolean limitIsFurther = order.side().beyond(price, order.stopPrice());
      fault = dailyLimit(book, order.side(), limitIsFurther ? price : order.stopPrice());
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
    Side side = order.side();
    Terms terms = order.book().terms();
    long limit =
        terms
            .tick()
            .within(
                side, side.tighter(side.ahead(from, width.value()), order.book().dailyEdge(side)));
    if (!terms.tick().allows(limit) || (limit <= 0 && terms.positivePrices() != null)) {
      return cause.of(CauseCode.PROTECTION_NOT_A_PRICE, width.ruling()).value(limit);
    }
    order.price = limit;
    return null;
  }

  private @Nullable Cause stopLimit(Order order, Handling handling) {
    long distance = order.side().sign * (order.price - order.stopPrice());
    Figure width = handling.stopWidth();
    if (distance < 0 && handling.stopsBehindMarket() != null) {
      return cause.of(CauseCode.STOP_LIMIT_SIDE, handling.stopsBehindMarket());
    }
    return width != null && distance > width.value()
        ? cause.of(CauseCode.STOP_RANGE, width.ruling()).value(distance).limit(width.value())
        : null;
  }

  private @Nullable Cause behindMarket(Order order, @Nullable Ruling ruling) {
    if (ruling == null) {
      return null;
    }
    long best = order.book().best(order.side().opposite());
    long market = best == Prices.NONE ? order.book().anchor : best;
    if (market == Prices.NONE) {
      return cause.of(CauseCode.NO_ANCHOR, ruling);
    }
    CauseCode why =
        best == Prices.NONE ? CauseCode.STOP_THROUGH_ANCHOR : CauseCode.STOP_THROUGH_BOOK;
    return order.side().beyond(order.stopPrice(), market)
        ? null
        : cause.of(why, ruling).limit(market);
  }
}
