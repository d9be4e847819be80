package dev.edict.tools.importer;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a FIX log's orders by any ClOrdID that they have had, or by the venue's OrderID. */
final class LoggedOrders {
  private static final int MOST_NAMES = 8;
  private static final String VENUE = "\1";

  /** What venues write where they have no id to give. */
  private static final Set<String> NO_ID = Set.of("", "0", "-1", "NONE", "UNKNOWN", "N/A");

  private final Map<String, LoggedOrder> live = new HashMap<>();
  private final Map<String, LoggedOrder> retired = new Recent<>();

  @Nullable LoggedOrder find(String firm, String clientId) {
    String key = firm + "\1" + clientId;
    return live.containsKey(key) ? live.get(key) : retired.get(key);
  }

  @Nullable LoggedOrder findByVenueId(String venueId) {
    return find(VENUE, venueId);
  }

  void name(LoggedOrder order, String clientId) {
    if (!clientId.isEmpty()) {
      put(order, order.firm + "\1" + clientId);
    }
  }

  void nameByVenueId(LoggedOrder order, String venueId) {
    if (!NO_ID.contains(venueId)) {
      order.venueId = venueId;
      put(order, VENUE + "\1" + venueId);
    }
  }

  private void put(LoggedOrder order, String key) {
    if (order.retired) {
      live.remove(key);
    }
    if ((order.retired ? retired : live).put(key, order) != order) {
      order.names.add(key);
      if (order.names.size() > MOST_NAMES) {
        move(order, order.names.remove(), live, retired);
      }
    }
  }

  /** Its reports may still be to come, so it can be found for a while yet. */
  void retire(LoggedOrder order) {
    order.retired = true;
    order.names.forEach(key -> move(order, key, live, retired));
  }

  void restore(LoggedOrder order) {
    order.retired = false;
    order.names.forEach(key -> move(order, key, retired, live));
  }

  private void move(
      LoggedOrder order, String key, Map<String, LoggedOrder> from, Map<String, LoggedOrder> to) {
    if (from.remove(key, order) && !live.containsKey(key)) {
      to.put(key, order);
    }
  }
}
