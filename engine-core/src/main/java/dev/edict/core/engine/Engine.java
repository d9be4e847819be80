package dev.edict.core.engine;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Action;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.allocation.Allocator;
import dev.edict.core.allocation.Trades;
import dev.edict.core.book.Book;
import dev.edict.core.book.Books;
import dev.edict.core.checks.EntryChecks;
import dev.edict.core.context.Capacity;
import dev.edict.core.context.DelayedRequests;
import dev.edict.core.context.EngineContext;
import dev.edict.core.context.OrderCheck;
import dev.edict.core.crossing.Crossing;
import dev.edict.core.entry.FastPath;
import dev.edict.core.entry.OrderEntry;
import dev.edict.core.events.CauseCode;
import dev.edict.core.events.Listener;
import dev.edict.core.expiry.ForcedCancels;
import dev.edict.core.implied.Implied;
import dev.edict.core.matching.Matcher;
import dev.edict.core.phases.Openings;
import dev.edict.core.phases.Phases;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Rules;
import dev.edict.core.rules.Stamp;
import dev.edict.core.snapshots.Restorer;
import dev.edict.core.snapshots.Saved;
import dev.edict.core.snapshots.Saver;
import dev.edict.core.stops.Elections;
import java.util.List;

/**
 * The matching engine. The same requests under the same rules always give the same events. It is
 * for one thread, and allocates nothing for a request once its pools have grown.
 */
public final class Engine {
  private static final long NOT_STARTED = Long.MIN_VALUE;

  private final Rules rules;
  private final EngineContext context;
  private final Stamp stamp;
  private final DelayedRequests delayed;
  private final Books books;
  private final FastPath fastPath;
  private final OrderEntry entry;
  private final Crossing crossing;
  private final ForcedCancels forcedCancels;
  private final Implied implied;
  private final Openings openings;
  private final Phases phases;
  private long turnNs = NOT_STARTED;
  private long requests;
  private long nextDatedNs = NOT_STARTED;
  private boolean restoring;

  public Engine(Rules rules, OrderCheck orderCheck, Listener listener, Capacity capacity) {
    this.rules = rules;
    context = new EngineContext(listener, orderCheck, capacity);
    stamp = context.stamp;
    stamp.timeNs = Long.MIN_VALUE;
    delayed = context.delayed;
    books = new Books(rules, capacity.instruments(), this::join);
    EntryChecks checks = new EntryChecks(context);
    Trades trades = new Trades(context);
    Allocator allocator = new Allocator(context, trades);
    implied = new Implied(rules, trades, allocator);
    Matcher matcher = new Matcher(context, allocator, implied);
    Elections elections = new Elections(context, trades, matcher, checks);
    openings = new Openings(context, trades);
    phases = new Phases(context, rules, openings, implied, elections);
    fastPath = new FastPath(context, matcher, elections);
    entry = new OrderEntry(context, checks, matcher, elections);
    crossing = new Crossing(context, checks, trades, allocator, elections);
    forcedCancels = new ForcedCancels(context, crossing);
  }

  /**
   * Runs whatever is due by the request's time, then the request.
   *
   * @throws IllegalArgumentException if its time is earlier than the engine's
   */
  public void submit(Request request) {
    admit(request.timeNs);
    Action action = request.action;
    if (action == Action.CANCEL) {
      entry.cancel(request);
    } else if (action == Action.AMEND) {
      if (!fastPath.amend(request)) {
        entry.amend(request);
      }
    } else {
      Book book = books.open(request.instrument);
      if (book == null) {
        refuseInstrument(request);
      } else if (action == Action.NEW) {
        if (!fastPath.enter(request, book)) {
          entry.enter(request, book);
        }
      } else {
        submitOther(request, book);
      }
    }
    if (openings.hasNews) {
      openings.publish();
    }
  }

  private void join(Book book) {
    phases.join(book);
    lookAhead();
    if (!restoring) {
      implied.link(book, books);
    }
  }

  private void refuseInstrument(Request request) {
    CauseCode why =
        rules.decisions(request.instrument) == null
            ? CauseCode.UNKNOWN_INSTRUMENT
            : CauseCode.TOO_MANY_INSTRUMENTS;
    context.reject(
        request, null, context.cause.of(why, null).limit(context.capacity.instruments()));
  }

  private void submitOther(Request request, Book book) {
    switch (request.action) {
      case CROSS -> {
        crossing.submit(request, book);
        advanceTo(request.timeNs);
      }
      case RFQ -> crossing.requestQuotes(request, book);
      case PHASE -> phases.request(book, request.phase);
      default -> setPrice(request, book);
    }
  }

  private void setPrice(Request request, Book book) {
    if (request.price == Prices.NONE) {
      context.reject(request, null, context.standing(CauseCode.NO_PRICE, book));
      return;
    }
    book.anchor = request.price;
    if (request.action == Action.SETTLE) {
      book.settleAt(request.price);
    }
    if (book.auction != null) {
      book.auction.touch();
    }
    context.listener.marketSet(stamp, book, request.action, null);
    forcedCancels.settled(book);
  }

  /**
   * Runs whatever is due by {@code timeNs} and gives the next request number to a request of that
   * time. {@link #submit} does this itself; it is for requests that the engine does not handle.
   */
  public Stamp admit(long timeNs) {
    if (timeNs < stamp.timeNs || timeNs >= nextDatedNs || timeNs >= delayed.nextDueNs) {
      stamp.request = requests + 1;
      moveClock(timeNs);
    }
    stamp.timeNs = timeNs;
    stamp.request = ++requests;
    return stamp;
  }

  /** Runs whatever is due at or before {@code timeNs}. */
  public void advanceTo(long timeNs) {
    stamp.request = requests;
    moveClock(timeNs);
  }

  /** Lets time run until no request is held and no cross is pending. */
  public void finish() {
    while (delayed.nextDueNs != Long.MAX_VALUE) {
      advanceTo(delayed.nextDueNs);
    }
  }

  private void moveClock(long timeNs) {
    if (timeNs < stamp.timeNs) {
      throw new IllegalArgumentException("time goes back from " + stamp.timeNs + " to " + timeNs);
    }
    if (timeNs >= nextDueNs()) {
      runDue(timeNs);
    }
    stamp.timeNs = timeNs;
  }

  private void runDue(long timeNs) {
    long request = stamp.request;
    if (turnNs == NOT_STARTED) {
      turn(timeNs);
    }
    while (nextDueNs() <= timeNs) {
      if (nextDatedNs > delayed.nextDueNs) {
        fire(delayed.take());
      } else {
        stamp.request = request;
        if (turnNs == nextDatedNs) {
          turn(turnNs);
        } else {
          stamp.timeNs = nextDatedNs;
          reviewPhases();
        }
      }
      openings.publish();
    }
  }

  private void fire(DelayedRequests.Timer timer) {
    stamp.timeNs = timer.dueNs;
    stamp.request = timer.requestNumber;
    if (timer.request.action == Action.CROSS) {
      crossing.activate(requireNonNull(timer.order.cross));
    } else {
      entry.release(timer);
    }
  }

  private void turn(long timeNs) {
    stamp.timeNs = timeNs;
    context.tradeDay = rules.tradeDay(timeNs);
    books.all().forEach(forcedCancels::expire);
    rules.begin(context.tradeDay, stamp);
    turnNs = rules.endOf(context.tradeDay);
    rulesChanged();
  }

  /**
   * Asks the rules again for every book, and cancels the orders that they no longer allow. A book
   * whose instrument is no longer listed is emptied and dropped.
   */
  public void rulesChanged() {
    for (Book book : List.copyOf(books.all())) {
      Decisions decisions = rules.decisions(book.instrument());
      if (decisions == null) {
        forcedCancels.delist(book);
        books.drop(book);
      } else if (decisions != book.decisions()) {
        forcedCancels.adopt(book, decisions);
      }
    }
    implied.relink(books);
    reviewPhases();
    openings.publish();
  }

  private void reviewPhases() {
    phases.review(books.all());
    lookAhead();
  }

  private void lookAhead() {
    nextDatedNs = Math.min(turnNs, phases.nextDueNs);
  }

  /**
   * When the engine next has work with no request: a held request, a cross, a change of phase or
   * the turn.
   */
  public long nextDueNs() {
    return Math.min(nextDatedNs, delayed.nextDueNs);
  }

  /** The time that the engine has reached, and the request that it last dealt with. */
  public Stamp stamp() {
    return stamp;
  }

  /** The books, in order of first use. */
  public List<Book> books() {
    return books.all();
  }

  /** How many ids are in use. A pending cross uses three. */
  public int liveOrders() {
    return context.orders.size();
  }

  /** Shows the whole state, between requests. */
  public void save(Saved.Sink sink) {
    sink.counters(
        new Saved.Counters(
            stamp.timeNs,
            requests,
            context.tradeDay,
            turnNs,
            context.lastPlace,
            context.lastTrade));
    Saver.save(context, books, sink);
  }

  /**
   * Takes a state that was saved under the same rules. The engine must be new, and its listener
   * hears nothing.
   */
  public Saved.Sink restore() {
    restoring = true;
    return new Restorer(context, books, crossing, openings, this::resumeClock, this::resume);
  }

  private void resumeClock(Saved.Counters counters) {
    requests = counters.requests();
    turnNs = counters.turnNs();
    if (turnNs != NOT_STARTED) {
      rules.begin(context.tradeDay, stamp);
    }
    lookAhead();
  }

  /** Works out again what follows from a restored state. */
  private void resume() {
    restoring = false;
    implied.relink(books);
    openings.resume();
  }
}
