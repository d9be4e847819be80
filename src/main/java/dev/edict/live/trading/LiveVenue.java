package dev.edict.live.trading;

import dev.edict.core.Phase;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.Order;
import dev.edict.core.rules.ContractTerms;
import dev.edict.input.SourceFile;
import dev.edict.live.log.Refused;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.participants.Participants;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.NoRulesException;
import dev.edict.policy.Policy;
import dev.edict.policy.Rulebook;
import dev.edict.policy.TradingCalendar;
import dev.edict.register.Register;
import dev.edict.tools.files.BadCell;
import dev.edict.tools.files.Column;
import dev.edict.tools.files.Row;
import dev.edict.tools.files.RowReader;
import dev.edict.venue.Event;
import dev.edict.venue.MemoryView;
import dev.edict.venue.Venue;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The engine, fed with rows of an order file at the cluster's time. */
public final class LiveVenue implements AutoCloseable {
  /** Fixed, since every node must refuse the same request. */
  private static final int MOST_INSTRUMENTS = 20_000;

  private static final int MOST_ORDERS = 2_000_000;

  private static final Set<String> COLUMNS = Set.copyOf(Column.HEADINGS);

  /** Hears the events of each step, once the engine is between requests. */
  public interface Publisher {
    /** With {@code anyBook}, books that no event names may have changed too. */
    void publish(List<Event> events, boolean anyBook);
  }

  private final VenueObserver observer;
  private final Publisher publisher;
  private final List<Event> happened = new ArrayList<>();

  private final Venue venue;
  private String participantsText;
  private RowReader rows;
  private long timeNs;
  private long requests;
  private long events;
  private boolean bounded;

  /** How many of {@link #happened} the observer has had. */
  private int told;

  private LocalDate tradeDate = LocalDate.EPOCH;
  private long tradeDateEndsNs = Long.MIN_VALUE;

  /** {@code saved} is the rest of a snapshot, or null for a new venue. */
  public LiveVenue(
      Rulebook rulebook,
      String participantsText,
      @Nullable InputStream saved,
      VenueObserver observer,
      Publisher publisher)
      throws IOException {
    this.participantsText = participantsText;
    this.observer = observer;
    this.publisher = publisher;
    Participants known = participants(participantsText);
    Venue.Builder settings = settings(rulebook, known);
    venue = saved == null ? settings.open(happened::add) : settings.restore(saved, happened::add);
    rows = reader(rulebook, known);
  }

  /** How the live engine is set up, for whoever needs a copy of it. */
  public static Venue.Builder settings(Rulebook rulebook, Participants participants) {
    return Venue.under(rulebook).participants(participants).limits(MOST_INSTRUMENTS, MOST_ORDERS);
  }

  /** Reads text that the log holds. It keeps any field, since a rollback may undeclare one. */
  public static Participants participants(String text) {
    return text.isBlank()
        ? Participants.NONE
        : Participants.readStored(new SourceFile("participants.yaml", text), warning -> {});
  }

  public static RowReader reader(Rulebook rulebook, Participants participants) {
    Policy policy = rulebook.policy();
    return new RowReader(participants, policy.venue().calendar().zone()).withFields(policy::fields);
  }

  /** A cell that is no column's is a field that a pack declares. */
  public static Row row(Map<String, String> cells) {
    return new Row() {
      @Override
      public String get(Column column) {
        return cells.getOrDefault(Column.HEADINGS.get(column.ordinal()), "");
      }

      @Override
      public Map<String, String> fields() {
        if (COLUMNS.containsAll(cells.keySet())) {
          return Map.of();
        }
        Map<String, String> fields = new TreeMap<>(cells);
        fields.keySet().removeAll(COLUMNS);
        return fields;
      }
    };
  }

  /** The time of the last command or timer. */
  public long timeNs() {
    return timeNs;
  }

  public TradingCalendar calendar() {
    return rulebook().policy().venue().calendar();
  }

  public LocalDate tradeDate() {
    if (timeNs >= tradeDateEndsNs) {
      tradeDate = calendar().tradeDate(timeNs);
      tradeDateEndsNs = calendar().endOf(tradeDate);
    }
    return tradeDate;
  }

  public Rulebook rulebook() {
    return venue.rulebook();
  }

  /** Null if the symbol is not listed, or has expired. */
  public @Nullable InstrumentRules rulesFor(String symbol) {
    return venue.rulesFor(symbol);
  }

  public @Nullable ContractTerms contract(String symbol) {
    return venue.contract(symbol);
  }

  /** The phase that a symbol's book would start in. */
  public Phase phaseOfUnused(String symbol) {
    return venue.phaseOfUnused(symbol);
  }

  public Participants participants() {
    return venue.participants();
  }

  public String participantsText() {
    return participantsText;
  }

  /** How many requests have reached the engine. */
  public long requests() {
    return requests;
  }

  /** The {@code seq} of the last event. */
  public long events() {
    return events;
  }

  public List<Book> books() {
    return venue.books();
  }

  /** Null until the instrument is first used. */
  public @Nullable Book book(String instrument) {
    return venue.book(instrument);
  }

  /** See {@link Venue#spelling}. */
  public String spelling(String symbol) {
    return venue.spelling(symbol);
  }

  public MemoryView memory() {
    return venue.memory();
  }

  /**
   * Shows the resting orders, in no particular order. It is much quicker than walking the books.
   */
  public void forEachResting(Consumer<Order> visitor) {
    venue.forEachLive(
        order -> {
          if (order.state() == Order.State.RESTING) {
            visitor.accept(order);
          }
        });
  }

  /** Shows a trader's resting orders and waiting stops; with null, everybody's. */
  public void forEachOrder(@Nullable String trader, Consumer<Order> visitor) {
    Consumer<Order> own =
        order -> {
          if (trader == null || order.trader().name().equals(trader)) {
            visitor.accept(order);
          }
        };
    for (Book book : venue.books()) {
      for (Side side : Side.values()) {
        book.forEachResting(side, own);
      }
      for (Side side : Side.values()) {
        book.forEachWaiting(side, own);
      }
    }
  }

  /** Writes the engine's state, for {@link Venue.Builder#restore}. */
  public void save(OutputStream out) throws IOException {
    venue.save(out);
  }

  public long nextDueNs() {
    return venue.nextDueNs();
  }

  public long nextReleaseNs() {
    return venue.nextReleaseNs();
  }

  /** Moves the clock, never back, and runs whatever is due. */
  public void advanceTo(long nowNs) {
    long fromNs = timeNs;
    boolean turns = fromNs != 0 && nowNs >= endOfDate();
    boolean due = Math.max(fromNs, nowNs) >= venue.nextDueNs();
    if (turns) {
      long firstNs = endOfDate();
      stopBefore(firstNs);
      timeNs = nowNs;
      long lastNs = calendar().startOf(tradeDate());
      if (lastNs > firstNs && lastNs <= nowNs) {
        stopBefore(lastNs);
      }
    }
    timeNs = Math.max(fromNs, nowNs);
    if (due) {
      venue.advanceTo(timeNs);
      tell();
      observer.advanced(timeNs);
      // A held order that comes to rest gives no event.
      publish(true);
    }
  }

  private long endOfDate() {
    var unused = tradeDate();
    return tradeDateEndsNs;
  }

  /**
   * Lets the observer see the venue as a date finds it. The step's events still go out together.
   */
  private void stopBefore(long turnNs) {
    venue.advanceTo(turnNs - 1);
    tell();
    observer.advanced(turnNs - 1);
    if (bounded) {
      venue.register().forgetEarlierDates();
      tidy(turnNs - 1);
    }
    observer.dateBegins(turnNs);
  }

  private void tidy(long atNs) {
    if (venue.dropIdleBooks() > 0) {
      observer.tidied(atNs);
    }
  }

  /** From now on it keeps only what matching needs. The first release kept every trade and book. */
  public void bound() {
    bounded = true;
  }

  public Register register() {
    return venue.register();
  }

  /** Whether a trade has left the register for the record. */
  public boolean hasForgotten(long tradeId) {
    return tradeId <= register().forgotten() && register().find(tradeId) == null;
  }

  private void tell() {
    for (; told < happened.size(); told++) {
      events = happened.get(told).seq();
      observer.gave(happened.get(told));
    }
  }

  /** Throws {@link BadCell}, with nothing changed, for a cell that cannot be read. */
  public List<Event> submit(Map<String, String> cells) {
    String instrument = cells.getOrDefault("instrument", "");
    if (bounded
        && venue.books().size() >= MOST_INSTRUMENTS
        && !instrument.isEmpty()
        && book(instrument) == null) {
      tidy(timeNs);
    }
    rows.submit(row(cells), timeNs, venue);
    requests++;
    observer.submitted(timeNs, cells);
    return publish(false);
  }

  public void cancel(String id) {
    submit(Map.of("action", "cancel", "id", id));
  }

  public int cancelAllOf(String trader) {
    List<String> ids = new ArrayList<>();
    forEachOrder(trader, order -> ids.add(order.id()));
    ids.forEach(this::cancel);
    return ids.size();
  }

  public List<Event> adopt(StoredRulebook stored, Rulebook rulebook) {
    try {
      venue.adopt(timeNs, rulebook);
    } catch (NoRulesException e) {
      throw Refused.conflict("too-early", String.valueOf(e.getMessage()));
    }
    rows = reader(rulebook(), participants());
    tradeDateEndsNs = Long.MIN_VALUE;
    observer.adopted(timeNs, stored);
    return publish(true);
  }

  public void admit(String text) {
    venue.admit(participants(text));
    participantsText = text;
    rows = reader(rulebook(), participants());
    observer.admitted(timeNs, text);
  }

  public void restoreCounters(long lastTimeNs, long lastRequest, long lastEvent) {
    events = lastEvent;
    timeNs = lastTimeNs;
    requests = lastRequest;
  }

  private List<Event> publish(boolean anyBook) {
    tell();
    List<Event> step = List.copyOf(happened);
    happened.clear();
    told = 0;

    publisher.publish(step, anyBook);
    return step;
  }

  @Override
  public void close() {
    venue.close();
  }
}
