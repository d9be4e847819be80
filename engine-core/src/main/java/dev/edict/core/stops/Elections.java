package dev.edict.core.stops;

import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.allocation.Trades;
import dev.edict.core.book.Book;
import dev.edict.core.book.Ladder;
import dev.edict.core.book.MatchPreview;
import dev.edict.core.book.Order;
import dev.edict.core.checks.EntryChecks;
import dev.edict.core.context.EngineContext;
import dev.edict.core.events.Cause;
import dev.edict.core.events.CauseCode;
import dev.edict.core.matching.Matcher;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.RequestKind;
import java.util.ArrayDeque;

/** Elects the stops that trades have reached, and runs them from a queue until none is left. */
public final class Elections {
  private final EngineContext context;
  private final Matcher matcher;
  private final EntryChecks checks;
  private final ArrayDeque<Order> elected = new ArrayDeque<>();

  private final Trades trades;
  private long cascades;

  public Elections(EngineContext context, Trades trades, Matcher matcher, EntryChecks checks) {
    this.context = context;
    this.trades = trades;
    this.matcher = matcher;
    this.checks = checks;
  }

  /** Called when a cross or an opening has finished running. */
  public void afterTrades() {
    if (context.unsettled) {
      context.moments().finished(null);
    }
    if (trades.any) {
      cascade();
    }
  }

  /** Called when an order has finished running, whether or not it is still live. */
  public void afterRun(Order order) {
    finished(order);
    if (trades.any) {
      cascade();
    }
  }

  private void finished(Order order) {
    if (order.book().watcher != null || context.unsettled) {
      context.moments().finished(order);
    }
  }

  /** A market that a rule has paused elects nothing, and its stops go on waiting. */
  private static boolean isPaused(Book book) {
    return book.phase != book.ownPhase;
  }

  private void cascade() {
    cascades++;
    electReached();
    for (Order stop = elected.poll(); stop != null; stop = elected.poll()) {
      if (isPaused(stop.book())) {
        context.await(stop);
      } else {
        run(stop, stop.book().cascadeFrom);
        finished(stop);
      }
      electReached();
    }
  }

  private void electReached() {
    trades.any = false;
    for (Book book = trades.traded.poll(); book != null; book = trades.traded.poll()) {
      if (book.cascade != cascades) {
        book.cascade = cascades;
        book.cascadeFrom = book.hasWaiting(book.terms().cascadeStops()) ? book.anchor : Prices.NONE;
      }
      if (!isPaused(book)) {
        elect(book, Side.BUY, book.high, book.cascadeFrom);
        elect(book, Side.SELL, book.low, book.cascadeFrom);
      }
      book.high = Long.MIN_VALUE;
      book.low = Long.MAX_VALUE;
    }
  }

  private void elect(Book book, Side side, long reached, long lastPrice) {
    long edge = side.tighter(reached, Book.edge(side, lastPrice, book.terms().cascadeLimit()));
    Ladder waiting = book.side(side).waiting;
    Order stop = waiting.first();
    for (; stop != null && !side.beyond(stop.stopPrice(), edge); stop = waiting.first()) {
      waiting.remove(stop);
      stop.state(Order.State.RUNNING);
      elected.add(stop);
    }
  }

  /** A settlement may have moved the daily limit since the stop was given its protection. */
  private static void capAtDailyLimit(Order stop) {
    long edge = stop.own.dailyEdge;
    if (stop.type() == OrderType.STOP
        && stop.price != Prices.NONE
        && stop.side().beyond(stop.price, edge)
        && stop.book().terms().capElectedStops() != null) {
      stop.price = stop.book().tick().within(stop.side(), edge);
    }
  }

  private void run(Order stop, long lastPrice) {
    capAtDailyLimit(stop);
    long ownLimit = stop.price;
    Figure cascade = lastPrice == Prices.NONE ? null : stop.book().terms().cascadeLimit();
    long edge = Book.edge(stop.side(), lastPrice, cascade);
    Ruling cut = null;
    if (cascade != null && (ownLimit == Prices.NONE || stop.side().beyond(ownLimit, edge))) {
      stop.price =
          edge == stop.side().unbounded() ? edge : stop.book().tick().within(stop.side(), edge);
      cut = cascade.ruling();
    }
    stop.type(stop.price == Prices.NONE ? OrderType.MARKET : OrderType.LIMIT);
    stop.stopPrice(Prices.NONE);
    Handling handling = checks.handling(RequestKind.Step.ELECT, stop, null);
    context.listener.elected(context.stamp, stop, handling, cut);
    context.watch(Moment.ELECTED, stop);
    if (handling.refusal() == null) {
      handling = checks.judged(stop, null, handling);
    }
    Cause fault = checks.lastWord(stop, handling);
    if (fault != null) {
      context.cancel(stop, fault);
    } else if (cut == null) {
      matcher.run(stop, handling);
    } else if (matcher.take(stop, handling, MatchPreview.bound(stop, handling))) {
      context.cancel(
          stop,
          context
              .cause
              .of(CauseCode.CASCADE, cut)
              .value(ownLimit)
              .limit(edge)
              .reference(lastPrice));
    }
  }
}
