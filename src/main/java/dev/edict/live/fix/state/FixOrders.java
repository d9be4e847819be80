package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.core.book.Book;
import dev.edict.live.access.FirmIds;
import dev.edict.live.access.Login;
import dev.edict.live.log.Documents;
import dev.edict.live.log.SnapshotItem;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.OrderView;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import quickfix.field.ExecType;
import quickfix.field.OrdStatus;

/** Every live order, whichever way it came, and the reports that events lead to. */
final class FixOrders {
  final ClOrdIds ids;
  final TradeReports trades;
  private final FixSessions desk;
  private final PendingRequests pending;
  private final FixReports reports;
  private final Map<String, FixOrder> live = new LinkedHashMap<>();

  /** Held replaces that the fills overtook in this step. Their orders must now be closed. */
  private final Deque<PendingRequest> overtaken = new ArrayDeque<>();

  private long rfqs;

  FixOrders(FixSessions desk) {
    this.desk = desk;
    pending = desk.pending;
    reports = desk.reports;
    ids = new ClOrdIds(desk.sessions);
    trades = new TradeReports(desk, this);
  }

  /** Oldest first. */
  List<FixOrder> live(Predicate<FixOrder> wanted) {
    return live.values().stream().filter(wanted).toList();
  }

  /** The live order that the engine knows by this id. */
  @Nullable FixOrder live(String id) {
    return live.get(id);
  }

  /** The login's order that has had this ClOrdID. A finished one comes as a copy. */
  @Nullable FixOrder own(String clOrdId, Login login) {
    FixOrder order = ids.order(FirmIds.scoped(login.firm(), clOrdId));
    return order != null && order.login().equals(login.name()) ? order : null;
  }

  /** An order that has traded, live or not. */
  @Nullable FixOrder find(String id, String orderId) {
    FixOrder order = live.get(id);
    if (order != null && order.orderId.equals(orderId)) {
      return order;
    }
    order = trades.fills.finished(orderId);
    return order == null ? null : pending.original(order);
  }

  /** The order that an event shows. One that came another way is taken up when first seen. */
  @Nullable FixOrder tracked(OrderView view, Event event) {
    FixOrder order = live.get(view.id());
    if (order != null || !desk.version.isCurrent()) {
      if (order != null && order.session == null && view.cross()) {
        order.trader = view.trader();
        order.account = view.account();
      }
      return order;
    }
    long before = view.filled() - (event.type() == EventType.TRADE ? event.quantity() : 0);
    return takeUp(view, event.instrument(), event.decimals(), before);
  }

  void finish(FixOrder order) {
    live.remove(order.id);
    ids.finish(order);
    trades.finished(order);
  }

  /** A new order or a cross that is refused has finished. */
  void refuse(PendingRequest request, String reason, String text, long timeNs) {
    reports.refuse(request, reason, text, timeNs);
    request.orders().stream().filter(order -> !order.isLive()).forEach(ids::finish);
  }

  /** Null once there is none. */
  @Nullable PendingRequest nextOvertaken() {
    return overtaken.poll();
  }

  void report(Event event) {
    switch (event.type()) {
      case ACCEPTED -> accepted(event, pending.close(event.request()));
      case REJECTED -> rejected(event, pending.close(event.request()));
      case TRADE -> trades.traded(event);
      case TRADE_ADJUSTED, TRADE_CANCELLED -> trades.changed(event);
      case RFQ -> requestQuotes(event, pending.close(event.request()));
      case AMENDED, CANCELLED, ELECTED, DELAYED -> {
        OrderView view = event.order();
        FixOrder order = view == null ? null : tracked(view, event);
        if (order != null) {
          PendingRequest cause = pending.get(event.request());
          change(order, event, cause != null && cause.orders().contains(order) ? cause : null);
        }
      }
      default -> {}
    }
  }

  /** Learns from the books what an earlier version did not keep. */
  void upgrade() {
    for (FixOrder order : live.values()) {
      order.book = desk.listings.spelling(order.symbol);
      order.elected = order.isStop() && order.stopPrice.isEmpty();
    }
    desk.market
        .get()
        .forEachOrder(
            null,
            resting -> {
              FixOrder order = live.get(resting.id());
              Book book = resting.book();
              if (order == null) {
                int decimals = book.terms().tick().decimals();
                order =
                    takeUp(OrderView.of(resting), book.instrument(), decimals, resting.filled());
              }
              order.group = resting.group();
              if (order.tif.equals("gtd")) {
                order.expires = LocalDate.ofEpochDay(resting.expiresDay()).toString();
              }
            });
  }

  /** Nothing says what its earlier fills were, so they are taken to be at its price. */
  private FixOrder takeUp(OrderView view, String instrument, int decimals, long filledBefore) {
    FixOrder order = FixOrder.foreign(view, instrument);
    order.orderId = Long.toString(view.entry());
    if (view.cross()) {
      order.crossId = order.clOrdId.substring(0, Math.max(0, order.clOrdId.lastIndexOf('/')));
      order.orderId += "-" + order.side;
    }
    order.follow(view, decimals);
    if (filledBefore > 0 && !order.price.isEmpty()) {
      order.addValue(filledBefore, new BigDecimal(order.price));
    }
    live.put(order.id, order);
    return order;
  }

  private void accepted(Event event, @Nullable PendingRequest cause) {
    if (cause == null && !desk.version.isCurrent()) {
      return;
    }
    for (FixOrder order : cause == null ? foreign(event) : cause.orders()) {
      order.follow(requireNonNull(event.order()), event.decimals());
      order.orderId = event.request() + (order.crossId.isEmpty() ? "" : "-" + order.side);
      if (desk.version.isCurrent()) {
        order.book = event.instrument();
      }
      live.put(order.id, order);
      reports.send(reports.of(order, ExecType.NEW, event.timeNs()));
    }
  }

  /** The order that came another way, or both sides of such a cross. */
  private static List<FixOrder> foreign(Event event) {
    OrderView view = requireNonNull(event.order());
    List<FixOrder> sides = new ArrayList<>();
    for (String side : view.cross() ? List.of("buy", "sell") : List.of("")) {
      FixOrder order = FixOrder.foreign(view, event.instrument());
      order.declared = event.fields();
      if (view.cross()) {
        order.crossId = order.clOrdId;
        order.id += "/" + side;
        order.clOrdId += "/" + side;
        order.side = side;
        order.account = side.equals("buy") ? order.account : "";
      }
      sides.add(order);
    }
    return sides;
  }

  private void rejected(Event event, @Nullable PendingRequest cause) {
    String text = FixReports.explain(event);
    if (cause == null) {
      PendingRequest request = desk.version.isCurrent() ? foreignRequest(event) : null;
      if (request != null) {
        reports.refuse(request, event.reason(), text, event.timeNs());
      }
    } else if (cause.kind() == PendingRequest.Kind.AMEND
        && event.reason().equals("bad-quantity")
        && Replaces.leavesNothing(cause)) {
      overtaken.add(cause);
    } else {
      refuse(cause, event.reason(), text, event.timeNs());
    }
  }

  /** What a refused request that came another way was, as far as its event tells. */
  private @Nullable PendingRequest foreignRequest(Event event) {
    OrderView view = event.order();
    FixOrder known = live.get(event.id());
    PendingRequest.Kind kind = PendingRequest.Kind.NEW;
    List<FixOrder> about;
    if (!event.id().contains(FirmIds.SEPARATOR)
        || event.trader().isEmpty()
        || event.tradeId() != 0) {
      return null;
    } else if (view != null && view.entry() == event.request()) {
      about = foreign(event);
      for (FixOrder order : about) {
        order.quantity = Math.max(0, view.open());
        order.price = event.show(view.price());
        order.stopPrice = event.show(view.stopPrice());
      }
    } else if (known != null) {
      kind = view == null ? PendingRequest.Kind.CANCEL : PendingRequest.Kind.AMEND;
      about = List.of(known);
    } else if (event.reason().equals("unknown-trade")) {
      return null;
    } else {
      FixOrder unknown = new FixOrder(null);
      unknown.id = event.id();
      unknown.clOrdId = FirmIds.own(event.id());
      unknown.trader = event.trader();
      unknown.symbol = event.instrument();
      boolean byId = Set.of("no-such-order", "too-late", "cross-locked").contains(event.reason());
      kind = byId ? PendingRequest.Kind.CANCEL : kind;
      about = List.of(unknown);
    }
    return new PendingRequest(kind, null, about.get(0).clOrdId, about, "", 0, "");
  }

  private void change(FixOrder order, Event event, @Nullable PendingRequest cause) {
    if (event.type() == EventType.DELAYED) {
      delayed(order, event, cause);
      return;
    }
    boolean cancelled = event.type() == EventType.CANCELLED;
    boolean amends = cause != null && cause.kind() == PendingRequest.Kind.AMEND;
    boolean asked = cause != null && (amends ? event.type() == EventType.AMENDED : cancelled);
    PendingRequest answered = asked ? pending.close(event.request()) : null;
    String former = "";
    if (answered != null && answered.kind() != PendingRequest.Kind.WITHDRAW) {
      former = order.clOrdId;
      order.clOrdId = answered.clOrdId();
      order.session = answered.session();
      order.route = answered.route().isEmpty() ? order.route : answered.route();
    }
    order.elected |= event.type() == EventType.ELECTED && desk.version.isCurrent();
    order.follow(requireNonNull(event.order()), event.decimals());
    boolean closed = answered != null && answered.kind() == PendingRequest.Kind.CLOSE;
    if (cancelled) {
      order.open = 0;
      order.status = event.reason().equals("expired") ? OrdStatus.EXPIRED : OrdStatus.CANCELED;
      if (closed) {
        order.quantity = order.filled;
        order.status = OrdStatus.FILLED;
      }
      finish(order);
    }
    Execution report =
        cancelled || asked
            ? reports.of(
                order, cancelled && !closed ? order.status : ExecType.REPLACED, event.timeNs())
            : reports.restated(order, event);
    report.formerClOrdId = former;
    report.text = closed ? "amended: nothing is left open" : FixReports.explain(event);
    if (answered != null && !answered.note().isEmpty()) {
      report.text += ": " + answered.note();
    }
    reports.send(report);
  }

  private void delayed(FixOrder order, Event event, @Nullable PendingRequest cause) {
    Execution report;
    if (cause == null) {
      report = reports.restated(order, event);
    } else {
      pending.hold(cause);
      char type = cause.kind().isCancel() ? ExecType.PENDING_CANCEL : ExecType.PENDING_REPLACE;
      report = reports.of(order, type, event.timeNs()).answering(cause);
      report.status = report.status == OrdStatus.PENDING_CANCEL ? report.status : type;
      report.clOrdId = cause.clOrdId();
      report.formerClOrdId = cause.kind() == PendingRequest.Kind.WITHDRAW ? "" : order.clOrdId;
    }
    report.text = "delayed: until " + Documents.time(event.untilNs()) + FixReports.clause(event);
    reports.send(report);
  }

  /** Everybody gets the same message, whether it came from a cross or not. */
  private void requestQuotes(Event rfq, @Nullable PendingRequest cause) {
    String id = "RFQ-" + ++rfqs;
    for (FixSession session : desk.sessions.values()) {
      if (cause != null && cause.session() == session) {
        session.report("R", cause.route() + FixReports.quoteRequest(cause.clOrdId(), rfq));
      } else {
        session.inform("R", FixReports.quoteRequest(id, rfq));
      }
    }
  }

  void save(SnapshotItem.Writer out) throws IOException {
    out.write("fix-rfqs", rfqs, reports.foreignExecutions);
    ids.save(out);
    for (FixOrder order : live.values()) {
      out.write("fix-order", order.pack());
    }
    pending.save(out);
    trades.fills.save(out);
  }

  boolean restore(SnapshotItem in) {
    switch (in.kind()) {
      case "fix-rfqs" -> {
        rfqs = in.number();
        reports.foreignExecutions = in.number();
      }
      case "fix-order" -> {
        FixOrder order = FixOrder.unpack(in.text(), desk.sessions);
        live.put(order.id, order);
        if (!order.key.isEmpty()) {
          ids.follow(order);
        }
      }
      case "fix-held" ->
          pending.restore(
              in,
              desk.sessions,
              saved -> saved.isLive() ? requireNonNull(live.get(saved.id)) : saved);
      case "fix-fill" -> trades.fills.restore(in);
      default -> {
        return ids.restore(in);
      }
    }
    return true;
  }
}
