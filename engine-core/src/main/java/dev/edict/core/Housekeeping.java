package dev.edict.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Cancels the orders that a new trade date, a new rule set or a new settlement leaves no room for.
 */
final class Housekeeping {
  private static final List<Side> SIDES = List.of(Side.BUY, Side.SELL);

  private final Floor floor;
  private final Crossing crossing;

  Housekeeping(Floor floor, Crossing crossing) {
    this.crossing = crossing;
    this.floor = floor;
  }

  /** Cancels the orders that do not live into the floor's trade date. */
  void expire(Book book) {
    forEachOrder(
        book,
        order -> {
          if (order.tif != TimeInForce.GTC
              && (order.tif != TimeInForce.GTD || order.expiresDay < floor.tradeDay)) {
            cancelUnasked(order, floor.standing(Why.EXPIRED, book));
          }
        });
  }

  /** Moves a book to new decisions, keeping the places of the orders that they allow. */
  void adopt(Book book, Decisions decisions) {
    Tick oldTick = book.terms().tick();
    book.follow(decisions);
    if (book.auction != null) {
      book.auction.touch();
    }
    Refusal noStops = book.terms().cancelWaitingStops();
    if (noStops != null) {
      for (Side side : SIDES) {
        book.forEachWaiting(side, stop -> cancelUnasked(stop, floor.cause.of(noStops)));
      }
    }
    if (book.terms().tick().size() != oldTick.size()) {
      regrid(book);
    }
    enforceDailyLimit(book, this::cancelUnasked);
  }

  /** Ends everything in a book whose instrument is no longer listed. */
  void delist(Book book) {
    Cause cause = floor.cause.of(Why.UNKNOWN_INSTRUMENT, null);
    long request = floor.stamp.request;
    List<Timers.Timer> timers = floor.timers.takeAll(book);
    for (Timers.Timer timer : timers) {
      floor.stamp.request = timer.requestNumber;
      switch (timer.request.action) {
        case CROSS -> crossing.cancel(requireNonNull(timer.order.cross), cause);
        case NEW -> floor.cancel(timer.order, cause);
        default -> floor.reject(timer.request, null, cause);
      }
    }
    floor.stamp.request = request;
    forEachOrder(book, order -> cancelUnasked(order, cause));
  }

  /** Cancels the resting orders that a new settlement leaves on the wrong side of the limit. */
  void settled(Book book) {
    enforceDailyLimit(book, floor::cancel);
  }

  private void enforceDailyLimit(Book book, BiConsumer<Order, Cause> cancel) {
    for (Side side : SIDES) {
      Ladder resting = book.side(side).resting;
      long edge = book.dailyEdge(side);
      Order order = resting.first();
      for (; order != null && side.beyond(order.price, edge); order = resting.first()) {
        cancel.accept(order, floor.dailyLimit(book, side, order.price));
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
            cancelUnasked(order, floor.offTick(book, order.price));
          } else if (order.stopPrice != Prices.NONE && !tick.allows(order.stopPrice)) {
            cancelUnasked(order, floor.offTick(book, order.stopPrice));
          } else {
            book.remove(order);
            kept.add(order);
          }
        });
    kept.forEach(book::add);
  }

  /** No request asked for this cancel, so it is put down to the one that entered the order. */
  private void cancelUnasked(Order order, Cause cause) {
    long request = floor.stamp.request;
    floor.stamp.request = order.entry;
    floor.cancel(order, cause);
    floor.stamp.request = request;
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
