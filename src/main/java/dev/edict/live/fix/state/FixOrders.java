package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Prices;
import dev.edict.live.log.SnapshotItem;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.OrderView;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import quickfix.field.ExecType;
import quickfix.field.OrdStatus;

/** The orders that came by FIX, the ClOrdIDs in use, and the reports that events lead to. */
final class FixOrders {
  /**
   * A request that the engine has not finally answered.
   *
   * @param orders the order, or both sides of a cross; for an RFQ, none
   */
  record Pending(String action, FixSession session, String clOrdId, List<FixOrder> orders) {}

  final ClOrdIds ids;

  private final Map<String, FixSession> sessions;
  private final Map<String, FixOrder> live = new LinkedHashMap<>();
  private final Map<Long, Pending> pending = new TreeMap<>();
  private long rfqs;

  FixOrders(Map<String, FixSession> sessions) {
    this.sessions = sessions;
    ids = new ClOrdIds(sessions);
  }

  /** Oldest first. */
  List<FixOrder> live(Predicate<FixOrder> wanted) {
    return live.values().stream().filter(wanted).toList();
  }

  void await(long request, Pending what) {
    pending.put(request, what);
  }

  void abandon(long request) {
    pending.remove(request);
  }

  /** A new order or a cross that is refused has finished. */
  void refuse(Pending request, String reason, String text, long timeNs) {
    FixReports.refuse(request, reason, text, timeNs);
    request.orders.stream().filter(order -> !order.isLive()).forEach(ids::finish);
  }

  void report(Event event) {
    Pending cause = pending.get(event.request());
    FixOrder order = live.get(event.id());
    switch (event.type()) {
      case ACCEPTED -> {
        if (cause != null) {
          pending.remove(event.request());
          cause.orders.forEach(entered -> accept(entered, event));
        }
      }
      case REJECTED -> {
        if (cause != null) {
          pending.remove(event.request());
          refuse(cause, event.reason(), FixReports.explain(event), event.timeNs());
        }
      }
      case TRADE -> {
        fill(requireNonNull(event.buy()), event);
        fill(requireNonNull(event.sell()), event);
      }
      case RFQ -> requestQuotes(event, pending.remove(event.request()));
      case AMENDED, CANCELLED, ELECTED, DELAYED -> {
        if (order != null) {
          change(order, event, cause != null && cause.orders.contains(order) ? cause : null);
        }
      }
      default -> {}
    }
  }

  private void accept(FixOrder order, Event event) {
    order.follow(requireNonNull(event.order()), event);
    order.orderId = event.request() + (order.crossId.isEmpty() ? "" : "-" + order.side);
    live.put(order.id, order);
    FixReports.send(order, FixReports.execution(order, ExecType.NEW, event.timeNs()), "");
  }

  private void fill(OrderView side, Event trade) {
    FixOrder order = side.isDerived() ? null : live.get(side.id());
    if (order != null) {
      order.follow(side, trade);
      order.notional =
          order.notional.add(
              Prices.toDecimal(trade.price()).multiply(BigDecimal.valueOf(trade.quantity())));
      if (!order.isLive()) {
        live.remove(order.id);
        ids.finish(order);
      }
      FixReports.fill(order, trade);
    }
  }

  private void change(FixOrder order, Event event, @Nullable Pending cause) {
    if (event.type() == EventType.DELAYED) {
      FixReports.delayed(order, cause, event);
      return;
    }
    boolean cancelled = event.type() == EventType.CANCELLED;
    boolean asked =
        cause != null
            && (cancelled ? cause.action.equals("cancel") : event.type() == EventType.AMENDED);
    String former = "";
    if (asked) {
      pending.remove(event.request());
      former = order.clOrdId;
      order.clOrdId = requireNonNull(cause).clOrdId;
      order.session = cause.session;
    }
    order.follow(requireNonNull(event.order()), event);
    char type = asked ? ExecType.REPLACED : ExecType.RESTATED;
    if (cancelled) {
      live.remove(order.id);
      order.open = 0;
      order.status = event.reason().equals("expired") ? OrdStatus.EXPIRED : OrdStatus.CANCELED;
      type = order.status;
      ids.finish(order);
    }
    FixReports.changed(order, type, former, event);
  }

  /** Everybody gets the same message, whether it came from a cross or not. */
  private void requestQuotes(Event rfq, @Nullable Pending cause) {
    String id = "RFQ-" + ++rfqs;
    for (FixSession session : sessions.values()) {
      if (cause != null && cause.session == session) {
        session.report("R", FixReports.quoteRequest(cause.clOrdId, rfq));
      } else {
        session.inform("R", FixReports.quoteRequest(id, rfq));
      }
    }
  }

  void save(SnapshotItem.Writer out) throws IOException {
    out.write("fix-rfqs", rfqs);
    ids.save(out);
    for (FixOrder order : live.values()) {
      out.write("fix-order", order.pack());
    }
    // Only an amendment or a cancel is ever held, and each is about one order.
    for (Map.Entry<Long, Pending> held : pending.entrySet()) {
      Pending what = held.getValue();
      out.write(
          "fix-held",
          held.getKey(),
          what.orders.get(0).pack(),
          what.action,
          what.session.key(),
          what.clOrdId);
    }
  }

  boolean restore(SnapshotItem in) {
    switch (in.kind()) {
      case "fix-rfqs" -> rfqs = in.number();
      case "fix-order" -> {
        FixOrder order = FixOrder.unpack(in.text(), sessions);
        live.put(order.id, order);
        ids.follow(order);
      }
      case "fix-held" -> {
        FixOrder saved = FixOrder.unpack(in.text(), sessions);
        FixOrder order = saved.isLive() ? requireNonNull(live.get(saved.id)) : saved;
        pending.put(
            in.number(),
            new Pending(
                in.text(), requireNonNull(sessions.get(in.text())), in.text(), List.of(order)));
      }
      default -> {
        return ids.restore(in);
      }
    }
    return true;
  }
}
