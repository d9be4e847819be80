package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edict.live.access.FirmIds;
import dev.edict.live.access.KillSwitches;
import dev.edict.live.access.Login;
import dev.edict.live.log.Command;
import dev.edict.live.trading.LiveVenue;
import dev.edict.tools.files.BadCell;
import dev.edict.tools.files.Column;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import quickfix.field.ExecType;
import quickfix.field.MsgType;
import quickfix.field.OrdStatusReqID;

/**
 * Takes FIX requests for one order, which the gateway has put into the order file's words. Each
 * gets a final answer: from here if it cannot reach the engine, and otherwise from the engine's
 * events.
 */
final class FixEntry {
  private static final Set<String> COLUMNS = Set.copyOf(Column.HEADINGS);
  private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,18}(\\.\\d{0,18})?");

  private final FixSessions desk;
  private final Supplier<LiveVenue> market;
  private final FixOrders orders;
  private final FixReports reports;
  private final Replaces replaces;

  FixEntry(FixSessions desk) {
    this.desk = desk;
    market = desk.market;
    orders = desk.orders;
    reports = desk.reports;
    replaces = new Replaces(desk.listings, desk.version);
  }

  static boolean isDecimal(String text) {
    return !text.isEmpty() && DECIMAL.matcher(text).matches();
  }

  /** Takes a NewOrderSingle or a NewOrderCross. */
  void enter(Command request, FixSession session, Login login) {
    boolean cross = request.text("msg").equals(MsgType.NEW_ORDER_CROSS);
    Map<String, String> row = row(cross ? "cross" : "new", request, login);
    String id = FirmIds.scoped(login.firm(), request.text(cross ? "cross_id" : "cl_ord_id"));
    boolean clash = desk.version.isCurrent() && (cross ? clashesAsCross(id) : clashes(id));
    row.put("id", clash ? id + "#" + (market.get().requests() + 1) : id);
    List<FixOrder> sides =
        cross ? sides(request, session, login, row) : List.of(order(request, session, login, row));
    PendingRequest pending =
        PendingRequest.of(
            cross ? PendingRequest.Kind.CROSS : PendingRequest.Kind.NEW, request, session, sides);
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

  /** Takes a cancel or a replace. */
  void change(PendingRequest.Kind kind, Command request, FixSession session, Login login) {
    String original = request.text("orig_cl_ord_id");
    FixOrder known = orders.own(original, login);
    FixOrder order = known == null ? FixOrder.unknown(original, request, session, login) : known;
    PendingRequest pending = PendingRequest.of(kind, request, session, List.of(order));
    if (isRepeat(pending.clOrdId(), request, pending, login)) {
      return;
    }
    orders.ids.use(FirmIds.scoped(login.firm(), pending.clOrdId()), known);
    boolean replace = kind == PendingRequest.Kind.AMEND;
    String fixed = replace && order.isLive() ? replaces.fault(order, request) : "";
    if (known == null) {
      refuse(pending, "no-such-order", "this login has no order " + order.clOrdId);
    } else if (!order.isLive()) {
      refuse(pending, "too-late", "the order has finished");
    } else if (!fixed.isEmpty()) {
      refuse(pending, "not-amendable", "a replace cannot change " + fixed);
    } else {
      if (replace) {
        pending = pending.as(kind, replaces.total(request));
        replace = !Replaces.leavesNothing(pending);
        pending = replace ? pending : pending.as(PendingRequest.Kind.CLOSE, 0);
      }
      Map<String, String> row = new LinkedHashMap<>();
      row.put("action", replace ? "amend" : "cancel");
      row.put("id", order.id);
      row.put("trader", request.fields().getOrDefault("trader", order.trader));
      if (replace) {
        replaces.fill(row, order, request);
      }
      submit(pending, request, row, login);
    }
  }

  /** Ends the order of a held replace whose OrderQty had all traded by the time that it ran. */
  void close(PendingRequest replace) {
    FixOrder order = replace.order();
    if (order.isLive()) {
      run(
          replace.as(PendingRequest.Kind.CLOSE, 0),
          Map.of("action", "cancel", "id", order.id, "by_venue", "true"));
    } else {
      refuse(replace, "too-late", "the order has finished");
    }
  }

  void requestQuotes(Command request, FixSession session, Login login) {
    PendingRequest pending =
        PendingRequest.of(PendingRequest.Kind.RFQ, request, session, List.of());
    submit(pending, request, row("rfq", request, login), login);
  }

  void status(Command request, FixSession session, Login login) {
    String clOrdId = request.text("cl_ord_id");
    FixOrder order = orders.own(clOrdId, login);
    Execution report =
        order == null
            ? noSuchOrder(clOrdId, "this login has no such order", request, session, login)
            : statusOf(order, clOrdId);
    report.extra =
        new FixBody()
            .put(OrdStatusReqID.FIELD, session.is42 ? "" : request.text("request_id"))
            .toString();
    reports.sendStatus(report, session, request);
  }

  Execution noSuchOrder(
      String clOrdId, String text, Command request, FixSession session, Login login) {
    FixOrder order = FixOrder.unknown(clOrdId, request, session, login);
    Execution report = reports.of(order, ExecType.ORDER_STATUS, market.get().timeNs());
    report.reason = desk.version.isCurrent() ? "no-such-order" : "";
    report.text = "no-such-order: " + text;
    return report;
  }

  /** Gives the row to the engine, whose events will answer the request. */
  void run(PendingRequest pending, Map<String, String> row) {
    long number = market.get().requests() + 1;
    desk.pending.await(number, pending);
    try {
      market.get().submit(row);
    } catch (BadCell e) {
      desk.pending.close(number);
      refuse(pending, "bad-value", String.valueOf(e.getMessage()));
    }
  }

  /**
   * The answer is for the ClOrdID that was asked about if that is held, and else for the latest.
   */
  private Execution statusOf(FixOrder order, String asked) {
    Execution report = reports.of(order, ExecType.ORDER_STATUS, market.get().timeNs());
    if (desk.version.isCurrent() && !asked.equals(order.clOrdId)) {
      boolean held =
          desk.pending.heldFor(order).stream().anyMatch(one -> one.clOrdId().equals(asked));
      report.clOrdId = held ? asked : order.clOrdId;
      report.formerClOrdId = held ? order.clOrdId : asked;
    }
    return report;
  }

  /** Answers a ClOrdID that the firm has used: with the order's status if it says it is resent. */
  private boolean isRepeat(String clOrdId, Command request, PendingRequest pending, Login login) {
    if (!orders.ids.isUsed(FirmIds.scoped(login.firm(), clOrdId))) {
      return false;
    }
    FixOrder order = orders.own(clOrdId, login);
    String text = "the firm has already used the ClOrdID " + clOrdId;
    boolean entering =
        pending.kind() == PendingRequest.Kind.NEW || pending.kind() == PendingRequest.Kind.CROSS;
    if (request.flag("resent") && order != null) {
      for (FixOrder side :
          desk.version.isCurrent() && entering ? pending.orders() : List.of(order)) {
        String asked = side == order ? clOrdId : side.clOrdId;
        Execution report = statusOf(requireNonNullElse(orders.own(asked, login), side), asked);
        report.text = "duplicate-id: the venue already has this request";
        reports.sendStatus(report, requireNonNull(pending.session()), request);
      }
    } else if (entering && desk.version.isCurrent()) {
      // The refusal shows the order that has the ClOrdID, so that its client does not give it up.
      for (FixOrder side : pending.orders()) {
        FixOrder holder = requireNonNullElse(orders.own(side.clOrdId, login), side);
        Execution report =
            reports.refusal(
                holder, pending, "duplicate-id", "duplicate-id: " + text, market.get().timeNs());
        report.clOrdId = side.clOrdId;
        reports.send(report);
      }
    } else {
      refuse(pending, "duplicate-id", text);
    }
    return true;
  }

  private void submit(
      PendingRequest pending, Command request, Map<String, String> row, Login login) {
    String refusal = request.text("refusal");
    if (!refusal.isEmpty()) {
      orders.refuse(
          pending, refusal.substring(0, refusal.indexOf(':')), refusal, market.get().timeNs());
      return;
    }
    String fault = desk.access.fault(row, login.firm(), login.trader());
    String idle = idleInstruction(request, row);
    String stopped = desk.access.killSwitches().bar(row, login.firm());
    if (fault != null) {
      refuse(pending, "not-owner", fault);
    } else if (stopped != null) {
      refuse(pending, KillSwitches.REASON, stopped);
    } else if (idle != null) {
      refuse(
          pending, "unsupported", "no rule now applies " + idle + " in " + row.get("instrument"));
    } else {
      run(pending, row);
    }
  }

  /**
   * A pack declares a field for every date and product, and its rules may cover fewer. A tag that
   * the standard gives a meaning must not be taken where it would do nothing.
   */
  private @Nullable String idleInstruction(Command request, Map<String, String> row) {
    String symbol = row.get("instrument");
    if (symbol == null || !request.flag("declared")) {
      return null;
    }
    return Stream.of(request.text("instructions").split(" ", -1))
        .filter(name -> !Set.of("", "false", "0").contains(row.getOrDefault(name, "")))
        .filter(name -> desk.listings.ignores(symbol, name))
        .findFirst()
        .orElse(null);
  }

  private void refuse(PendingRequest pending, String reason, String message) {
    orders.refuse(pending, reason, reason + ": " + message, market.get().timeNs());
  }

  /**
   * The engine has one set of ids for orders, crosses and their sides, where FIX keeps them apart.
   * An order that came another way is no clash: its id is the firm's ClOrdID too.
   */
  private boolean clashes(String id) {
    FixOrder holder = orders.live(id);
    return holder == null ? isCross(id) : holder.session != null || !holder.crossId.isEmpty();
  }

  private boolean clashesAsCross(String id) {
    return !isCross(id)
        && Stream.of(id, id + "/buy", id + "/sell")
            .anyMatch(part -> orders.live(part) != null || isCross(part));
  }

  private boolean isCross(String id) {
    FixOrder buy = orders.live(id + "/buy");
    return buy != null && !buy.crossId.isEmpty();
  }

  private static Map<String, String> row(String action, Command request, Login login) {
    Map<String, String> row = new LinkedHashMap<>(request.fields());
    row.keySet().retainAll(COLUMNS);
    row.putAll(DeclaredTags.of(request));
    row.put("action", action);
    row.putIfAbsent("trader", login.trader());
    return row;
  }

  private FixOrder order(
      Command request, FixSession session, Login login, Map<String, String> row) {
    FixOrder order = FixOrder.unknown(request.text("cl_ord_id"), request, session, login);
    order.id = requireNonNull(row.get("id"));
    order.trader = requireNonNull(row.get("trader"));
    order.account = request.text("account");
    order.type = request.text("type");
    order.tif = request.fields().getOrDefault("tif", "day");
    order.price = decimal(request.text("price"));
    order.stopPrice = decimal(request.text("stop_price"));
    order.quantity = lots(request.text("quantity"));
    if (desk.version.isCurrent()) {
      order.declared = DeclaredTags.of(request);
      order.group = request.text("group");
      order.expires = request.text("expires");
    }
    return order;
  }

  /** The sides that the cross came with, which are a buy and a sell unless it is refused. */
  private List<FixOrder> sides(
      Command cross, FixSession session, Login login, Map<String, String> row) {
    FixOrder buy = asSide(order(cross, session, login, row), "buy", cross, "first_side");
    if (cross.text("contra_cl_ord_id").isEmpty() && desk.version.isCurrent()) {
      return List.of(buy);
    }
    FixOrder sell = asSide(order(cross, session, login, row), "sell", cross, "second_side");
    sell.clOrdId = cross.text("contra_cl_ord_id");
    sell.account = cross.text("contra_account");
    if (desk.version.isCurrent()) {
      sell.trader = row.getOrDefault("contra_trader", sell.trader);
      sell.quantity = lots(cross.text("contra_quantity"));
    }
    return List.of(buy, sell);
  }

  private static FixOrder asSide(FixOrder order, String side, Command cross, String given) {
    order.id += "/" + side;
    order.side = cross.fields().getOrDefault(given, side);
    order.crossId = cross.text("cross_id");
    return order;
  }

  /** Only a number that FIX allows is echoed. */
  private static String decimal(String text) {
    return isDecimal(text) ? text : "";
  }

  private static long lots(String text) {
    return isDecimal(text) ? new BigDecimal(text).longValue() : 0;
  }
}
