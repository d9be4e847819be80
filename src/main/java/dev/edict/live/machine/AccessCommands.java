package dev.edict.live.machine;

import dev.edict.core.EnumNames;
import dev.edict.input.Sha256;
import dev.edict.live.access.Access;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.access.Login;
import dev.edict.live.access.Role;
import dev.edict.live.access.User;
import dev.edict.live.fix.state.FixSessions;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import dev.edict.live.trading.LiveVenue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds and revokes users, FIX logins and participants. Nobody's orders outlive their access. */
final class AccessCommands {
  private final Access access;
  private final LiveVenue market;
  private final FixSessions fix;
  private final AuditTrail audit;

  AccessCommands(Access access, LiveVenue market, FixSessions fix, AuditTrail audit) {
    this.access = access;
    this.market = market;
    this.fix = fix;
    this.audit = audit;
  }

  /** A first trader's token is also the password of a FIX login of the same name. */
  void found(Command command) {
    for (String name : command.text("users").split(",", -1)) {
      Set<Role> roles = Role.parse(command.text(name + ".roles"));
      String hash = command.text(name + ".hash");
      access.addUser(name, roles, hash, market.participants());
      if (roles.contains(Role.TRADER)) {
        access.addLogin(name, name, hash, market.participants());
      }
    }
  }

  Reply addUser(Command command) {
    access.require(command.actor(), Role.OPERATOR);
    Set<Role> roles = Role.parse(command.text("roles"));
    User user =
        access.addUser(command.text("name"), roles, command.text("hash"), market.participants());
    record(command, user.name() + " as " + Role.join(roles));
    return user::json;
  }

  /** With no actor it comes from a node's own command line, which may recover a lost token. */
  Reply newToken(Command command) {
    if (!command.actor().isEmpty()) {
      access.require(command.actor(), Role.OPERATOR);
    }
    User before = access.existingUser(command.text("name"));
    User user = access.replaceToken(before.name(), command.text("hash"));
    Login twin = twinOf(before);
    if (twin != null) {
      access.replacePassword(twin, user.tokenHash());
      fix.disconnect(twin.name(), "the password has changed");
    }
    record(command, user.name());
    return user::json;
  }

  Reply revokeUser(Command command) {
    access.require(command.actor(), Role.OPERATOR);
    User user = access.revokeUser(command.text("name"));
    Login twin = twinOf(user);
    int cancelled = twin == null ? 0 : fix.revoke(access.revokeLogin(twin.name()));
    cancelled += user.is(Role.TRADER) ? market.cancelAllOf(user.name()) : 0;
    record(command, user.name());
    return Reply.of(user.json().put("cancelled", cancelled));
  }

  Reply addLogin(Command command) {
    access.require(command.actor(), Role.OPERATOR);
    Login login =
        access.addLogin(
            command.text("name"),
            command.text("trader"),
            command.text("hash"),
            market.participants());
    record(command, login.name() + " for " + login.firm());
    return login::json;
  }

  Reply revokeLogin(Command command) {
    access.require(command.actor(), Role.OPERATOR);
    Login login = access.revokeLogin(command.text("name"));
    int cancelled = fix.revoke(login);
    record(command, login.name());
    return Reply.of(login.json().put("cancelled", cancelled));
  }

  /** A trader who leaves a company, or the list, loses its orders, its user and its logins. */
  Reply setParticipants(Command command) {
    access.require(command.actor(), Role.OPERATOR);
    if (!command.text("base").equals(Sha256.of(market.participantsText()))) {
      throw Refused.conflict(
          "participants-changed", "the participants changed meanwhile; try again");
    }
    market.admit(command.content());
    int cancelled = 0;
    List<String> revoked = new ArrayList<>();
    for (String trader : command.text("leavers").lines().toList()) {
      for (Login login : access.logins()) {
        if (login.trader().equals(trader)) {
          cancelled += fix.revoke(access.revokeLogin(login.name()));
          revoked.add("FIX login " + login.name());
        }
      }
      if (access.stopTrading(trader)) {
        revoked.add("trader " + trader);
      }
      cancelled += market.cancelAllOf(trader);
    }
    record(
        command,
        command.text("subject")
            + (revoked.isEmpty() ? "" : "; revokes " + String.join(", ", revoked)));
    return Reply.of(
        Documents.object()
            .put("change", command.text("subject"))
            .put("cancelled", cancelled)
            .set("revoked", Documents.strings(revoked)));
  }

  /** The FIX login that shares the user's secret. */
  private @Nullable Login twinOf(User user) {
    Login login = access.login(user.name());
    return login != null && login.passwordHash().equals(user.tokenHash()) ? login : null;
  }

  private void record(Command command, String subject) {
    audit.add(
        market.timeNs(),
        command.actor().isEmpty() ? StateMachine.NODE : command.actor(),
        EnumNames.of(command.kind()),
        subject,
        command.text("reason"));
  }
}
