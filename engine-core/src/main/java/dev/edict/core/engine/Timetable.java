package dev.edict.core.engine;

import dev.edict.core.actions.MarketActions;
import dev.edict.core.book.Book;
import dev.edict.core.book.Books;
import dev.edict.core.context.DelayedRequests;
import dev.edict.core.context.EngineContext;
import dev.edict.core.expiry.ForcedCancels;
import dev.edict.core.implied.Implied;
import dev.edict.core.moments.Moments;
import dev.edict.core.phases.Openings;
import dev.edict.core.phases.Phases;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.Rules;
import dev.edict.core.rules.Stamp;
import dev.edict.core.variables.Deadlines;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs what time alone brings, in order of due time. At one instant the turn of the date comes
 * first, then the hours and the ends of pauses, then the schedules; then timers, held requests and
 * crosses, in the order of the requests that began them.
 */
final class Timetable {
  static final long NOT_STARTED = Long.MIN_VALUE;

  private final EngineContext context;
  private final Stamp stamp;
  private final Rules rules;
  private final Books books;
  private final Moments moments;
  private final MarketActions actions;
  private final Phases phases;
  private final Openings openings;
  private final ForcedCancels forcedCancels;
  private final Implied implied;
  private final Consumer<DelayedRequests.Timer> release;

  /** When anything but a held request or a cross is next due. */
  long nextDatedNs = NOT_STARTED;

  Timetable(
      EngineContext context,
      Rules rules,
      Books books,
      Moments moments,
      MarketActions actions,
      Phases phases,
      Openings openings,
      ForcedCancels forcedCancels,
      Implied implied,
      Consumer<DelayedRequests.Timer> release) {
    this.context = context;
    stamp = context.stamp;
    this.rules = rules;
    this.books = books;
    this.moments = moments;
    this.actions = actions;
    this.phases = phases;
    this.openings = openings;
    this.forcedCancels = forcedCancels;
    this.implied = implied;
    this.release = release;
  }

  long nextDueNs() {
    return Math.min(nextDatedNs, context.delayed.nextDueNs);
  }

  void lookAhead() {
    nextDatedNs =
        Math.min(
            Math.min(context.turnNs, phases.nextDueNs),
            Math.min(moments.schedules.nextDueNs(), moments.memory.deadlines.nextDueNs()));
  }

  /** Lets the rules finish what they have begun, and publishes the indicative prices. */
  void settle() {
    if (context.unsettled) {
      moments.finished(null);
      actions.answerChanges();
      context.unsettled = false;
      lookAhead();
    }
    openings.publish();
  }

  void moveClock(long timeNs) {
    if (timeNs < stamp.timeNs) {
      throw new IllegalArgumentException("time goes back from " + stamp.timeNs + " to " + timeNs);
    }
    long request = stamp.request;
    while (nextDueNs() <= timeNs) {
      stamp.request = request;
      stamp.timeNs = context.turnNs == NOT_STARTED ? timeNs : nextDueNs();
      runNext();
      settle();
      moments.schedules.isEarly = false;
      lookAhead();
    }
    stamp.timeNs = timeNs;
  }

  private void runNext() {
    long nowNs = stamp.timeNs;
    DelayedRequests delayed = context.delayed;
    Deadlines deadlines = moments.memory.deadlines;
    if (context.turnNs <= nowNs) {
      moments.schedules.isEarly = true;
      turn();
    } else if (phases.nextDueNs <= nowNs) {
      moments.schedules.isEarly = true;
      phases.review();
    } else if (moments.schedules.nextDueNs() <= nowNs) {
      moments.ringAlarms();
    } else if (deadlines.nextDueNs() <= nowNs
        && (delayed.nextDueNs > nowNs
            || deadlines.first().held.request() < delayed.nextRequest())) {
      actions.endFirst();
    } else {
      DelayedRequests.Timer timer = delayed.take();
      stamp.request = timer.requestNumber;
      release.accept(timer);
    }
  }

  /** The rules see the old date as it ended, and what they do falls on the new one. */
  private void turn() {
    moments.ask(Moment.TURN, moments.everyBook());
    context.tradeDay = rules.tradeDay(stamp.timeNs);
    books.all().forEach(forcedCancels::expire);
    boolean isNew = rules.begin(context.tradeDay, stamp);
    context.turnNs = rules.endOf(context.tradeDay);
    moments.memory.endDate();
    followRules(isNew);
  }

  /** Reading every symbol again at each turn would make many idle dates slow. */
  private @Nullable Decisions nextDecisions(Book book) {
    return rules.stillHold(book.decisions(), book.contract)
        ? book.decisions()
        : rules.decisions(book.instrument());
  }

  void followRules(boolean isNew) {
    moments.declare();
    actions.rememberFirst();
    moments.watchAll(this::nextDecisions);
    for (Book book : List.copyOf(books.all())) {
      Decisions decisions = nextDecisions(book);
      if (decisions == null) {
        forcedCancels.delist(book, rules.expiry(book.instrument()));
        books.drop(book);
        moments.forget(book);
      } else {
        if (decisions != book.decisions()) {
          book.contract = rules.contract(book.instrument());
        }
        decisions = moments.refined(book, decisions);
        if (decisions != book.decisions()) {
          forcedCancels.adopt(book, decisions);
        }
      }
    }
    implied.relink(books);
    if (isNew) {
      moments.ask(Moment.NEW_RULES, moments.everyBook());
    }
    phases.review();
    settle();
    lookAhead();
  }
}
