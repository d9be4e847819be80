package dev.edict.live.fix.state;

import dev.edict.live.access.Login;
import dev.edict.live.log.Command;
import java.util.Set;
import quickfix.field.BusinessRejectReason;
import quickfix.field.MsgType;

/** Gives each FIX request to whatever answers its type. */
final class RequestDispatch {
  /** What a drop copy may not send. */
  private static final Set<String> TRADING = Set.of("D", "G", "F", "s", "R", "q", "H");

  private final FixSessions desk;
  private final FixEntry entry;
  private final MassRequests mass;
  private final FixMarketStatus status;
  private final FixMarketData marketData;
  private final ReferenceData reference;

  RequestDispatch(
      FixSessions desk, MassRequests mass, FixMarketStatus status, FixMarketData marketData) {
    this.desk = desk;
    this.mass = mass;
    this.status = status;
    this.marketData = marketData;
    entry = desk.entry;
    reference = new ReferenceData(desk.listings);
  }

  void request(Command request, FixSession session, Login login) {
    desk.orders.ids.beginDay(desk.market.get().tradeDate().toEpochDay());
    String type = request.text("msg");
    if (login.isDropCopy() && TRADING.contains(type)) {
      FixReports.businessReject(
          session,
          request,
          BusinessRejectReason.NOT_AUTHORIZED,
          "forbidden: a drop copy only reads");
      return;
    }
    switch (type) {
      case MsgType.ORDER_SINGLE, MsgType.NEW_ORDER_CROSS -> entry.enter(request, session, login);
      case MsgType.ORDER_CANCEL_REQUEST ->
          entry.change(PendingRequest.Kind.CANCEL, request, session, login);
      case MsgType.ORDER_CANCEL_REPLACE_REQUEST ->
          entry.change(PendingRequest.Kind.AMEND, request, session, login);
      case MsgType.QUOTE_REQUEST -> entry.requestQuotes(request, session, login);
      case MsgType.ORDER_STATUS_REQUEST -> entry.status(request, session, login);
      case MsgType.ORDER_MASS_CANCEL_REQUEST -> mass.cancel(request, session, login);
      case MsgType.ORDER_MASS_STATUS_REQUEST -> mass.status(request, session, login);
      case MsgType.SECURITY_LIST_REQUEST -> reference.list(request, session);
      case MsgType.SECURITY_DEFINITION_REQUEST -> reference.define(request, session);
      case MsgType.SECURITY_STATUS_REQUEST, MsgType.TRADING_SESSION_STATUS_REQUEST ->
          status.request(request, session);
      default -> marketData.request(request, session);
    }
  }
}
