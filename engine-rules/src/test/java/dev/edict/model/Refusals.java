package dev.edict.model;

import dev.edict.core.Channel;
import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import java.util.Objects;
import java.util.stream.Stream;

/** The model's entry checks, in their published order. Each gives a reason, or null. */
final class Refusals {
  private final ModelBooks pit;

  Refusals(ModelBooks pit) {
    this.pit = pit;
  }

  /**
   * What the phase does not take: {@code plain} is a limit order that can rest, or an amendment.
   */
  static String phase(ModelBook market, boolean plain) {
    return market.phase == Phase.OPEN || (market.phase == Phase.PRE_OPEN && plain)
        ? null
        : "market-not-open";
  }

  static String first(String... reasons) {
    return Stream.of(reasons).filter(Objects::nonNull).findFirst().orElse(null);
  }

  static String when(boolean fault, String reason) {
    return fault ? reason : null;
  }

  String quantity(ModelOrder order) {
    return when(
        order.open < 1 || order.open > pit.of(order).terms.number("orders.max-quantity"),
        "bad-quantity");
  }

  String order(ModelOrder order, Request request, long tradeDay) {
    boolean plain = order.type == OrderType.LIMIT && order.canRest();
    return first(
        when(pit.live.containsKey(order.id), "duplicate-id"),
        phase(pit.of(order), plain),
        quantity(order),
        when(
            order.display != null && (!plain || order.display < 1 || order.display > order.open),
            "bad-display"),
        when(
            (order.type.isStop() && !order.canRest())
                || (order.tif == TimeInForce.GTD && order.expiresDay < tradeDay),
            "bad-time-in-force"),
        when(order.type.isStop() && !pit.of(order).terms.on("stops.enabled"), "stops-disabled"),
        prices(order, request));
  }

  String cross(ModelOrder cross, boolean submitterHasOne) {
    ModelBook market = pit.of(cross);
    return first(
        when(pit.live.containsKey(cross.id), "duplicate-id"),
        phase(market, false),
        quantity(cross),
        when(cross.display != null, "cross-reserve"),
        when(submitterHasOne, "cross-pending"),
        valid(market, cross.price),
        when(
            Stream.of(Side.values())
                .anyMatch(side -> ModelBook.past(side, cross.price, market.dailyEdge(side))),
            "daily-limit"),
        when(
            Stream.of(Side.values())
                .anyMatch(
                    side ->
                        ModelBook.past(side, cross.price, market.bandEdge(side, market.anchor))),
            "price-band"));
  }

  /** Also gives a stop with protection its limit. */
  String prices(ModelOrder order, Request request) {
    ModelBook market = pit.of(order);
    Side side = order.side;
    if (order.type == OrderType.MARKET) {
      return when(market.anchor == null, "no-anchor");
    } else if (order.type.isStop()) {
      return stop(market, order);
    }
    Long edge = market.bandEdge(side, market.anchor);
    ModelOrder best = market.phase == Phase.OPEN ? market.best(side.opposite()) : null;
    boolean beyond = ModelBook.past(side, order.price, edge);
    boolean canTrade =
        (best != null && !ModelBook.past(side, best.price, edge))
            || Triangle.best(pit, order, edge, pit.anchors()) != null;
    return first(
        valid(market, order.price),
        when(ModelBook.past(side, order.price, market.dailyEdge(side)), "daily-limit"),
        when(beyond && !canTrade, "price-band"),
        when(
            beyond && request.channel == Channel.SCREEN && !request.confirmed,
            "needs-confirmation"));
  }

  private static String stop(ModelBook market, ModelOrder order) {
    Side side = order.side;
    boolean own = order.type == OrderType.STOP_LIMIT;
    long width = market.terms.stopWidth();
    Long dailyEdge = market.dailyEdge(side);
    if (!own) {
      order.price = ModelBook.tighter(side, ModelBook.ahead(side, order.stop, width), dailyEdge);
    }
    ModelOrder best = market.best(side.opposite());
    Long reference = best == null ? market.anchor : best.price;
    return first(
        when(
            !market.terms.onTick(order.stop) || (own && !market.terms.onTick(order.price)),
            "off-tick"),
        when(!market.terms.isPrice(order.stop) || valid(market, order.price) != null, "bad-price"),
        when(
            ModelBook.past(side, order.stop, dailyEdge)
                || ModelBook.past(side, order.price, dailyEdge),
            "daily-limit"),
        when(ModelBook.past(side, order.stop, order.price), "stop-limit-side"),
        when(Math.abs(order.price - order.stop) > width, "stop-range"),
        when(reference == null, "no-anchor"),
        when(!ModelBook.past(side, order.stop, reference), "stop-price"));
  }

  private static String valid(ModelBook market, long price) {
    return first(
        when(!market.terms.onTick(price), "off-tick"),
        when(!market.terms.isPrice(price), "bad-price"));
  }
}
