package dev.edict.live.ops;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.Prices;
import dev.edict.core.book.Book;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.record.RecordEntry;
import dev.edict.live.record.RecordQuery;
import dev.edict.live.record.RecordReader;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.live.trading.LiveVenue;
import dev.edict.participants.Participants;
import dev.edict.policy.Rulebook;
import dev.edict.tools.files.BadCell;
import dev.edict.tools.files.RowReader;
import dev.edict.tools.impact.Impact;
import dev.edict.tools.impact.ImpactPage;
import dev.edict.tools.impact.ImpactReport;
import dev.edict.tools.report.Records;
import dev.edict.venue.Venue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Runs the venue's latest recorded requests under two rulebooks, both as of one date. */
final class RecordedImpact {
  private static final long MOST_REQUESTS = 500_000;
  private static final int MOST_DATES = 10;
  private static final int LISTED = 100;
  private static final int CHARTS = 12;
  private static final Set<String> MARKET_SETTINGS = Set.of("anchor", "settle", "phase");

  private final RecordReader reader;
  private final Impact impact;
  private final RowReader rows;
  private long toSkip;

  private RecordedImpact(RecordReader reader, Impact impact, RowReader rows) {
    this.reader = reader;
    this.impact = impact;
    this.rows = rows;
  }

  /** If the dates that it needs cannot be read, the answer says so under {@code left_out}. */
  static ObjectNode of(Node node, Rulebook current, Rulebook staged, LocalDate date)
      throws IOException {
    try {
      return measure(node, current, staged, date);
    } catch (Refused | IOException | BadCell e) {
      String why =
          e instanceof BadCell
              ? "a recorded request cannot be read under today's rules"
              : e.getMessage();
      return Documents.object()
          .put("date", date.toString())
          .put("left_out", why)
          .put("headline", "not measured, because " + why);
    }
  }

  private static ObjectNode measure(Node node, Rulebook current, Rulebook staged, LocalDate date)
      throws IOException {
    Participants participants = node.read(machine -> machine.market().participants());
    long requests = node.read(machine -> machine.market().requests());
    var unused = node.record().writer().catchUp(TimeUnit.SECONDS.toMillis(10));
    ImpactReport report;
    long skipped;
    try (Impact impact =
        new Impact(
            new Impact.Side("in force", current, date),
            new Impact.Side("staged", staged, date),
            participants,
            LISTED)) {
      skipped =
          new RecordedImpact(
                  node.record().reader(), impact, LiveVenue.reader(current, participants))
              .feed(node, requests);
      report = impact.finish();
    }
    ObjectNode json = (ObjectNode) Documents.parse(Records.line(report));
    json.put("date", date.toString())
        .put("headline", report.headline())
        .put("requests_left_out", skipped);
    json.remove("paths");
    ArrayNode charts = json.putArray("charts");
    report.paths().stream()
        .sorted(Comparator.comparing(paths -> !paths.differs()))
        .limit(CHARTS)
        .forEach(
            paths ->
                charts
                    .addObject()
                    .put("instrument", paths.instrument())
                    .put("differs", paths.differs())
                    .put("svg", ImpactPage.chart(paths, report.zone())));
    return json;
  }

  /** Returns how many of the venue's requests came before those that it fed. */
  private long feed(Node node, long requests) throws IOException {
    NavigableSet<LocalDate> all = reader.folder().dates();
    if (all.isEmpty()) {
      return requests;
    }
    RecordQuery query = new RecordQuery();
    query.kinds = Set.of(RecordEntry.OPENING);
    query.newestFirst = true;
    query.from =
        all.descendingSet().stream()
            .limit(MOST_DATES)
            .reduce((later, earlier) -> earlier)
            .orElseThrow();
    List<RecordReader.Found> openings = new ArrayList<>();
    RecordReader.requireRead(
        reader.scan(
            query, found -> openings.add(found) && requests - before(found) < MOST_REQUESTS));
    RecordReader.Found start = openings.isEmpty() ? null : openings.get(openings.size() - 1);
    boolean fromTheFirstDay =
        query.from.equals(all.first())
            && !reader.isTrimmed(LocalDate.EPOCH)
            && (start == null || requests - before(start) < MOST_REQUESTS);
    long earlier = 0;
    if (start != null && !fromTheFirstDay) {
      query.from = start.date();
      earlier = before(start);
      setMarkets(node, start);
    }
    long skipped = Math.max(earlier, requests - MOST_REQUESTS);
    toSkip = skipped - earlier;
    for (LocalDate date : all.tailSet(query.from, true)) {
      var unused = reader.readWhole(date, this::submit);
    }
    return skipped;
  }

  private static long before(RecordReader.Found opening) {
    return opening.entry().json().path("requests").asLong();
  }

  /** Gives the books the anchors and settlements that they had as a date began. */
  private void setMarkets(Node node, RecordReader.Found opening) throws IOException {
    RecordQuery query = new RecordQuery();
    query.kinds = Set.of(RecordEntry.RULE_SET);
    query.from = opening.date();
    RecordEntry rules = requireNonNull(reader.first(query)).entry();
    Rulebook then = node.rulebooks().of(StoredRulebook.parse(rules.json().path("text").asText()));
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    reader.copyOpening(opening.date(), saved);
    try (Venue venue =
        LiveVenue.settings(then, Participants.NONE)
            .restore(new ByteArrayInputStream(saved.toByteArray()), event -> {})) {
      for (Book book : venue.books()) {
        setPrice("settle", book, book.settlement(), opening.entry().timeNs());
        setPrice("anchor", book, book.anchor(), opening.entry().timeNs());
      }
    }
  }

  private void setPrice(String action, Book book, long price, long timeNs) {
    if (price != Prices.NONE) {
      rows.submit(
          LiveVenue.row(
              Map.of(
                  "action",
                  action,
                  "instrument",
                  book.instrument(),
                  "price",
                  Prices.format(price, 0))),
          timeNs,
          impact);
    }
  }

  private boolean submit(RecordReader.Found found) {
    if (!found.entry().cells().isEmpty()) {
      Map<String, String> row = found.entry().row();
      if (toSkip-- <= 0 || MARKET_SETTINGS.contains(row.getOrDefault("action", ""))) {
        rows.submit(LiveVenue.row(row), found.entry().timeNs(), impact);
      }
    }
    return true;
  }
}
