package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Ruling;
import dev.edict.live.access.FirmIds;
import dev.edict.live.log.Command;
import dev.edict.live.log.LogVersion;
import dev.edict.venue.Event;
import quickfix.field.BusinessRejectReason;
import quickfix.field.BusinessRejectRefID;
import quickfix.field.ClOrdID;
import quickfix.field.CxlRejReason;
import quickfix.field.CxlRejResponseTo;
import quickfix.field.ExecType;
import quickfix.field.MsgType;
import quickfix.field.NoRelatedSym;
import quickfix.field.OrdStatus;
import quickfix.field.OrderID;
import quickfix.field.OrderQty;
import quickfix.field.OrigClOrdID;
import quickfix.field.QuoteReqID;
import quickfix.field.RefMsgType;
import quickfix.field.Symbol;
import quickfix.field.Text;
import quickfix.field.TransactTime;

/** Sends the answers to requests about orders, and their copies. */
final class FixReports {
  private final DropCopies copies;
  private final PendingRequests pending;
  private final Listings listings;
  private final LogVersion version;

  /** How many reports have been made of orders that have no session to number them. */
  long foreignExecutions;

  FixReports(FixSessions desk) {
    copies = desk.copies;
    pending = desk.pending;
    listings = desk.listings;
    version = desk.version;
  }

  /** The reason, the sentence and the clause. */
  static String explain(Event event) {
    String reason = event.reason().isEmpty() ? EnumNames.of(event.type()) : event.reason();
    String message = event.message();
    int firmEnds = event.id().indexOf(FirmIds.SEPARATOR);
    if (firmEnds > 0) {
      message = FirmIds.ownIn(message, event.id().substring(0, firmEnds));
    }
    return reason + (message.isEmpty() ? "" : ": " + message) + clause(event);
  }

  static String clause(Event event) {
    Ruling ruling = event.ruling();
    return ruling == null ? "" : " [" + ruling.cite() + "; " + ruling.rule() + "]";
  }

  /** A report of the order as it now stands. */
  Execution of(FixOrder order, char type, long timeNs) {
    Execution report = new Execution(order, type, pending.statusOf(order), timeNs);
    if (!order.declared.isEmpty()) {
      report.declared = DeclaredTags.write(order.declared, listings.policy());
    }
    return report;
  }

  /** A report that the order was restated, which must say why. */
  Execution restated(FixOrder order, Event event) {
    Execution report = of(order, ExecType.RESTATED, event.timeNs());
    report.reason = version.isCurrent() ? EnumNames.of(event.type()) : "";
    return report;
  }

  /** Sends it to its session and to the drop copies. A leg goes only to those that ask for legs. */
  void send(Execution report) {
    FixSession to = report.to;
    if (report.id.isEmpty()) {
      report.id = to == null ? "EDICT-" + ++foreignExecutions : to.nextExecId();
    }
    boolean optional = !report.leg.isEmpty() && !report.spread;
    if (to != null && (to.legFills || !optional)) {
      to.report(MsgType.EXECUTION_REPORT, report.route + report.write(to, false));
    }
    for (FixSession reader : copies.of(report.order)) {
      if (reader.legFills || !optional) {
        reader.report(MsgType.EXECUTION_REPORT, copyOf(report, reader));
      }
    }
  }

  /** Whether anybody who hears of the order has asked for leg fills. */
  boolean wantsLegs(FixOrder order) {
    return (order.session != null && order.session.legFills)
        || copies.of(order).stream().anyMatch(reader -> reader.legFills);
  }

  /** Answers a question. Nothing has happened, so there is no copy. */
  void sendStatus(Execution report, FixSession to, Command question) {
    report.id = "0";
    boolean copy = version.isCurrent() && !report.order.login().equals(to.login);
    to.report(
        MsgType.EXECUTION_REPORT,
        question.text("route")
            + (copy ? copyOf(report, to) : report.write(to, isEchoUnsafe(report, to))));
  }

  /** Gives the refusal that suits the request. */
  void refuse(PendingRequest request, String reason, String text, long timeNs) {
    switch (request.kind()) {
      case RFQ ->
          businessReject(
              requireNonNull(request.session()),
              request.route(),
              MsgType.QUOTE_REQUEST,
              request.clOrdId(),
              BusinessRejectReason.OTHER,
              text);
      case NEW, CROSS ->
          request.orders().forEach(order -> refuseOrder(order, request, reason, text, timeNs));
      default -> cancelReject(request, reason, text, timeNs);
    }
  }

  /** For a duplicate ClOrdID, {@code order} is the one that has it. */
  void refuseOrder(
      FixOrder order, PendingRequest request, String reason, String text, long timeNs) {
    send(refusal(order, request, reason, text, timeNs));
  }

  Execution refusal(
      FixOrder order, PendingRequest request, String reason, String text, long timeNs) {
    Execution report = of(order, ExecType.REJECTED, timeNs).answering(request);
    report.reason = reason;
    report.text = text;
    return report;
  }

  /** Takes a BusinessRejectReason. */
  static void businessReject(FixSession to, Command request, int code, String text) {
    String id = request.fields().getOrDefault("request_id", request.text("cl_ord_id"));
    businessReject(to, request.text("route"), request.text("msg"), id, code, text);
  }

  private static void businessReject(
      FixSession to, String route, String type, String id, int code, String text) {
    boolean known = !to.is42 || code < BusinessRejectReason.NOT_AUTHORIZED;
    FixBody body =
        new FixBody()
            .fields(route)
            .put(RefMsgType.FIELD, type)
            .put(BusinessRejectRefID.FIELD, id)
            .put(BusinessRejectReason.FIELD, known ? code : BusinessRejectReason.OTHER)
            .put(Text.FIELD, text);
    to.report(MsgType.BUSINESS_MESSAGE_REJECT, body.toString());
  }

  static String quoteRequest(String id, Event rfq) {
    return new FixBody()
        .put(QuoteReqID.FIELD, id)
        .put(NoRelatedSym.FIELD, 1)
        .put(Symbol.FIELD, rfq.instrument())
        .put(OrderQty.FIELD, rfq.quantity())
        .toString();
  }

  /** A refused order may hold a code of the other version, in which its login sent it. */
  private boolean isEchoUnsafe(Execution report, FixSession to) {
    return version.isCurrent() && report.order.session != to;
  }

  private String copyOf(Execution report, FixSession reader) {
    return DropCopies.header(report.order)
        + report.write(reader, true)
        + copies.parties(report.order, reader.is42);
  }

  private void cancelReject(PendingRequest request, String reason, String text, long timeNs) {
    FixSession to = request.session();
    if (to != null) {
      to.report(
          MsgType.ORDER_CANCEL_REJECT,
          request.route() + cancelReject(request, reason, text, timeNs, to.is42));
    }
    for (FixSession reader : copies.of(request.order())) {
      reader.report(
          MsgType.ORDER_CANCEL_REJECT,
          DropCopies.header(request.order())
              + cancelReject(request, reason, text, timeNs, reader.is42));
    }
  }

  private String cancelReject(
      PendingRequest request, String reason, String text, long timeNs, boolean is42) {
    FixOrder order = request.order();
    int code =
        switch (reason) {
          case "too-late" -> CxlRejReason.TOO_LATE_TO_CANCEL;
          case "no-such-order" -> CxlRejReason.UNKNOWN_ORDER;
          case "duplicate-id" ->
              is42 ? CxlRejReason.BROKER_EXCHANGE_OPTION : CxlRejReason.DUPLICATE_CLORDID_RECEIVED;
          default -> CxlRejReason.BROKER_EXCHANGE_OPTION;
        };
    return new FixBody()
        .put(OrderID.FIELD, order.orderId)
        .put(ClOrdID.FIELD, request.clOrdId())
        .put(OrigClOrdID.FIELD, order.clOrdId)
        .put(OrdStatus.FIELD, pending.statusOf(order))
        .time(TransactTime.FIELD, timeNs)
        .put(
            CxlRejResponseTo.FIELD,
            request.kind().isCancel()
                ? CxlRejResponseTo.ORDER_CANCEL_REQUEST
                : CxlRejResponseTo.ORDER_CANCEL_REPLACE_REQUEST)
        .put(CxlRejReason.FIELD, code)
        .put(Text.FIELD, text)
        .toString();
  }
}
