package dev.edict.core.snapshots;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Action;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.BookSide;
import dev.edict.core.book.Books;
import dev.edict.core.book.Order;
import dev.edict.core.context.DelayedRequests;
import dev.edict.core.context.EngineContext;
import dev.edict.core.rules.RequestKind;
import java.util.List;

/** Shows the books and the timers to a {@link Saved.Sink}. */
public final class Saver {
  private Saver() {}

  public static void save(EngineContext context, Books books, Saved.Sink sink) {
    for (Book book : books.all()) {
      sink.market(
          new Saved.Market(book.instrument(), book.ownPhase, book.anchor, book.settlement()));
      for (Side side : Side.values()) {
        BookSide own = book.side(side);
        if (own.lastDueNs != Long.MIN_VALUE) {
          sink.hold(new Saved.Hold(side, own.holdEndsNs, own.lastDueNs, own.holdRuling));
        }
        book.forEachResting(side, order -> sink.order(live(order)));
        book.forEachWaiting(side, order -> sink.order(live(order)));
      }
    }
    List<DelayedRequests.Timer> delayed = context.delayed.inOrder();
    for (DelayedRequests.Timer timer : delayed) {
      if (timer.request.action == Action.NEW && timer.isCurrent()) {
        sink.order(live(timer.order));
      }
    }
    for (DelayedRequests.Timer timer : delayed) {
      long place =
          timer.request.action == Action.CROSS
              ? requireNonNull(timer.order.cross()).place
              : timer.place;
      sink.timer(
          new Saved.Timer(
              timer.request,
              timer.requestNumber,
              timer.dueNs,
              timer.entry,
              place,
              timer.takes,
              timer.ruling));
    }
  }

  /**
   * An order that is not resting still holds an earlier life's place, which is no part of its
   * state.
   */
  private static Saved.Live live(Order order) {
    Request terms = new Request();
    terms.id = order.id();
    terms.key = order.key;
    terms.timeNs = order.arrivedNs;
    terms.instrument = order.book().instrument();
    terms.side = order.side();
    terms.type = order.type();
    terms.tif = order.tif();
    terms.expiresDay = order.expiresDay();
    terms.quantity = order.open;
    terms.price = order.price;
    terms.stopPrice = order.stopPrice();
    terms.display = order.display();
    terms.trader = order.trader;
    terms.account = order.account;
    terms.group = order.ownGroup();
    terms.arrangement = order.arrangement();
    terms.fields = order.fields();
    terms.channel = RequestKind.channelOf(order.origin());
    terms.confirmed = RequestKind.isConfirmed(order.origin());
    return order.state() == Order.State.RESTING
        ? new Saved.Live(
            terms,
            order.state(),
            order.entry,
            order.filled,
            order.shown(),
            order.place,
            order.placedNs(),
            order.sliceNs(),
            order.isLaterSlice(),
            order.acceptedNs,
            order.delayedUntilNs())
        : new Saved.Live(
            terms,
            order.state(),
            order.entry,
            order.filled,
            0,
            0,
            0,
            0,
            false,
            order.acceptedNs,
            order.delayedUntilNs());
  }
}
