package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.book.Book;
import dev.edict.live.access.FirmIds;
import dev.edict.live.access.KnownNames;
import dev.edict.live.access.Login;
import dev.edict.live.log.LogVersion;
import dev.edict.live.trading.LiveVenue;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.OrderView;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import quickfix.field.ExecType;
import quickfix.field.MsgType;
import quickfix.field.OrdStatus;

/** Reports fills, a spread's legs, and what an operator later does to a trade. */
final class TradeReports {
  private static final Pattern OLD_FILL =
      Pattern.compile(
          "^37=(.+?)\u000111=(.+?)\u000117=(.+?)\u0001.*\u000131=(.+?)\u0001.*58=trade (\\d+)");

  final ReportedFills fills;
  private final Supplier<LiveVenue> market;
  private final FixSessions desk;
  private final FixOrders orders;
  private final FixReports reports;
  private final LogVersion version;

  /** In an implied match the legs' trades follow the spread's, which this reported. */
  private @Nullable Execution implied;

  TradeReports(FixSessions desk, FixOrders orders) {
    this.desk = desk;
    this.orders = orders;
    market = desk.market;
    reports = desk.reports;
    version = desk.version;
    fills = new ReportedFills(desk.sessions);
  }

  void traded(Event trade) {
    List<ReportedFills.Part> parts = new ArrayList<>(2);
    for (OrderView side : List.of(requireNonNull(trade.buy()), requireNonNull(trade.sell()))) {
      FixOrder order = side.isDerived() ? null : orders.tracked(side, trade);
      if (order != null) {
        fill(order, side, trade, parts);
      } else if (implied != null && side.id().equals(implied.order.id + "/" + trade.instrument())) {
        String price = trade.show(trade.price());
        parts.add(leg(implied, trade, trade.instrument(), EnumNames.of(side.side()), price, 1));
      }
    }
    if (version.isCurrent() && !parts.isEmpty()) {
      fills.put(today(), trade.tradeId(), parts);
    }
  }

  /** No leg follows a step's last event. */
  void endStep() {
    implied = null;
  }

  /** Keeps an order that has finished, if a trade of its own could yet be changed. */
  void finished(FixOrder order) {
    if (version.isCurrent() && order.filled + order.busted > 0) {
      fills.putFinished(today(), order);
    }
  }

  /** Takes a {@code trade-cancelled} or a {@code trade-adjusted}. */
  void changed(Event event) {
    boolean bust = event.type() == EventType.TRADE_CANCELLED;
    BigDecimal now = Prices.toDecimal(event.price());
    BigDecimal moved = BigDecimal.ZERO;
    List<ReportedFills.Part> parts = new ArrayList<>();
    List<ReportedFills.Part> reported = fills.parts(event.tradeId());
    if (reported.isEmpty() && version.isCurrent() && event.traders().size() == 2) {
      changedLongAfter(event, "buy", event.traders().get(0));
      changedLongAfter(event, "sell", event.traders().get(1));
    }
    for (ReportedFills.Part part : reported) {
      FixOrder order = orders.find(part.id(), part.orderId());
      if (order == null) {
        continue;
      }
      BigDecimal was = new BigDecimal(part.price());
      boolean ownTrade = part.leg().isEmpty() || part.follows() > 0;
      if (ownTrade) {
        moved = now.subtract(was);
      }
      BigDecimal price =
          ownTrade ? now : was.add(moved.multiply(BigDecimal.valueOf(part.follows())));
      if (!bust && !ownTrade && part.follows() == 0) {
        parts.add(part);
        continue;
      } else if (part.leg().isEmpty()) {
        alter(order, bust, event.quantity(), was, now);
      }
      Execution report =
          reports.of(order, bust ? ExecType.TRADE_CANCEL : ExecType.TRADE_CORRECT, event.timeNs());
      describe(report, event, price.setScale(scaleOf(price, was)).toPlainString());
      report.refId = part.execId();
      report.leg = part.leg();
      report.legSide = part.side();
      // A leg that was a trade of its own is reported even to those who did not ask for legs.
      report.spread = part.leg().isEmpty() ? isSpread(order) : ownTrade;
      report.text = FixReports.explain(event);
      if (!ownTrade) {
        report.id = part.execId() + "-" + event.correctionId();
      }
      reports.send(report);
      parts.add(partOf(report, part.follows()));
    }
    if (!parts.isEmpty()) {
      fills.put(today(), event.tradeId(), parts);
    }
  }

  /** Learns of the fills that an earlier version reported, from the reports that are still kept. */
  void recall(FixSession session, String firm) {
    for (FixMessage report : session.stored(1, Integer.MAX_VALUE)) {
      Matcher fill = OLD_FILL.matcher(report.body());
      FixOrder order = fill.find() ? orders.ids.order(FirmIds.scoped(firm, fill.group(2))) : null;
      if (order != null && order.orderId.equals(fill.group(1))) {
        long tradeId = Long.parseLong(fill.group(5));
        List<ReportedFills.Part> parts = new ArrayList<>(fills.parts(tradeId));
        parts.add(
            new ReportedFills.Part(
                order.id, order.orderId, fill.group(3), fill.group(4), "", "", 1));
        fills.put(today(), tradeId, parts);
        if (!order.isLive()) {
          finished(order);
        }
      }
    }
  }

  /** The order is forgotten, so each session of the trader's firm is told of the trade alone. */
  private void changedLongAfter(Event event, String side, String trader) {
    boolean bust = event.type() == EventType.TRADE_CANCELLED;
    FixOrder order = new FixOrder(null);
    order.id = FirmIds.scoped(new KnownNames(desk.access).firmOf(trader), "");
    order.trader = trader;
    order.symbol = event.instrument();
    order.side = side;
    order.quantity = event.quantity();
    order.filled = bust ? 0 : event.quantity();
    order.addValue(order.filled, Prices.toDecimal(event.price()));
    order.status = bust ? OrdStatus.CANCELED : OrdStatus.FILLED;
    Execution report =
        reports.of(order, bust ? ExecType.TRADE_CANCEL : ExecType.TRADE_CORRECT, event.timeNs());
    describe(report, event, event.show(event.price()));
    report.refId = Long.toString(event.tradeId());
    report.text = FixReports.explain(event);
    reports.send(report);
    for (FixSession session : desk.sessions.values()) {
      Login login = desk.access.login(session.login);
      if (login != null && !login.isDropCopy() && login.firm().equals(order.firm())) {
        session.report(MsgType.EXECUTION_REPORT, report.write(session, false));
      }
    }
  }

  private void fill(FixOrder order, OrderView side, Event trade, List<ReportedFills.Part> parts) {
    order.follow(side, trade.decimals());
    order.addValue(trade.quantity(), Prices.toDecimal(trade.price()));
    if (!order.isLive()) {
      orders.finish(order);
    }
    Execution report = reports.of(order, ExecType.TRADE, trade.timeNs());
    describe(report, trade, trade.show(trade.price()));
    report.spread = isSpread(order);
    reports.send(report);
    parts.add(partOf(report, 1));
    if (report.spread && trade.isImplied()) {
      implied = report;
    } else if (report.spread && reports.wantsLegs(order)) {
      priceLegs(report, trade, parts);
    }
  }

  /**
   * Two spread orders trade a difference. The front leg is put at its anchor, or failing that the
   * back leg at its own, and the other leg makes up the difference.
   */
  private void priceLegs(Execution spread, Event trade, List<ReportedFills.Part> parts) {
    List<String> legs = List.of(trade.instrument().split("-", -1));
    long front = anchor(legs.get(0));
    if (front == Prices.NONE) {
      long back = anchor(legs.get(1));
      front = (back == Prices.NONE ? 0 : back) + trade.price();
    }
    String side = spread.order.side;
    String opposite = side.equals("buy") ? "sell" : "buy";
    parts.add(leg(spread, trade, legs.get(0), side, show(front, trade), 0));
    parts.add(leg(spread, trade, legs.get(1), opposite, show(front - trade.price(), trade), -1));
  }

  private ReportedFills.Part leg(
      Execution spread, Event trade, String symbol, String side, String price, int follows) {
    Execution report = reports.of(spread.order, ExecType.TRADE, trade.timeNs());
    describe(report, trade, price);
    report.id = spread.id + "-" + symbol;
    report.leg = symbol;
    report.legSide = side;
    reports.send(report);
    return partOf(report, follows);
  }

  private void alter(FixOrder order, boolean bust, long lots, BigDecimal was, BigDecimal now) {
    if (bust) {
      order.bust(lots, was);
    } else {
      order.addValue(lots, now.subtract(was));
    }
    if (!order.isLive()) {
      finished(order);
      orders.ids.restate(order);
    }
  }

  private boolean isSpread(FixOrder order) {
    if (order.book.indexOf('-') < 0) {
      return false;
    }
    Contract contract = Contract.named(order.book, market.get().rulebook().policy());
    return contract != null && !contract.legs().isEmpty();
  }

  private long anchor(String symbol) {
    Book book = market.get().book(symbol);
    return book == null ? Prices.NONE : book.anchor();
  }

  private long today() {
    return market.get().tradeDate().toEpochDay();
  }

  private static void describe(Execution report, Event trade, String price) {
    report.tradeId = trade.tradeId();
    report.lastQuantity = trade.quantity();
    report.lastPrice = price;
    report.text = "trade " + trade.tradeId() + FixReports.clause(trade);
  }

  private static ReportedFills.Part partOf(Execution report, int follows) {
    FixOrder order = report.order;
    return new ReportedFills.Part(
        order.id, order.orderId, report.id, report.lastPrice, report.leg, report.legSide, follows);
  }

  /** A leg may have a finer tick than its spread. */
  private static String show(long price, Event trade) {
    BigDecimal exact = Prices.toDecimal(price).stripTrailingZeros();
    return exact.setScale(Math.max(exact.scale(), trade.decimals())).toPlainString();
  }

  private static int scaleOf(BigDecimal price, BigDecimal like) {
    return Math.max(price.stripTrailingZeros().scale(), like.scale());
  }
}
