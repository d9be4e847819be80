package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixCodes;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import quickfix.FieldMap;
import quickfix.FieldNotFound;
import quickfix.Group;
import quickfix.Message;
import quickfix.UnsupportedMessageType;
import quickfix.field.AggregatedBook;
import quickfix.field.ClOrdID;
import quickfix.field.CrossID;
import quickfix.field.EffectiveTime;
import quickfix.field.ExecInst;
import quickfix.field.ExpireDate;
import quickfix.field.ExpireTime;
import quickfix.field.MDEntryType;
import quickfix.field.MDReqID;
import quickfix.field.MDUpdateType;
import quickfix.field.MarketDepth;
import quickfix.field.MassCancelRequestType;
import quickfix.field.MassStatusReqID;
import quickfix.field.MassStatusReqType;
import quickfix.field.MaxFloor;
import quickfix.field.MaxShow;
import quickfix.field.MinQty;
import quickfix.field.MsgType;
import quickfix.field.NoMDEntryTypes;
import quickfix.field.NoPartyIDs;
import quickfix.field.NoRelatedSym;
import quickfix.field.NoSides;
import quickfix.field.OnBehalfOfLocationID;
import quickfix.field.OnBehalfOfSubID;
import quickfix.field.OrdStatusReqID;
import quickfix.field.OrdType;
import quickfix.field.OrderQty;
import quickfix.field.OrigClOrdID;
import quickfix.field.OrigSendingTime;
import quickfix.field.PartyID;
import quickfix.field.PartyRole;
import quickfix.field.PossDupFlag;
import quickfix.field.PossResend;
import quickfix.field.Price;
import quickfix.field.QuoteReqID;
import quickfix.field.SenderLocationID;
import quickfix.field.SenderSubID;
import quickfix.field.SendingTime;
import quickfix.field.StopPx;
import quickfix.field.SubscriptionRequestType;
import quickfix.field.Symbol;

/**
 * Puts one FIX request into the order file's words. What cannot be put so becomes the field {@code
 * refusal}, so that the answer still comes through the log, in its turn.
 */
final class Translation {
  /** A resent order that first left its client longer ago than this is refused. */
  static final Duration STALE = Duration.ofSeconds(30);

  private static final int CUSTOMER_ACCOUNT = 9207;
  private static final int ARRANGEMENT = 9801;
  private static final int BASIS = 9802;
  private static final int AGREED = 9803;
  private static final int LONGEST = 64;
  private static final Set<String> TRADER_ROLES = Set.of("11", "12");
  private static final Set<String> ACCOUNT_ROLES = Set.of("24");

  private final Message message;
  private final FieldMap header;
  private final Map<String, String> out;

  Translation(Message message, Map<String, String> out) {
    this.message = message;
    this.out = out;
    header = message.getHeader();
  }

  /** Returns whether the message asks for anything. */
  boolean run() throws FieldNotFound, UnsupportedMessageType {
    String type = header.getString(MsgType.FIELD);
    out.put("msg", type);
    put("cl_ord_id", message, ClOrdID.FIELD);
    put("instrument", message, Symbol.FIELD);
    word("side", message, quickfix.field.Side.FIELD, FixCodes.SIDES);
    put("trader", trader(message));
    switch (type) {
      case MsgType.ORDER_SINGLE -> order(message);
      case MsgType.ORDER_CANCEL_REPLACE_REQUEST -> {
        put("orig_cl_ord_id", message, OrigClOrdID.FIELD);
        terms(message);
      }
      case MsgType.ORDER_CANCEL_REQUEST -> put("orig_cl_ord_id", message, OrigClOrdID.FIELD);
      case MsgType.NEW_ORDER_CROSS -> cross();
      case MsgType.QUOTE_REQUEST -> quoteRequest();
      case MsgType.ORDER_STATUS_REQUEST -> put("request_id", message, OrdStatusReqID.FIELD);
      case MsgType.ORDER_MASS_CANCEL_REQUEST -> scope(MassCancelRequestType.FIELD);
      case MsgType.ORDER_MASS_STATUS_REQUEST -> {
        put("request_id", message, MassStatusReqID.FIELD);
        scope(MassStatusReqType.FIELD);
      }
      case MsgType.MARKET_DATA_REQUEST -> marketData();
      case MsgType.BUSINESS_MESSAGE_REJECT -> {
        return false;
      }
      default -> throw new UnsupportedMessageType();
    }
    if (text(header, PossDupFlag.FIELD).equals("Y") || text(header, PossResend.FIELD).equals("Y")) {
      out.put("resent", "true");
    }
    return true;
  }

  private void order(FieldMap side) throws FieldNotFound {
    terms(side);
    put("account", account(side));
    put(
        "group",
        first(
            rightHalf(text(header, OnBehalfOfLocationID.FIELD)),
            text(header, SenderLocationID.FIELD)));
    put("arrangement", message, ARRANGEMENT);
    put("basis", message, BASIS);
    if (message.isSetField(AGREED)) {
      put("agreed", message.getUtcTimeStamp(AGREED).toInstant(ZoneOffset.UTC).toString());
    }
    if (message.isSetField(ExpireDate.FIELD)) {
      try {
        put(
            "expires",
            LocalDate.parse(text(message, ExpireDate.FIELD), DateTimeFormatter.BASIC_ISO_DATE)
                .toString());
      } catch (DateTimeParseException e) {
        refuse("bad-value", "ExpireDate (432) is written YYYYMMDD");
      }
    }
  }

  private void terms(FieldMap side) throws FieldNotFound {
    word("type", message, OrdType.FIELD, FixCodes.TYPES);
    word("tif", message, quickfix.field.TimeInForce.FIELD, FixCodes.TIFS);
    put("quantity", side, OrderQty.FIELD);
    put("price", message, Price.FIELD);
    put("stop_price", message, StopPx.FIELD);
    put("display", first(text(message, MaxShow.FIELD), text(message, MaxFloor.FIELD)));
    // To ignore one of these would run an order that its sender did not mean.
    for (int tag : List.of(ExecInst.FIELD, MinQty.FIELD, ExpireTime.FIELD, EffectiveTime.FIELD)) {
      if (message.isSetField(tag)) {
        refuse("unsupported", "the venue does not offer tag " + tag);
      }
    }
    if (header.isSetField(OrigSendingTime.FIELD)
        && Duration.between(
                    header.getUtcTimeStamp(OrigSendingTime.FIELD),
                    header.getUtcTimeStamp(SendingTime.FIELD))
                .compareTo(STALE)
            > 0) {
      refuse(
          "stale",
          "this was first sent more than "
              + STALE.toSeconds()
              + " seconds ago, and never reached the venue");
    }
  }

  private void cross() throws FieldNotFound {
    put("cross_id", message, CrossID.FIELD);
    List<Group> sides = new ArrayList<>(message.getGroups(NoSides.FIELD));
    sides.sort(Comparator.comparing(side -> text(side, quickfix.field.Side.FIELD)));
    if (sides.isEmpty()) {
      throw new FieldNotFound(NoSides.FIELD);
    }
    Group buy = sides.get(0);
    Group sell = sides.get(sides.size() - 1);
    if (!sides.stream()
        .map(side -> text(side, quickfix.field.Side.FIELD))
        .toList()
        .equals(List.of("1", "2"))) {
      refuse("bad-value", "a cross has one buy and one sell");
    } else if (buy.getDecimal(OrderQty.FIELD).compareTo(sell.getDecimal(OrderQty.FIELD)) != 0) {
      refuse("bad-quantity", "both sides of a cross have the same OrderQty");
    } else if (text(buy, ClOrdID.FIELD).equals(text(sell, ClOrdID.FIELD))) {
      refuse("duplicate-id", "each side of a cross has its own ClOrdID");
    } else if (!text(message, OrdType.FIELD).equals("2")) {
      refuse("unsupported", "a cross is a limit order");
    }
    put("cl_ord_id", buy, ClOrdID.FIELD);
    put("contra_cl_ord_id", sell, ClOrdID.FIELD);
    put("trader", trader(buy));
    put("contra_trader", party(sell, TRADER_ROLES));
    put("contra_account", account(sell));
    order(buy);
  }

  private void quoteRequest() {
    put("cl_ord_id", message, QuoteReqID.FIELD);
    List<Group> symbols = message.getGroups(NoRelatedSym.FIELD);
    if (symbols.size() == 1) {
      put("instrument", symbols.get(0), Symbol.FIELD);
      put("quantity", symbols.get(0), OrderQty.FIELD);
    } else {
      refuse("bad-value", "a QuoteRequest names one instrument");
    }
  }

  private void scope(int tag) {
    String scope = text(message, tag);
    put("scope", scope);
    if (scope.equals("7")) {
      out.remove("instrument");
    } else if (!scope.equals("1")) {
      refuse("unsupported", "tag " + tag + " is 1 for one instrument, or 7 for all");
    } else if (!out.containsKey("instrument")) {
      refuse("bad-value", "one instrument needs its Symbol (55)");
    }
  }

  private void marketData() throws FieldNotFound {
    put("request_id", message, MDReqID.FIELD);
    put("subscribe", message, SubscriptionRequestType.FIELD);
    put(
        "depth",
        Integer.toString(
            message.isSetField(MarketDepth.FIELD) ? message.getInt(MarketDepth.FIELD) : 0));
    put("incremental", Boolean.toString(!text(message, MDUpdateType.FIELD).equals("0")));
    String types = joined(NoMDEntryTypes.FIELD, MDEntryType.FIELD, "");
    out.put("types", types.isEmpty() ? "012" : types);
    out.put("symbols", joined(NoRelatedSym.FIELD, Symbol.FIELD, "\n"));
    if (!types.matches("[012]*")) {
      refuse("unsupported", "MDEntryType (269) is 0 for bids, 1 for offers or 2 for trades");
    } else if (!text(message, SubscriptionRequestType.FIELD).matches("[012]")) {
      refuse("unsupported", "SubscriptionRequestType (263) is 0, 1 or 2");
    } else if (text(message, AggregatedBook.FIELD).equals("N")) {
      refuse("unsupported", "the book is published by price, not by order");
    } else if (message.getGroups(NoRelatedSym.FIELD).isEmpty()) {
      refuse("bad-value", "name at least one Symbol (55)");
    }
  }

  private String joined(int group, int tag, String between) {
    return message.getGroups(group).stream()
        .map(one -> text(one, tag))
        .collect(Collectors.joining(between));
  }

  private String trader(FieldMap side) {
    return first(
        rightHalf(text(header, OnBehalfOfSubID.FIELD)),
        first(party(side, TRADER_ROLES), text(header, SenderSubID.FIELD)));
  }

  private static String account(FieldMap side) {
    return first(
        text(side, CUSTOMER_ACCOUNT),
        first(text(side, quickfix.field.Account.FIELD), party(side, ACCOUNT_ROLES)));
  }

  private static String party(FieldMap holder, Set<String> roles) {
    return holder.getGroups(NoPartyIDs.FIELD).stream()
        .filter(party -> roles.contains(text(party, PartyRole.FIELD)))
        .map(party -> text(party, PartyID.FIELD))
        .findFirst()
        .orElse("");
  }

  /** Some venues join two values with a bar, and the second is the one that identifies. */
  private static String rightHalf(String pair) {
    return pair.substring(pair.indexOf('|') + 1);
  }

  private static String first(String preferred, String other) {
    return preferred.isEmpty() ? other : preferred;
  }

  private void word(String name, FieldMap holder, int tag, FixCodes words) {
    String code = text(holder, tag);
    String word = words.word(code);
    put(name, word == null ? code : word);
    if (word == null && !code.isEmpty()) {
      refuse("unsupported", "the venue does not offer " + tag + "=" + code);
    }
  }

  private void put(String name, FieldMap holder, int tag) {
    put(name, text(holder, tag));
  }

  /** A value must come back the same from a report, and from an exported order file. */
  private void put(String name, String value) {
    if (value.isEmpty()) {
      return;
    }
    boolean plain = value.length() <= LONGEST && value.charAt(0) != ' ' && !value.endsWith(" ");
    for (int i = 0; plain && i < value.length(); i++) {
      plain = value.charAt(i) >= ' ' && value.charAt(i) <= '~';
    }
    if (!plain) {
      refuse(
          "bad-value",
          name
              + " takes up to "
              + LONGEST
              + " printable ASCII characters, with no space at either end");
    }
    out.put(name, value.substring(0, Math.min(value.length(), 2 * LONGEST)));
  }

  private void refuse(String reason, String text) {
    out.putIfAbsent("refusal", reason + ": " + text);
  }

  private static String text(FieldMap holder, int tag) {
    return holder.getOptionalString(tag).orElse("");
  }
}
