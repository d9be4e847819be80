package dev.edict.venue;

import dev.edict.core.Api;
import dev.edict.core.EnumNames;
import dev.edict.core.Internal;
import dev.edict.core.OrderType;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.core.book.Order;

/**
 * An order as it stood at one event. Numbers that it lacks are {@link Prices#NONE}.
 *
 * @param entry the number of the request that entered it, which no other order shares; 0 if it is
 *     derived
 * @param open all that was left, reserve included; after the fill, in a trade
 * @param cross whether it is a cross, or a side of one
 */
@Api
public record OrderView(
    long entry,
    String id,
    Side side,
    OrderType type,
    TimeInForce tif,
    long price,
    long stopPrice,
    long open,
    long filled,
    long display,
    String trader,
    String account,
    boolean cross) {

  @Internal
  public OrderView {}

  public static OrderView of(Order order) {
    return new OrderView(
        order.state() == Order.State.DERIVED ? 0 : order.entry(),
        order.id(),
        order.side(),
        order.type(),
        order.tif(),
        order.price(),
        order.stopPrice(),
        order.open(),
        order.filled(),
        order.display(),
        order.trader().name(),
        order.account(),
        order.cross() != null);
  }

  /** Whether it is a cross as a whole, which has no one side. */
  public boolean isWholeCross() {
    return cross && !id.endsWith("/" + EnumNames.of(side));
  }

  /** Whether nobody entered it: it is the other side of a real order in an implied match. */
  public boolean isDerived() {
    return entry == 0;
  }
}
