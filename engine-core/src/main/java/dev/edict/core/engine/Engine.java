package dev.edict.core.engine;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Action;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.actions.MarketActions;
import dev.edict.core.allocation.Allocator;
import dev.edict.core.allocation.Trades;
import dev.edict.core.book.Book;
import dev.edict.core.book.Books;
import dev.edict.core.book.Order;
import dev.edict.core.checks.EntryChecks;
import dev.edict.core.context.Capacity;
import dev.edict.core.context.DelayedRequests;
import dev.edict.core.context.EngineContext;
import dev.edict.core.crossing.Crossing;
import dev.edict.core.entry.FastPath;
import dev.edict.core.entry.OrderEntry;
import dev.edict.core.events.CauseCode;
import dev.edict.core.events.Listener;
import dev.edict.core.expiry.ForcedCancels;
import dev.edict.core.implied.Implied;
import dev.edict.core.matching.Matcher;
import dev.edict.core.moments.Moments;
import dev.edict.core.moments.Referee;
import dev.edict.core.moments.Situation;
import dev.edict.core.phases.Openings;
import dev.edict.core.phases.Phases;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.Rules;
import dev.edict.core.rules.Stamp;
import dev.edict.core.snapshots.MemoryState;
import dev.edict.core.snapshots.Restorer;
import dev.edict.core.snapshots.Saved;
import dev.edict.core.snapshots.Saver;
import dev.edict.core.stops.Elections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The matching engine. The same requests under the same rules always give the same events. It is
 * for one thread, and allocates nothing for a request once its pools have grown, unless a rule
 * fires.
 */
public final class Engine {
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
  private final Moments moments;
  private final Timetable timetable;
  private final MemoryState memoryState;
  private boolean restoring;

  public Engine(Rules rules, Referee referee, Listener listener, Capacity capacity) {
    this.rules = rules;
    context = new EngineContext(listener, capacity);
    stamp = context.stamp;
    stamp.timeNs = Long.MIN_VALUE;
    delayed = context.delayed;
    books = new Books(rules, capacity.instruments(), this::join);
    moments = new Moments(context, rules, books, referee);
    context.answerTo(moments);
    EntryChecks checks = new EntryChecks(context);
    Trades trades = new Trades(context);
    Allocator allocator = new Allocator(context, trades);
    implied = new Implied(trades, allocator);
    Matcher matcher = new Matcher(context, allocator, implied);
    Elections elections = new Elections(context, trades, matcher, checks);
    openings = new Openings(context, trades);
    phases = new Phases(context, rules, books, openings, implied, elections);
    fastPath = new FastPath(context, matcher, elections);
    entry = new OrderEntry(context, checks, matcher, elections);
    crossing = new Crossing(context, checks, trades, allocator, elections);
    forcedCancels = new ForcedCancels(context, crossing);
    MarketActions actions =
        new MarketActions(
            context, rules, books, moments, phases, openings, elections, forcedCancels, implied);
    moments.carryOutBy(actions);
    timetable =
        new Timetable(
            context,
            rules,
            books,
            moments,
            actions,
            phases,
            openings,
            forcedCancels,
            implied,
            this::release);
    memoryState = new MemoryState(context, books, moments, phases, actions.shortWaits);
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
      if (context.unsettled) {
        timetable.settle();
      }
      if (book == null) {
        submitWithNoBook(request);
      } else if (action == Action.NEW) {
        if (!fastPath.enter(request, book)) {
          entry.enter(request, book);
        }
      } else {
        submitOther(request, book);
      }
    }
    if (context.unsettled || openings.hasNews) {
      timetable.settle();
    }
  }

  private void join(Book book) {
    if (restoring) {
      phases.join(book);
      return;
    }
    book.follow(moments.refined(book, book.decisions()));
    phases.join(book);
    moments.watch(book, book.decisions());
    implied.link(book, books);
    moments.ask(Moment.FIRST_USE, List.of(book));
    timetable.lookAhead();
  }

  private void submitWithNoBook(Request request) {
    String name = request.instrument;
    String product = name.equals(Phases.WHOLE_VENUE) ? "" : name;
    Ruling linked =
        request.action == Action.PHASE && !name.isEmpty() ? rules.linkedPhases(product) : null;
    Ruling expiry = rules.expiry(name);
    if (linked != null) {
      phases.request(product, request.phase, linked);
    } else if (expiry != null) {
      context.reject(
          request,
          null,
          context
              .cause
              .of(CauseCode.CONTRACT_EXPIRED, expiry)
              .value(rules.contract(name).lastDay()));
    } else {
      CauseCode code =
          rules.decisions(name) == null
              ? CauseCode.UNKNOWN_INSTRUMENT
              : CauseCode.TOO_MANY_INSTRUMENTS;
      context.reject(
          request, null, context.cause.of(code, null).limit(context.capacity.instruments()));
    }
  }

  private void submitOther(Request request, Book book) {
    switch (request.action) {
      case CROSS -> {
        crossing.submit(request, book);
        timetable.settle();
        advanceTo(request.timeNs);
      }
      case RFQ -> crossing.requestQuotes(request, book);
      case PHASE -> phases.request(book, request.phase);
      default -> {
        if (request.price == Prices.NONE) {
          context.reject(request, null, context.standing(CauseCode.NO_PRICE, book));
        } else {
          forcedCancels.setPrice(book, request.action, request.price, null);
        }
      }
    }
  }

  /**
   * Runs whatever is due by {@code timeNs} and gives the next request number to a request of that
   * time. {@link #submit} does this itself; it is for requests that the engine does not handle.
   */
  public Stamp admit(long timeNs) {
    if (timeNs < stamp.timeNs || timeNs >= timetable.nextDatedNs || timeNs >= delayed.nextDueNs) {
      stamp.request = context.requests + 1;
      timetable.moveClock(timeNs);
    }
    stamp.timeNs = timeNs;
    stamp.request = ++context.requests;
    return stamp;
  }

  /** Runs whatever is due at or before {@code timeNs}. */
  public void advanceTo(long timeNs) {
    stamp.request = context.requests;
    timetable.moveClock(timeNs);
  }

  /** Lets time run until no request is held and no cross is pending. */
  public void finish() {
    while (delayed.nextDueNs != Long.MAX_VALUE) {
      advanceTo(delayed.nextDueNs);
    }
  }

  private void release(DelayedRequests.Timer timer) {
    if (timer.request.action == Action.CROSS) {
      crossing.activate(requireNonNull(timer.order.cross()));
    } else {
      entry.release(timer);
    }
  }

  /**
   * Asks the rules again for every book, and cancels the orders that they no longer allow. A book
   * whose instrument is no longer listed is emptied and dropped.
   *
   * @param isNew whether the rule set differs from the last
   */
  public void rulesChanged(boolean isNew) {
    timetable.followRules(isNew);
  }

  /** Ends the timers that repeat, for good. */
  public void stopRepeatingTimers() {
    moments.schedules.stopRepeats();
    timetable.lookAhead();
  }

  /** What is known of accounts has changed. */
  public void accountsChanged() {
    moments.recountWorking();
  }

  /**
   * When the engine next has work with no request: a held request, a cross, a timer, a change of
   * phase or the turn.
   */
  public long nextDueNs() {
    return timetable.nextDueNs();
  }

  /** The same, for held requests and pending crosses alone. */
  public long nextReleaseNs() {
    return delayed.nextDueNs;
  }

  /** The time that the engine has reached, and the request that it last dealt with. */
  public Stamp stamp() {
    return stamp;
  }

  /** The books, in order of first use. */
  public List<Book> books() {
    return books.all();
  }

  /** The book that a symbol names, in any spelling that the rules take; null until it is used. */
  public @Nullable Book book(String symbol) {
    return books.named(symbol);
  }

  /** The phase that a book would start in if it were first used now. */
  public Phase phaseOfUnused(String symbol) {
    return phases.ofUnused(symbol);
  }

  /** A view of the books and of what the rules remember, to be read between requests. */
  public Situation situation() {
    return moments.situation();
  }

  /** Drops each book that would be the same if it were made afresh. Returns how many there were. */
  public int dropIdleBooks() {
    Set<Book> idle = new HashSet<>();
    Set<String> remembered = moments.memory.names(stamp.timeNs);
    for (Book book : books.all()) {
      if (isBlank(book) && !remembered.contains(book.instrument()) && !moments.tellsItsAge(book)) {
        idle.add(book);
      }
    }
    context.orders.forEach(order -> idle.remove(order.book()));
    delayed.inOrder().forEach(timer -> idle.remove(timer.order.book()));
    for (Book book : books.all()) {
      if (!idle.contains(book)) {
        book.contract.legs().forEach(leg -> idle.remove(books.find(leg)));
      }
    }
    idle.forEach(moments::unwatch);
    return books.dropAll(idle);
  }

  private boolean isBlank(Book book) {
    return book.anchor == Prices.NONE
        && book.settlement() == Prices.NONE
        && book.links == null
        && book.auction == null
        && book.pauses.isEmpty()
        && book.ownPhase == book.scheduled
        && book.side(Side.BUY).lastDueNs < stamp.timeNs
        && book.side(Side.SELL).lastDueNs < stamp.timeNs
        && !phases.isReachedByProduct(book);
  }

  /** How many ids are in use. A pending cross uses three. */
  public int liveOrders() {
    return context.orders.size();
  }

  /** Shows every live order, in no particular order. It is much quicker than walking the books. */
  public void forEachLive(Consumer<Order> visitor) {
    context.orders.forEach(visitor);
  }

  /** Shows the whole state, between requests. */
  public void save(Saved.Sink sink) {
    sink.counters(
        new Saved.Counters(
            stamp.timeNs,
            context.requests,
            context.tradeDay,
            context.turnNs,
            context.lastPlace,
            context.lastTrade));
    memoryState.saveRemembered(sink);
    Saver.save(context, books, sink);
    memoryState.saveWaits(sink);
    sink.end();
  }

  /**
   * Takes a state that was saved under the same rules. The engine must be new, and its listener
   * hears nothing.
   */
  public Saved.Sink restore() {
    restoring = true;
    return new Restorer(
        context, books, crossing, moments, memoryState, this::resumeClock, this::resume);
  }

  private void resumeClock() {
    if (context.turnNs != Timetable.NOT_STARTED) {
      rules.begin(context.tradeDay, stamp);
      moments.declare();
    }
  }

  /** Works out again what follows from a restored state. */
  private void resume() {
    if (context.turnNs != Timetable.NOT_STARTED) {
      implied.relink(books);
      moments.watchAll(Book::decisions);
    }
    restoring = false;
    memoryState.resume();
    phases.resume();
    openings.resume();
    context.unsettled = false;
    timetable.lookAhead();
  }
}
