package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.access.Role;
import dev.edict.live.log.Documents;
import dev.edict.live.node.Node;
import dev.edict.policy.TradingCalendar;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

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
        .gives("AuditEntry[]")
        .handle(this::audit);
  }

  private JsonNode audit(Call call) {
    TradingCalendar calendar = node.read(machine -> machine.market().calendar());
    LocalDate from = call.queryDate("from", LocalDate.MIN);
    LocalDate to = call.queryDate("to", LocalDate.MAX);
    long before = call.queryNumber("before", Long.MAX_VALUE, Long.MAX_VALUE);
    long limit = call.queryNumber("limit", Long.MAX_VALUE, Long.MAX_VALUE);
    String text = call.query("text").toLowerCase(Locale.ROOT);
    List<AuditTrail.Entry> all = node.read(machine -> machine.audit().entries());
    Deque<JsonNode> found = new ArrayDeque<>();
    for (int i = all.size() - 1; i >= 0 && found.size() < limit; i--) {
      AuditTrail.Entry one = all.get(i);
      LocalDate date = calendar.tradeDate(one.timeNs());
      if (one.number() < before
          && !date.isBefore(from)
          && !date.isAfter(to)
          && TradingRoutes.matches(call, "user", one.user())
          && TradingRoutes.matches(call, "action", one.action())) {
        ObjectNode json = one.json();
        if (TradingRoutes.matches(call, "outcome", json.path("outcome").asText())
            && json.toString().toLowerCase(Locale.ROOT).contains(text)) {
          found.addFirst(json);
        }
      }
    }
    return Documents.array().addAll(found);
  }
}
