package dev.edict.conduct;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The findings already made, so that each pair of orders gets a reason once. A pair is forgotten
 * when either order finishes.
 */
final class Raised {
  /** Orders are named by the number of the request that entered them. */
  record Key(long earlier, long later, String reason) {}

  private final Map<Long, Set<Key>> byOrder = new HashMap<>();

  /** Returns whether it is new. */
  boolean add(long one, long other, String reason) {
    Key key = new Key(Math.min(one, other), Math.max(one, other), reason);
    boolean fresh = byOrder.computeIfAbsent(one, unused -> new HashSet<>()).add(key);
    byOrder.computeIfAbsent(other, unused -> new HashSet<>()).add(key);
    return fresh;
  }

  void forget(long order) {
    Set<Key> keys = byOrder.isEmpty() ? null : byOrder.remove(order);
    if (keys != null) {
      for (Key key : keys) {
        long other = key.earlier() == order ? key.later() : key.earlier();
        byOrder.computeIfPresent(
            other, (unused, left) -> left.remove(key) && left.isEmpty() ? null : left);
      }
    }
  }

  int size() {
    return byOrder.size();
  }
}
