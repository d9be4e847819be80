package dev.edict.core.expiry;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Action;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.core.book.Book;
import dev.edict.core.book.Ladder;
import dev.edict.core.book.Order;
import dev.edict.core.context.DelayedRequests;
import dev.edict.core.context.EngineContext;
import dev.edict.core.crossing.Crossing;
import dev.edict.core.events.Cause;
import dev.edict.core.events.CauseCode;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.Tick;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Cancels the orders that a new trade date, a new rule set or a new settlement leaves no room for.
 */
public final class ForcedCancels {
  private static final List<Side> SIDES = List.of(Side.BUY, Side.SELL);

  private final EngineContext context;
  private final Crossing crossing;

  public ForcedCancels(EngineContext context, Crossing crossing) {
    this.crossing = crossing;
    this.context = context;
  }

  /** Cancels the orders that do not live into the current trade date. */
  public void expire(Book book) {
    forEachOrder(
        book,
        order -> {
          if (order.tif() != TimeInForce.GTC
              && (order.tif() != TimeInForce.GTD || order.expiresDay() < context.tradeDay)) {
            cancelUnasked(order, context.standing(CauseCode.EXPIRED, book));
          }
        });
  }

  /** Moves a book to new decisions, keeping the places of the orders that they allow. */
  public void adopt(Book book, Decisions decisions) {
    Tick oldTick = book.terms().tick();
    book.follow(decisions);
    if (book.auction != null) {
      book.auction.touch();
    }
    Refusal noStops = book.terms().cancelWaitingStops();
    if (noStops != null) {
      for (Side side : SIDES) {
        book.forEachWaiting(side, stop -> cancelUnasked(stop, context.cause.of(noStops)));
      }
    }
    if (!book.terms().tick().hasSamePricesAs(oldTick)) {
      regrid(book);
    }
    enforceDailyLimit(book, this::cancelUnasked);
  }

  /** Ends everything in a book that is no longer listed, or with a rule has expired. */
  public void delist(Book book, @Nullable Ruling expiry) {
    Cause cause =
        context.cause.of(expiry == null ? CauseCode.UNKNOWN_INSTRUMENT : CauseCode.EXPIRED, expiry);
    cancelDelayed(order -> order.book() == book, cause);
    forEachOrder(book, order -> cancelUnasked(order, cause));
  }

  /** Cancels a book's resting, waiting and held orders that pass a test. */
  public void cancelAll(Book book, Predicate<Order> test, Refusal refusal) {

    List<Order> chosen = new ArrayList<>();
    forEachOrder(
        book,
        order -> {
          if (test.test(order)) {
            chosen.add(order);
          }
        });
    cancelDelayed(
        order -> order.book() == book && order.state() == Order.State.HELD && test.test(order),
        context.cause.of(refusal));
    chosen.forEach(order -> context.cancel(order, context.cause.of(refusal)));
  }

  private void cancelDelayed(Predicate<Order> test, Cause cause) {
    long request = context.stamp.request;
    List<DelayedRequests.Timer> delayed = context.delayed.takeAll(test);
    for (DelayedRequests.Timer timer : delayed) {
      context.stamp.request = timer.requestNumber;
      switch (timer.request.action) {
        case CROSS -> crossing.cancel(requireNonNull(timer.order.cross()), cause);
        case NEW -> context.cancel(timer.order, cause);
        default -> context.reject(timer.request, null, cause);
      }
    }
    context.stamp.request = request;
  }

  /** Sets the anchor or the settlement, and cancels what that leaves beyond the daily limit. */
  public void setPrice(Book book, Action action, long price, @Nullable Ruling ruling) {
    long earlier = action == Action.SETTLE ? book.settlement() : book.anchor;
    book.anchor = price;
    if (action == Action.SETTLE) {
      book.settleAt(price);
    }
    if (book.auction != null) {
      book.auction.touch();
    }
    context.marketSet(book, action, ruling, earlier, book.phase);
    enforceDailyLimit(book, context::cancel);
  }

  private void enforceDailyLimit(Book book, BiConsumer<Order, Cause> cancel) {
    for (Side side : SIDES) {
      Ladder resting = book.side(side).resting;
      long edge = book.dailyEdge(side);
      Order order = resting.first();
      for (; order != null && side.beyond(order.price, edge); order = resting.first()) {
        cancel.accept(order, context.dailyLimit(book, side, order.price));
      }
    }
  }

  /** Ladders rank by ticks, so a new tick means queueing everything again in the same order. */
  private void regrid(Book book) {
    Tick tick = book.terms().tick();
    List<Order> kept = new ArrayList<>();
    forEachOrder(
        book,
        order -> {
          if (order.price != Prices.NONE && !tick.allows(order.price)) {
            cancelUnasked(order, context.offTick(book, order.price));
          } else if (order.stopPrice() != Prices.NONE && !tick.allows(order.stopPrice())) {
            cancelUnasked(order, context.offTick(book, order.stopPrice()));
          } else {
            book.remove(order);
            kept.add(order);
          }
        });
    kept.forEach(book::add);
  }

  /** No request asked for this cancel, so it is put down to the one that entered the order. */
  private void cancelUnasked(Order order, Cause cause) {
    long request = context.stamp.request;
    context.stamp.request = order.entry;
    context.cancel(order, cause);
    context.stamp.request = request;
  }

  private static void forEachOrder(Book book, Consumer<Order> visitor) {
    for (Side side : SIDES) {
      book.forEachResting(side, visitor);
    }
    for (Side side : SIDES) {
      book.forEachWaiting(side, visitor);
    }
  }
}
