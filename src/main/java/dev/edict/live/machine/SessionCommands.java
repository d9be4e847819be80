package dev.edict.live.machine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.access.Role;
import dev.edict.live.fix.state.SessionCare;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Reply;

/** An operator's care of FIX sessions. */
final class SessionCommands {
  private final StateMachine machine;
  private final SessionCare care;

  SessionCommands(StateMachine machine) {
    this.machine = machine;
    care = machine.fix().care();
  }

  Reply setNumbers(Command command) {
    machine.access().require(command.actor(), Role.OPERATOR);
    String login = command.text("login");
    ObjectNode before = care.describe(login, command.text("version"));
    String version = before.path("version").asText();
    care.setNumbers(login, version, command.number("next_in"), command.number("next_out"));
    ObjectNode after = care.describe(login, version);
    record(command, "set-session", login + " " + version, numbers(before), numbers(after));
    return Reply.of(after);
  }

  Reply disconnect(Command command) {
    machine.access().require(command.actor(), Role.OPERATOR);
    String login = command.text("login");
    int ended = care.disconnect(login, command.text("version"));
    record(command, "disconnect", login, "logged on", "logged out");
    return Reply.of(Documents.object().put("login", login).put("disconnected", ended));
  }

  private static String numbers(ObjectNode session) {
    return "next in " + session.path("next_in") + ", next out " + session.path("next_out");
  }

  private void record(Command command, String action, String subject, String before, String after) {
    machine
        .audit()
        .add(
            machine.market().timeNs(),
            command.actor(),
            action,
            subject,
            command.text("reason"),
            AuditTrail.change(before, after));
  }
}
