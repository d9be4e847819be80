package dev.edict.model;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.Phase;
import dev.edict.core.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The model's opening, found by trying every tick. */
final class Opening {
  private record Trial(long price, long volume, long surplus) {}

  private final ModelBooks pit;
  private final ModelMatching matching;

  Opening(ModelBooks pit, ModelMatching matching) {
    this.pit = pit;
    this.matching = matching;
  }

  void move(ModelBook market, Phase phase) {
    market.indicated = phase == market.phase ? market.indicated : "";
    market.phase = phase;
    pit.say("phase", market.symbol, phase);
    Trial opening = phase == Phase.OPEN ? solve(market) : null;
    for (long left = opening == null ? 0 : opening.volume; left > 0; ) {
      ModelOrder buy = market.best(Side.BUY);
      ModelOrder sell = market.best(Side.SELL);
      long quantity = Math.min(buy.shown, sell.shown);
      pit.trade(buy, sell, opening.price, quantity, null);
      left -= quantity;
    }
    matching.electStops();
  }

  void meetLinked(ModelBook market) {
    Map<String, Long> anchors = pit.anchors();
    for (Side side : Side.values()) {
      for (ModelOrder order = market.best(side); order != null; order = market.best(side)) {
        Triangle implied =
            Triangle.best(
                pit,
                order,
                ModelBook.tighter(
                    side, order.price, market.bandEdge(side, anchors.get(market.symbol))),
                anchors);
        if (implied == null) {
          break;
        }
        implied.trade(pit, order, null);
      }
    }
    matching.electStops();
  }

  void indicate() {
    for (ModelBook market : pit.markets.values()) {
      Trial trial = market.phase == Phase.PRE_OPEN ? solve(market) : null;
      String now = trial == null ? "" : trial.price + " " + trial.volume;
      if (!now.equals(market.indicated)) {
        pit.say(
            "indicative",
            market.symbol,
            trial == null ? null : trial.price,
            trial == null ? 0 : trial.volume);
      }
      market.indicated = now;
    }
  }

  private static Trial solve(ModelBook market) {
    ModelOrder bid = market.best(Side.BUY);
    ModelOrder offer = market.best(Side.SELL);
    if (bid == null || offer == null || bid.price < offer.price) {
      return null;
    }
    List<Trial> trials = new ArrayList<>();
    for (long price = offer.price; price <= bid.price; price += market.terms.price("price.tick")) {
      long demand = willing(market, Side.BUY, price);
      long supply = willing(market, Side.SELL, price);
      trials.add(new Trial(price, Math.min(demand, supply), demand - supply));
    }
    Comparator<Trial> merit =
        Comparator.comparingLong(Trial::volume)
            .thenComparingLong(trial -> -Math.abs(trial.surplus));
    Trial best = Collections.max(trials, merit);
    trials.removeIf(trial -> merit.compare(trial, best) < 0);
    Trial lowest = trials.get(0);
    Trial highest = trials.get(trials.size() - 1);
    if (trials.stream().allMatch(trial -> trial.surplus > 0)) {
      return highest;
    } else if (trials.stream().allMatch(trial -> trial.surplus < 0)) {
      return lowest;
    }
    long near =
        requireNonNullElse(
            market.settlement,
            requireNonNullElse(market.anchor, (lowest.price + highest.price) / 2));
    return Collections.min(
        trials,
        Comparator.<Trial>comparingLong(trial -> Math.abs(trial.price - near))
            .thenComparingLong(Trial::price));
  }

  private static long willing(ModelBook market, Side side, long price) {
    return market.queue(side).stream()
        .filter(order -> !ModelBook.past(side, price, order.price))
        .mapToLong(order -> order.open)
        .sum();
  }
}
