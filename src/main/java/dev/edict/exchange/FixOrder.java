package dev.edict.exchange;

import dev.edict.core.Prices;
import dev.edict.venue.Event;
import dev.edict.venue.OrderView;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import quickfix.field.OrdStatus;

/** An order, or a side of a cross, as its FIX client knows it. */
final class FixOrder {
  /** Where its reports go. */
  FixSession session;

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

  void save(Part.Writer out) throws IOException {
    out.write(
        "fix-order",
        session.key(),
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
        quantity,
        filled,
        open,
        notional,
        status);
  }

  /** Reads on from after the session's key. */
  FixOrder restore(Part in) {
    clOrdId = in.text();
    id = in.text();
    orderId = in.text();
    crossId = in.text();
    trader = in.text();
    account = in.text();
    symbol = in.text();
    side = in.text();
    type = in.text();
    tif = in.text();
    price = in.text();
    stopPrice = in.text();
    quantity = in.number();
    filled = in.number();
    open = in.number();
    notional = new BigDecimal(in.text());
    status = in.text().charAt(0);
    return this;
  }
}
