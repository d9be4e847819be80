package dev.edict.live.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import dev.edict.live.log.LogVersion;
import dev.edict.live.log.SnapshotItem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Numbers who did or tried what, when and why, and passes each entry on to the record. */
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

  private final Consumer<Entry> record;
  private long count;

  public AuditTrail(LogVersion version, Consumer<Entry> record) {
    this.record = record;
    this.version = version;
  }

  /** The detail of a change. A side that is empty did not exist. */
  public static ObjectNode change(String before, String after) {
    return Documents.object().put("before", before).put("after", after);
  }

  public long count() {
    return count;
  }

  /** Those that the first release kept in the state, having no record. The upgrade drops them. */
  public List<Entry> unrecorded() {
    return List.copyOf(entries);
  }

  public void dropUnrecorded() {
    entries.clear();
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
    String more = version.isCurrent() && !detail.isEmpty() ? detail.toString() : "";
    Entry entry = new Entry(++count, timeNs, user, action, subject, reason, more);
    if (!version.isCurrent()) {
      entries.add(entry);
    }
    record.accept(entry);
  }

  public void save(SnapshotItem.Writer out) throws IOException {
    for (Entry e : entries) {
      out.write("audit", e.timeNs, e.user, e.action, e.subject, e.reason);
    }
    out.write("audit-count", count);
  }

  public boolean restore(SnapshotItem in) {
    switch (in.kind()) {
      case "audit" ->
          entries.add(
              new Entry(++count, in.number(), in.text(), in.text(), in.text(), in.text(), ""));
      case "audit-count" -> count = in.number();
      default -> {
        return false;
      }
    }
    return true;
  }
}
