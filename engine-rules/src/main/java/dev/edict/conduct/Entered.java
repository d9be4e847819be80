package dev.edict.conduct;

import dev.edict.core.EnumNames;
import dev.edict.core.Side;
import dev.edict.core.book.Order;
import dev.edict.drl.facts.Facts;

/**
 * An order or an RFQ at one moment, in a form that can outlast it.
 *
 * @param entry the number of the request that entered the order
 * @param request the same, or the number of its amendment that is now running
 * @param price {@link dev.edict.core.Prices#NONE} if it has none
 * @param decimals those of its tick
 */
public record Entered(
    long entry,
    long request,
    long arrivedNs,
    long quantity,
    long price,
    int decimals,
    long added,
    boolean repriced,
    Facts.Moment moment,
    Side side,
    String id,
    String symbol,
    String trader,
    String account) {

  static Entered of(Order order, Facts.Moment moment, long request, long added, boolean repriced) {
    return new Entered(
        order.entry(),
        request,
        order.arrivedNs(),
        order.open(),
        order.price(),
        order.book().tick().decimals(),
        added,
        repriced,
        moment,
        order.side(),
        order.id(),
        order.book().instrument(),
        order.trader().name(),
        order.account());
  }

  /** Empty for an RFQ. */
  String sideName() {
    return moment == Facts.Moment.RFQ ? "" : EnumNames.of(side);
  }
}
