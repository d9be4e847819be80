package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.live.access.Role;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.ops.Condition;
import dev.edict.live.ops.Founding;
import dev.edict.live.ops.Trouble;
import dev.edict.live.record.RecordWriter;
import dev.edict.live.trading.LiveVenue;
import dev.edict.policy.Policy;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Health, status, and the care of the log. */
final class NodeRoutes {
  private final Node node;
  private final Supplier<@Nullable Refused> obstacle;

  private final Trouble trouble;

  NodeRoutes(Node node, Trouble trouble, Supplier<@Nullable Refused> obstacle) {
    this.trouble = trouble;
    this.node = node;
    this.obstacle = obstacle;
  }

  void addTo(Routes routes) {
    routes
        .get("/health", "200 if this node can take orders, and otherwise 503 with the reason.")
        .open()
        .gives("Health")
        .handle(call -> health(call));
    routes
        .get(
            "/api/health",
            "What calls for an operator: failing rules, disk, snapshot, backup, anchors, the next rules, and refusals by reason.")
        .roles(Role.OPERATOR, Role.COMPLIANCE)
        .anyTime()
        .handle(call -> state(obstacle.get()).setAll(trouble.condition().json()));
    routes
        .get("/", "How to sign in.")
        .open()
        .produces("text/plain")
        .handle(
            call -> {
              call.context()
                  .result(
                      "Edict. Send `Authorization: Bearer TOKEN`; /api/openapi.json describes the API.\n");
              return null;
            });
    routes
        .get(
            "/api/status",
            "The venue's time and rules and, for an operator, each node's role, position and state hash.")
        .query(
            "fresh",
            "`true` has the nodes hash their whole state now, which pauses matching; otherwise `hash` is of their events, and can be a few seconds old.")
        .query("deep", "`false`, with `fresh`, gives the hash of their events now, with no pause.")
        .query("nodes", "`false` leaves out `nodes`, so that nothing is hashed.")
        .anyTime()
        .gives("Status")
        .handle(this::status);
    routes
        .post("/api/snapshot", "Have every node take a snapshot now.")
        .roles(Role.OPERATOR)
        .handle(call -> Documents.object().put("position", node.snapshot()));
    routes
        .post("/api/clock", "Move a rehearsal's clock forward.")
        .audited("set-clock")
        .roles(Role.OPERATOR)
        .needs("time", "string", "ISO 8601. With no offset it is in the venue's zone.")
        .handle(this::setClock);

    routes
        .get("/api/backup", "This node's log, snapshots and record, for `edict ops restore`.")
        .roles(Role.OPERATOR)
        .produces("application/zip")
        .handle(
            call -> {
              node.backUp(call.context().res()::getOutputStream);
              trouble.backedUp();
              return null;
            });
  }

  private JsonNode health(Call call) {
    Refused cause = obstacle.get();
    call.context().status(cause == null ? 200 : 503);
    List<String> warnings =
        trouble.condition().signs().stream()
            .filter(sign -> !sign.state().equals("ok"))
            .map(Condition.Sign::name)
            .toList();
    return state(cause).set("warnings", Documents.strings(warnings));
  }

  private ObjectNode state(@Nullable Refused cause) {
    ObjectNode json = Documents.object().put("status", cause == null ? "ok" : cause.code());
    json.put("node", node.number()).put("role", node.role());
    RecordWriter record = node.record().writer();
    json.put("record", EnumNames.of(record.state()));
    if (!record.failure().isEmpty()) {
      json.put("record_fault", record.failure());
    }
    return cause == null ? json : json.put("message", cause.getMessage());
  }

  private JsonNode status(Call call) {
    ObjectNode json = state(obstacle.get()).put("time", Documents.time(node.timeNs()));
    boolean operator = call.user().oversees();
    node.read(
        machine -> {
          LiveVenue market = machine.market();
          Policy policy = market.rulebook().policy();
          json.put("venue", policy.files().venue()).put("title", policy.venue().title());
          json.put("zone", market.calendar().zone().getId())
              .put("rehearsal", machine.isRehearsal());
          json.put("trade_date", market.tradeDate().toString());
          json.put("rule_set", machine.history().current().digest());
          json.put("rules_digest", policy.digest(market.tradeDate()));
          json.set("suspended", Documents.strings(machine.history().current().suspended()));
          return operator ? json.put("requests", market.requests()) : json;
        });
    boolean fresh = call.query("fresh").equals("true");
    // A position, like a count of requests, would show a trader that something hidden had happened.
    return operator && !call.query("nodes").equals("false")
        ? json.set("nodes", node.nodes(fresh, fresh && !call.query("deep").equals("false")))
        : json;
  }

  private JsonNode setClock(Call call) {
    long timeNs =
        Founding.time(
            "time", call.text("time"), node.read(machine -> machine.market().calendar().zone()));
    return node.call(
        Command.of(
            Command.Kind.SET_CLOCK,
            call.user().name(),
            "time",
            timeNs,
            "reason",
            call.text("reason")));
  }
}
