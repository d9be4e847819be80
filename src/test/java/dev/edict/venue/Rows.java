package dev.edict.venue;

import dev.edict.participants.Participants;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import dev.edict.tools.files.OrderFile;
import dev.edict.tools.report.JsonEvents;
import dev.edict.tools.report.Report;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;

/** Runs order-file text through a venue, and keeps its events as JSON Lines. */
final class Rows {
  static final Rulebook IFUS = Rulebook.load(RuleFiles.read(Path.of("policies"), "ifus"));

  private Rows() {}

  static void submit(String csv, Participants known, Venue venue) {
    new OrderFile(
            "rows",
            known,
            ZoneId.of("America/New_York"),
            warning -> {
              throw new AssertionError(warning.render());
            })
        .read(new ByteArrayInputStream(csv.getBytes(StandardCharsets.UTF_8)), venue);
  }

  static String json(List<Event> events) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report report = JsonEvents.lines(out);
    events.forEach(report);
    report.finish();
    return out.toString(StandardCharsets.UTF_8);
  }
}
