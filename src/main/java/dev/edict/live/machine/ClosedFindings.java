package dev.edict.live.machine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.log.SnapshotItem;
import dev.edict.live.trading.RecentActivity;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The findings that compliance has dealt with, by their {@code seq}. */
public final class ClosedFindings {
  /** Who closed one, when and why. */
  public record Closure(long timeNs, String user, String reason) {
    public ObjectNode json() {
      return Documents.object()
          .put("time", Documents.time(timeNs))
          .put("user", user)
          .put("reason", reason);
    }
  }

  private final NavigableMap<Long, Closure> closures = new TreeMap<>();

  public Map<Long, Closure> all() {
    return new HashMap<>(closures);
  }

  /** Keeps as many as there are findings in the queue. The audit trail has them all. */
  void close(long seq, Closure closure) {
    Closure earlier = closures.putIfAbsent(seq, closure);
    if (earlier != null) {
      throw Refused.conflict("already-closed", earlier.user + " has already closed finding " + seq);
    }
    if (closures.size() > RecentActivity.KEPT) {
      closures.pollFirstEntry();
    }
  }

  void save(SnapshotItem.Writer out) throws IOException {
    for (Map.Entry<Long, Closure> one : closures.entrySet()) {
      Closure closure = one.getValue();
      out.write("closed-finding", one.getKey(), closure.timeNs, closure.user, closure.reason);
    }
  }

  boolean restore(SnapshotItem in) {
    if (!in.kind().equals("closed-finding")) {
      return false;
    }
    closures.put(in.number(), new Closure(in.number(), in.text(), in.text()));
    return true;
  }
}
