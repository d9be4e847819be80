package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.KillSwitches;
import dev.edict.live.access.Role;
import dev.edict.live.fix.state.SessionCare;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.machine.KillCommands;
import dev.edict.live.node.Node;
import dev.edict.live.ops.Secrets;
import java.util.List;

/** Kill switches, FIX sessions and drop copies. */
final class MemberRoutes {
  private final Node node;

  MemberRoutes(Node node) {
    this.node = node;
  }

  void addTo(Routes routes) {
    addKillSwitches(routes);
    addSessions(routes);
    routes
        .post(
            "/api/drop-copies",
            "Add a read-only FIX login that gets every report of a firm, or of a clearing member's firms. Its password is in this answer, and nowhere else.")
        .roles(Role.OPERATOR)
        .audited("add-login")
        .needs("name", "string", "Its SenderCompID.")
        .field("firm", "string", "The firm that it copies.")
        .field("clearing_member", "string", "Or the clearing member whose firms it copies.")
        .handle(this::addDropCopy);
  }

  private void addKillSwitches(Routes routes) {
    routes
        .get(
            "/api/kill-switches",
            "The kill switches that stand. A trader sees those on its firm, and on the firms that it clears.")
        .roles(Role.OPERATOR, Role.COMPLIANCE, Role.TRADER)
        .handle(
            call ->
                Documents.array(
                    node.read(machine -> new KillCommands(machine).shownTo(call.user())),
                    KillSwitches.Kill::json));
    routes
        .post(
            "/api/kill-switches/{scope}/{name}",
            "Cancel the orders of a `firm` or a `trader`, and refuse new ones. For an operator, or a trader of its clearing member.")
        .roles(Role.OPERATOR, Role.TRADER)
        .audited("kill")
        .previewed()
        .handle(call -> call.commit(node, kill(call, Command.Kind.KILL)));
    routes
        .delete("/api/kill-switches/{scope}/{name}", "Lift a kill switch.")
        .roles(Role.OPERATOR, Role.TRADER)
        .audited("lift-kill")
        .handle(call -> node.call(kill(call, Command.Kind.LIFT_KILL)));
  }

  private void addSessions(Routes routes) {
    routes
        .get("/api/fix/sessions", "Each FIX session's state and sequence numbers.")
        .roles(Role.OPERATOR, Role.COMPLIANCE)
        .handle(call -> node.read(machine -> machine.fix().care().list()));
    session(
            routes.post(
                "/api/fix/sessions/{login}/numbers",
                "Set the sequence numbers of a session that is not logged on."),
            "set-session")
        .field("next_in", "integer", "The next number that the venue expects.")
        .field("next_out", "integer", "The next that it sends. Reports that are owed come first.")
        .handle(
            call -> {
              Command command = aboutSession(call, Command.Kind.SET_FIX_NUMBERS);
              for (String field : List.of("next_in", "next_out")) {
                command.fields().put(field, sequenceNumber(call, field));
              }
              return node.call(command);
            });
    session(
            routes.post(
                "/api/fix/sessions/{login}/disconnect",
                "Log a session out. Its client may log on again."),
            "disconnect")
        .previewed()
        .handle(call -> call.commit(node, aboutSession(call, Command.Kind.END_FIX_SESSION)));
  }

  private Command kill(Call call, Command.Kind kind) {
    Command command = call.command(kind, "scope", call.path("scope"), "name", call.path("name"));
    return node.read(
        machine -> {
          new KillCommands(machine).vet(command);
          return command;
        });
  }

  private JsonNode addDropCopy(Call call) {
    String member = call.text("clearing_member");
    if (member.isEmpty() == call.text("firm").isEmpty()) {
      throw Refused.bad("missing-value", "give either `firm` or `clearing_member`");
    }
    String password = Secrets.fresh();
    Command command =
        call.command(
            Command.Kind.ADD_LOGIN,
            "name",
            call.text("name"),
            "hash",
            Secrets.hash(password),
            "copies",
            member.isEmpty() ? call.text("firm") : member,
            "clearing",
            !member.isEmpty());
    return ((ObjectNode) node.call(command)).put("password", password);
  }

  private static Route session(Route route, String action) {
    return route
        .roles(Role.OPERATOR)
        .audited(action)
        .field(
            "version", "string", "`FIX.4.2` or `FIX.4.4`, if the login has used both or neither.");
  }

  private static Command aboutSession(Call call, Command.Kind kind) {
    return call.command(kind, "login", call.path("login"), "version", call.text("version"));
  }

  /** Empty if it is absent. */
  private static String sequenceNumber(Call call, String field) {
    String text = call.text(field);
    if (!text.matches("|[1-9]\\d{0,8}")) {
      throw Refused.bad(
          "bad-value", "`" + field + "` is a whole number from 1 to " + SessionCare.HIGHEST_NUMBER);
    }
    return text;
  }
}
