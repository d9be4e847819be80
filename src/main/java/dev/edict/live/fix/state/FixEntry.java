package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.live.access.FirmIds;
import dev.edict.live.access.Firms;
import dev.edict.live.access.Login;
import dev.edict.live.log.Command;
import dev.edict.live.trading.LiveVenue;
import dev.edict.tools.files.BadCell;
import dev.edict.tools.files.Column;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import quickfix.field.LastRptRequested;
import quickfix.field.MassStatusReqID;
import quickfix.field.MsgType;
import quickfix.field.OrdStatusReqID;
import quickfix.field.TotNumReports;

/**
 * Takes FIX requests, which the gateway has put into the order file's words. Each gets a final
 * answer: from here if it cannot reach the engine, and otherwise from the engine's events.
 */
final class FixEntry {
  private static final Set<String> COLUMNS = Set.copyOf(Column.HEADINGS);
  private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,18}(\\.\\d{0,18})?");

  private final Supplier<LiveVenue> market;
  private final FixOrders orders;
  private final FixMarketData marketData;

  FixEntry(Supplier<LiveVenue> market, FixOrders orders, FixMarketData marketData) {
    this.market = market;
    this.orders = orders;
    this.marketData = marketData;
  }

  void handle(Command request, FixSession session, Login login) {
    orders.ids.beginDay(market.get().tradeDate().toEpochDay());
    switch (request.text("msg")) {
      case MsgType.ORDER_SINGLE, MsgType.NEW_ORDER_CROSS -> enter(request, session, login);
      case MsgType.ORDER_CANCEL_REQUEST -> change("cancel", request, session, login);
      case MsgType.ORDER_CANCEL_REPLACE_REQUEST -> change("amend", request, session, login);
      case MsgType.QUOTE_REQUEST -> requestQuotes(request, session, login);
      case MsgType.ORDER_STATUS_REQUEST -> status(request, session, login);
      case MsgType.ORDER_MASS_CANCEL_REQUEST -> massCancel(request, session, login);
      case MsgType.ORDER_MASS_STATUS_REQUEST -> massStatus(request, session);
      default -> marketData.request(request, session);
    }
  }

  /** Good-till orders are meant to outlast a connection. */
  void cancelOnDisconnect(FixSession session) {
    cancelAll(
        order -> order.session == session && !order.tif.equals("gtc") && !order.tif.equals("gtd"));
  }

  /** Returns how many it asked to cancel. A cross cannot be. */
  int cancelAll(Predicate<FixOrder> wanted) {
    List<FixOrder> chosen = orders.live(order -> order.crossId.isEmpty() && wanted.test(order));
    chosen.forEach(order -> market.get().cancel(order.id));
    return chosen.size();
  }

  private void enter(Command request, FixSession session, Login login) {
    boolean cross = request.text("msg").equals(MsgType.NEW_ORDER_CROSS);
    String clOrdId = request.text("cl_ord_id");
    Map<String, String> row = row(cross ? "cross" : "new", request, login);
    row.put("id", FirmIds.scoped(login.firm(), cross ? request.text("cross_id") : clOrdId));
    List<FixOrder> sides = new ArrayList<>(List.of(order(request, session, row)));
    if (cross) {
      sides.add(order(request, session, row));
      asSide(sides.get(0), "buy", request);
      asSide(sides.get(1), "sell", request).clOrdId = request.text("contra_cl_ord_id");
      sides.get(1).account = request.text("contra_account");
    }
    FixOrders.Pending pending =
        new FixOrders.Pending(cross ? "cross" : "new", session, clOrdId, sides);
    for (FixOrder side : sides) {
      if (isRepeat(side.clOrdId, request, pending, login)) {
        return;
      }
    }
    for (FixOrder side : sides) {
      side.key = FirmIds.scoped(login.firm(), side.clOrdId);
      orders.ids.enter(side);
    }
    submit(pending, request, row, login);
  }

  private void change(String action, Command request, FixSession session, Login login) {
    String clOrdId = request.text("cl_ord_id");
    FixOrder known = own(request.text("orig_cl_ord_id"), login);
    FixOrder order =
        known == null ? unknown(request.text("orig_cl_ord_id"), request, session) : known;
    FixOrders.Pending pending = new FixOrders.Pending(action, session, clOrdId, List.of(order));
    if (isRepeat(clOrdId, request, pending, login)) {
      return;
    }
    orders.ids.use(FirmIds.scoped(login.firm(), clOrdId), known);
    if (known == null) {
      refuse(pending, "no-such-order", "this login has no order " + order.clOrdId);
    } else if (!order.isLive()) {
      refuse(pending, "too-late", "the order has finished");
    } else if (action.equals("amend") && altersKind(order, request)) {
      refuse(
          pending,
          "not-amendable",
          "a replace cannot change the symbol, side, type or time in force");
    } else {
      Map<String, String> row = new LinkedHashMap<>();
      row.put("action", action);
      row.put("id", order.id);
      row.put("trader", request.fields().getOrDefault("trader", order.trader));
      if (action.equals("amend")) {
        row.put("quantity_is_total", "true");
        for (String column : List.of("quantity", "price", "stop_price", "display")) {
          if (request.fields().containsKey(column)) {
            row.put(column, request.text(column));
          }
        }
      }
      submit(pending, request, row, login);
    }
  }

  private void requestQuotes(Command request, FixSession session, Login login) {
    String id = request.text("cl_ord_id");
    FixOrders.Pending pending = new FixOrders.Pending("rfq", session, id, List.of());
    submit(pending, request, row("rfq", request, login), login);
  }

  private void status(Command request, FixSession session, Login login) {
    FixOrder order = own(request.text("cl_ord_id"), login);
    String echo =
        new FixBody()
            .put(OrdStatusReqID.FIELD, session.is42 ? "" : request.text("request_id"))
            .toString();
    FixReports.status(
        session,
        order == null ? unknown(request.text("cl_ord_id"), request, session) : order,
        echo,
        order == null ? "no-such-order: this login has no such order" : "",
        market.get().timeNs());
  }

  private void massCancel(Command request, FixSession session, Login login) {
    String clOrdId = request.text("cl_ord_id");
    String refusal = request.text("refusal");
    if (orders.ids.isUsed(FirmIds.scoped(login.firm(), clOrdId))) {
      refusal = "duplicate-id: the firm has already used this ClOrdID";
    } else {
      orders.ids.use(FirmIds.scoped(login.firm(), clOrdId), null);
    }
    int count = refusal.isEmpty() ? cancelAll(chosenBy(request, session)) : 0;
    FixReports.massCancelled(session, clOrdId, request.text("scope"), count, refusal);
  }

  private void massStatus(Command request, FixSession session) {
    String id = request.text("request_id");
    if (!request.text("refusal").isEmpty()) {
      FixReports.businessReject(session, request.text("msg"), id, request.text("refusal"));
      return;
    }
    List<FixOrder> found = orders.live(chosenBy(request, session));
    List<FixOrder> reported = found.isEmpty() ? List.of(unknown("", request, session)) : found;
    for (int i = 0; i < reported.size(); i++) {
      FixBody extra =
          new FixBody()
              .put(MassStatusReqID.FIELD, id)
              .put(TotNumReports.FIELD, found.size())
              .put(LastRptRequested.FIELD, i == reported.size() - 1 ? 'Y' : 'N');
      String text = found.isEmpty() ? "no-such-order: no order matches" : "";
      FixReports.status(session, reported.get(i), extra.toString(), text, market.get().timeNs());
    }
  }

  private static Predicate<FixOrder> chosenBy(Command request, FixSession session) {
    return order ->
        order.session.login.equals(session.login)
            && matches(request, "instrument", order.symbol)
            && matches(request, "side", order.side)
            && matches(request, "trader", order.trader);
  }

  private static boolean altersKind(FixOrder order, Command request) {
    return !(matches(request, "instrument", order.symbol)
        && matches(request, "side", order.side)
        && matches(request, "type", order.type)
        && matches(request, "tif", order.tif));
  }

  private static boolean matches(Command request, String field, String value) {
    return request.fields().getOrDefault(field, value).equals(value);
  }

  /** Answers a ClOrdID that the firm has used: with the order's status if it says it is resent. */
  private boolean isRepeat(
      String clOrdId, Command request, FixOrders.Pending pending, Login login) {
    if (!orders.ids.isUsed(FirmIds.scoped(login.firm(), clOrdId))) {
      return false;
    }
    FixOrder order = own(clOrdId, login);
    if (request.flag("resent") && order != null) {
      String text = "duplicate-id: the venue already has this request";
      FixReports.status(pending.session(), order, "", text, market.get().timeNs());
    } else {
      refuse(pending, "duplicate-id", "the firm has already used the ClOrdID " + clOrdId);
    }
    return true;
  }

  private void submit(
      FixOrders.Pending pending, Command request, Map<String, String> row, Login login) {
    String refusal = request.text("refusal");
    if (!refusal.isEmpty()) {
      orders.refuse(
          pending, refusal.substring(0, refusal.indexOf(':')), refusal, market.get().timeNs());
      return;
    }
    String fault = Firms.fault(row, login.firm(), login.trader(), market.get().participants());
    if (fault != null) {
      refuse(pending, "not-owner", fault);
      return;
    }
    long number = market.get().requests() + 1;
    orders.await(number, pending);
    try {
      market.get().submit(row);
    } catch (BadCell e) {
      orders.abandon(number);
      refuse(pending, "bad-value", String.valueOf(e.getMessage()));
    }
  }

  private void refuse(FixOrders.Pending pending, String reason, String message) {
    orders.refuse(pending, reason, reason + ": " + message, market.get().timeNs());
  }

  private @Nullable FixOrder own(String clOrdId, Login login) {
    FixOrder order = orders.ids.order(FirmIds.scoped(login.firm(), clOrdId));
    return order != null && order.session.login.equals(login.name()) ? order : null;
  }

  private static Map<String, String> row(String action, Command request, Login login) {
    Map<String, String> row = new LinkedHashMap<>(request.fields());
    row.keySet().retainAll(COLUMNS);
    row.put("action", action);
    row.putIfAbsent("trader", login.trader());
    return row;
  }

  private static FixOrder order(Command request, FixSession session, Map<String, String> row) {
    FixOrder order = unknown(request.text("cl_ord_id"), request, session);
    order.id = requireNonNull(row.get("id"));
    order.trader = requireNonNull(row.get("trader"));
    order.account = request.text("account");
    order.type = request.text("type");
    order.tif = request.fields().getOrDefault("tif", "day");
    order.price = decimal(request.text("price"));
    order.stopPrice = decimal(request.text("stop_price"));
    String quantity = decimal(request.text("quantity"));
    order.quantity = quantity.isEmpty() ? 0 : new BigDecimal(quantity).longValue();
    return order;
  }

  /** Stands for an order that the venue does not have, in the answer that says so. */
  private static FixOrder unknown(String clOrdId, Command request, FixSession session) {
    FixOrder order = new FixOrder(session);
    order.clOrdId = clOrdId;
    order.symbol = request.text("instrument");
    order.side = request.fields().getOrDefault("side", "buy");
    return order;
  }

  private static FixOrder asSide(FixOrder order, String side, Command cross) {
    order.id += "/" + side;
    order.side = side;
    order.crossId = cross.text("cross_id");
    return order;
  }

  /** Only a number that FIX allows is echoed. */
  private static String decimal(String text) {
    return !text.isEmpty() && DECIMAL.matcher(text).matches() ? text : "";
  }
}
