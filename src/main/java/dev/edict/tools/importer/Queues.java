package dev.edict.tools.importer;

import dev.edict.core.Side;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Orders by price, then by arrival: what one book will hold when the order file is replayed. */
final class Queues<T extends Queues.Entry> {
  /** An order in a queue. Its price and side do not change while it is there. */
  static class Entry {
    String id;
    Side side;
    long price;

    /** Above zero exactly while it is queued. */
    long open;

    Entry(String id, Side side) {
      this.id = id;
      this.side = side;
    }
  }

  /** Some of a queued order's quantity. */
  record Hit<T>(T order, long price, long quantity) {}

  /** For each side, keyed so that the best price is last. */
  private final List<NavigableMap<Long, Set<T>>> sides = List.of(new TreeMap<>(), new TreeMap<>());

  private NavigableMap<Long, Set<T>> levels(Side side) {
    return sides.get(side == Side.BUY ? 0 : 1);
  }

  void add(T order, long price, long open) {
    order.price = price;
    order.open = open;
    levels(order.side)
        .computeIfAbsent(order.side.sign * price, key -> new LinkedHashSet<>(2))
        .add(order);
  }

  void remove(T order) {
    long key = order.side.sign * order.price;
    Set<T> level = levels(order.side).get(key);
    if (level != null && level.remove(order)) {
      order.open = 0;
      if (level.isEmpty()) {
        levels(order.side).remove(key);
      }
    }
  }

  /** The first order that an incoming one would meet, if any. */
  @Nullable T facing(Side side, long limit) {
    Map.Entry<Long, Set<T>> best = levels(side.opposite()).lastEntry();
    T first = best == null ? null : best.getValue().iterator().next();
    return first == null || side.beyond(first.price, limit) ? null : first;
  }

  /** The oldest order at a side's worst price, if any. */
  @Nullable T hindmost(Side side) {
    Map.Entry<Long, Set<T>> worst = levels(side).firstEntry();
    return worst == null ? null : worst.getValue().iterator().next();
  }

  /** A side's orders in the order in which they trade, down to a price. */
  Stream<T> inTurn(Side side, long worst) {
    return levels(side).tailMap(side.sign * worst, true).descendingMap().values().stream()
        .flatMap(Set::stream);
  }

  /** A side's prices, down to one. */
  List<Long> prices(Side side, long worst) {
    return levels(side).tailMap(side.sign * worst, true).keySet().stream()
        .map(key -> side.sign * key)
        .toList();
  }

  /** The orders at one price, oldest first. */
  Set<T> at(Side side, long price) {
    return levels(side).getOrDefault(side.sign * price, Set.of());
  }

  long quantityAt(Side side, long price) {
    long quantity = 0;
    for (T order : at(side, price)) {
      quantity += order.open;
    }
    return quantity;
  }

  boolean isEmpty() {
    return sides.stream().allMatch(Map::isEmpty);
  }

  /** Whether so much is on offer to an incoming order. */
  boolean holds(Side side, long limit, long quantity) {
    long found = 0;
    for (Set<T> level : levels(side.opposite()).descendingMap().values()) {
      for (T order : level) {
        if (found >= quantity || side.beyond(order.price, limit)) {
          return found >= quantity;
        }
        found += order.open;
      }
    }
    return found >= quantity;
  }

  /** Takes what an incoming order would. */
  List<Hit<T>> sweep(Side side, long limit, long quantity) {
    List<Hit<T>> hits = new ArrayList<>();
    long left = quantity;
    for (T first = facing(side, limit); first != null && left > 0; first = facing(side, limit)) {
      long taken = Math.min(left, first.open);
      hits.add(new Hit<>(first, first.price, taken));
      left -= taken;
      if (taken == first.open) {
        remove(first);
      } else {
        first.open -= taken;
      }
    }
    return hits;
  }
}
