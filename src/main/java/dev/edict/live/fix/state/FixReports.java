package dev.edict.live.fix.state;

import dev.edict.core.EnumNames;
import dev.edict.core.Ruling;
import dev.edict.live.access.FirmIds;
import dev.edict.live.log.Documents;
import dev.edict.venue.Event;
import org.jspecify.annotations.Nullable;
import quickfix.field.Account;
import quickfix.field.AvgPx;
import quickfix.field.BusinessRejectReason;
import quickfix.field.BusinessRejectRefID;
import quickfix.field.ClOrdID;
import quickfix.field.CrossID;
import quickfix.field.CumQty;
import quickfix.field.CxlRejReason;
import quickfix.field.CxlRejResponseTo;
import quickfix.field.ExecID;
import quickfix.field.ExecTransType;
import quickfix.field.ExecType;
import quickfix.field.LastPx;
import quickfix.field.LastQty;
import quickfix.field.LeavesQty;
import quickfix.field.MassCancelRequestType;
import quickfix.field.MassCancelResponse;
import quickfix.field.MsgType;
import quickfix.field.NoRelatedSym;
import quickfix.field.OrdRejReason;
import quickfix.field.OrdStatus;
import quickfix.field.OrdType;
import quickfix.field.OrderID;
import quickfix.field.OrderQty;
import quickfix.field.OrigClOrdID;
import quickfix.field.Price;
import quickfix.field.QuoteReqID;
import quickfix.field.RefMsgType;
import quickfix.field.SecondaryExecID;
import quickfix.field.StopPx;
import quickfix.field.Symbol;
import quickfix.field.Text;
import quickfix.field.TotalAffectedOrders;
import quickfix.field.TransactTime;

/**
 * Writes the answers to FIX requests. They use only standard fields and values, so that a client
 * with a stock dictionary accepts them; the reason and the clause go in Text.
 */
final class FixReports {
  private FixReports() {}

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

  private static String clause(Event event) {
    Ruling ruling = event.ruling();
    return ruling == null ? "" : " [" + ruling.cite() + "; " + ruling.rule() + "]";
  }

  static FixBody execution(FixOrder order, char type, long timeNs) {
    return execution(order.session, order, order.clOrdId, type, order.status, timeNs);
  }

  private static FixBody execution(
      FixSession to, FixOrder order, String clOrdId, char type, char status, long timeNs) {
    boolean asked = type == ExecType.ORDER_STATUS;
    FixBody body = new FixBody().put(OrderID.FIELD, order.orderId).put(ClOrdID.FIELD, clOrdId);
    body.put(ExecID.FIELD, asked ? "0" : to.nextExecId());
    if (to.is42) {
      body.put(ExecTransType.FIELD, asked ? ExecTransType.STATUS : ExecTransType.NEW);
    } else {
      body.put(CrossID.FIELD, order.crossId);
    }
    return body.put(ExecType.FIELD, to.is42 && (asked || type == ExecType.TRADE) ? status : type)
        .put(OrdStatus.FIELD, status)
        .put(Account.FIELD, order.account)
        .put(Symbol.FIELD, order.symbol.isEmpty() ? "[N/A]" : order.symbol)
        .put(quickfix.field.Side.FIELD, FixCodes.SIDES.code(order.side))
        .put(OrderQty.FIELD, order.quantity)
        .put(OrdType.FIELD, FixCodes.TYPES.code(order.type))
        .put(Price.FIELD, order.price)
        .put(StopPx.FIELD, order.stopPrice)
        .put(quickfix.field.TimeInForce.FIELD, FixCodes.TIFS.code(order.tif))
        .put(LeavesQty.FIELD, order.open)
        .put(CumQty.FIELD, order.filled)
        .put(AvgPx.FIELD, order.averagePrice())
        .time(TransactTime.FIELD, timeNs);
  }

  static void send(FixOrder order, FixBody report, String text) {
    order.session.report(MsgType.EXECUTION_REPORT, report.put(Text.FIELD, text).toString());
  }

  static void fill(FixOrder order, Event trade) {
    FixBody report = execution(order, ExecType.TRADE, trade.timeNs());
    report.put(LastQty.FIELD, trade.quantity()).put(LastPx.FIELD, trade.show(trade.price()));
    if (!order.session.is42) {
      report.put(SecondaryExecID.FIELD, trade.tradeId());
    }
    send(order, report, "trade " + trade.tradeId() + clause(trade));
  }

  static void changed(FixOrder order, char type, String formerClOrdId, Event event) {
    boolean replaced = order.session.is42 && type == ExecType.REPLACED && order.filled == 0;
    char status = replaced ? OrdStatus.REPLACED : order.status;
    FixBody report = execution(order.session, order, order.clOrdId, type, status, event.timeNs());
    send(order, report.put(OrigClOrdID.FIELD, formerClOrdId), explain(event));
  }

  static void delayed(FixOrder order, FixOrders.@Nullable Pending cause, Event event) {
    String text = "delayed: until " + Documents.time(event.untilNs()) + clause(event);
    if (cause == null) {
      send(order, execution(order, ExecType.RESTATED, event.timeNs()), text);
      return;
    }
    char type =
        cause.action().equals("cancel") ? ExecType.PENDING_CANCEL : ExecType.PENDING_REPLACE;
    FixBody report = execution(cause.session(), order, cause.clOrdId(), type, type, event.timeNs());
    report.put(OrigClOrdID.FIELD, order.clOrdId).put(Text.FIELD, text);
    cause.session().report(MsgType.EXECUTION_REPORT, report.toString());
  }

  /** {@code extra} holds more fields, already written. */
  static void status(FixSession to, FixOrder order, String extra, String text, long timeNs) {
    FixBody report =
        execution(to, order, order.clOrdId, ExecType.ORDER_STATUS, order.status, timeNs);
    to.report(MsgType.EXECUTION_REPORT, report.fields(extra).put(Text.FIELD, text).toString());
  }

  /** Gives the refusal that suits the request. */
  static void refuse(FixOrders.Pending request, String reason, String text, long timeNs) {
    FixSession to = request.session();
    switch (request.action()) {
      case "rfq" -> businessReject(to, MsgType.QUOTE_REQUEST, request.clOrdId(), text);
      case "amend", "cancel" -> cancelReject(request, reason, text, timeNs);
      default -> {
        for (FixOrder order : request.orders()) {
          FixBody report = execution(order, ExecType.REJECTED, timeNs);
          send(order, report.put(OrdRejReason.FIELD, orderRejectCode(reason, to.is42)), text);
        }
      }
    }
  }

  private static void cancelReject(
      FixOrders.Pending request, String reason, String text, long timeNs) {
    FixOrder order = request.orders().get(0);
    int code =
        switch (reason) {
          case "too-late" -> CxlRejReason.TOO_LATE_TO_CANCEL;
          case "no-such-order" -> CxlRejReason.UNKNOWN_ORDER;
          case "duplicate-id" ->
              request.session().is42
                  ? CxlRejReason.BROKER_EXCHANGE_OPTION
                  : CxlRejReason.DUPLICATE_CLORDID_RECEIVED;
          default -> CxlRejReason.BROKER_EXCHANGE_OPTION;
        };
    FixBody body =
        new FixBody()
            .put(OrderID.FIELD, order.orderId)
            .put(ClOrdID.FIELD, request.clOrdId())
            .put(OrigClOrdID.FIELD, order.clOrdId)
            .put(OrdStatus.FIELD, order.status)
            .time(TransactTime.FIELD, timeNs)
            .put(
                CxlRejResponseTo.FIELD,
                request.action().equals("cancel")
                    ? CxlRejResponseTo.ORDER_CANCEL_REQUEST
                    : CxlRejResponseTo.ORDER_CANCEL_REPLACE_REQUEST)
            .put(CxlRejReason.FIELD, code)
            .put(Text.FIELD, text);
    request.session().report(MsgType.ORDER_CANCEL_REJECT, body.toString());
  }

  private static int orderRejectCode(String reason, boolean is42) {
    return switch (reason) {
      case "unknown-instrument" -> OrdRejReason.UNKNOWN_SYMBOL;
      case "market-not-open" -> OrdRejReason.EXCHANGE_CLOSED;
      case "duplicate-id" -> OrdRejReason.DUPLICATE_ORDER;
      case "stale" -> OrdRejReason.STALE_ORDER;
      case "bad-quantity" ->
          is42 ? OrdRejReason.BROKER_EXCHANGE_OPTION : OrdRejReason.INCORRECT_QUANTITY;
      default -> OrdRejReason.BROKER_EXCHANGE_OPTION;
    };
  }

  static void businessReject(FixSession to, String type, String id, String text) {
    FixBody body =
        new FixBody()
            .put(RefMsgType.FIELD, type)
            .put(BusinessRejectRefID.FIELD, id)
            .put(BusinessRejectReason.FIELD, BusinessRejectReason.OTHER)
            .put(Text.FIELD, text);
    to.report(MsgType.BUSINESS_MESSAGE_REJECT, body.toString());
  }

  /** An empty {@code refusal} means that it was done. */
  static void massCancelled(
      FixSession to, String clOrdId, String scope, int count, String refusal) {
    FixBody body =
        new FixBody()
            .put(ClOrdID.FIELD, clOrdId)
            .put(OrderID.FIELD, to.nextExecId())
            .put(MassCancelRequestType.FIELD, scope)
            .put(MassCancelResponse.FIELD, refusal.isEmpty() ? scope : "0")
            .put(TotalAffectedOrders.FIELD, count)
            .put(Text.FIELD, refusal);
    to.report(MsgType.ORDER_MASS_CANCEL_REPORT, body.toString());
  }

  static String quoteRequest(String id, Event rfq) {
    return new FixBody()
        .put(QuoteReqID.FIELD, id)
        .put(NoRelatedSym.FIELD, 1)
        .put(Symbol.FIELD, rfq.instrument())
        .put(OrderQty.FIELD, rfq.quantity())
        .toString();
  }
}
