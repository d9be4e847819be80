package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.access.Role;
import dev.edict.live.access.User;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.node.Node;
import dev.edict.live.ops.ParticipantChanges;
import dev.edict.live.ops.Secrets;
import dev.edict.policy.TradingCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Users, FIX logins, participants and the audit trail. All are for operators. */
final class AccessRoutes {
  private final Node node;
  private final ParticipantChanges participants;

  AccessRoutes(Node node) {
    this.node = node;
    participants = new ParticipantChanges(node);
  }

  void addTo(Routes routes) {
    routes
        .get("/api/audit", "Who did what, when and why, oldest first.")
        .roles(Role.OPERATOR)
        .query("user", "Only this user.")
        .query("action", "Only this action.")
        .query("from", "From this trade date.")
        .query("to", "To this trade date.")
        .gives("AuditEntry[]")
        .handle(this::audit);
    routes
        .get("/api/users", "The users.")
        .roles(Role.OPERATOR)
        .gives("Session[]")
        .handle(
            call -> Documents.array(node.read(machine -> machine.access().users()), User::json));
    change(routes.post("/api/users", "Add a user. Its token is in this answer, and nowhere else."))
        .needs("name", "string", "For a trader, its name among the participants.")
        .needs("roles", "array", "Any of `author`, `operator` and `trader`.")
        .handle(
            call ->
                issue(
                    call, Command.Kind.ADD_USER, call.text("name"), "token", "roles", roles(call)));
    change(routes.post("/api/users/{name}/token", "Give a user a new token, and end the old one."))
        .handle(
            call -> issue(call, Command.Kind.NEW_TOKEN, call.path("name"), "token", "roles", ""));
    change(routes.delete("/api/users/{name}", "Revoke a user, and cancel its orders."))
        .handle(call -> revoke(call, Command.Kind.REVOKE_USER));
    routes
        .get("/api/logins", "The FIX logins, each with the node that it is logged on to.")
        .roles(Role.OPERATOR)
        .handle(call -> logins());
    change(
            routes.post(
                "/api/logins",
                "Add a FIX login. Its password is in this answer, and nowhere else."))
        .needs("name", "string", "Its SenderCompID.")
        .field(
            "trader",
            "string",
            "Its usual trader, whose company is its firm; its own name unless given.")
        .handle(
            call -> {
              String trader =
                  call.text("trader").isEmpty() ? call.text("name") : call.text("trader");
              return issue(
                  call, Command.Kind.ADD_LOGIN, call.text("name"), "password", "trader", trader);
            });
    change(
            routes.delete(
                "/api/logins/{name}", "Revoke a FIX login, cancel its orders and disconnect it."))
        .handle(call -> revoke(call, Command.Kind.REVOKE_LOGIN));
    routes
        .get("/api/participants", "The companies, traders and accounts.")
        .roles(Role.OPERATOR)
        .handle(call -> participants.all());
    change(
            routes.post(
                "/api/participants",
                "Add companies, traders and accounts, or change their settings."))
        .largeBody()
        .needs("yaml", "string", "The text of a participants file.")
        .handle(
            call ->
                participants.add(
                    call.user().name(), call.body().path("yaml").asText(), call.text("reason")));
    change(
            routes.delete(
                "/api/participants/{section}/{name}",
                "Remove one of the `companies`, `traders` or `accounts`."))
        .handle(
            call ->
                participants.revoke(
                    call.user().name(),
                    call.path("section"),
                    call.path("name"),
                    call.text("reason")));
  }

  private static Route change(Route route) {
    return route.roles(Role.OPERATOR).field("reason", "string", "For the audit trail.");
  }

  private static String roles(Call call) {
    JsonNode roles = call.body().path("roles");
    String given =
        roles.isArray()
            ? roles.valueStream().map(JsonNode::asText).collect(Collectors.joining(","))
            : roles.asText();
    return Role.join(Role.parse(given));
  }

  private JsonNode issue(
      Call call, Command.Kind kind, String name, String secretName, String field, String value) {
    String secret = Secrets.fresh();
    JsonNode made =
        node.call(
            Command.of(
                kind,
                call.user().name(),
                "name",
                name,
                "hash",
                Secrets.hash(secret),
                field,
                value,
                "reason",
                call.text("reason")));
    return ((ObjectNode) made).put(secretName, secret);
  }

  private JsonNode revoke(Call call, Command.Kind kind) {
    return node.call(
        Command.of(
            kind, call.user().name(), "name", call.path("name"), "reason", call.text("reason")));
  }

  private JsonNode logins() {
    return node.read(
        machine -> {
          Map<String, Integer> nodes = machine.fix().loggedOn();
          return Documents.array(
              machine.access().logins(),
              login -> login.json().put("node", nodes.get(login.name())));
        });
  }

  private JsonNode audit(Call call) {
    TradingCalendar calendar = node.read(machine -> machine.market().calendar());
    LocalDate from = call.queryDate("from", LocalDate.MIN);
    LocalDate to = call.queryDate("to", LocalDate.MAX);
    List<AuditTrail.Entry> found =
        node.read(machine -> machine.audit().entries()).stream()
            .filter(
                one ->
                    TradingRoutes.matches(call, "user", one.user())
                        && TradingRoutes.matches(call, "action", one.action()))
            .filter(
                one ->
                    !calendar.tradeDate(one.timeNs()).isBefore(from)
                        && !calendar.tradeDate(one.timeNs()).isAfter(to))
            .toList();
    return Documents.array(found, AuditTrail.Entry::json);
  }
}
