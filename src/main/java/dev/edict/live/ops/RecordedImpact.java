package dev.edict.live.ops;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import dev.edict.live.machine.Observer;
import dev.edict.live.node.Node;
import dev.edict.live.trading.LiveVenue;
import dev.edict.participants.Participants;
import dev.edict.policy.Rulebook;
import dev.edict.tools.files.RowReader;
import dev.edict.tools.impact.Impact;
import dev.edict.tools.impact.ImpactPage;
import dev.edict.tools.impact.ImpactReport;
import dev.edict.tools.report.Records;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;

/** Runs the venue's own recorded requests under two rulebooks, both as of one date. */
final class RecordedImpact implements Observer {
  private static final long MOST_REQUESTS = 500_000;
  private static final int LISTED = 100;
  private static final int CHARTS = 12;
  private static final Set<String> MARKET_SETTINGS = Set.of("anchor", "settle", "phase");

  private final Impact impact;
  private final RowReader rows;
  private long toSkip;

  private RecordedImpact(Impact impact, Participants participants, long toSkip) {
    this.impact = impact;
    this.toSkip = toSkip;
    rows = new RowReader(participants, impact.zone());
  }

  static ObjectNode of(Node node, Rulebook current, Rulebook staged, LocalDate date)
      throws IOException {
    Participants participants = node.read(machine -> machine.market().participants());
    long skipped = Math.max(0, node.read(machine -> machine.market().requests()) - MOST_REQUESTS);
    ImpactReport report;
    try (Impact impact =
        new Impact(
            new Impact.Side("in force", current, date),
            new Impact.Side("staged", staged, date),
            participants,
            LISTED)) {
      node.replayHistory(new RecordedImpact(impact, participants, skipped));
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

  @Override
  public void submitted(long timeNs, Map<String, String> row) {
    if (toSkip-- <= 0 || MARKET_SETTINGS.contains(row.getOrDefault("action", ""))) {
      rows.submit(LiveVenue.row(row), timeNs, impact);
    }
  }
}
