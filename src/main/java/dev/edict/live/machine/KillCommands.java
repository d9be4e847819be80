package dev.edict.live.machine;

import dev.edict.core.EnumNames;
import dev.edict.live.access.Access;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.access.KillSwitches;
import dev.edict.live.access.KnownNames;
import dev.edict.live.access.Role;
import dev.edict.live.access.User;
import dev.edict.live.fix.state.FixSessions;
import dev.edict.live.fix.state.Withdrawal;
import dev.edict.live.log.Command;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import java.util.List;

/** Pulls and lifts kill switches, for an operator or for a firm's clearing member. */
public final class KillCommands {
  private final Access access;
  private final KillSwitches switches;
  private final KnownNames names;
  private final FixSessions fix;
  private final AuditTrail audit;
  private final long timeNs;

  public KillCommands(StateMachine machine) {
    access = machine.access();
    switches = access.killSwitches();
    names = new KnownNames(access);
    fix = machine.fix();
    audit = machine.audit();
    timeNs = machine.market().timeNs();
  }

  /**
   * The switches that a user may know of: all, or those on its firm and the firms that it clears.
   */
  public List<KillSwitches.Kill> shownTo(User user) {
    return switches.all().stream()
        .filter(
            kill -> {
              String firm = firmOf(kill.scope(), kill.name());
              return user.oversees()
                  || clears(user, firm)
                  || (isListed(user) && user.firm().equals(firm));
            })
        .toList();
  }

  /** Throws {@link Refused} unless the user may work this switch, so that it need not be logged. */
  public void vet(Command command) {
    memberBehind(command);
  }

  Reply pull(Command command) {
    String member = memberBehind(command);
    KillSwitches.Scope scope = scope(command);
    String name = command.text("name");
    if (scope == KillSwitches.Scope.FIRM) {
      names.requireFirm(name);
    } else {
      names.requireTrader(name);
    }
    String before = state(scope, name);
    KillSwitches.Kill kill =
        switches.pull(
            new KillSwitches.Kill(
                scope, name, member, command.actor(), timeNs, command.text("reason")));
    Withdrawal done =
        fix.withdraw(
            (firm, trader) -> name.equals(scope == KillSwitches.Scope.FIRM ? firm : trader),
            "kill switch, pulled by " + command.actor());
    record(command, "kill", kill, before);
    return Reply.of(
        kill.json()
            .put("cancelled", done.cancelled())
            .put("held", done.held())
            .put("left", done.left()));
  }

  Reply lift(Command command) {
    String member = memberBehind(command);
    List<KillSwitches.Kill> standing = switches.on(scope(command), command.text("name"));
    if (standing.isEmpty()) {
      throw Refused.notFound(
          "no kill switch stands on the "
              + command.text("scope")
              + " `"
              + command.text("name")
              + "`");
    }
    List<KillSwitches.Kill> lifted =
        standing.stream().filter(kill -> member.isEmpty() || !kill.member().isEmpty()).toList();
    if (lifted.isEmpty()) {
      throw Refused.forbidden("an operator pulled this switch, so only an operator may lift it");
    }
    KillSwitches.Kill kill = lifted.get(0);
    String before = state(kill.scope(), kill.name());
    switches.lift(lifted);
    record(command, "lift-kill", kill, before);
    return Reply.of(kill.json().put("still_stopped", isStopped(kill)));
  }

  /** Whether an operator's switch, or one on the trader's firm, still stands. */
  private boolean isStopped(KillSwitches.Kill lifted) {
    return !switches.on(lifted.scope(), lifted.name()).isEmpty()
        || !switches.on(KillSwitches.Scope.FIRM, firmOf(lifted.scope(), lifted.name())).isEmpty();
  }

  /** Empty for an operator. A stranger does not learn whether the name exists. */
  private String memberBehind(Command command) {
    User user = access.user(command.actor());
    if (user != null && user.is(Role.OPERATOR)) {
      return "";
    } else if (user == null || !clears(user, firmOf(scope(command), command.text("name")))) {
      throw Refused.forbidden(
          "only an operator, or a trader of the firm's clearing member, may work its kill switch");
    }
    return user.firm();
  }

  private boolean clears(User user, String firm) {
    return isListed(user) && names.clearingMemberOf(firm).equals(user.firm());
  }

  private boolean isListed(User user) {
    return user.is(Role.TRADER) && !access.ownership().borrowsName(user.name());
  }

  private String firmOf(KillSwitches.Scope scope, String name) {
    return scope == KillSwitches.Scope.FIRM ? name : names.firmOf(name);
  }

  private String state(KillSwitches.Scope scope, String name) {
    List<String> users = switches.on(scope, name).stream().map(KillSwitches.Kill::user).toList();
    return users.isEmpty() ? "not stopped" : "stopped by " + String.join(" and ", users);
  }

  private void record(Command command, String action, KillSwitches.Kill kill, String before) {
    audit.add(
        timeNs,
        command.actor(),
        action,
        kill.subject(),
        command.text("reason"),
        AuditTrail.change(before, state(kill.scope(), kill.name())));
  }

  private static KillSwitches.Scope scope(Command command) {
    KillSwitches.Scope scope = EnumNames.parse(KillSwitches.Scope.class, command.text("scope"));
    if (scope == null) {
      throw Refused.bad("bad-value", "a kill switch is on a `firm` or a `trader`");
    }
    return scope;
  }
}
