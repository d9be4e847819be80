package dev.edict.model;

import dev.edict.core.Phase;
import dev.edict.core.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A spread and its legs in the model, with the real order and the price of each in one implied
 * match.
 */
record Triangle(List<ModelOrder> orders, List<Long> prices, long price) {
  /** The best match that the order could make inside its bound, or null. */
  static Triangle best(ModelBooks pit, ModelOrder order, Long bound, Map<String, Long> anchors) {
    Triangle best = null;
    for (ModelBook spread : pit.markets.values()) {
      Triangle found = spread.terms.spread() ? around(pit, spread, order, anchors) : null;
      if (found != null
          && !ModelBook.past(order.side, found.price, bound)
          && (best == null || ModelBook.past(order.side, best.price, found.price))) {
        best = found;
      }
    }
    return best;
  }

  private static Triangle around(
      ModelBooks pit, ModelBook spread, ModelOrder order, Map<String, Long> anchors) {
    String[] legs = spread.symbol.split("-", -1);
    List<String> symbols = List.of(spread.symbol, legs[0], legs[1]);
    int own = symbols.indexOf(order.symbol);
    if (own < 0
        || !symbols.stream()
            .map(pit.markets::get)
            .allMatch(m -> m != null && m.terms.takesPartInImplied() && m.phase == Phase.OPEN)) {
      return null;
    }
    // Whoever buys the spread needs a seller of the front leg and a buyer of the back.
    Side spreadSide = own == 1 ? order.side.opposite() : order.side;
    List<ModelOrder> orders = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      orders.add(
          i == own
              ? order
              : pit.markets.get(symbols.get(i)).best(i == 1 ? spreadSide.opposite() : spreadSide));
    }
    if (orders.contains(null)) {
      return null;
    }
    List<Long> prices = new ArrayList<>(orders.stream().map(one -> one.price).toList());
    long price =
        switch (own) {
          case 0 -> prices.get(1) - prices.get(2);
          case 1 -> prices.get(0) + prices.get(2);
          default -> prices.get(1) - prices.get(0);
        };
    prices.set(own, price);
    for (int i = 0; i < 3; i++) {
      ModelBook market = pit.of(orders.get(i));
      Side derived = orders.get(i).side.opposite();
      Long band = i == 0 ? null : market.bandEdge(derived, anchors.get(market.symbol));
      long at = prices.get(i);
      if (!market.terms.onTick(at)
          || !market.terms.isPrice(at)
          || ModelBook.past(derived, at, band)
          || ModelBook.past(derived, at, market.dailyEdge(derived))) {
        return null;
      }
    }
    return new Triangle(orders, prices, price);
  }

  /** {@code taker} is null if all three orders were resting. */
  void trade(ModelBooks pit, ModelOrder own, ModelOrder taker) {
    long quantity =
        orders.stream()
            .mapToLong(order -> order == taker ? order.open : order.shown)
            .min()
            .orElseThrow();
    for (int i = 0; i < 3; i++) {
      ModelOrder order = orders.get(i);
      String derived =
          i == 0
              ? orders.get(1).id + "+" + orders.get(2).id
              : orders.get(0).id + "/" + order.symbol;
      pit.print(
          order,
          derived,
          prices.get(i),
          quantity,
          taker == null ? null : order == taker ? order.side : order.side.opposite());
    }
    orders.stream().filter(order -> order != own).forEach(order -> pit.reduce(order, quantity));
    pit.reduce(own, quantity);
  }
}
