package dev.edict.core.context;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Action;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.LiveOrders;
import dev.edict.core.book.Order;
import dev.edict.core.book.Watcher;
import dev.edict.core.events.Cause;
import dev.edict.core.events.CauseCode;
import dev.edict.core.events.Listener;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.Stamp;
import dev.edict.core.rules.Terms;
import org.jspecify.annotations.Nullable;

/** What all the mechanisms share: the live orders, the counters, and the way to the listener. */
public final class EngineContext {
  public final Listener listener;
  private @Nullable RuleMoments moments;
  public final Capacity capacity;
  public final LiveOrders orders = new LiveOrders();
  public final DelayedRequests delayed = new DelayedRequests();
  public final Stamp stamp = new Stamp();
  public final Cause cause = new Cause();

  /** Whether a watched book has traded, or a rule has something to do or a new time to keep. */
  public boolean unsettled;

  /** When the trade date ends. */
  public long turnNs = Long.MIN_VALUE;

  public long tradeDay;

  /** How many requests there have been. */
  public long requests;

  public long lastPlace;
  public long lastTrade;

  public EngineContext(Listener listener, Capacity capacity) {
    this.capacity = capacity;
    this.listener = listener;
  }

  /** Given once, as the engine is put together. */
  public void answerTo(RuleMoments rules) {
    moments = rules;
  }

  public RuleMoments moments() {
    return requireNonNull(moments);
  }

  public void accepted(Order order, Handling handling) {
    listener.accepted(stamp, order, handling);
    watch(Moment.ACCEPTED, order);
  }

  /** {@code rested} is whether it was resting before. A new stop price reprices it too. */
  public void amended(
      Order order,
      Handling handling,
      boolean rested,
      boolean repriced,
      long earlierPrice,
      long earlierLots) {
    listener.amended(stamp, order, handling, rested ? earlierPrice : Prices.NONE);
    listener.revised(stamp, order, order.open - earlierLots, repriced);
    Watcher watcher = order.book().watcher;
    if (watcher != null) {
      watcher.amended(order, earlierPrice, earlierLots);
    }
  }

  /** Shows an event that has no reason to the order's book's watcher, if it has one. */
  public void watch(Moment moment, Order order) {
    Watcher watcher = order.book().watcher;
    if (watcher != null) {
      watcher.saw(moment, order, "");
    }
  }

  /** Reports a new anchor, settlement or phase. */
  public void marketSet(
      Book book, Action action, @Nullable Ruling ruling, long earlierPrice, Phase earlierPhase) {
    listener.marketSet(stamp, book, action, ruling);
    if (book.watcher != null) {
      Moment moment =
          action == Action.PHASE
              ? Moment.PHASE
              : action == Action.SETTLE ? Moment.SETTLE : Moment.ANCHOR;
      book.watcher.marketSet(moment, earlierPrice, earlierPhase);
    }
  }

  /** Puts an incoming order's remainder in the book. */
  public void rest(Order order) {
    place(order);
    order.book().add(order);
    listener.rested(stamp, order);
    watch(Moment.RESTED, order);
  }

  /** As {@link #rest}, for an order whose rank is known and whose book has no auction. */
  public void restAtRank(Order order, long rank) {
    place(order);
    order.own.resting.add(order, rank);
    listener.rested(stamp, order);
    watch(Moment.RESTED, order);
  }

  /** Sends a reserve order's next slice to the back of its price. */
  public void refresh(Order order) {
    order.book().remove(order);
    order.laterSlice(true);
    show(order);
    order.book().add(order);
  }

  private void place(Order order) {
    order.state(Order.State.RESTING);
    order.placedNs(stamp.timeNs);
    order.laterSlice(false);
    show(order);
  }

  private void show(Order order) {
    order.shown(
        order.display() == Prices.NONE ? order.open : Math.min(order.display(), order.open));
    order.place = ++lastPlace;
    order.sliceNs(stamp.timeNs);
  }

  /** Puts a stop among those waiting. */
  public void await(Order stop) {
    stop.state(Order.State.WAITING);
    stop.book().add(stop);
  }

  /** Cancels a live order, wherever it is. */
  public void cancel(Order order, Cause cause) {
    order.book().remove(order);
    listener.cancelled(stamp, order, cause);
    Watcher watcher = order.book().watcher;
    if (watcher != null) {
      watcher.saw(Moment.CANCELLED, order, cause.reason());
    }
    orders.finish(order);
  }

  public void reject(Request request, @Nullable Order order, Cause cause) {
    listener.rejected(stamp, request, order, cause);
    if (order != null && order.book().watcher != null) {
      order.book().watcher.saw(Moment.REJECTED, order, cause.reason());
    }
  }

  /** A cause whose rule is the one that the book's terms give for that reason. */
  public Cause standing(CauseCode code, Book book) {
    return cause.of(code, book.clause(requireNonNull(code.reason)));
  }

  public Cause full() {
    return cause.of(CauseCode.TOO_MANY_ORDERS, null).limit(capacity.liveOrders());
  }

  public Cause offTick(Book book, long price) {
    Terms terms = book.terms();
    return cause
        .of(CauseCode.OFF_TICK, terms.tickRuling())
        .value(price)
        .limit(terms.tick().sizeAt(price));
  }

  /** For a price that is beyond {@link Book#dailyEdge}. */
  public Cause dailyLimit(Book book, Side side, long price) {
    return cause
        .of(CauseCode.DAILY_LIMIT, requireNonNull(book.terms().dailyLimit()).ruling())
        .value(price)
        .limit(book.dailyEdge(side))
        .reference(book.settlement());
  }

  /** For a price that is beyond the band. */
  public Cause band(CauseCode code, Ruling ruling, Order order, long edge, long anchor) {
    return cause.of(code, ruling).value(order.price).limit(edge).reference(anchor);
  }
}
