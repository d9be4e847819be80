package dev.edict.live.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import dev.edict.live.log.LogVersion;
import dev.edict.live.log.SnapshotItem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Who did or tried what, when and why. Nothing is ever taken out. */
public final class AuditTrail {
  /**
   * One act, numbered from 1.
   *
   * @param detail a JSON object, or empty: {@code outcome}, {@code before}, {@code after} and the
   *     ids of the orders {@code cancelled}
   */
  public record Entry(
      long number,
      long timeNs,
      String user,
      String action,
      String subject,
      String reason,
      String detail) {
    public ObjectNode json() {
      ObjectNode json =
          Documents.object()
              .put("number", number)
              .put("time", Documents.time(timeNs))
              .put("user", user)
              .put("action", action)
              .put("subject", subject)
              .put("reason", reason)
              .put("outcome", "done");
      return detail.isEmpty() ? json : json.setAll((ObjectNode) Documents.parse(detail));
    }
  }

  private final LogVersion version;
  private final List<Entry> entries = new ArrayList<>();
  private final List<String> cancelled = new ArrayList<>();

  public AuditTrail(LogVersion version) {
    this.version = version;
  }

  /** The detail of a change. A side that is empty did not exist. */
  public static ObjectNode change(String before, String after) {
    return Documents.object().put("before", before).put("after", after);
  }

  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  /** What has been cancelled up to now was not the next entry's doing. */
  public void beginCommand() {
    cancelled.clear();
  }

  public void noteCancelled(String id) {
    cancelled.add(id);
  }

  public void add(long timeNs, String user, String action, String subject, String reason) {
    add(timeNs, user, action, subject, reason, Documents.object());
  }

  /** The entry lists the orders that its command has cancelled, so add it last. */
  public void add(
      long timeNs, String user, String action, String subject, String reason, ObjectNode detail) {
    if (!cancelled.isEmpty()) {
      detail.set("cancelled", Documents.strings(cancelled));
      cancelled.clear();
    }
    append(
        timeNs,
        user,
        action,
        subject,
        reason,
        version.isCurrent() && !detail.isEmpty() ? detail.toString() : "");
  }

  private void append(
      long timeNs, String user, String action, String subject, String reason, String detail) {
    entries.add(new Entry(entries.size() + 1L, timeNs, user, action, subject, reason, detail));
  }

  public void save(SnapshotItem.Writer out) throws IOException {
    for (Entry e : entries) {
      out.write("audit", e.timeNs, e.user, e.action, e.subject, e.reason, e.detail);
    }
  }

  public boolean restore(SnapshotItem in) {
    if (!in.kind().equals("audit")) {
      return false;
    }
    append(in.number(), in.text(), in.text(), in.text(), in.text(), in.text());
    return true;
  }
}
