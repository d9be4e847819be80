package dev.edict.core.phases;

import dev.edict.core.Action;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.book.Book;
import dev.edict.core.book.Books;
import dev.edict.core.book.Pause;
import dev.edict.core.context.EngineContext;
import dev.edict.core.implied.Implied;
import dev.edict.core.rules.ContractTerms;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Hours;
import dev.edict.core.rules.Rules;
import dev.edict.core.rules.Terms;
import dev.edict.core.rules.TradingSession;
import dev.edict.core.stops.Elections;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves markets from phase to phase. A request's word stands until the hours next change the phase,
 * and a halt until another request lifts it. A rule's pause, or a halted leg, lies over that: the
 * strictest of them holds.
 */
public final class Phases {
  /** What a request names to set the phase of every product. */
  public static final String WHOLE_VENUE = "*";

  private static final List<Phase> BY_STRICTNESS =
      List.of(Phase.OPEN, Phase.PRE_OPEN, Phase.CLOSED, Phase.HALTED);

  private final EngineContext context;
  private final Rules rules;
  private final Books books;
  private final Openings openings;
  private final Implied implied;
  private final Elections elections;

  /** What the books of a product are given when they are first used, oldest first. */
  private final List<ProductPhase> standing = new ArrayList<>();

  /** When some market's hours next change its phase, or a pause ends. */
  public long nextDueNs = Long.MAX_VALUE;

  public Phases(
      EngineContext context,
      Rules rules,
      Books books,
      Openings openings,
      Implied implied,
      Elections elections) {
    this.context = context;
    this.rules = rules;
    this.books = books;
    this.openings = openings;
    this.implied = implied;
    this.elections = elections;
  }

  /**
   * Puts a new book in the phase that it would have had. Nothing has changed, so nobody is told.
   */
  public void join(Book book) {
    TradingSession session = session(book);
    book.scheduled = session.phaseAt(context.stamp.timeNs);
    book.ownPhase = requested(book.contract, book.decisions(), session);
    book.pauses = paused(book.contract, book.decisions(), book.pauses);
    openings.enter(book, strictest(book));
  }

  /** The phase that a book would start in if it were first used now. It changes nothing. */
  public Phase ofUnused(String symbol) {
    Decisions decisions = rules.decisions(symbol);
    if (decisions == null) {
      return Phase.CLOSED;
    }
    ContractTerms contract = rules.contract(symbol);
    Phase own = requested(contract, decisions, session(decisions.terms()));
    return strictest(own, paused(contract, decisions, List.of()), contract, decisions.terms());
  }

  /** What the hours, and then the requests for whole products, give a new book. */
  private Phase requested(ContractTerms contract, Decisions decisions, TradingSession session) {
    Phase phase = session.phaseAt(context.stamp.timeNs);
    for (ProductPhase set : standing) {
      if (!set.byRule()
          && set.reaches(contract.product(), decisions)
          && (set.pause().phase() == Phase.HALTED
              || !hasChanged(decisions.terms(), session, set.sinceNs()))) {
        phase = set.pause().phase();
      }
    }
    return phase;
  }

  private List<Pause> paused(ContractTerms contract, Decisions decisions, List<Pause> before) {
    List<Pause> pauses = before;
    for (ProductPhase set : standing) {
      if (set.byRule() && set.reaches(contract.product(), decisions)) {
        pauses = laid(pauses, set.pause());
      }
    }
    return pauses;
  }

  /** Whether a phase that was set for its product or the venue would reach it, if it were new. */
  public boolean isReachedByProduct(Book book) {
    return standing.stream()
        .anyMatch(
            set ->
                set.pause().phase() != book.ownPhase
                    && set.reaches(book.contract.product(), book.decisions()));
  }

  private boolean hasChanged(Terms terms, TradingSession session, long sinceNs) {
    return terms.hours() != null
        && (rules.tradeDay(sinceNs) != context.tradeDay
            || session.changeAfter(sinceNs) <= context.stamp.timeNs);
  }

  /** A request to open, or to pre-open, also lifts the rules' pauses. */
  public void request(Book book, Phase phase) {
    setOwn(book, phase);
    move(book, null);
    followLegs();
    meetLinked(book);
  }

  /** The same for a product, or with an empty name for all of them. */
  public void request(String product, Phase phase, Ruling ruling) {
    standing.removeIf(set -> set.isWithin(product) && (!set.byRule() || lifts(phase)));
    standing.add(
        new ProductPhase(
            product,
            false,
            context.stamp.timeNs,
            new Pause(phase, Long.MAX_VALUE, context.stamp.request, ruling)));
    context.listener.productSet(context.stamp, product, phase, ruling);
    List<Book> reached =
        books.all().stream()
            .filter(book -> product.isEmpty() || book.contract.product().equals(product))
            .toList();
    reached.forEach(book -> setOwn(book, phase));
    legsFirst(reached).forEach(book -> update(book, null));
    reached.forEach(this::meetLinked);
  }

  private static void setOwn(Book book, Phase phase) {
    book.ownPhase = phase;
    if (lifts(phase)) {
      book.pauses = List.of();
    }
  }

  private static boolean lifts(Phase phase) {
    return phase == Phase.OPEN || phase == Phase.PRE_OPEN;
  }

  /**
   * Lays a rule's pause over some books, in place of any from the same pack; an open one only takes
   * that away. Returns whether anything changed.
   *
   * @param product also reaches this product's books that are not yet used; empty for all products
   */
  public boolean pause(List<Book> reached, @Nullable String product, Pause pause) {
    boolean changed = false;
    if (product != null) {
      List<ProductPhase> replaced =
          standing.stream()
              .filter(
                  set ->
                      set.byRule()
                          && set.isWithin(product)
                          && set.pause().isFromSamePackAs(pause.ruling()))
              .toList();
      changed =
          pause.phase() == Phase.OPEN
              ? !replaced.isEmpty()
              : !isSame(replaced.stream().map(ProductPhase::pause).toList(), List.of(pause));
      if (changed) {
        standing.removeAll(replaced);
        if (pause.phase() != Phase.OPEN) {
          standing.add(new ProductPhase(product, true, context.stamp.timeNs, pause));
        }
        context.listener.productSet(context.stamp, product, pause.phase(), pause.ruling());
      }
    }
    for (Book book : reached) {
      List<Pause> next = laid(book.pauses, pause);
      if (!isSame(next, book.pauses)) {
        changed = true;
        book.pauses = next;
      }
    }
    nextDueNs = Math.min(nextDueNs, pause.untilNs());
    legsFirst(reached).forEach(book -> update(book, pause.ruling()));
    followLegs();
    if (pause.phase() == Phase.OPEN) {
      reached.forEach(this::meetLinked);
    }
    return changed;
  }

  private static boolean isSame(List<Pause> one, List<Pause> other) {
    return one.size() == other.size()
        && one.stream()
            .allMatch(
                a ->
                    other.stream()
                        .anyMatch(
                            b ->
                                a.phase() == b.phase()
                                    && a.untilNs() == b.untilNs()
                                    && a.isFromSamePackAs(b.ruling())));
  }

  private static List<Pause> laid(List<Pause> pauses, Pause pause) {
    return Stream.concat(
            pauses.stream().filter(other -> !other.isFromSamePackAs(pause.ruling())),
            Stream.of(pause).filter(own -> own.phase() != Phase.OPEN))
        .toList();
  }

  /** Makes the changes that are due now, under the hours and the rules now in force. */
  public void review() {
    nextDueNs = Long.MAX_VALUE;
    standing.removeIf(set -> set.pause().untilNs() <= context.stamp.timeNs);
    List<Map.Entry<Book, Pause>> ended = new ArrayList<>();
    for (Book book : books.all()) {
      Phase due = session(book).phaseAt(context.stamp.timeNs);
      if (due != book.scheduled && book.ownPhase != Phase.HALTED) {
        book.ownPhase = due;
      }
      book.scheduled = due;
      book.pauses.stream()
          .filter(pause -> !goesOn(book, pause))
          .forEach(pause -> ended.add(Map.entry(book, pause)));
      book.pauses = book.pauses.stream().filter(pause -> goesOn(book, pause)).toList();
    }
    endPauses(ended);
    for (Book book : legsFirst(books.all())) {
      Hours hours = book.terms().hours();
      update(book, hours == null ? book.terms().callMarket() : hours.ruling());
    }
    lookAhead();
    // Each book opens on its own orders before any meets a linked one's.
    books.all().forEach(this::meetLinked);
  }

  /** A pause with no end goes with its rule, since nothing would be left to lift it. */
  private boolean goesOn(Book book, Pause pause) {
    return pause.untilNs() == Long.MAX_VALUE
        ? book.decisions().follows(pause.ruling().rule())
        : pause.untilNs() > context.stamp.timeNs;
  }

  private void endPauses(List<Map.Entry<Book, Pause>> ended) {
    long request = context.stamp.request;
    ended.sort(Comparator.comparingLong(one -> one.getValue().request()));
    for (Map.Entry<Book, Pause> one : ended) {
      context.stamp.request = one.getValue().request();
      update(one.getKey(), one.getValue().ruling());
    }
    context.stamp.request = request;
    if (!ended.isEmpty()) {
      followLegs();
    }
  }

  private void lookAhead() {
    Stream.concat(
            standing.stream().map(ProductPhase::pause),
            books.all().stream().flatMap(book -> book.pauses.stream()))
        .forEach(pause -> nextDueNs = Math.min(nextDueNs, pause.untilNs()));
  }

  /** What books that are not yet used will be given. A restore adds to it. */
  public List<ProductPhase> standing() {
    return standing;
  }

  /** Works out the phases of restored books, and tells nobody. */
  public void resume() {
    legsFirst(books.all()).forEach(book -> openings.enter(book, strictest(book)));
    lookAhead();
  }

  private TradingSession session(Terms terms) {
    Hours hours = terms.hours();
    return hours == null ? TradingSession.ALWAYS : rules.session(context.tradeDay, hours);
  }

  private TradingSession session(Book book) {
    TradingSession session = session(book.terms());
    nextDueNs = Math.min(nextDueNs, session.changeAfter(context.stamp.timeNs));
    return session;
  }

  private Phase strictest(Book book) {
    return strictest(book.ownPhase, book.pauses, book.contract, book.terms());
  }

  private Phase strictest(Phase own, List<Pause> pauses, ContractTerms contract, Terms terms) {
    Phase phase = own == Phase.OPEN && terms.callMarket() != null ? Phase.PRE_OPEN : own;
    for (Pause pause : pauses) {
      phase =
          BY_STRICTNESS.indexOf(pause.phase()) > BY_STRICTNESS.indexOf(phase)
              ? pause.phase()
              : phase;
    }
    return !contract.legs().isEmpty()
            && terms.linkedPhases() != null
            && contract.legs().stream().anyMatch(leg -> isHalted(contract.product(), leg))
        ? Phase.HALTED
        : phase;
  }

  private static boolean followsLegs(Book book) {
    return !book.contract.legs().isEmpty() && book.terms().linkedPhases() != null;
  }

  private boolean isHalted(String product, String leg) {
    Book book = books.find(leg);
    if (book != null) {
      return book.phase == Phase.HALTED;
    }
    Decisions decisions = rules.decisions(leg);
    return decisions != null
        && standing.stream()
            .anyMatch(
                set ->
                    set.byRule()
                        && set.pause().phase() == Phase.HALTED
                        && set.reaches(product, decisions));
  }

  private static List<Book> legsFirst(List<Book> some) {
    return some.stream().sorted(Comparator.comparing(Phases::followsLegs)).toList();
  }

  private void followLegs() {
    for (Book book : books.all()) {
      if (followsLegs(book)) {
        update(book, book.terms().linkedPhases());
      }
    }
  }

  private void update(Book book, @Nullable Ruling ruling) {
    if (strictest(book) != book.phase) {
      move(book, ruling);
    }
  }

  private void move(Book book, @Nullable Ruling ruling) {
    Phase earlier = book.phase;
    openings.enter(book, strictest(book));
    context.marketSet(book, Action.PHASE, ruling, Prices.NONE, earlier);
    if (book.phase == Phase.OPEN) {
      openings.uncross(book, book.terms().opening());
      elections.afterTrades();
    }
  }

  private void meetLinked(Book book) {
    implied.uncross(book);
    elections.afterTrades();
  }
}
