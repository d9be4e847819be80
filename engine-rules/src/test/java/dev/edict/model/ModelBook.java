package dev.edict.model;

import dev.edict.core.Phase;
import dev.edict.core.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One instrument in the model: unsorted lists, searched afresh each time. */
final class ModelBook {
  final String symbol;
  final List<ModelOrder> resting = new ArrayList<>();
  final List<ModelOrder> waiting = new ArrayList<>();
  final long[] holdEnds = {0, 0};
  final long[] lastDue = {0, 0};
  ModelTerms terms;
  Phase phase = Phase.OPEN;

  /** What a request or the hours last gave it. A halted leg can make {@link #phase} stricter. */
  Phase own = Phase.OPEN;

  Phase scheduled = Phase.OPEN;
  Long anchor;
  Long settlement;
  String indicated = "";

  ModelBook(String symbol, ModelTerms terms) {
    this.symbol = symbol;
    this.terms = terms;
  }

  /** Whether a price is further in a side's aggressive direction than an edge, if there is one. */
  static boolean past(Side side, long price, Long edge) {
    return edge != null && (side == Side.BUY ? price > edge : price < edge);
  }

  static Long ahead(Side side, Long from, Long distance) {
    return from == null || distance == null
        ? null
        : side == Side.BUY ? from + distance : from - distance;
  }

  static Long tighter(Side side, Long one, Long other) {
    return one == null || past(side, one, other) ? other : one;
  }

  List<ModelOrder> queue(Side side) {
    return resting.stream()
        .filter(order -> order.side == side)
        .sorted(
            Comparator.<ModelOrder>comparingLong(
                    order -> side == Side.BUY ? -order.price : order.price)
                .thenComparingLong(order -> order.place))
        .toList();
  }

  List<ModelOrder> stops(Side side) {
    return waiting.stream()
        .filter(order -> order.side == side)
        .sorted(Comparator.comparingLong(order -> side == Side.BUY ? order.stop : -order.stop))
        .toList();
  }

  /** Resting buys, resting sells, waiting buys, waiting sells. */
  List<ModelOrder> all() {
    return Stream.of(queue(Side.BUY), queue(Side.SELL), stops(Side.BUY), stops(Side.SELL))
        .flatMap(List::stream)
        .toList();
  }

  ModelOrder best(Side side) {
    return queue(side).stream().findFirst().orElse(null);
  }

  Long dailyEdge(Side side) {
    return ahead(side, settlement, terms.price("price.daily-limit"));
  }

  /** The price, or the nearest on the tick that the daily limit allows. */
  long withinDailyLimit(Side side, long price) {
    long within = price;
    while (past(side, within, dailyEdge(side))) {
      within -= side.sign * terms.price("price.tick");
    }
    return within;
  }

  Long bandEdge(Side side, Long from) {
    return ahead(side, from, terms.price("price.reasonability-limit"));
  }

  Long bound(ModelOrder order) {
    Long edge =
        order.price == null
            ? ahead(order.side, anchor, terms.marketRange())
            : tighter(order.side, order.price, bandEdge(order.side, anchor));
    return tighter(order.side, edge, dailyEdge(order.side));
  }

  ModelBook copy() {
    ModelBook copy = new ModelBook(symbol, terms);
    resting.forEach(order -> copy.resting.add(order.clone()));
    copy.phase = phase;
    copy.anchor = anchor;
    copy.settlement = settlement;
    return copy;
  }
}
