package dev.edict.live.fix.state;

import dev.edict.live.log.SnapshotItem;
import dev.edict.live.log.TextStore;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How each recent trade was reported, and the finished orders that had a part in one, so that a
 * bust or a correction can name them.
 */
final class ReportedFills {
  /** How many trade dates are kept, of those that had a trade. */
  static final int DATES = 5;

  private static final String FIELDS = String.valueOf(FixBody.SOH);
  private static final String ORDER = "order ";

  /**
   * One report of a trade.
   *
   * @param id the engine's id for the order
   * @param execId that of the last report of it, which may be a correction
   * @param leg the instrument, if the order is a spread's and this is one of its legs
   * @param side that leg's
   * @param follows how a leg's price moves with the trade's: 1 with it, -1 against it, or 0
   */
  record Part(
      String id,
      String orderId,
      String execId,
      String price,
      String leg,
      String side,
      int follows) {
    private String pack() {
      return String.join(FIELDS, id, orderId, execId, price, leg, side, Integer.toString(follows));
    }

    private static Part unpack(String packed) {
      String[] in = packed.split(FIELDS, -1);
      return new Part(in[0], in[1], in[2], in[3], in[4], in[5], Integer.parseInt(in[6]));
    }
  }

  private final Map<String, FixSession> sessions;
  private final NavigableMap<Long, TextStore> byDay = new TreeMap<>();

  ReportedFills(Map<String, FixSession> sessions) {
    this.sessions = sessions;
  }

  List<Part> parts(long tradeId) {
    String packed = find(Long.toString(tradeId));
    return packed == null ? List.of() : packed.lines().map(Part::unpack).toList();
  }

  void put(long day, long tradeId, List<Part> parts) {
    StringJoiner packed = new StringJoiner("\n");
    parts.forEach(part -> packed.add(part.pack()));
    on(day).put(Long.toString(tradeId), packed.toString());
  }

  /** A copy of a finished order that had traded. */
  @Nullable FixOrder finished(String orderId) {
    String packed = find(ORDER + orderId);
    return packed == null ? null : FixOrder.unpack(packed, sessions);
  }

  void putFinished(long day, FixOrder order) {
    on(day).put(ORDER + order.orderId, order.pack());
  }

  private TextStore on(long day) {
    TextStore store = byDay.computeIfAbsent(day, unused -> new TextStore());
    if (byDay.size() > DATES) {
      byDay.pollFirstEntry();
    }
    return store;
  }

  private @Nullable String find(String key) {
    for (TextStore store : byDay.descendingMap().values()) {
      String value = store.get(key);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  void save(SnapshotItem.Writer out) throws IOException {
    for (Map.Entry<Long, TextStore> day : byDay.entrySet()) {
      day.getValue().forEach((key, value) -> out.write("fix-fill", day.getKey(), key, value));
    }
  }

  void restore(SnapshotItem in) {
    on(in.number()).put(in.text(), in.text());
  }
}
