package dev.edict.live.machine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.Order;
import dev.edict.live.access.Access;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.access.Role;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import dev.edict.live.trading.LiveVenue;
import dev.edict.live.trading.OrderFilter;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Cancels orders in bulk, closes findings, and puts refused attempts in the audit trail. */
final class SupervisionCommands {
  private final Access access;
  private final LiveVenue market;
  private final AuditTrail audit;
  private final ClosedFindings findings;

  SupervisionCommands(Access access, LiveVenue market, AuditTrail audit, ClosedFindings findings) {
    this.access = access;
    this.market = market;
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
    List<String> ids = new ArrayList<>();
    for (Book book : market.books()) {
      if (filter.covers(book.instrument(), market.rulebook().policy())) {
        Consumer<Order> choose =
            order -> {
              if (filter.takes(order.id(), order.trader().name())) {
                ids.add(order.id());
              }
            };
        for (Side side : Side.values()) {
          book.forEachResting(side, choose);
          book.forEachWaiting(side, choose);
        }
      }
    }
    String reason = cancelledBy(command.actor(), command.text("reason"));
    int cancelled = 0;
    for (String id : ids) {
      List<Event> events = market.submit(Map.of("action", "cancel", "id", id, "reason", reason));
      cancelled += events.stream().anyMatch(event -> event.type() == EventType.CANCELLED) ? 1 : 0;
    }
    String subject = filter.describe().isEmpty() ? "every order" : filter.describe();
    audit.add(
        market.timeNs(),
        command.actor(),
        "cancel-orders",
        subject,
        command.text("reason"),
        AuditTrail.change(ids.size() + " live", (ids.size() - cancelled) + " live"));
    return Reply.of(Documents.object().put("matched", ids.size()).put("cancelled", cancelled));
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
