package dev.edict.live.fix.gateway;

import dev.edict.drl.values.FieldDeclaration;
import dev.edict.input.BadValue;
import dev.edict.live.fix.state.Contract;
import dev.edict.live.fix.state.DeclaredTags;
import dev.edict.live.fix.state.FixCodes;
import dev.edict.live.fix.state.FixSessions;
import dev.edict.policy.Policy;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import quickfix.FieldException;
import quickfix.FieldMap;
import quickfix.Group;
import quickfix.field.ClOrdID;
import quickfix.field.CrossID;
import quickfix.field.CrossPrioritization;
import quickfix.field.CrossType;
import quickfix.field.ExpireDate;
import quickfix.field.MaxFloor;
import quickfix.field.MaxShow;
import quickfix.field.NoSides;
import quickfix.field.NoTradingSessions;
import quickfix.field.OrdType;
import quickfix.field.OrderID;
import quickfix.field.OrderQty;
import quickfix.field.OrigClOrdID;
import quickfix.field.OrigSendingTime;
import quickfix.field.Price;
import quickfix.field.PriceType;
import quickfix.field.QtyType;
import quickfix.field.SendingTime;
import quickfix.field.SessionRejectReason;
import quickfix.field.SettlType;
import quickfix.field.StopPx;
import quickfix.field.TradingSessionID;
import quickfix.field.TradingSessionSubID;

/** Orders, replaces and crosses. Whatever would change an order's meaning is taken or refused. */
final class OrderTranslation {
  /** A resent order that first left its client longer ago than this is refused. */
  static final Duration STALE = Duration.ofSeconds(30);

  private static final int ARRANGEMENT = 9801;
  private static final int BASIS = 9802;
  private static final int AGREED = 9803;

  /**
   * To ignore one of these would run an order that its sender did not mean. Some are from later
   * versions of FIX, which engines often borrow.
   */
  private static final Set<Integer> INSTRUCTIONS =
      Stream.of(
              // How and when it may trade, and its size by any measure but lots.
              IntStream.of(18, 110, 126, 168, 152, 516, 1089, 1090, 1092, 1629),
              // Pegs, discretion and strategies.
              IntStream.of(211, 388, 389, 847, 848, 849, 957, 1094),
              IntStream.of(835, 836, 837, 838, 840, 841, 842, 843, 844, 846),
              // Prices by spread or yield, a second leg, and stipulations.
              IntStream.of(218, 236, 192, 193, 640, 232),
              // Later ways to show less, to trigger, and to prevent a self-match.
              IntStream.of(1138, 2362, 2964),
              IntStream.rangeClosed(1082, 1088),
              IntStream.rangeClosed(1100, 1114))
          .flatMap(IntStream::boxed)
          .collect(Collectors.toUnmodifiableSet());

  private final RequestFields request;
  private final ReceivedMessage message;
  private final Policy policy;
  private final List<FieldDeclaration> declared;

  OrderTranslation(RequestFields request, Policy policy) {
    this.request = request;
    this.policy = policy;
    message = request.message;
    declared = DeclaredTags.in(policy);
  }

  void order() {
    terms(message);
    String type = request.get("type");
    if ((type.equals("market") || type.equals("stop")) && !request.get("price").matches("[0.]*")) {
      request.refuse("bad-price", "a " + type + " order has no Price (44) of its own");
    }
    if (message.isSetField(ExpireDate.FIELD) && !request.get("tif").equals("gtd")) {
      request.refuse("bad-time-in-force", "ExpireDate (432) goes with TimeInForce (59) 6");
    }
  }

  void replace() {
    request.copy("orig_cl_ord_id", OrigClOrdID.FIELD);
    request.copy("order_id", OrderID.FIELD);
    terms(message);
  }

  void cross() {
    request.copy("cross_id", CrossID.FIELD);
    List<Group> sides = new ArrayList<>(message.getGroups(NoSides.FIELD));
    if (sides.isEmpty() || sides.size() > 2) {
      throw new FieldException(SessionRejectReason.VALUE_IS_INCORRECT, NoSides.FIELD);
    }
    sides.sort(Comparator.comparing(OrderTranslation::sideOf));
    Group buy = sides.get(0);
    Group sell = sides.get(sides.size() - 1);
    request.copy("cl_ord_id", buy, ClOrdID.FIELD);
    request.word("first_side", buy, quickfix.field.Side.FIELD, FixCodes.SIDES);
    request.put("trader", PartyFields.trader(message, buy));
    if (sides.size() == 2) {
      request.copy("contra_cl_ord_id", sell, ClOrdID.FIELD);
      request.word("second_side", sell, quickfix.field.Side.FIELD, FixCodes.SIDES);
      request.copy("contra_quantity", sell, OrderQty.FIELD);
      request.put("contra_trader", PartyFields.traderIn(sell));
      request.put("contra_account", account(sell));
      refuseInstructions(sell);
    }
    if (!sideOf(buy).equals("1") || !sideOf(sell).equals("2")) {
      request.refuse("bad-value", "a cross has one buy and one sell");
    } else if (quantityOf(buy).compareTo(quantityOf(sell)) != 0) {
      request.refuse("bad-quantity", "both sides of a cross have the same OrderQty");
    } else if (request.get("cl_ord_id").equals(request.get("contra_cl_ord_id"))) {
      request.refuse("duplicate-id", "each side of a cross has its own ClOrdID");
    } else if (!message.text(OrdType.FIELD).equals("2")) {
      request.refuse("unsupported", "a cross is a limit order");
    }
    // Each side meets the book first, and what cannot trade is cancelled.
    request.allowOnly(CrossType.FIELD, "2", "4");
    request.allowOnly(CrossPrioritization.FIELD, "0");
    request.allowOnly(quickfix.field.TimeInForce.FIELD, "0", "3");
    request.allowOnly(ExpireDate.FIELD);
    refuseInstructions(buy);
    terms(buy);
  }

  /** {@code side} is the message itself, or the buy side of a cross. */
  private void terms(FieldMap side) {
    request.word("type", message, OrdType.FIELD, FixCodes.TYPES);
    request.word("tif", message, quickfix.field.TimeInForce.FIELD, FixCodes.TIFS);
    request.copy("quantity", side, OrderQty.FIELD);
    request.copy("price", Price.FIELD);
    request.copy("stop_price", StopPx.FIELD);
    request.put(
        "display", PartyFields.first(message.text(MaxShow.FIELD), message.text(MaxFloor.FIELD)));
    request.put("account", account(side));
    request.put("group", PartyFields.group(message));
    request.copy("arrangement", ARRANGEMENT);
    request.copy("basis", BASIS);
    if (message.isSetField(AGREED)) {
      request.put("agreed", instant(message.text(AGREED)));
    }
    if (message.isSetField(ExpireDate.FIELD)) {
      expiry(message.text(ExpireDate.FIELD));
    }
    refuseInstructions(message);
    declared.forEach(this::takeDeclared);
    request.allowOnly(PriceType.FIELD, "2");
    request.allowOnly(QtyType.FIELD, "0", "1");
    request.allowOnly(SettlType.FIELD, "0");
    refuseOtherSessions();
    InstrumentFields.check(request, message, policy);
    refuseIfStale();
  }

  private void expiry(String date) {
    try {
      request.put("expires", LocalDate.parse(date, DateTimeFormatter.BASIC_ISO_DATE).toString());
    } catch (DateTimeParseException e) {
      request.refuse("bad-value", "ExpireDate (432) is written YYYYMMDD");
    }
  }

  private void refuseInstructions(FieldMap holder) {
    holder
        .iterator()
        .forEachRemaining(
            field -> {
              if (INSTRUCTIONS.contains(field.getTag())
                  && declared.stream().noneMatch(one -> one.fixTag() == field.getTag())) {
                request.notOffered("tag " + field.getTag());
              }
            });
  }

  private void takeDeclared(FieldDeclaration field) {
    int tag = field.fixTag();
    Set<String> given =
        new TreeSet<>(List.of(PartyFields.first(message.text(tag), message.header(tag))));
    if (message.hasGroup(NoSides.FIELD)) {
      message.getGroups(NoSides.FIELD).forEach(side -> given.add(ReceivedMessage.text(side, tag)));
    }
    given.remove("");
    if (given.size() > 1 || message.ambiguous.contains(tag)) {
      request.refuse("bad-value", "tag " + tag + " has more than one value");
    } else if (!given.isEmpty()) {
      String text = request.checked("tag " + tag, given.iterator().next());
      refuseOtherCodes(field, text);
      try {
        request.set(DeclaredTags.PREFIX + field.name(), DeclaredTags.read(field, text));
        request.set("declared", "true");
        if (INSTRUCTIONS.contains(tag)) {
          request.set("instructions", (request.get("instructions") + " " + field.name()).strip());
        }
      } catch (BadValue e) {
        request.refuse("bad-value", "tag " + tag + ": " + e.getMessage());
      }
    }
  }

  /** Where a tag lists codes, each must be some flag's. */
  private void refuseOtherCodes(FieldDeclaration field, String text) {
    for (String code :
        DeclaredTags.flagCode(field).isEmpty() ? new String[0] : text.split(" +", -1)) {
      if (declared.stream()
          .noneMatch(
              one -> one.fixTag() == field.fixTag() && DeclaredTags.flagCode(one).equals(code))) {
        request.notOffered(field.fixTag() + "=" + code);
      }
    }
  }

  /** An order cannot be kept to a part of the day. */
  private void refuseOtherSessions() {
    if (message.hasGroup(NoTradingSessions.FIELD)) {
      Contract contract = Contract.named(request.get("instrument"), policy);
      for (Group session : message.getGroups(NoTradingSessions.FIELD)) {
        String id = ReceivedMessage.text(session, TradingSessionID.FIELD);
        boolean whole =
            id.equals(FixSessions.COMP_ID) || (contract != null && id.equals(contract.product()));
        if (!whole || session.isSetField(TradingSessionSubID.FIELD)) {
          request.notOffered("orders for a chosen trading session (386)");
        }
      }
    }
  }

  private void refuseIfStale() {
    String first = message.header(OrigSendingTime.FIELD);
    if (!first.isEmpty()
        && FieldForms.millis(message.header(SendingTime.FIELD)) - FieldForms.millis(first)
            > STALE.toMillis()) {
      request.refuse(
          "stale",
          "this was first sent more than "
              + STALE.toSeconds()
              + " seconds ago, and never reached the venue");
    }
  }

  /** A side of a cross that names no account has the message's. */
  private String account(FieldMap side) {
    return PartyFields.first(PartyFields.account(side), PartyFields.account(message));
  }

  /** Keeps the nanoseconds of a UTCTimestamp. */
  private static String instant(String timestamp) {
    int point = timestamp.indexOf('.');
    String nanos = (point < 0 ? "" : timestamp.substring(point + 1)) + "000000000";
    long seconds = Math.floorDiv(FieldForms.millis(timestamp), 1000);
    return Instant.ofEpochSecond(seconds, FieldForms.digits(nanos, 0, 9)).toString();
  }

  private static String sideOf(Group side) {
    return ReceivedMessage.text(side, quickfix.field.Side.FIELD);
  }

  /** Zero if it has none. */
  private static BigDecimal quantityOf(Group side) {
    return new BigDecimal(PartyFields.first(ReceivedMessage.text(side, OrderQty.FIELD), "0"));
  }
}
