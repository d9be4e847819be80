package dev.edict.conduct;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The findings already made, so that each pair of orders gets a reason once. A pair is forgotten
 * when either order finishes.
 */
final class Raised {
  private final Map<Long, Set<RaisedPair>> byOrder = new HashMap<>();

  /** Returns whether it is new. */
  boolean add(long one, long other, String reason) {
    RaisedPair key = new RaisedPair(Math.min(one, other), Math.max(one, other), reason);
    boolean fresh = byOrder.computeIfAbsent(one, unused -> new HashSet<>()).add(key);
    byOrder.computeIfAbsent(other, unused -> new HashSet<>()).add(key);
    return fresh;
  }

  void forget(long order) {
    Set<RaisedPair> keys = byOrder.isEmpty() ? null : byOrder.remove(order);
    if (keys != null) {
      for (RaisedPair key : keys) {
        long other = key.earlier() == order ? key.later() : key.earlier();
        byOrder.computeIfPresent(
            other, (unused, left) -> left.remove(key) && left.isEmpty() ? null : left);
      }
    }
  }

  int size() {
    return byOrder.size();
  }

  List<RaisedPair> all() {
    return byOrder.values().stream()
        .flatMap(Set::stream)
        .distinct()
        .sorted(
            Comparator.comparingLong(RaisedPair::earlier)
                .thenComparingLong(RaisedPair::later)
                .thenComparing(RaisedPair::reason))
        .toList();
  }
}
