package dev.edict.core;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * The matching engine. The same requests under the same rules always give the same events. It is
 * for one thread, and allocates nothing for a request once its pools have grown.
 */
public final class Engine {
  private static final long NOT_STARTED = Long.MIN_VALUE;

  private final Rules rules;
  private final Floor floor;
  private final Stamp stamp;
  private final Timers timers;
  private final Books books;
  private final Routine routine;
  private final OrderEntry entry;
  private final Crossing crossing;
  private final Housekeeping housekeeping;
  private final Implied implied;
  private final Openings openings;
  private final Phases phases;
  private long turnNs = NOT_STARTED;
  private long requests;
  private long nextDatedNs = NOT_STARTED;
  private boolean restoring;

  public Engine(Rules rules, Screen screen, Listener listener, Capacity capacity) {
    this.rules = rules;
    floor = new Floor(listener, screen, capacity);
    stamp = floor.stamp;
    stamp.timeNs = Long.MIN_VALUE;
    timers = floor.timers;
    books = new Books(rules, capacity.instruments(), this::join);
    EntryChecks checks = new EntryChecks(floor);
    Trades trades = new Trades(floor);
    Allocator allocator = new Allocator(floor, trades);
    implied = new Implied(rules, trades, allocator);
    Matcher matcher = new Matcher(floor, allocator, implied);
    Elections elections = new Elections(floor, trades, matcher, checks);
    openings = new Openings(floor, trades);
    phases = new Phases(floor, rules, openings, implied, elections);
    routine = new Routine(floor, matcher, elections);
    entry = new OrderEntry(floor, checks, matcher, elections);
    crossing = new Crossing(floor, checks, trades, allocator, elections);
    housekeeping = new Housekeeping(floor, crossing);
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
      if (!routine.amend(request)) {
        entry.amend(request);
      }
    } else {
      Book book = books.open(request.instrument);
      if (book == null) {
        refuseInstrument(request);
      } else if (action == Action.NEW) {
        if (!routine.enter(request, book)) {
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
    Why why =
        rules.decisions(request.instrument) == null
            ? Why.UNKNOWN_INSTRUMENT
            : Why.TOO_MANY_INSTRUMENTS;
    floor.reject(request, null, floor.cause.of(why, null).limit(floor.capacity.instruments()));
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
      floor.reject(request, null, floor.standing(Why.NO_PRICE, book));
      return;
    }
    book.anchor = request.price;
    if (request.action == Action.SETTLE) {
      book.settleAt(request.price);
    }
    if (book.auction != null) {
      book.auction.touch();
    }
    floor.listener.marketSet(stamp, book, request.action, null);
    housekeeping.settled(book);
  }

  /**
   * Runs whatever is due by {@code timeNs} and gives the next request number to a request of that
   * time. {@link #submit} does this itself; it is for requests that the engine does not handle.
   */
  public Stamp admit(long timeNs) {
    if (timeNs < stamp.timeNs || timeNs >= nextDatedNs || timeNs >= timers.nextDueNs) {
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
    while (timers.nextDueNs != Long.MAX_VALUE) {
      advanceTo(timers.nextDueNs);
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
      if (nextDatedNs > timers.nextDueNs) {
        fire(timers.take());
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

  private void fire(Timers.Timer timer) {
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
    floor.tradeDay = rules.tradeDay(timeNs);
    books.all().forEach(housekeeping::expire);
    rules.begin(floor.tradeDay, stamp);
    turnNs = rules.endOf(floor.tradeDay);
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
        housekeeping.delist(book);
        books.drop(book);
      } else if (decisions != book.decisions()) {
        housekeeping.adopt(book, decisions);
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
    return Math.min(nextDatedNs, timers.nextDueNs);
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
    return floor.orders.size();
  }

  /** Shows the whole state, between requests. */
  public void save(Saved.Sink sink) {
    sink.counters(
        new Saved.Counters(
            stamp.timeNs, requests, floor.tradeDay, turnNs, floor.lastPlace, floor.lastTrade));
    Saver.save(floor, books, sink);
  }

  /**
   * Takes a state that was saved under the same rules. The engine must be new, and its listener
   * hears nothing.
   */
  public Saved.Sink restore() {
    restoring = true;
    return new Restorer(floor, books, crossing, openings, this::resumeClock, this::resume);
  }

  private void resumeClock(Saved.Counters counters) {
    requests = counters.requests();
    turnNs = counters.turnNs();
    if (turnNs != NOT_STARTED) {
      rules.begin(floor.tradeDay, stamp);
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
