package dev.edict.venue;

import static java.util.Objects.requireNonNullElse;

import dev.edict.conduct.Conduct;
import dev.edict.core.Api;
import dev.edict.core.Internal;
import dev.edict.core.Phase;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.Trader;
import dev.edict.core.book.Book;
import dev.edict.core.book.Order;
import dev.edict.core.context.Capacity;
import dev.edict.core.engine.Engine;
import dev.edict.core.events.Listener;
import dev.edict.core.rules.ContractTerms;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Stamp;
import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.policy.DatedRules;
import dev.edict.policy.Finding;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.PackReferee;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.RuleSet;
import dev.edict.policy.Rulebook;
import dev.edict.policy.Usage;
import dev.edict.policy.WarmUp;
import dev.edict.register.Outcome;
import dev.edict.register.Register;
import dev.edict.register.RegisterRequest;
import dev.edict.register.TradeRecord;
import dev.edict.state.StateReader;
import dev.edict.state.StateWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The engine under a rulebook, with conduct and the trade register. The same requests always give
 * the same events. It is for one thread, and its sink must not call it.
 */
@Api
public final class Venue implements RequestSink, AutoCloseable {
  /** How a venue is set up. */
  @Api
  public static final class Builder {
    private final Rulebook rulebook;
    private Participants participants = Participants.NONE;
    private @Nullable LocalDate asOf;
    private boolean conduct = true;
    private boolean reuseEvents;
    private Usage usage = Usage.NONE;
    private @Nullable Capacity capacity;

    private Builder(Rulebook rulebook) {
      this.rulebook = rulebook;
    }

    public Builder participants(Participants known) {
      participants = known;
      return this;
    }

    /** Reads a participants file. Throws {@link InputException} with every fault in it. */
    public Builder participants(Path file) {
      return participants(
          Participants.read(SourceFile.read(file), rulebook.policy().fields(), warning -> {}));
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

    /**
     * Gives the sink one {@link Event} again and again, which is valid only during the call. Off
     * unless asked for.
     */
    public Builder reuseEvents(boolean on) {
      reuseEvents = on;
      return this;
    }

    /**
     * Asks the latest two rule sets their usual questions now, and runs through the change from one
     * to the other, so that the next venue's requests need not wait for either.
     */
    public Builder askAhead() {
      DryRun.ofLastChange(rulebook);
      WarmUp.of(rulebook, participants.traders());
      return this;
    }

    public Builder usage(Usage observer) {
      usage = observer;
      return this;
    }

    /**
     * Refuses, as {@code capacity}, a request that would pass either figure. Without this the
     * limits follow the heap, and since results must not, passing one throws {@link
     * InputException}.
     */
    public Builder limits(int instruments, int liveOrders) {
      capacity = new Capacity(instruments, liveOrders);
      return this;
    }

    /** The zone in which the venue keeps its time. */
    public ZoneId zone() {
      return rulebook.policy().venue().calendar().zone();
    }

    public Venue open(Consumer<Event> sink) {
      return new Venue(this, sink);
    }

    /**
     * Opens a venue in a state that {@link Venue#save} wrote under the same rulebook, reading no
     * further than its end.
     *
     * @throws dev.edict.state.DamagedStateException if the state is not whole
     */
    public Venue restore(InputStream saved, Consumer<Event> sink) throws IOException {
      Venue venue = new Venue(this, sink);
      venue.restoring = true;
      try {
        venue.events.seq =
            new StateReader(saved, venue.engine.restore(), venue.conduct, venue.register).read();
      } catch (IOException e) {
        venue.close();
        throw e;
      }
      venue.restoring = false;
      return venue;
    }
  }

  private final DatedRules rules;
  private final Register register;
  private final Conduct conduct;
  private final Events events;
  private final Engine engine;
  private Participants participants;
  private boolean restoring;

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
            settings.conduct ? conduct : new Listener() {},
            settings.reuseEvents,
            settings.capacity == null);
    engine =
        new Engine(
            rules,
            new PackReferee(
                rules,
                new KnownAccounts(this::participants),
                settings.conduct ? conduct::enforce : (order, handling) -> null),
            events,
            requireNonNullElse(settings.capacity, HeapLimits.CAPACITY));
  }

  public static Builder under(Rulebook rulebook) {
    return new Builder(rulebook);
  }

  /**
   * Reads and compiles a venue's packs, which is slow: keep the builder and open many venues from
   * it.
   *
   * @param venue null for the default that the folder names
   * @param drafts packs to add
   * @throws InputException with every error in the files
   */
  public static Builder under(Path policies, @Nullable String venue, Path... drafts) {
    return under(Rulebook.load(RuleFiles.read(policies, venue).withDrafts(List.of(drafts))));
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
    Decisions current = trade == null ? null : rules.current().rulesFor(trade.instrument());
    events.registered(
        stamp, request, outcome, current == null ? 0 : current.terms().tick().decimals());
  }

  /** Runs whatever is due at or before {@code timeNs}. */
  public void advanceTo(long timeNs) {
    engine.advanceTo(timeNs);
  }

  /**
   * Runs whatever is due by {@code timeNs}, then follows another rulebook and cancels the orders
   * that it does not allow. The trade date in hand still ends when it was going to.
   *
   * @throws dev.edict.policy.NoRulesException with the rules unchanged, if it has none for this
   *     trade date
   */
  public void adopt(long timeNs, Rulebook next) {
    engine.advanceTo(timeNs);
    engine.rulesChanged(rules.replace(next, engine.stamp()));
  }

  /**
   * Knows these participants from now on. A live order keeps the settings that its trader had on
   * entry.
   */
  public void admit(Participants known) {
    participants = known;
    engine.accountsChanged();
  }

  /**
   * Writes the whole state but for the rulebook and the participants. The same state gives the same
   * bytes.
   */
  public void save(OutputStream out) throws IOException {
    try {
      engine.save(new StateWriter(out, events.seq, conduct, register));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The register, for a host that keeps its past dates elsewhere. Use it between requests. */
  @Internal
  public Register register() {
    return register;
  }

  /**
   * Drops the books that have no order and nothing to remember, and returns how many. One that is
   * used again is made afresh, and so comes last among the books.
   */
  @Internal
  public int dropIdleBooks() {
    return engine.dropIdleBooks();
  }

  /** For a copy that is to look years ahead, which a timer of every second would make slow. */
  @Internal
  public void stopRepeatingTimers() {
    engine.stopRepeatingTimers();
  }

  /** When there is next work to do with no request. */
  public long nextDueNs() {
    return engine.nextDueNs();
  }

  /** When a held request or a pending cross is next due. */
  @Internal
  public long nextReleaseNs() {
    return engine.nextReleaseNs();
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

  /** Shows every live order, in no particular order. */
  @Internal
  public void forEachLive(Consumer<Order> visitor) {
    engine.forEachLive(visitor);
  }

  /** The book that a symbol names, to be read between requests; null until it is first used. */
  public @Nullable Book book(String symbol) {
    return engine.book(symbol);
  }

  /**
   * A symbol as its events spell it: an option's book keeps the strike that it was first given.
   * With no book, it is the symbol itself.
   */
  @Internal
  public String spelling(String symbol) {
    Book book = book(symbol);
    return book == null ? symbol : book.instrument();
  }

  /** What the rules remember, to be read between requests. */
  public MemoryView memory() {
    return new MemoryView(rulebook().policy(), engine.situation());
  }

  /** What a symbol names, with its last trade date; null if it is not listed. */
  public @Nullable ContractTerms contract(String symbol) {
    return rules.current().contract(symbol);
  }

  /** The rules in force for a symbol; null if it is not listed, or has expired. */
  @Internal
  public @Nullable InstrumentRules rulesFor(String symbol) {
    return rules.decisions(symbol);
  }

  /** The phase that a symbol's book would start in. */
  @Internal
  public Phase phaseOfUnused(String symbol) {
    return engine.phaseOfUnused(symbol);
  }

  public Rulebook rulebook() {
    return rules.rulebook();
  }

  public Participants participants() {
    return participants;
  }

  /** A request's trader. One that is not among the participants has no settings. */
  public Trader trader(String name) {
    return participants.trader(name);
  }

  /** How many orders and crosses conduct is keeping anything for. */
  @Internal
  public int conductMemory() {
    return conduct.remembered();
  }

  @Override
  public void close() {
    rules.close();
    register.close();
  }

  private void inForce(Stamp stamp, LocalDate tradeDate, RuleSet set) {
    if (!restoring) {
      events.inForce(stamp, tradeDate, set);
    }
  }

  private void found(
      Stamp stamp, Book book, Finding finding, List<String> ids, List<String> traders) {
    events.found(stamp, book, finding, ids, traders);
  }
}
