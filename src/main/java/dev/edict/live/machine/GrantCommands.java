package dev.edict.live.machine;

import dev.edict.live.access.Access;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.access.Grants;
import dev.edict.live.access.KnownNames;
import dev.edict.live.access.Role;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import java.util.Set;

/** Gives access: at once or, where the venue asks for it, when a second operator confirms. */
final class GrantCommands {
  private final Access access;
  private final Grants grants;
  private final AccessCommands people;
  private final RequestCommands requests;
  private final AuditTrail audit;
  private final long timeNs;

  GrantCommands(
      Access access,
      AccessCommands people,
      RequestCommands requests,
      AuditTrail audit,
      long timeNs) {
    this.access = access;
    this.people = people;
    this.requests = requests;
    this.audit = audit;
    this.timeNs = timeNs;
    grants = access.grants();
  }

  Reply ask(Command command) {
    if (command.kind() == Command.Kind.NEW_TOKEN && command.actor().isEmpty()) {
      return give(command);
    }
    access.require(command.actor(), Role.OPERATOR);
    String subject = check(command);
    boolean ownToken =
        command.kind() == Command.Kind.NEW_TOKEN && command.actor().equals(command.text("name"));
    if (!grants.takeTwoOperators() || ownToken) {
      return give(command);
    }
    Grants.Grant grant = grants.ask(timeNs, subject, command);
    record(command, "ask-grant", grant);
    return Reply.of(grant.json().put("name", command.text("name")));
  }

  Reply confirm(Command command) {
    access.require(command.actor(), Role.OPERATOR);
    Grants.Grant grant = grants.numbered(command.number("grant"));
    if (grant.command().actor().equals(command.actor())) {
      throw new Refused(
          Refused.Ground.FORBIDDEN,
          "own-grant",
          command.actor() + " asked for this grant, so another operator must confirm it");
    }
    check(grant.command());
    give(grant.command());
    grants.close(grant);
    record(command, "confirm-grant", grant);
    return grant::json;
  }

  Reply drop(Command command) {
    access.require(command.actor(), Role.OPERATOR);
    Grants.Grant grant = grants.numbered(command.number("grant"));
    grants.close(grant);
    record(command, "drop-grant", grant);
    return grant::json;
  }

  /** Throws if it could not be given now, and otherwise puts it in words. */
  private String check(Command command) {
    String name = command.text("name");
    return switch (command.kind()) {
      case ADD_USER -> {
        Set<Role> roles = Role.parse(command.text("roles"));
        access.checkNewcomer(
            name, access.user(name) != null, roles.contains(Role.TRADER) ? name : "");
        yield "the user " + name + " as " + Role.join(roles);
      }
      case ADD_LOGIN -> {
        access.checkNewcomer(name, access.login(name) != null, command.text("trader"));
        String copied = command.text("copies");
        if (command.flag("clearing")) {
          new KnownNames(access).requireClearingMember(copied);
          yield "the drop copy " + name + " of the firms that " + copied + " clears";
        } else if (!copied.isEmpty()) {
          new KnownNames(access).requireFirm(copied);
          yield "the drop copy " + name + " of " + copied;
        }
        yield "the FIX login " + name + " for " + command.text("trader");
      }
      case NEW_TOKEN -> "a new token for " + access.existingUser(name).name();
      default -> {
        if (command.flag("on") == grants.takeTwoOperators()) {
          throw Refused.conflict("no-change", "a grant already takes " + mode());
        }
        if (command.flag("on") && access.operators() < 2) {
          throw Refused.conflict(
              "last-operator", "the venue has only one operator; add a second first");
        }
        yield "grants by one operator";
      }
    };
  }

  private Reply give(Command command) {
    return switch (command.kind()) {
      case ADD_USER -> {
        Reply added = people.addUser(command);
        requests.forget(command.text("name"));
        yield added;
      }
      case ADD_LOGIN -> people.addLogin(command);
      case NEW_TOKEN -> people.newToken(command);
      default -> {
        String before = mode();
        grants.takeTwoOperators(command.flag("on"));
        audit.add(
            timeNs,
            command.actor(),
            "two-operators",
            command.flag("on") ? "on" : "off",
            command.text("reason"),
            AuditTrail.change(before, mode()));
        yield Reply.of(Documents.object().put("two_operators", command.flag("on")));
      }
    };
  }

  private String mode() {
    return grants.takeTwoOperators() ? "two operators" : "one operator";
  }

  private void record(Command command, String action, Grants.Grant grant) {
    audit.add(
        timeNs,
        command.actor(),
        action,
        "grant " + grant.number() + ": " + grant.subject(),
        command.text("reason"));
  }
}
