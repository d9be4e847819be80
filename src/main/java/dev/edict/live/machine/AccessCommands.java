package dev.edict.live.machine;

import dev.edict.core.EnumNames;
import dev.edict.input.Sha256;
import dev.edict.live.access.Access;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.access.Login;
import dev.edict.live.access.Ownership;
import dev.edict.live.access.Role;
import dev.edict.live.access.User;
import dev.edict.live.fix.state.FixSessions;
import dev.edict.live.fix.state.Withdrawal;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.LogVersion;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import dev.edict.live.trading.LiveVenue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds and revokes users, FIX logins and participants. Nobody's orders outlive their access. */
final class AccessCommands {
  private final Access access;
  private final LiveVenue market;
  private final FixSessions fix;
  private final AuditTrail audit;

  private final LogVersion version;

  AccessCommands(
      Access access, LiveVenue market, FixSessions fix, AuditTrail audit, LogVersion version) {
    this.version = version;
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
    if (version.isCurrent()) {
      access.issuers().made(user.name(), command.actor());
    }
    record(command, user.name() + " as " + Role.join(roles), "", describe(user));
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
    if (version.isCurrent()) {
      access.issuers().issued(user.name(), command.actor());
    }
    record(command, user.name(), fingerprint(before), fingerprint(user));
    return user::json;
  }

  Reply revokeUser(Command command) {
    access.require(command.actor(), Role.OPERATOR);
    User user = access.revokeUser(command.text("name"));
    Login twin = twinOf(user);
    boolean trader = user.is(Role.TRADER);
    List<String> revoked = new ArrayList<>(List.of("user " + user.name()));
    int cancelled =
        revokeLogins(
            login ->
                login.equals(twin)
                    || (trader && version.isCurrent() && login.trader().equals(user.name())),
            revoked);
    cancelled += trader ? cancelAllOf(user.name()) : 0;
    record(
        command,
        user.name(),
        describe(user)
            + revoked.stream().skip(1).map(one -> "; " + one).collect(Collectors.joining()),
        "");
    return Reply.of(
        user.json().put("cancelled", cancelled).set("revoked", Documents.strings(revoked)));
  }

  Reply addLogin(Command command) {
    access.require(command.actor(), Role.OPERATOR);
    String name = command.text("name");
    String hash = command.text("hash");
    Login login =
        command.text("copies").isEmpty()
            ? access.addLogin(name, command.text("trader"), hash, market.participants())
            : access.addLogin(
                new Login(name, command.text("copies"), "", hash, command.flag("clearing")));
    fix.added(login);
    record(command, login.name() + " for " + login.firm(), "", describe(login));
    return login::json;
  }

  Reply revokeLogin(Command command) {
    access.require(command.actor(), Role.OPERATOR);
    Login login = access.revokeLogin(command.text("name"));
    int cancelled = fix.revoke(login);
    record(command, login.name(), describe(login), "");
    return Reply.of(
        login
            .json()
            .put("cancelled", cancelled)
            .set("revoked", Documents.strings(List.of("FIX login " + login.name()))));
  }

  /** A trader who leaves a company, or the list, loses its orders, its user and its logins. */
  Reply setParticipants(Command command) {
    access.require(command.actor(), Role.OPERATOR);
    if (!command.text("base").equals(Sha256.of(market.participantsText()))) {
      throw Refused.conflict(
          "participants-changed", "the participants changed meanwhile; try again");
    }
    Ownership owners = new Ownership(LiveVenue.participants(command.content()), command.content());
    if (version.isCurrent()) {
      checkNames(owners, command.text("leavers").lines().toList());
    }
    market.admit(command.content());
    access.know(owners);
    int cancelled = 0;
    List<String> revoked = new ArrayList<>();
    for (String trader : command.text("leavers").lines().toList()) {
      cancelled += revokeLogins(login -> login.trader().equals(trader), revoked);
      if (access.stopTrading(trader)) {
        revoked.add("trader " + trader);
      }
      cancelled += cancelAllOf(trader);
    }
    record(
        command,
        command.text("subject")
            + (revoked.isEmpty() ? "" : "; revokes " + String.join(", ", revoked)),
        command.text("before"),
        command.text("after"));
    return Reply.of(
        Documents.object()
            .put("change", command.text("subject"))
            .put("before", command.text("before"))
            .put("after", command.text("after"))
            .put("cancelled", cancelled)
            .set("revoked", Documents.strings(revoked)));
  }

  /** A trader that is its own firm must not find that a new company has that firm's name. */
  private void checkNames(Ownership owners, List<String> leavers) {
    Stream.concat(
            access.users().stream().filter(user -> user.is(Role.TRADER)).map(User::name),
            access.logins().stream().map(Login::trader))
        .filter(
            trader ->
                owners.borrowsName(trader)
                    && !access.ownership().borrowsName(trader)
                    && !leavers.contains(trader))
        .findFirst()
        .ifPresent(
            trader -> {
              throw Refused.conflict(
                  "name-taken",
                  "the trader `"
                      + trader
                      + "` is a firm of its own, so no other firm can have that name; list it under the company, or revoke it first");
            });
  }

  /** Returns how many orders that cancelled. */
  private int revokeLogins(Predicate<Login> chosen, List<String> revoked) {
    int cancelled = 0;
    for (Login login : access.logins()) {
      if (chosen.test(login)) {
        cancelled += fix.revoke(access.revokeLogin(login.name()));
        revoked.add("FIX login " + login.name());
      }
    }
    return cancelled;
  }

  /** The books do not show an order that is held. */
  private int cancelAllOf(String trader) {
    if (!version.isCurrent()) {
      return market.cancelAllOf(trader);
    }
    Withdrawal done = fix.withdraw((firm, owner) -> owner.equals(trader), "");
    return done.cancelled() + done.held();
  }

  private static String describe(User user) {
    return Role.join(user.roles()) + (user.is(Role.TRADER) ? " at " + user.firm() : "");
  }

  private static String describe(Login login) {
    if (login.isDropCopy()) {
      return "copies " + login.copied();
    }
    return "logs on as " + login.trader() + " at " + login.firm();
  }

  /** Tells two tokens apart, and gives neither away. */
  private static String fingerprint(User user) {
    return "token " + Sha256.of(user.tokenHash()).substring(0, 8);
  }

  /** The FIX login that shares the user's secret. */
  private @Nullable Login twinOf(User user) {
    Login login = access.login(user.name());
    return login != null && login.passwordHash().equals(user.tokenHash()) ? login : null;
  }

  private void record(Command command, String subject, String before, String after) {
    audit.add(
        market.timeNs(),
        command.actor().isEmpty() ? StateMachine.NODE : command.actor(),
        EnumNames.of(command.kind()),
        subject,
        command.text("reason"),
        AuditTrail.change(before, after));
  }
}
