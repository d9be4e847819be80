package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.access.Role;
import dev.edict.live.log.Documents;
import dev.edict.live.node.Node;
import dev.edict.live.ops.RecordQuestions;
import dev.edict.live.record.RecordEntry;
import dev.edict.live.record.RecordQuery;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The audit trail. */
final class AuditRoutes {
  private final Node node;

  AuditRoutes(Node node) {
    this.node = node;
  }

  void addTo(Routes routes) {
    routes
        .get("/api/audit", "Who did or tried what, when and why, oldest first.")
        .roles(Role.OPERATOR, Role.COMPLIANCE)
        .query("user", "Only this user.")
        .query("action", "Only this action.")
        .query("outcome", "`done` or `refused`.")
        .query(
            "text",
            "Only entries that hold this text, such as the id of an order that they cancelled.")
        .query("from", "From this trade date.")
        .query("to", "To this trade date.")
        .query("before", "Only those numbered below this.")
        .query("limit", "Only the latest so many.")
        .anyTime()
        .gives("AuditEntry[]")
        .handle(this::audit);
  }

  /** A date that cannot be read is named by an entry of its own, so that no list hides the hole. */
  private JsonNode audit(Call call) throws IOException {
    RecordQuery query = new RecordQuery();
    query.kinds = Set.of(RecordEntry.AUDIT);
    query.newestFirst = true;
    query.from = call.queryDate("from", LocalDate.MIN);
    query.to = call.queryDate("to", LocalDate.MAX);
    long before = call.queryNumber("before", Long.MAX_VALUE, Long.MAX_VALUE);
    long limit = call.queryNumber("limit", Long.MAX_VALUE, Long.MAX_VALUE);
    String text = call.query("text").toLowerCase(Locale.ROOT);
    Deque<JsonNode> found = new ArrayDeque<>();
    ObjectNode state =
        new RecordQuestions(node)
            .each(
                query,
                call.user(),
                (where, json) -> {
                  if (found.size() < limit
                      && json.path("number").asLong() < before
                      && Stream.of("user", "action", "outcome")
                          .allMatch(
                              name -> TradingRoutes.matches(call, name, json.path(name).asText()))
                      && json.toString().toLowerCase(Locale.ROOT).contains(text)) {
                    found.addFirst(json);
                  }
                  return found.size() < limit;
                });
    List<String> holes = new ArrayList<>(state.path("unreadable").findValuesAsText("message"));
    if (state.path("behind").asBoolean()) {
      holes.add("the latest entries are not yet in the record");
    }
    long next = found.isEmpty() ? 0 : found.getFirst().path("number").asLong();
    for (String hole : holes) {
      found.addFirst(
          new AuditTrail.Entry(next, node.timeNs(), "(node)", "unreadable", hole, "", "").json());
    }
    return Documents.array().addAll(found);
  }
}
