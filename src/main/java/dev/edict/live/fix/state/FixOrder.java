package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Prices;
import dev.edict.venue.Event;
import dev.edict.venue.OrderView;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import quickfix.field.OrdStatus;

/** An order, or a side of a cross, as its FIX client knows it. */
final class FixOrder {
  private static final String SEPARATOR = String.valueOf(FixBody.SOH);

  /** Where its reports go. */
  FixSession session;

  /** Its firm and its first ClOrdID. */
  String key = "";

  String clOrdId = "";

  /** The engine's id for it, which replacing does not change. */
  String id = "";

  String orderId = "NONE";
  String crossId = "";
  String trader = "";
  String account = "";
  String symbol = "";

  /** These three are words of the order file. */
  String side = "";

  String type = "";
  String tif = "";
  String price = "";
  String stopPrice = "";
  long quantity;
  long filled;
  long open;
  BigDecimal notional = BigDecimal.ZERO;
  char status = OrdStatus.REJECTED;

  FixOrder(FixSession session) {
    this.session = session;
  }

  boolean isLive() {
    return status == OrdStatus.NEW || status == OrdStatus.PARTIALLY_FILLED;
  }

  String averagePrice() {
    return filled == 0
        ? "0"
        : notional
            .divide(BigDecimal.valueOf(filled), Prices.DECIMALS, RoundingMode.HALF_EVEN)
            .stripTrailingZeros()
            .toPlainString();
  }

  /** Takes the terms that the engine now has for it. */
  void follow(OrderView view, Event event) {
    open = view.open();
    filled = view.filled();
    quantity = open + filled;
    price = event.show(view.price());
    stopPrice = event.show(view.stopPrice());
    status = open == 0 ? OrdStatus.FILLED : filled > 0 ? OrdStatus.PARTIALLY_FILLED : OrdStatus.NEW;
  }

  /** All of it as one text. No FIX value holds the separator. */
  String pack() {
    return String.join(
        SEPARATOR,
        session.key(),
        key,
        clOrdId,
        id,
        orderId,
        crossId,
        trader,
        account,
        symbol,
        side,
        type,
        tif,
        price,
        stopPrice,
        Long.toString(quantity),
        Long.toString(filled),
        Long.toString(open),
        notional.toString(),
        String.valueOf(status));
  }

  static FixOrder unpack(String packed, Map<String, FixSession> sessions) {
    Iterator<String> in = List.of(packed.split(SEPARATOR, -1)).iterator();
    FixOrder order = new FixOrder(requireNonNull(sessions.get(in.next())));
    order.key = in.next();
    order.clOrdId = in.next();
    order.id = in.next();
    order.orderId = in.next();
    order.crossId = in.next();
    order.trader = in.next();
    order.account = in.next();
    order.symbol = in.next();
    order.side = in.next();
    order.type = in.next();
    order.tif = in.next();
    order.price = in.next();
    order.stopPrice = in.next();
    order.quantity = Long.parseLong(in.next());
    order.filled = Long.parseLong(in.next());
    order.open = Long.parseLong(in.next());
    order.notional = new BigDecimal(in.next());
    order.status = in.next().charAt(0);
    return order;
  }
}
