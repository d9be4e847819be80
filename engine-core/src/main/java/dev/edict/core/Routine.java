package dev.edict.core;

/**
 * Recognises the usual order in one pass: a plain limit order that {@link EntryChecks} would
 * accept, that nothing would hold, and whose own price is its bound. Saying no is always safe.
 */
final class Routine {
  private Routine() {}

  static boolean covers(Order order, Handling handling) {
    Book book = order.book;
    BookSide side = book.side(order.side);
    Figure most = handling.maxQuantity();
    Figure band = handling.band();
    long price = order.price;
    return order.type == OrderType.LIMIT
        && order.tif != TimeInForce.GTD
        && order.stopPrice == Prices.NONE
        && order.display == Prices.NONE
        && order.arrangement == null
        && handling.refusal() == null
        && !handling.screened()
        && handling.holdNs() == null
        && handling.allOrNone() == null
        && book.alone
        && side.lastDueNs <= order.arrivedNs
        && order.open >= 1
        && order.open <= EntryChecks.MOST_QUANTITY
        && (most == null || order.open <= most.value())
        && price > 0
        && book.tick().allows(price)
        && !order.side.beyond(price, side.dailyEdge)
        && (band == null
            || book.anchor == Prices.NONE
            || order.side.sign * (price - book.anchor) <= band.value());
  }
}
