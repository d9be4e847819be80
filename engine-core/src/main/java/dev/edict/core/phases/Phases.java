package dev.edict.core.phases;

import dev.edict.core.Action;
import dev.edict.core.Phase;
import dev.edict.core.Ruling;
import dev.edict.core.book.Book;
import dev.edict.core.context.EngineContext;
import dev.edict.core.implied.Implied;
import dev.edict.core.rules.Hours;
import dev.edict.core.rules.Rules;
import dev.edict.core.rules.TradingSession;
import dev.edict.core.stops.Elections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves markets from phase to phase, on request or by their hours. A request's word stands until
 * the hours next change the phase, and a halt until another request lifts it.
 */
public final class Phases {
  private final EngineContext context;
  private final Rules rules;
  private final Openings openings;
  private final Implied implied;
  private final Elections elections;

  /** When some market's hours next change its phase. */
  public long nextDueNs = Long.MAX_VALUE;

  public Phases(
      EngineContext context, Rules rules, Openings openings, Implied implied, Elections elections) {
    this.context = context;
    this.rules = rules;
    this.openings = openings;
    this.implied = implied;
    this.elections = elections;
  }

  /** Puts a new book in the phase that its hours give. Nothing has changed, so nobody is told. */
  public void join(Book book) {
    book.scheduled = scheduled(book);
    openings.enter(book, book.scheduled);
  }

  public void request(Book book, Phase phase) {
    move(book, phase, null);
    meetLinked(book);
  }

  /** Makes the changes that are due now, under the hours now in force. */
  public void review(List<Book> books) {
    nextDueNs = Long.MAX_VALUE;
    for (Book book : books) {
      Phase due = scheduled(book);
      if (due != book.scheduled && due != book.phase && book.phase != Phase.HALTED) {
        Hours hours = book.terms().hours();
        move(book, due, hours == null ? null : hours.ruling());
      }
      book.scheduled = due;
    }
    // Each book opens on its own orders before any meets a linked one's.
    books.forEach(this::meetLinked);
  }

  private Phase scheduled(Book book) {
    Hours hours = book.terms().hours();
    TradingSession session =
        hours == null ? TradingSession.ALWAYS : rules.session(context.tradeDay, hours);
    nextDueNs = Math.min(nextDueNs, session.changeAfter(context.stamp.timeNs));
    return session.phaseAt(context.stamp.timeNs);
  }

  private void move(Book book, Phase phase, @Nullable Ruling ruling) {
    openings.enter(book, phase);
    context.listener.marketSet(context.stamp, book, Action.PHASE, ruling);
    if (phase == Phase.OPEN) {
      openings.uncross(book);
      elections.afterTrades();
    }
  }

  private void meetLinked(Book book) {
    implied.uncross(book);
    elections.afterTrades();
  }
}
