package dev.edict.venue;

import dev.edict.conduct.Conduct;
import dev.edict.core.Book;
import dev.edict.core.Decisions;
import dev.edict.core.Engine;
import dev.edict.core.Listener;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.Stamp;
import dev.edict.participants.Participants;
import dev.edict.policy.DatedRules;
import dev.edict.policy.Finding;
import dev.edict.policy.RuleSet;
import dev.edict.policy.Rulebook;
import dev.edict.policy.Usage;
import dev.edict.register.Outcome;
import dev.edict.register.Register;
import dev.edict.register.RegisterRequest;
import dev.edict.register.TradeRecord;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The engine under a rulebook, with conduct and the trade register. The same requests always give
 * the same events. It is for one thread, and its sink must not call it.
 */
public final class Venue implements RequestSink, AutoCloseable {
  /** How a venue is set up. */
  public static final class Builder {
    private final Rulebook rulebook;
    private Participants participants = Participants.NONE;
    private @Nullable LocalDate asOf;
    private boolean conduct = true;
    private Usage usage = Usage.NONE;

    private Builder(Rulebook rulebook) {
      this.rulebook = rulebook;
    }

    public Builder participants(Participants known) {
      participants = known;
      return this;
    }

    /** Uses one trade date's rules throughout; null follows the requests' own dates. */
    public Builder asOf(@Nullable LocalDate date) {
      asOf = date;
      return this;
    }

    /** Whether conduct rules run, which they do unless told otherwise. */
    public Builder conduct(boolean on) {
      conduct = on;
      return this;
    }

    public Builder usage(Usage observer) {
      usage = observer;
      return this;
    }

    /** The zone in which the venue keeps its time. */
    public ZoneId zone() {
      return rulebook.policy().venue().calendar().zone();
    }

    public Venue open(Consumer<Event> sink) {
      return new Venue(this, sink);
    }
  }

  private final DatedRules rules;
  private final Register register;
  private final Conduct conduct;
  private final Events events;
  private final Engine engine;
  private Participants participants;

  private Venue(Builder settings, Consumer<Event> sink) {
    participants = settings.participants;
    rules = new DatedRules(settings.rulebook, settings.asOf, settings.usage, this::inForce);
    register = new Register(rules);
    conduct =
        new Conduct(
            symbol -> rulebook().policy().instrument(symbol), this::participants, this::found);
    events =
        new Events(
            sink,
            trader -> participants.clearingMember(trader),
            register,
            settings.conduct ? conduct : new Listener() {});
    engine = new Engine(rules, new OrderScreen(settings.conduct ? conduct : null), events);
  }

  public static Builder under(Rulebook rulebook) {
    return new Builder(rulebook);
  }

  /**
   * Runs whatever is due by the request's time, then the request.
   *
   * @throws IllegalArgumentException if time goes back
   * @throws dev.edict.policy.NoRulesException if the rulebook has no rules for so early a date
   */
  @Override
  public void submit(Request request) {
    engine.submit(request);
  }

  @Override
  public void submit(RegisterRequest request) {
    Stamp stamp = engine.admit(request.timeNs());
    Outcome outcome = register.handle(request);
    TradeRecord trade = outcome.trade();
    Decisions current = trade == null ? null : rules.decisions(trade.instrument());
    events.registered(
        stamp, request, outcome, current == null ? 0 : current.terms().tick().decimals());
  }

  /** Runs whatever is due at or before {@code timeNs}. */
  public void advanceTo(long timeNs) {
    engine.advanceTo(timeNs);
  }

  /** When there is next work to do with no request. */
  public long nextDueNs() {
    return engine.nextDueNs();
  }

  /** Lets held requests and pending crosses finish. */
  public void finish() {
    engine.finish();
  }

  /**
   * Gives an event for each resting order and waiting stop: book by book, each side in priority
   * order.
   */
  public void listBooks() {
    for (Book book : engine.books()) {
      for (Side side : Side.values()) {
        book.forEachResting(side, order -> events.listed(engine.stamp(), order));
      }
      for (Side side : Side.values()) {
        book.forEachWaiting(side, order -> events.listed(engine.stamp(), order));
      }
    }
  }

  /** The books in order of first use, to be read between requests. */
  public List<Book> books() {
    return engine.books();
  }

  public Rulebook rulebook() {
    return rules.rulebook();
  }

  public Participants participants() {
    return participants;
  }

  /** How many orders and crosses conduct is keeping anything for. */
  public int conductMemory() {
    return conduct.remembered();
  }

  @Override
  public void close() {
    rules.close();
    register.close();
  }

  private void inForce(Stamp stamp, LocalDate tradeDate, RuleSet set) {
    events.inForce(stamp, tradeDate, set);
  }

  private void found(
      Stamp stamp, Book book, Finding finding, List<String> ids, List<String> traders) {
    events.found(stamp, book, finding, ids, traders);
  }
}
