package dev.edict.model;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.Side;
import dev.edict.core.Standing;
import dev.edict.core.TimeInForce;
import dev.edict.core.Trader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How orders trade in the model. */
final class ModelMatching {
  private final ModelBooks pit;

  ModelMatching(ModelBooks pit) {
    this.pit = pit;
  }

  /** {@code cut} marks an elected stop whose limit the cascade has cut. */
  void run(ModelOrder order, boolean cut) {
    ModelBook market = pit.of(order);
    Long bound = market.bound(order);
    if (order.tif == TimeInForce.FOK) {
      ModelOrder trial = order.clone();
      new ModelMatching(pit.copy()).take(trial, bound);
      if (trial.open > 0) {
        pit.cancel(order, "fok");
        return;
      }
    }
    if (market.phase != Phase.PRE_OPEN && !take(order, bound)) {
      return;
    }
    if (order.price == null) {
      pit.cancel(order, "market-remainder");
    } else if (cut || order.tif == TimeInForce.IOC) {
      pit.cancel(order, cut ? "cascade" : "ioc");
    } else if (!order.price.equals(bound)) {
      pit.cancel(
          order,
          ModelBook.past(order.side, order.price, market.dailyEdge(order.side))
              ? "daily-limit"
              : "price-band");
    } else {
      pit.rest(order);
    }
  }

  private boolean take(ModelOrder order, Long bound) {
    Map<String, Long> anchors = pit.anchors();
    while (order.open > 0) {
      Triangle implied = Triangle.best(pit, order, bound, anchors);
      if (!sweep(order, implied == null ? bound : Long.valueOf(implied.price()), Long.MAX_VALUE)) {
        return false;
      } else if (implied == null) {
        return true;
      }
      implied.trade(pit, order, order);
    }
    return false;
  }

  /** Real orders only. Returns whether the taker has anything left that is still live. */
  boolean sweep(ModelOrder taker, Long bound, long lastPlace) {
    ModelBook market = pit.of(taker);
    boolean proRata = market.terms.text("allocation.method").equals("pro-rata");
    while (taker.open > 0) {
      List<ModelOrder> reach =
          market.queue(taker.side.opposite()).stream()
              .filter(
                  order ->
                      !ModelBook.past(taker.side, order.price, bound)
                          && (order.place <= lastPlace || !order.price.equals(bound)))
              .toList();
      if (reach.isEmpty()) {
        return true;
      }
      List<ModelOrder> met =
          new ArrayList<>(
              proRata
                  ? reach.stream().filter(order -> order.price.equals(reach.get(0).price)).toList()
                  : reach.subList(0, 1));
      for (ModelOrder resting : List.copyOf(met)) {
        if (isSelfTrade(taker, resting)) {
          SelfTradeAction action =
              requireNonNullElse(taker.trader.standing().action(), SelfTradeAction.REJECT_TAKING);
          if (action != SelfTradeAction.REJECT_TAKING) {
            pit.cancel(resting, "self-trade");
            met.remove(resting);
          }
          if (action != SelfTradeAction.REJECT_RESTING) {
            pit.cancel(taker, "self-trade");
            return false;
          }
        }
      }
      long wanted = taker.open;
      long shown = met.stream().mapToLong(order -> order.shown).sum();
      for (ModelOrder resting : met) {
        long share = wanted * resting.shown / shown;
        if (proRata && wanted < shown && share >= market.terms.number("allocation.least-share")) {
          pit.trade(taker, resting, resting.price, share, taker.side);
        }
      }
      for (ModelOrder resting : met) {
        if (taker.open > 0) {
          pit.trade(taker, resting, resting.price, Math.min(taker.open, resting.shown), taker.side);
        }
      }
    }
    return false;
  }

  private boolean isSelfTrade(ModelOrder taker, ModelOrder resting) {
    Trader one = taker.trader;
    Trader other = resting.trader;
    Standing standing = one.standing();
    boolean sameTrader = one.name().equals(other.name());
    boolean chosen =
        standing.level() != null
            && switch (standing.level()) {
              case TRADER -> sameTrader;
              case ACCOUNT ->
                  !taker.account.isEmpty()
                      && taker.account.equals(resting.account)
                      && one.company().equals(other.company());
              case GROUP ->
                  !one.group().isEmpty()
                      && one.group().equals(other.group())
                      && one.parent().equals(other.parent());
              case COMPANY -> one.company().equals(other.company());
              case PARENT -> one.parent().equals(other.parent());
            };
    return pit.of(taker).terms.on("stp.enabled")
        && (chosen
            || (sameTrader
                && standing.proprietary()
                && standing.directAccess()
                && standing.algorithmic()));
  }

  void electStops() {
    Map<ModelBook, Long> lastPrices = new HashMap<>();
    Deque<ModelOrder> elected = new ArrayDeque<>();
    while (true) {
      pit.traded.forEach(
          (market, prices) -> {
            if (!lastPrices.containsKey(market)) {
              lastPrices.put(market, market.waiting.size() > 1 ? market.anchor : null);
            }
            for (Side side : Side.values()) {
              long reached = side == Side.BUY ? Collections.max(prices) : Collections.min(prices);
              for (ModelOrder stop : market.stops(side)) {
                if (!ModelBook.past(side, stop.stop, reached)
                    && !ModelBook.past(side, stop.stop, cascadeLimit(stop, lastPrices))) {
                  pit.lift(stop);
                  elected.add(stop);
                }
              }
            }
          });
      pit.traded.clear();
      ModelOrder stop = elected.poll();
      if (stop == null) {
        return;
      }
      if (stop.type == OrderType.STOP) {
        stop.price = pit.of(stop).withinDailyLimit(stop.side, stop.price);
      }
      boolean cut = ModelBook.past(stop.side, stop.price, cascadeLimit(stop, lastPrices));
      stop.price = cut ? cascadeLimit(stop, lastPrices) : stop.price;
      stop.type = OrderType.LIMIT;
      stop.stop = null;
      pit.tell("elected", stop);
      run(stop, cut);
    }
  }

  private Long cascadeLimit(ModelOrder stop, Map<ModelBook, Long> lastPrices) {
    ModelBook market = pit.of(stop);
    return market.terms.on("stops.cascade-mitigation")
        ? ModelBook.ahead(stop.side, lastPrices.get(market), market.terms.stopWidth())
        : null;
  }
}
