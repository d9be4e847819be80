package dev.edict.tools.importer;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the market-by-order records of one event, in one book, into requests. */
final class MboEvent {
  private final Output out;
  private final FeedBook book;

  /** Trades that took nothing from the book. */
  private final List<Mbo> unseen = new ArrayList<>(0);

  MboEvent(Output out, FeedBook book) {
    this.out = out;
    this.book = book;
  }

  void write(List<Mbo> records) {
    int at = 0;
    while (at < records.size()) {
      int trades = runEnd(records, at, true);
      int changes = runEnd(records, trades, false);
      List<Mbo> after = records.subList(trades, changes);
      if (trades > at) {
        after = trade(withFills(records.subList(at, trades), after), after);
      }
      unseen.forEach(trade -> book.tradeUnseen(trade.side(), trade.price(), trade.size()));
      unseen.clear();
      after.forEach(this::change);
      book.release();
      at = changes;
    }
  }

  private static int runEnd(List<Mbo> records, int from, boolean ofTrades) {
    int at = from;
    while (at < records.size() && records.get(at).isTrade() == ofTrades) {
      at++;
    }
    return at;
  }

  private void change(Mbo record) {
    Side side = side(record);
    switch (record.action()) {
      case 'A', 'M' -> {
        if (side == null || record.price() == Prices.NONE) {
          out.leftOut.count("orders with no side or no price");
        } else {
          book.set(record.orderId(), side, record.price(), record.size());
        }
      }
      case 'C' ->
          book.reduce(record.orderId(), record.size() == 0 ? Long.MAX_VALUE : record.size());
      case 'R' -> book.clear();
      case 'N' -> {}
      default -> out.leftOut.count("records with an unknown action");
    }
  }

  /** The side of a record's order, from the book if the record gives none. */
  private @Nullable Side side(Mbo record) {
    FeedBook.Shown order = record.side() == null ? book.find(record.orderId()) : null;
    return order == null ? record.side() : order.side();
  }

  /**
   * Where trades have no Fill records, adds them: for the orders at that price which the event
   * reduces, or else for those that an incoming order would meet first.
   */
  private List<Mbo> withFills(List<Mbo> trades, List<Mbo> changes) {
    if (trades.stream().anyMatch(record -> record.action() == 'F')) {
      return trades;
    }
    Map<Long, Map<FeedBook.Shown, Long>> reduced = reductions(changes);
    Map<Long, Long> taken = new HashMap<>();
    List<Mbo> filled = new ArrayList<>();
    for (Mbo trade : trades) {
      filled.add(trade);
      Side side = trade.side();
      Map<FeedBook.Shown, Long> met =
          new LinkedHashMap<>(reduced.getOrDefault(trade.price(), Map.of()));
      met.keySet().removeIf(order -> order.side() == side);
      FeedBook.Shown named = book.find(trade.orderId());
      if (named != null && named.side() != side && named.price() == trade.price()) {
        met = Map.of(named, named.quantity());
      } else if (met.isEmpty() && side != null && trade.price() != Prices.NONE) {
        for (FeedBook.Shown order : book.at(side.opposite(), trade.price())) {
          met.put(order, order.quantity());
        }
      }
      long left = side == null && book.isCrossed() ? 0 : trade.size();
      for (Map.Entry<FeedBook.Shown, Long> each : met.entrySet()) {
        FeedBook.Shown order = each.getKey();
        long quantity = Math.min(left, each.getValue() - taken.getOrDefault(order.id(), 0L));
        if (quantity > 0) {
          left -= quantity;
          taken.merge(order.id(), quantity, Long::sum);
          filled.add(trade.asFill(order.id(), order.side(), quantity));
          out.inferred.count("fills, from trades that have no Fill record");
        }
      }
    }
    return filled;
  }

  /** By price, what the changes take from each order. */
  private Map<Long, Map<FeedBook.Shown, Long>> reductions(List<Mbo> changes) {
    Map<Long, Map<FeedBook.Shown, Long>> reduced = new HashMap<>();
    for (Mbo change : changes) {
      FeedBook.Shown order = book.find(change.orderId());
      if (order != null) {
        long less =
            switch (change.action()) {
              case 'C' -> change.size() == 0 ? order.quantity() : change.size();
              case 'M' -> change.price() == order.price() ? order.quantity() - change.size() : 0;
              default -> 0;
            };
        if (less > 0) {
          reduced
              .computeIfAbsent(order.price(), price -> new LinkedHashMap<>())
              .merge(order, less, Long::sum);
        }
      }
    }
    return reduced;
  }

  /** Returns the changes that are still to be made. */
  private List<Mbo> trade(List<Mbo> trades, List<Mbo> changes) {
    List<Incoming> orders = new ArrayList<>();
    for (int at = 0, end = 1; at < trades.size(); at = end++) {
      while (end < trades.size() && trades.get(end).action() == 'F') {
        end++;
      }
      gather(trades.subList(at, end), orders);
    }
    Map<Long, Incoming> byId = new HashMap<>();
    for (Incoming order : orders) {
      // What an earlier order of the event left can be taken before the book ever shows it.
      for (Incoming.Fill fill : order.fills) {
        rest(byId.get(fill.restingId()), fill.price(), fill.quantity());
      }
      if (order.id != 0) {
        byId.put(order.id, order);
      }
    }
    for (Mbo change : changes) {
      if ("AM".indexOf(change.action()) >= 0 && change.price() != Prices.NONE) {
        rest(byId.remove(change.orderId()), change.price(), change.size());
      }
    }
    // An order that is cancelled in the event without trading gave way first, to prevent a
    // self-trade.
    Set<Long> traded = trades.stream().map(Mbo::orderId).collect(Collectors.toSet());
    Map<Boolean, List<Mbo>> gaveWay =
        changes.stream()
            .collect(
                Collectors.partitioningBy(
                    change ->
                        change.action() == 'C'
                            && !traded.contains(change.orderId())
                            && book.has(change.orderId())));
    requireNonNull(gaveWay.get(true)).forEach(this::change);
    orders.forEach(book::trade);
    return requireNonNull(gaveWay.get(false));
  }

  private static void rest(@Nullable Incoming order, long price, long quantity) {
    if (order != null) {
      order.restPrice = price;
      order.restQuantity += quantity;
    }
  }

  /** Takes a trade with its fills, or fills that have no trade. */
  private void gather(List<Mbo> match, List<Incoming> orders) {
    Mbo trade = match.get(0).action() == 'T' ? match.get(0) : null;
    List<Mbo> all =
        match.stream().filter(each -> each.action() == 'F' && each.price() != Prices.NONE).toList();
    long id = trade == null || namesRestingOrder(trade, all) ? 0 : trade.orderId();
    List<Mbo> fills = all.stream().filter(each -> each.orderId() != id).toList();
    if (fills.isEmpty()) {
      if (trade != null && trade.price() != Prices.NONE && trade.size() > 0) {
        unseen.add(trade);
      }
      return;
    }
    Side side = trade == null ? null : trade.side();
    List<Side> resting =
        fills.stream().map(this::side).filter(Objects::nonNull).distinct().toList();
    if (side == null && resting.size() == 1) {
      side = requireNonNull(resting.get(0)).opposite();
    }
    for (Mbo each : fills) {
      Incoming.Fill fill = new Incoming.Fill(each.orderId(), each.price(), each.size());
      Incoming last = orders.isEmpty() ? null : orders.get(orders.size() - 1);
      if (side == null && resting.isEmpty()) {
        book.fillUnknown(fill);
      } else if (side == null) {
        out.leftOut.count("fills with no incoming order, as in an auction");
      } else if (side(each) != side) {
        if (last == null || last.side != side || last.id != id || !last.couldAlsoHave(fill)) {
          last = new Incoming(side, id);
          orders.add(last);
        }
        last.add(fill);
      }
    }
  }

  /**
   * A trade's order id is the incoming order's in some feeds, and the resting order's in others.
   */
  private boolean namesRestingOrder(Mbo trade, List<Mbo> fills) {
    return fills.stream()
        .anyMatch(
            fill ->
                fill.orderId() == trade.orderId()
                    && (trade.side() == null || side(fill) == trade.side().opposite()));
  }
}
