package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixCodes;
import dev.edict.policy.Policy;
import java.util.List;
import java.util.stream.Collectors;
import quickfix.Group;
import quickfix.UnsupportedMessageType;
import quickfix.field.AggregatedBook;
import quickfix.field.CFICode;
import quickfix.field.ClOrdID;
import quickfix.field.MDEntryType;
import quickfix.field.MDReqID;
import quickfix.field.MDUpdateType;
import quickfix.field.MarketDepth;
import quickfix.field.MassCancelRequestType;
import quickfix.field.MassStatusReqID;
import quickfix.field.MassStatusReqType;
import quickfix.field.MaturityMonthYear;
import quickfix.field.MsgType;
import quickfix.field.NoMDEntryTypes;
import quickfix.field.NoRelatedSym;
import quickfix.field.OrdStatusReqID;
import quickfix.field.OrderQty;
import quickfix.field.OrigClOrdID;
import quickfix.field.PossResend;
import quickfix.field.QuoteReqID;
import quickfix.field.SecurityListRequestType;
import quickfix.field.SecurityReqID;
import quickfix.field.SecurityRequestType;
import quickfix.field.SecurityStatusReqID;
import quickfix.field.SecurityType;
import quickfix.field.SubscriptionRequestType;
import quickfix.field.Symbol;
import quickfix.field.TradSesReqID;
import quickfix.field.TradingSessionID;

/** Puts a FIX request into the words of the log. */
final class Translation {
  private static final String ONE_INSTRUMENT = "1";
  private static final String ALL_ORDERS = "7";

  private final RequestFields request;
  private final ReceivedMessage message;
  private final Policy policy;

  private Translation(RequestFields request, Policy policy) {
    this.request = request;
    this.policy = policy;
    message = request.message;
  }

  /** {@code policy} is the venue's now. Throws {@link FieldException} for a Reject. */
  static void run(RequestFields request, Policy policy) throws UnsupportedMessageType {
    new Translation(request, policy).run();
  }

  private void run() throws UnsupportedMessageType {
    request.set("msg", message.type());
    request.copy("cl_ord_id", ClOrdID.FIELD);
    request.copy("instrument", Symbol.FIELD);
    request.word("side", message, quickfix.field.Side.FIELD, FixCodes.SIDES);
    request.put("trader", PartyFields.trader(message, message));
    String route = PartyFields.routeBack(request);
    if (!route.isEmpty()) {
      request.set("route", route);
    }
    switch (message.type()) {
      case MsgType.ORDER_SINGLE -> new OrderTranslation(request, policy).order();
      case MsgType.ORDER_CANCEL_REPLACE_REQUEST -> new OrderTranslation(request, policy).replace();
      case MsgType.NEW_ORDER_CROSS -> new OrderTranslation(request, policy).cross();
      case MsgType.ORDER_CANCEL_REQUEST -> request.copy("orig_cl_ord_id", OrigClOrdID.FIELD);
      case MsgType.QUOTE_REQUEST -> quoteRequest();
      case MsgType.ORDER_STATUS_REQUEST -> request.copy("request_id", OrdStatusReqID.FIELD);
      case MsgType.ORDER_MASS_CANCEL_REQUEST -> scope(MassCancelRequestType.FIELD);
      case MsgType.ORDER_MASS_STATUS_REQUEST -> {
        request.copy("request_id", MassStatusReqID.FIELD);
        request.put("account", PartyFields.account(message));
        scope(MassStatusReqType.FIELD);
      }
      case MsgType.MARKET_DATA_REQUEST -> marketData();
      case MsgType.SECURITY_LIST_REQUEST -> referenceData(SecurityListRequestType.FIELD);
      case MsgType.SECURITY_DEFINITION_REQUEST -> referenceData(SecurityRequestType.FIELD);
      case MsgType.SECURITY_STATUS_REQUEST -> {
        subscription(SecurityStatusReqID.FIELD);
        InstrumentFields.check(request, message, policy);
      }
      case MsgType.TRADING_SESSION_STATUS_REQUEST -> {
        subscription(TradSesReqID.FIELD);
        request.copy("trading_session", TradingSessionID.FIELD);
      }
      default -> throw new UnsupportedMessageType();
    }
    if (message.isPossDup() || message.header(PossResend.FIELD).equals("Y")) {
      request.set("resent", "true");
    }
  }

  private void quoteRequest() {
    request.copy("cl_ord_id", QuoteReqID.FIELD);
    List<Group> symbols = message.getGroups(NoRelatedSym.FIELD);
    if (symbols.size() == 1) {
      request.copy("instrument", symbols.get(0), Symbol.FIELD);
      request.copy("quantity", symbols.get(0), OrderQty.FIELD);
      request.put("trader", PartyFields.trader(message, symbols.get(0)));
      InstrumentFields.check(request, symbols.get(0), policy);
    } else {
      request.refuse("bad-value", "a QuoteRequest names one instrument");
    }
  }

  private void scope(int tag) {
    request.copy("scope", tag);
    if (message.text(tag).equals(ALL_ORDERS)) {
      request.remove("instrument");
    } else if (!message.text(tag).equals(ONE_INSTRUMENT)) {
      request.refuse("unsupported", "tag " + tag + " is 1 for one instrument, or 7 for all");
    } else if (request.get("instrument").isEmpty()) {
      request.refuse("unknown-instrument", "one instrument needs its Symbol (55)");
    } else {
      InstrumentFields.check(request, message, policy);
    }
  }

  private void marketData() {
    subscription(MDReqID.FIELD);
    String depth = PartyFields.first(message.text(MarketDepth.FIELD), "0");
    String update = PartyFields.first(message.text(MDUpdateType.FIELD), "1");
    String types = joined(NoMDEntryTypes.FIELD, MDEntryType.FIELD, "");
    request.set("depth", Integer.toString(FieldForms.count(depth)));
    request.set("incremental", Boolean.toString(!update.equals("0")));
    request.set("types", types.isEmpty() ? "012" : types);
    request.set("symbols", joined(NoRelatedSym.FIELD, Symbol.FIELD, "\n"));
    if (!types.matches("[012678]*")) {
      request.refuse("unsupported", "MDEntryType (269) is 0, 1, 2, 6, 7 or 8", "8");
    } else if (message.text(AggregatedBook.FIELD).equals("N")) {
      request.refuse("unsupported", "the book is published by price, not by order", "7");
    } else if (!update.matches("[01]")) {
      request.refuse("unsupported", "MDUpdateType (265) is 0 or 1", "6");
    } else if (FieldForms.count(depth) < 0) {
      request.refuse("bad-value", "MarketDepth (264) is 0 or more", "5");
    } else if (request.get("symbols").isEmpty()) {
      request.refuse("bad-value", "name at least one Symbol (55)", "0");
    }
    message
        .getGroups(NoRelatedSym.FIELD)
        .forEach(one -> InstrumentFields.check(request, one, policy));
  }

  private void referenceData(int typeTag) {
    request.copy("request_id", SecurityReqID.FIELD);
    request.copy("scope", typeTag);
    request.copy("security_type", SecurityType.FIELD);
    request.copy("cfi", CFICode.FIELD);
    request.copy("month", MaturityMonthYear.FIELD);
    request.copy("trading_session", TradingSessionID.FIELD);
    request.allowOnly(SubscriptionRequestType.FIELD, "0");
    InstrumentFields.check(request, message, policy);
  }

  private void subscription(int idTag) {
    request.copy("request_id", idTag);
    request.copy("subscribe", SubscriptionRequestType.FIELD);
    if (!request.get("subscribe").matches("[012]")) {
      request.refuse("unsupported", "SubscriptionRequestType (263) is 0, 1 or 2", "4");
    }
  }

  private String joined(int group, int tag, String between) {
    return message.getGroups(group).stream()
        .map(one -> request.checked("tag " + tag, ReceivedMessage.text(one, tag)))
        .collect(Collectors.joining(between));
  }
}
