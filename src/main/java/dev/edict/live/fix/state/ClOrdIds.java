package dev.edict.live.fix.state;

import dev.edict.live.log.SnapshotItem;
import dev.edict.live.log.TextStore;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The ClOrdIDs that firms have used, each as {@code FIRM:ClOrdID}, and the order that each was
 * about. One is remembered while its order is live, and until the trade date after its last use
 * ends.
 */
final class ClOrdIds {
  /**
   * A value is empty, or one of these marks followed by an order's first key or by its last state.
   */
  private static final String SEE = ">";

  private static final String FINISHED = "=";

  private final Map<String, FixSession> sessions;
  private final Map<String, FixOrder> unfinished = new HashMap<>();
  private TextStore today = new TextStore();
  private TextStore before = new TextStore();
  private long day;

  ClOrdIds(Map<String, FixSession> sessions) {
    this.sessions = sessions;
  }

  void beginDay(long next) {
    if (next == day) {
      return;
    }
    // The order that a key names may be on the newer shelf, and then the key must last as long.
    before.forEach(
        (key, value) -> {
          String first = value.startsWith(SEE) ? value.substring(1) : key;
          if (today.get(key) == null
              && (unfinished.containsKey(first) || today.get(first) != null)) {
            today.put(key, value);
          }
        });
    before = today;
    today = new TextStore();
    day = next;
  }

  boolean isUsed(String key) {
    return find(key) != null;
  }

  /** Null if the key is unused, or was about no order. A finished order comes as a copy. */
  @Nullable FixOrder order(String key) {
    FixOrder order = unfinished.get(key);
    String value = order == null ? find(key) : null;
    if (value == null || value.isEmpty()) {
      return order;
    }
    return value.startsWith(SEE)
        ? order(value.substring(1))
        : FixOrder.unpack(value.substring(1), sessions);
  }

  /** For a new order's own key. */
  void enter(FixOrder order) {
    today.put(order.key, "");
    follow(order);
  }

  void follow(FixOrder order) {
    unfinished.put(order.key, order);
  }

  /** For any other request's key. */
  void use(String key, @Nullable FixOrder order) {
    today.put(key, order == null ? "" : SEE + order.key);
  }

  void finish(FixOrder order) {
    if (unfinished.remove(order.key, order)) {
      today.put(order.key, FINISHED + order.pack());
    }
  }

  /** Keeps a finished order's new state, unless its key has been forgotten or used again. */
  void restate(FixOrder order) {
    FixOrder kept = order.key.isEmpty() ? null : order(order.key);
    if (kept != null && kept.orderId.equals(order.orderId)) {
      today.put(order.key, FINISHED + order.pack());
    }
  }

  private @Nullable String find(String key) {
    String value = today.get(key);
    return value == null ? before.get(key) : value;
  }

  void save(SnapshotItem.Writer out) throws IOException {
    out.write("fix-day", day);
    before.forEach((key, value) -> out.write("fix-earlier-id", key, value));
    today.forEach((key, value) -> out.write("fix-id", key, value));
  }

  boolean restore(SnapshotItem in) {
    switch (in.kind()) {
      case "fix-day" -> day = in.number();
      case "fix-earlier-id" -> before.put(in.text(), in.text());
      case "fix-id" -> today.put(in.text(), in.text());
      default -> {
        return false;
      }
    }
    return true;
  }
}
