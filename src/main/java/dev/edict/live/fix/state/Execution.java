package dev.edict.live.fix.state;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import quickfix.field.Account;
import quickfix.field.AvgPx;
import quickfix.field.ClOrdID;
import quickfix.field.CrossID;
import quickfix.field.CumQty;
import quickfix.field.ExecID;
import quickfix.field.ExecRefID;
import quickfix.field.ExecRestatementReason;
import quickfix.field.ExecTransType;
import quickfix.field.ExecType;
import quickfix.field.ExpireDate;
import quickfix.field.LastPx;
import quickfix.field.LastQty;
import quickfix.field.LeavesQty;
import quickfix.field.MultiLegReportingType;
import quickfix.field.OrdRejReason;
import quickfix.field.OrdStatus;
import quickfix.field.OrdType;
import quickfix.field.OrderID;
import quickfix.field.OrderQty;
import quickfix.field.OrigClOrdID;
import quickfix.field.Price;
import quickfix.field.SecondaryExecID;
import quickfix.field.StopPx;
import quickfix.field.Symbol;
import quickfix.field.Text;
import quickfix.field.TransactTime;

/**
 * One ExecutionReport, before it is written in either version. It uses only standard fields and
 * values, so that a client with a stock dictionary accepts it; the reason and the clause go in
 * Text.
 */
final class Execution {
  final FixOrder order;
  private final char type;
  private final long timeNs;

  /** Who is answered; the order's own session unless another asked. */
  @Nullable FixSession to;

  String route;
  String clOrdId;
  char status;
  String id = "";
  String formerClOrdId = "";
  String text = "";

  /** Why it was refused or restated, in the events' words. */
  String reason = "";

  /** More fields, already written. */
  String extra = "";

  /** The fields that packs declare, by tag. */
  Map<Integer, String> declared = Map.of();

  long tradeId;
  long lastQuantity;
  String lastPrice = "";

  /** The ExecID of the trade that it busts or corrects. */
  String refId = "";

  /** If it reports one leg of a spread's trade, that leg and its side. */
  String leg = "";

  String legSide = "";

  /** Whether it reports a spread's own trade. */
  boolean spread;

  Execution(FixOrder order, char type, char status, long timeNs) {
    this.order = order;
    this.type = type;
    this.status = status;
    this.timeNs = timeNs;
    to = order.session;
    route = order.route;
    clOrdId = order.clOrdId;
  }

  /** Makes it the answer to a request. */
  Execution answering(PendingRequest request) {
    to = request.session();
    route = request.route();
    return this;
  }

  /** Its fields after the header. A copy may be in another version than its request was. */
  String write(FixSession reader, boolean copy) {
    boolean is42 = reader.is42;
    FixBody body = new FixBody().put(OrderID.FIELD, order.orderId).put(ClOrdID.FIELD, clOrdId);
    body.put(ExecID.FIELD, id);
    if (is42) {
      body.put(ExecTransType.FIELD, transaction());
    } else {
      body.put(CrossID.FIELD, order.crossId);
    }
    String side = code(FixCodes.SIDES, leg.isEmpty() ? order.side : legSide, copy);
    String tif =
        order.session == null && order.expires.isEmpty() && order.tif.equals("gtd")
            ? ""
            : order.tif;
    body.put(ExecType.FIELD, is42 ? type42() : type)
        .put(OrdStatus.FIELD, is42 && isReplacedUntouched() ? OrdStatus.REPLACED : status)
        .put(Account.FIELD, order.account)
        .put(Symbol.FIELD, !leg.isEmpty() ? leg : order.symbol.isEmpty() ? "[N/A]" : order.symbol)
        .put(quickfix.field.Side.FIELD, side.isEmpty() ? "7" : side)
        .put(OrderQty.FIELD, order.quantity)
        .put(OrdType.FIELD, code(FixCodes.TYPES, order.type, copy))
        .put(Price.FIELD, order.price)
        .put(StopPx.FIELD, order.stopPrice)
        .put(quickfix.field.TimeInForce.FIELD, code(FixCodes.TIFS, tif, copy))
        .put(ExpireDate.FIELD, order.expires.replace("-", ""))
        .put(LeavesQty.FIELD, order.open)
        .put(CumQty.FIELD, order.filled)
        .put(AvgPx.FIELD, order.averagePrice())
        .time(TransactTime.FIELD, timeNs);
    if (tradeId != 0) {
      trade(body, reader);
    }
    body.put(OrigClOrdID.FIELD, formerClOrdId);
    if (!reason.isEmpty()) {
      boolean restated = type == ExecType.RESTATED;
      body.put(
          restated ? ExecRestatementReason.FIELD : OrdRejReason.FIELD,
          restated ? restatementCode(is42) : rejectCode(is42));
    }
    body.fields(extra).put(Text.FIELD, text);
    declared.forEach(
        (tag, value) -> {
          boolean wanted = reader.declaredFields || DeclaredTags.isStandard(tag, value);
          if (wanted && !body.has(tag)) {
            body.put(tag, value);
          }
        });
    return body.toString();
  }

  private void trade(FixBody body, FixSession reader) {
    body.put(LastQty.FIELD, lastQuantity).put(LastPx.FIELD, lastPrice);
    if (!reader.is42) {
      body.put(SecondaryExecID.FIELD, tradeId);
    }
    body.put(ExecRefID.FIELD, refId);
    if (!leg.isEmpty()) {
      body.put(MultiLegReportingType.FIELD, '2');
    } else if (spread && reader.legFills) {
      body.put(MultiLegReportingType.FIELD, '3');
    }
  }

  private boolean isReplacedUntouched() {
    return type == ExecType.REPLACED && status == OrdStatus.NEW;
  }

  private char transaction() {
    return switch (type) {
      case ExecType.ORDER_STATUS -> ExecTransType.STATUS;
      case ExecType.TRADE_CANCEL -> ExecTransType.CANCEL;
      case ExecType.TRADE_CORRECT -> ExecTransType.CORRECT;
      default -> ExecTransType.NEW;
    };
  }

  private char type42() {
    return switch (type) {
      case ExecType.ORDER_STATUS -> status;
      case ExecType.TRADE, ExecType.TRADE_CANCEL, ExecType.TRADE_CORRECT ->
          order.status == OrdStatus.FILLED ? ExecType.FILL : ExecType.PARTIAL_FILL;
      default -> type;
    };
  }

  private int restatementCode(boolean is42) {
    if (reason.equals("amended")) {
      return ExecRestatementReason.VERBAL_CHANGE;
    }
    return is42 ? ExecRestatementReason.BROKER_OPTION : ExecRestatementReason.MARKET_OPTION;
  }

  private int rejectCode(boolean is42) {
    return switch (reason) {
      case "unknown-instrument" -> OrdRejReason.UNKNOWN_SYMBOL;
      case "market-not-open" -> OrdRejReason.EXCHANGE_CLOSED;
      case "no-such-order" -> OrdRejReason.UNKNOWN_ORDER;
      case "duplicate-id" -> OrdRejReason.DUPLICATE_ORDER;
      case "stale" -> OrdRejReason.STALE_ORDER;
      case "bad-quantity" ->
          is42 ? OrdRejReason.BROKER_EXCHANGE_OPTION : OrdRejReason.INCORRECT_QUANTITY;
      default -> OrdRejReason.BROKER_EXCHANGE_OPTION;
    };
  }

  /** A code that the venue does not offer is echoed only to its sender. */
  private static String code(FixCodes codes, String word, boolean copy) {
    String code = codes.code(word);
    return copy && codes.word(code) == null ? "" : code;
  }
}
