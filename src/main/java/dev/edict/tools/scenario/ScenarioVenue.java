package dev.edict.tools.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.Action;
import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.book.Book;
import dev.edict.core.moments.Deed;
import dev.edict.drl.facts.Topic;
import dev.edict.drl.values.DeclaredFields;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.input.BadValue;
import dev.edict.input.Printable;
import dev.edict.input.Scalars;
import dev.edict.participants.Participants;
import dev.edict.policy.Policy;
import dev.edict.policy.Rulebook;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.files.Column;
import dev.edict.tools.files.RowReader;
import dev.edict.tools.files.Times;
import dev.edict.tools.report.BookLadder;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Narrator;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.MemoryView;
import dev.edict.venue.Venue;
import io.cucumber.datatable.DataTable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One scenario's venue, clock and events. The venue opens at the first step that needs it. A check
 * sees the events since the previous run of checks.
 */
public final class ScenarioVenue implements AutoCloseable {
  private static final LocalTime START = LocalTime.of(10, 0);
  private static final int MOST_EVENTS_SHOWN = 40;

  /** A venue that is open. */
  private record Running(Venue venue, TradingCalendar calendar, RowReader rows) {}

  final Names names = new Names();

  private final Setup setup;
  private final Coverage coverage;
  private final List<Event> recent = new ArrayList<>();
  private final Set<Event> uncheckedRefusals = new LinkedHashSet<>();
  private final List<Event> listed = new ArrayList<>();
  private final List<Trace.Act> acts = new ArrayList<>();
  private @Nullable Running running;
  private @Nullable LocalDate firstDate;
  private String firstTime = "";
  private long startNs;
  private long nowNs;
  private long seq;
  private boolean checking;
  private boolean checked;

  ScenarioVenue(Setup setup, Coverage coverage) {
    this.setup = setup;
    this.coverage = coverage;
  }

  Setup setup() {
    if (running != null) {
      throw new StepFailure(
          "the venue has already opened", "put this step before the first request or check");
    }
    return setup;
  }

  /** Changes the participants. A live order keeps the settings that its trader had on entry. */
  void recast(BiConsumer<ScenarioParticipants, Supplier<DeclaredFields>> change) {
    if (running == null) {
      change.accept(setup.cast, setup::fields);
      return;
    }
    Running now = act();
    change.accept(setup.cast, () -> policy().fields());
    now.venue().admit(setup.cast.participants());
    running = running(now.venue());
  }

  /** A file that a step names. */
  Path beside(String name) {
    return setup.script.beside(name);
  }

  boolean isOpen() {
    return running != null;
  }

  /** The venue, to be looked at. */
  Venue venue() {
    return open().venue();
  }

  /** Changes what the rules remember, and lets the books follow. */
  void arrange(Consumer<MemoryView> change) {
    Venue venue = act().venue();
    change.accept(venue.memory());
    venue.adopt(nowNs, venue.rulebook());
  }

  /** A book as it stands. One that is not yet used is opened in a copy of the venue. */
  Book peek(String symbol) {
    Venue venue = venue();
    if (venue.contract(symbol) == null) {
      throw new StepFailure("the venue does not list " + BadValue.quote(symbol));
    }
    return bookOf(venue, symbol).orElseGet(() -> firstUse(venue, symbol));
  }

  private Book firstUse(Venue venue, String symbol) {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try {
      venue.save(saved);
      try (Venue copy =
          Venue.under(venue.rulebook())
              .participants(venue.participants())
              .asOf(setup.asOf)
              .restore(new ByteArrayInputStream(saved.toByteArray()), event -> {})) {
        Request noPrice = new Request();
        noPrice.timeNs = nowNs;
        noPrice.action = Action.ANCHOR;
        noPrice.instrument = symbol;
        noPrice.price = Prices.NONE;
        copy.submit(noPrice);
        return bookOf(copy, symbol)
            .orElseThrow(() -> new StepFailure(BadValue.quote(symbol) + " has no book"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<Book> bookOf(Venue venue, String symbol) {
    return Optional.ofNullable(venue.book(symbol));
  }

  /** The fields that packs declare for orders. */
  List<FieldDeclaration> orderFields() {
    return policy().fields().of(FieldDeclaration.Holder.ORDER);
  }

  /** A table in the given columns, and those of the orders' declared fields. */
  StepTable table(DataTable table, List<String> columns) {
    return StepTable.of(
        table,
        Stream.concat(columns.stream(), orderFields().stream().map(FieldDeclaration::name))
            .toList());
  }

  void tradeDate(LocalDate date) {
    if (running == null) {
      firstDate = date;
    } else {
      moveTo(startOf(date, calendar()));
    }
  }

  /** Takes a time of day, or a date and a time. */
  void time(String text) {
    if (running == null) {
      firstTime = text;
    } else {
      moveTo(instant(text));
    }
  }

  /** A time of day falls on the calendar date that the clock has reached. */
  long instant(String text) {
    return instant(text, TradingCalendar.instant(nowNs()).atZone(zone()).toLocalDate(), calendar());
  }

  static boolean isTimeOfDay(String text) {
    return text.matches("\\d{1,2}:.*");
  }

  private static long instant(String text, LocalDate day, TradingCalendar calendar) {
    return isTimeOfDay(text)
        ? calendar.at(day, Scalars.timeOfDay(text))
        : new Times(calendar.zone()).parse(text);
  }

  private static long startOf(LocalDate date, TradingCalendar calendar) {
    if (!calendar.isTradeDate(date)) {
      throw new StepFailure(
          date
              + " is not a trade date: it is a "
              + EnumNames.of(date.getDayOfWeek())
              + (calendar.holidays().contains(date) ? " holiday" : ""));
    }
    long usualNs = new Times(calendar.zone()).parse(date + "T" + START);
    return Math.min(usualNs, calendar.endOf(date) - TimeUnit.MINUTES.toNanos(1));
  }

  void moveTo(long timeNs) {
    Venue venue = act().venue();
    if (timeNs < nowNs) {
      throw new StepFailure(
          "time cannot go back: it is already "
              + new Narrator(zone()).local(nowNs).toLocalDateTime());
    }
    nowNs = timeNs;
    venue.advanceTo(timeNs);
  }

  long nowNs() {
    open();
    return nowNs;
  }

  TradingCalendar calendar() {
    return open().calendar();
  }

  ZoneId zone() {
    return calendar().zone();
  }

  Policy policy() {
    return open().venue().rulebook().policy();
  }

  /** The trade date whose rules are in force. */
  LocalDate rulesDate() {
    return requireNonNullElse(setup.asOf, calendar().tradeDate(nowNs()));
  }

  /** Submits one row of an order file, at the present time. */
  void submit(Map<Column, String> cells) {
    submit(cells, Map.of());
  }

  void submit(Map<Column, String> cells, Map<String, String> fields) {
    Running now = act();
    names.submitted(cells, seq);
    coverage.traded(policy(), cells.getOrDefault(Column.INSTRUMENT, ""), rulesDate());
    Trace.Act act = new Trace.Act(nowNs, cells, fields);
    acts.add(act);
    now.rows().submit(act, nowNs, now.venue());
  }

  Trace trace() {
    return new Trace(setup.cast.given(), startNs, acts, nowNs);
  }

  /** The events that a check is about. */
  List<Event> check() {
    open();
    checking = true;
    checked = true;
    return recent;
  }

  /** Notes that a check expected this event. */
  void expected(Event event) {
    uncheckedRefusals.remove(event);
  }

  /** Every resting order and waiting stop. */
  List<Event> book() {
    listed.clear();
    open().venue().listBooks();
    return List.copyOf(listed);
  }

  /** Fails a scenario that could have passed for the wrong reason. */
  void finish() {
    if (!checked) {
      throw new StepFailure("the scenario checks nothing", "end it with a `Then` step");
    }
    if (!uncheckedRefusals.isEmpty()) {
      Event refusal = uncheckedRefusals.iterator().next();
      if (refusal.type() == EventType.FINDING) {
        throw new StepFailure(
            "no step expects this failure:\n  " + Printable.of(refusal.message()),
            "if it is meant, add `Then a rule fails` after it");
      }
      throw new StepFailure(
          "no step expects this refusal:\n  " + Printable.of(new Narrator(zone()).line(refusal)),
          "if it is meant, add `Then the request is refused as " + refusal.reason() + "` after it");
    }
  }

  /** A failed check, with the events that it saw and the book. */
  StepFailure mismatch(String expected, String actual) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Lines out = new Lines(text);
    out.raw("expected:\n" + expected + "actual:\n" + actual);
    int first = Math.max(0, recent.size() - MOST_EVENTS_SHOWN);
    out.line(
        recent.isEmpty()
            ? "no events since the previous check"
            : first == 0 ? "events:" : "the last " + MOST_EVENTS_SHOWN + " events:");
    Narrator narrator = new Narrator(zone());
    for (Event event : recent.subList(first, recent.size())) {
      out.line("  " + narrator.clock(event.timeNs(), 3) + "  " + narrator.line(event));
    }
    List<Event> book = book();
    out.line(book.isEmpty() ? "the book is empty" : "the book:");
    BookLadder ladder = new BookLadder(out);
    book.forEach(ladder::add);
    ladder.finish();
    out.flush();
    return new StepFailure(
        text.toString(StandardCharsets.UTF_8).replace("\n\n", "\n").stripTrailing());
  }

  private Running act() {
    Running now = open();
    if (checking) {
      checking = false;
      recent.clear();
    }
    return now;
  }

  private Running open() {
    if (running != null) {
      return running;
    }
    if (firstDate == null && (firstTime.isEmpty() || isTimeOfDay(firstTime))) {
      throw new StepFailure(
          "the rules depend on the date, and none is given",
          "start with `Given the trade date is YYYY-MM-DD`");
    }
    Rulebook underTest = setup.underTest();
    coverage.include(underTest.policy());
    Rulebook rulebook = setup.extend(underTest);
    TradingCalendar calendar = rulebook.policy().venue().calendar();
    LocalDate date = requireNonNullElse(firstDate, LocalDate.EPOCH);
    nowNs = firstDate == null ? 0 : startOf(date, calendar);
    nowNs = firstTime.isEmpty() ? nowNs : instant(firstTime, date, calendar);
    startNs = nowNs;
    Participants participants = setup.cast.participants();
    Venue venue =
        Venue.under(rulebook)
            .participants(participants)
            .asOf(setup.asOf)
            .usage(coverage)
            .open(this::heard);
    running = running(venue);
    venue.advanceTo(nowNs);
    return running;
  }

  private static Running running(Venue venue) {
    Policy policy = venue.rulebook().policy();
    TradingCalendar calendar = policy.venue().calendar();
    return new Running(
        venue,
        calendar,
        new RowReader(venue.participants(), calendar.zone()).withFields(policy::fields));
  }

  private boolean isMarketRuleFailure(Event event) {
    Ruling ruling = event.ruling();
    return event.type() == EventType.FINDING
        && event.reason().equals(Deed.RULE_FAILED)
        && ruling != null
        && policy().rules().stream()
            .noneMatch(rule -> rule.id().equals(ruling.rule()) && rule.topic() == Topic.CONDUCT);
  }

  private void heard(Event event) {
    seq = event.seq();
    boolean listing = event.type() == EventType.RESTING || event.type() == EventType.WAITING;
    (listing ? listed : recent).add(event);
    if (event.type() == EventType.REJECTED || isMarketRuleFailure(event)) {
      uncheckedRefusals.add(event);
    }
  }

  @Override
  public void close() {
    if (running != null) {
      running.venue().close();
    }
  }
}
