package dev.edict.live.fix.state;

import dev.edict.live.access.FirmIds;
import dev.edict.live.access.Firms;
import dev.edict.live.access.Login;
import dev.edict.live.log.Command;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import quickfix.field.BusinessRejectReason;
import quickfix.field.ClOrdID;
import quickfix.field.ExecType;
import quickfix.field.LastRptRequested;
import quickfix.field.MassCancelRejectReason;
import quickfix.field.MassCancelRequestType;
import quickfix.field.MassCancelResponse;
import quickfix.field.MassStatusReqID;
import quickfix.field.MsgType;
import quickfix.field.OrdStatus;
import quickfix.field.OrderID;
import quickfix.field.Text;
import quickfix.field.TotNumReports;
import quickfix.field.TotalAffectedOrders;

/** Cancels and reports many orders at once. */
final class MassRequests {
  private final FixSessions desk;
  private final FixOrders orders;

  MassRequests(FixSessions desk) {
    this.desk = desk;
    orders = desk.orders;
  }

  /**
   * Cancels each chosen order. A pending cross cannot be cancelled, and a rule may hold or refuse a
   * member's cancel.
   *
   * @param asMember whether the rules that bind a trader's own cancel apply
   * @param note for each order's report, and for the record
   */
  Withdrawal withdraw(Predicate<FixOrder> wanted, boolean asMember, String note) {
    if (desk.foresight != null) {
      desk.foresight.choices.add(wanted);
    }
    int cancelled = 0;
    int held = 0;
    int left = 0;
    for (FixOrder order : orders.live(wanted)) {
      if (!order.crossId.isEmpty()) {
        left++;
      } else if (!desk.version.isCurrent()) {
        desk.market.get().cancel(order.id);
        cancelled++;
      } else {
        if (order.isLive()) {
          cancel(order, asMember, note);
        }
        if (!order.isLive()) {
          cancelled++;
        } else if (desk.pending.statusOf(order) == OrdStatus.PENDING_CANCEL) {
          held++;
        } else {
          left++;
        }
      }
    }
    return new Withdrawal(cancelled, held, left);
  }

  /** Answers an OrderMassCancelRequest. It claims success only if no chosen order is left. */
  void cancel(Command request, FixSession session, Login login) {
    String key = FirmIds.scoped(login.firm(), request.text("cl_ord_id"));
    String refusal = refusal(request, login);
    if (orders.ids.isUsed(key)) {
      refusal = "duplicate-id: the firm has already used this ClOrdID";
    } else {
      orders.ids.use(key, null);
    }
    Withdrawal done = new Withdrawal(0, 0, 0);
    if (refusal.isEmpty()) {
      done = withdraw(chosenBy(request, login), true, "");
      if (done.left() > 0 && desk.version.isCurrent()) {
        refusal =
            "not-cancelled: "
                + done.left()
                + " of the orders cannot be cancelled now, and are still live";
      }
    }
    String scope = request.text("scope");
    FixBody body =
        new FixBody()
            .fields(request.text("route"))
            .put(ClOrdID.FIELD, request.text("cl_ord_id"))
            .put(OrderID.FIELD, session.nextExecId())
            .put(MassCancelRequestType.FIELD, scope)
            .put(MassCancelResponse.FIELD, refusal.isEmpty() ? scope : "0");
    if (!refusal.isEmpty() && desk.version.isCurrent()) {
      // The standard's 99, for "other", is too long for the type that it gives this field.
      body.put(MassCancelRejectReason.FIELD, refusal.startsWith("unknown-instrument") ? '1' : '0');
    }
    String waiting = done.held() == 0 ? "" : "delayed: " + done.held() + " of the cancels are held";
    body.put(TotalAffectedOrders.FIELD, done.cancelled() + done.held())
        .put(Text.FIELD, refusal.isEmpty() ? waiting : refusal);
    session.report(MsgType.ORDER_MASS_CANCEL_REPORT, body.toString());
  }

  /** Answers an OrderMassStatusRequest. */
  void status(Command request, FixSession session, Login login) {
    String refusal = refusal(request, login);
    if (!refusal.isEmpty()) {
      FixReports.businessReject(session, request, BusinessRejectReason.OTHER, refusal);
      return;
    }
    List<FixOrder> found = orders.live(chosenBy(request, login));
    for (int i = 0; i < Math.max(1, found.size()); i++) {
      Execution report =
          found.isEmpty()
              ? desk.entry.noSuchOrder("", "no order matches", request, session, login)
              : desk.reports.of(found.get(i), ExecType.ORDER_STATUS, desk.market.get().timeNs());
      report.extra =
          new FixBody()
              .put(MassStatusReqID.FIELD, request.text("request_id"))
              .put(TotNumReports.FIELD, found.size())
              .put(LastRptRequested.FIELD, i >= found.size() - 1 ? 'Y' : 'N')
              .toString();
      desk.reports.sendStatus(report, session, request);
    }
  }

  private void cancel(FixOrder order, boolean asMember, String note) {
    Map<String, String> row = new LinkedHashMap<>();
    row.put("action", "cancel");
    row.put("id", order.id);
    if (asMember) {
      row.put("trader", order.trader);
    } else {
      row.put("by_venue", "true");
    }
    if (!note.isEmpty()) {
      row.put("reason", note);
    }
    desk.entry.run(PendingRequest.withdrawing(order, note), row);
  }

  /** A request that could match nothing because it is misspelt must not pass for one that did. */
  private String refusal(Command request, Login login) {
    if (!request.text("refusal").isEmpty() || !desk.version.isCurrent()) {
      return request.text("refusal");
    }
    String symbol = request.text("instrument");
    if (!symbol.isEmpty() && Contract.named(symbol, desk.listings.policy()) == null) {
      return "unknown-instrument: the venue does not list " + symbol;
    }
    String fault =
        login.isDropCopy() || request.text("trader").isEmpty()
            ? null
            : Firms.fault(
                Map.of("trader", request.text("trader")),
                login.firm(),
                login.trader(),
                desk.market.get().participants());
    return fault == null ? "" : "not-owner: " + fault;
  }

  private Predicate<FixOrder> chosenBy(Command request, Login login) {
    String symbol = request.text("instrument");
    String book = desk.listings.spelling(symbol);
    return order ->
        (order.login().equals(login.name()) || desk.copies.covers(login, order))
            && (symbol.isEmpty() || symbol.equals(order.symbol) || book.equals(order.book))
            && matches(request, "side", order.side)
            && matches(request, "trader", order.trader)
            && matches(request, "account", order.account);
  }

  private static boolean matches(Command request, String field, String value) {
    return request.fields().getOrDefault(field, value).equals(value);
  }
}
