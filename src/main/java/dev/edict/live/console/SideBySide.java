package dev.edict.live.console;

import dev.edict.core.EnumNames;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.drl.values.DeclaredFields;
import dev.edict.input.InputException;
import dev.edict.participants.Participants;
import dev.edict.policy.TradingCalendar;
import dev.edict.register.RegisterRequest;
import dev.edict.tools.files.OrderFile;
import dev.edict.tools.impact.Impact;
import dev.edict.tools.impact.ImpactPage;
import dev.edict.tools.impact.ImpactReport;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Narrator;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.RequestSink;
import dev.edict.venue.Venue;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs one order file under two rule sets, and lines up what each did at each moment. */
final class SideBySide implements RequestSink {
  static final int MOST_REQUESTS = 20_000;
  static final int MOST_MOMENTS = 300;
  private static final int MOST_LINES = 50;
  private static final int MOST_EVENTS = 10 * MOST_REQUESTS;
  private static final int MOMENTS_BEFORE = 10;
  private static final int CHARTS = 6;

  /**
   * What both runs did.
   *
   * @param moments all of them or, of a long file, those from just before the first difference
   * @param book the resting orders and waiting stops at the end, with no time
   */
  record Outcome(
      String headline,
      ImpactReport impact,
      List<Chart> charts,
      List<Moment> moments,
      int momentsBefore,
      int momentsAfter,
      Moment book,
      List<String> warnings) {}

  record Chart(String instrument, boolean differs, String svg) {}

  /** {@code leftOut} counts the lines past the most that one moment lists. */
  record Moment(
      @Nullable Instant time, boolean differs, List<Line> first, List<Line> second, int leftOut) {}

  /** One event in words. It {@code differs} if the other run has none like it at that moment. */
  record Line(
      String event, String subject, String words, String rule, String cite, boolean differs) {}

  private final String name;
  private final List<RequestSink> sinks;
  private final Heard first;
  private final Heard second;
  private int requests;

  private SideBySide(String name, List<RequestSink> sinks, Heard first, Heard second) {
    this.name = name;
    this.sinks = sinks;
    this.first = first;
    this.second = second;
  }

  /** Throws {@link InputException} for a file that cannot be read, or is too long. */
  static Outcome run(
      String name, byte[] file, Impact.Side first, Impact.Side second, Participants participants) {
    Heard firstHeard = new Heard(name);
    Heard secondHeard = new Heard(name);
    List<String> warnings = new ArrayList<>();
    DeclaredFields fields =
        first.rulebook().policy().fields().and(second.rulebook().policy().fields());
    try (Impact impact = new Impact(first, second, participants, MOST_LINES);
        Venue one = open(first, participants, firstHeard);
        Venue other = open(second, participants, secondHeard)) {
      // The impact goes last, since one request can give any number of events and it has no limit.
      SideBySide both = new SideBySide(name, List.of(one, other, impact), firstHeard, secondHeard);
      new OrderFile(name, participants, impact.zone(), problem -> warnings.add(problem.render()))
          .withFields(() -> fields)
          .read(new ByteArrayInputStream(file), both);
      for (Venue venue : List.of(one, other)) {
        venue.finish();
        venue.listBooks();
      }
      return both.outcome(impact.finish(), warnings.stream().limit(MOST_LINES).toList());
    }
  }

  private static Venue open(Impact.Side side, Participants participants, Heard heard) {
    return Venue.under(side.rulebook())
        .participants(participants)
        .asOf(side.asOf())
        .open(heard::add);
  }

  @Override
  public void submit(Request request) {
    count();
    sinks.forEach(sink -> sink.submit(request));
  }

  @Override
  public void submit(RegisterRequest request) {
    count();
    sinks.forEach(sink -> sink.submit(request));
  }

  private void count() {
    if (++requests > MOST_REQUESTS) {
      throw tooLong(name, Lines.count(MOST_REQUESTS, "request"));
    }
  }

  private static InputException tooLong(String name, String limit) {
    return new InputException(
        name, "a what-if stops at " + limit + "; `edict impact` takes a file of any length");
  }

  private Outcome outcome(ImpactReport report, List<String> warnings) {
    Narrator narrator = new Narrator(report.zone());
    Set<Long> times = new TreeSet<>(first.byTime.keySet());
    times.addAll(second.byTime.keySet());
    List<Moment> all =
        times.stream()
            .map(ns -> moment(TradingCalendar.instant(ns), first.at(ns), second.at(ns), narrator))
            .toList();
    int differing =
        IntStream.range(0, all.size()).filter(i -> all.get(i).differs).findFirst().orElse(0);
    int from = Math.max(0, Math.min(differing - MOMENTS_BEFORE, all.size() - MOST_MOMENTS));
    int to = Math.min(all.size(), from + MOST_MOMENTS);
    List<Chart> charts =
        report.paths().stream()
            .limit(CHARTS)
            .map(
                paths ->
                    new Chart(
                        paths.instrument(),
                        paths.differs(),
                        ImpactPage.chart(paths, report.zone())))
            .toList();
    return new Outcome(
        report.headline(),
        report,
        charts,
        all.subList(from, to),
        from,
        all.size() - to,
        moment(null, first.book, second.book, narrator),
        warnings);
  }

  private static Moment moment(
      @Nullable Instant time, List<Event> first, List<Event> second, Narrator narrator) {
    List<String> firstText = first.stream().map(event -> gist(event, narrator)).toList();
    List<String> secondText = second.stream().map(event -> gist(event, narrator)).toList();
    return new Moment(
        time,
        !firstText.equals(secondText),
        lines(first, new HashSet<>(secondText), narrator),
        lines(second, new HashSet<>(firstText), narrator),
        Math.max(0, Math.max(first.size(), second.size()) - MOST_LINES));
  }

  /** A trade's number is left out, since one extra trade would make every later one differ. */
  private static String gist(Event event, Narrator narrator) {
    return event.type() == EventType.TRADE ? narrator.words(event) : narrator.line(event);
  }

  private static List<Line> lines(List<Event> events, Set<String> other, Narrator narrator) {
    List<Line> lines = new ArrayList<>();
    for (Event event : events.subList(0, Math.min(events.size(), MOST_LINES))) {
      Ruling ruling = event.ruling();
      lines.add(
          new Line(
              EnumNames.of(event.type()),
              Narrator.subject(event),
              narrator.words(event),
              ruling == null ? "" : ruling.rule(),
              ruling == null ? "" : ruling.cite(),
              !other.contains(gist(event, narrator))));
    }
    return lines;
  }

  /** One run's events. The two runs' digests differ by design, so those events are left out. */
  private static final class Heard {
    final Map<Long, List<Event>> byTime = new HashMap<>();
    final List<Event> book = new ArrayList<>();
    private final String name;
    private int events;

    Heard(String name) {
      this.name = name;
    }

    void add(Event event) {
      if (++events > MOST_EVENTS) {
        throw tooLong(name, Lines.count(MOST_EVENTS, "event"));
      }
      if (event.type() == EventType.RESTING || event.type() == EventType.WAITING) {
        book.add(event);
      } else if (event.type() != EventType.RULES) {
        byTime.computeIfAbsent(event.timeNs(), unused -> new ArrayList<>()).add(event);
      }
    }

    List<Event> at(long timeNs) {
      return byTime.getOrDefault(timeNs, List.of());
    }
  }
}
