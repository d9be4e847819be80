package dev.edict.live.fix.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import java.util.List;

/**
 * Where the record has the reports that a session no longer keeps.
 *
 * @param id that of its entries there, which changes when the session's numbers start again
 * @param until every report before this number has gone there, or was dropped for its age
 */
public record RetiredReports(String id, int until) {
  /** The kind of those entries. */
  public static final String KIND = "fix-reports";

  /** How many reports go in one entry. */
  static final int BATCH = 500;

  static JsonNode write(List<FixMessage> reports) {
    ObjectNode entry = Documents.object();
    ArrayNode rows = entry.putArray("reports");
    reports.forEach(
        report ->
            rows.addObject()
                .put("number", report.sequence())
                .put("sent_ns", report.sentNs())
                .put("type", report.type())
                .put("fields", report.body()));
    return entry;
  }

  /** One entry's reports, oldest first. */
  public static List<FixMessage> read(JsonNode entry) {
    return entry
        .path("reports")
        .valueStream()
        .map(
            row ->
                new FixMessage(
                    row.path("number").asInt(),
                    row.path("sent_ns").asLong(),
                    row.path("type").asText(),
                    row.path("fields").asText()))
        .toList();
  }
}
