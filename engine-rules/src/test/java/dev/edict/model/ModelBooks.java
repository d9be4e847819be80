package dev.edict.model;

import dev.edict.core.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The model's markets, and the plain steps that change them. */
final class ModelBooks {
  final Map<String, ModelBook> markets = new LinkedHashMap<>();
  final Map<String, ModelOrder> live = new HashMap<>();
  final List<String> events = new ArrayList<>();

  /** The prices that stops have yet to see. */
  final Map<ModelBook, List<Long>> traded = new LinkedHashMap<>();

  long now;
  long request;
  long lastPlace;

  ModelBook of(ModelOrder order) {
    return markets.get(order.symbol);
  }

  void say(Object... words) {
    events.add(EventLines.of(now, request, words));
  }

  void tell(String what, ModelOrder order) {
    say(what, order.id, order.price, order.open);
  }

  void cancel(ModelOrder order, String reason) {
    say("cancelled", order.id, order.price, order.open, reason);
    end(order);
  }

  void end(ModelOrder order) {
    lift(order);
    live.remove(order.id, order);
  }

  void lift(ModelOrder order) {
    of(order).resting.remove(order);
    of(order).waiting.remove(order);
  }

  void rest(ModelOrder order) {
    lift(order);
    order.shown = order.display == null ? order.open : Math.min(order.display, order.open);
    order.place = order.keptPlace == 0 ? ++lastPlace : order.keptPlace;
    order.keptPlace = 0;
    of(order).resting.add(order);
  }

  /** Takes a fill off an order, wherever it is. */
  void reduce(ModelOrder order, long quantity) {
    order.open -= quantity;
    order.shown -= quantity;
    if (order.open == 0) {
      end(order);
    } else if (order.shown == 0 && of(order).resting.contains(order)) {
      rest(order);
    }
  }

  void print(ModelOrder order, String other, long price, long quantity, Side aggressor) {
    boolean buys = order.side == Side.BUY;
    say(
        "trade",
        order.symbol,
        buys ? order.id : other,
        buys ? other : order.id,
        price,
        quantity,
        aggressor);
    of(order).anchor = price;
    traded.computeIfAbsent(of(order), market -> new ArrayList<>()).add(price);
  }

  void trade(ModelOrder one, ModelOrder other, long price, long quantity, Side aggressor) {
    print(one, other.id, price, quantity, aggressor);
    reduce(one, quantity);
    reduce(other, quantity);
  }

  Map<String, Long> anchors() {
    Map<String, Long> anchors = new HashMap<>();
    markets.forEach((symbol, market) -> anchors.put(symbol, market.anchor));
    return anchors;
  }

  /** A copy of the resting orders, to try an order on. */
  ModelBooks copy() {
    ModelBooks copy = new ModelBooks();
    markets.forEach((symbol, market) -> copy.markets.put(symbol, market.copy()));
    copy.lastPlace = lastPlace;
    return copy;
  }
}
