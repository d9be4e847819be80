package dev.edict.live.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import dev.edict.live.log.SnapshotItem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Who did what, when and why. Nothing is ever taken out. */
public final class AuditTrail {
  /** One act, numbered from 1. */
  public record Entry(
      long number, long timeNs, String user, String action, String subject, String reason) {
    public ObjectNode json() {
      return Documents.object()
          .put("number", number)
          .put("time", Documents.time(timeNs))
          .put("user", user)
          .put("action", action)
          .put("subject", subject)
          .put("reason", reason);
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  public void add(long timeNs, String user, String action, String subject, String reason) {
    entries.add(new Entry(entries.size() + 1L, timeNs, user, action, subject, reason));
  }

  public void save(SnapshotItem.Writer out) throws IOException {
    for (Entry e : entries) {
      out.write("audit", e.timeNs, e.user, e.action, e.subject, e.reason);
    }
  }

  public boolean restore(SnapshotItem in) {
    if (!in.kind().equals("audit")) {
      return false;
    }
    add(in.number(), in.text(), in.text(), in.text(), in.text());
    return true;
  }
}
