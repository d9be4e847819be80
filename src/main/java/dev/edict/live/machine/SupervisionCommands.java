package dev.edict.live.machine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.Access;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.access.Role;
import dev.edict.live.fix.state.FixSessions;
import dev.edict.live.fix.state.Withdrawal;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import dev.edict.live.trading.LiveVenue;
import dev.edict.live.trading.OrderFilter;

/** Cancels orders in bulk, closes findings, and puts refused attempts in the audit trail. */
final class SupervisionCommands {
  private final Access access;
  private final LiveVenue market;
  private final FixSessions fix;
  private final AuditTrail audit;
  private final ClosedFindings findings;

  SupervisionCommands(
      Access access, LiveVenue market, FixSessions fix, AuditTrail audit, ClosedFindings findings) {
    this.access = access;
    this.market = market;
    this.fix = fix;
    this.audit = audit;
    this.findings = findings;
  }

  /** The {@code reason} cell of a cancel that is not its trader's, so that the row says whose. */
  static String cancelledBy(String user, String reason) {
    return "cancelled by " + user + (reason.isEmpty() ? "" : ": " + reason);
  }

  Reply cancelOrders(Command command) {
    access.require(command.actor(), Role.OPERATOR);
    OrderFilter filter = OrderFilter.of(command::text);
    Withdrawal done = fix.withdraw(filter, cancelledBy(command.actor(), command.text("reason")));
    int matched = done.cancelled() + done.held() + done.left();
    String subject = filter.describe().isEmpty() ? "every order" : filter.describe();
    audit.add(
        market.timeNs(),
        command.actor(),
        "cancel-orders",
        subject,
        command.text("reason"),
        AuditTrail.change(matched + " live", (matched - done.cancelled()) + " live"));
    return Reply.of(Documents.object().put("matched", matched).put("cancelled", done.cancelled()));
  }

  /** The gateway has found the finding, and says what it is about. */
  Reply closeFinding(Command command) {
    access.require(command.actor(), Role.COMPLIANCE);
    if (command.text("reason").isBlank()) {
      throw Refused.bad("reason-needed", "give a reason for closing the finding");
    }
    if (command.text("traders").lines().anyMatch(command.actor()::equals)) {
      throw new Refused(
          Refused.Ground.FORBIDDEN,
          "own-finding",
          "this finding is about " + command.actor() + ", so somebody else must close it");
    }
    long seq = command.number("seq");
    ClosedFindings.Closure closure =
        new ClosedFindings.Closure(market.timeNs(), command.actor(), command.text("reason"));
    findings.close(seq, closure);
    audit.add(
        market.timeNs(),
        command.actor(),
        "close-finding",
        "finding " + seq + ": " + command.text("subject"),
        command.text("reason"),
        AuditTrail.change("open", "closed"));
    return Reply.of(closure.json().put("seq", seq));
  }

  Reply noteRefusal(Command command) {
    ObjectNode detail =
        Documents.object()
            .put("outcome", "refused")
            .put("error", command.text("error"))
            .put("message", command.text("message"))
            .put("attempts", command.number("attempts"));
    audit.add(
        market.timeNs(),
        command.actor(),
        command.text("action"),
        command.text("subject"),
        command.text("reason"),
        detail);
    return Reply.NONE;
  }
}
