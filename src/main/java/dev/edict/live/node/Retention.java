package dev.edict.live.node;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.record.RecordFolder;
import io.aeron.archive.client.AeronArchive;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Removes one node's log and record before a trade date, and never what its recovery needs. */
public final class Retention {
  private static final Pattern SEGMENT = Pattern.compile("(\\d+)-(\\d{1,18})\\.rec");

  private final Node node;
  private final Path data;
  private final RecordFolder record;
  private final Recording log;
  private final LocalDate first;
  private final List<LocalDate> dates;
  private final List<Path> segments = new ArrayList<>();
  private final long newStart;

  /** Works out what would go. Throws {@link Refused} if any of it is still needed. */
  Retention(Node node, Path data, LocalDate before) throws IOException {
    this.node = node;
    this.data = data;
    record = node.record().reader().folder();
    NavigableSet<LocalDate> all = record.dates();
    LocalDate kept = all.ceiling(before);
    if (kept == null) {
      throw needed(
          "the open trade date"
              + (all.isEmpty() ? "" : ", " + all.last() + ",")
              + " cannot be removed");
    }
    first = kept;
    dates = List.copyOf(all.headSet(first));
    long boundary = node.record().reader().firstPosition(first);
    LogIndex index = LogIndex.read(data);
    log = requireNonNull(index.log());
    if (!dates.isEmpty() && index.lastSnapshot() < boundary) {
      throw needed(
          "a restart still reads the log from before "
              + first
              + "; take a snapshot first, with `edict ops snapshot`");
    }
    for (JsonNode other : node.nodes(true, false)) {
      if (other.path("position").asLong() < boundary) {
        throw needed(
            "node " + other.path("node") + " is away or behind, and may need this log to catch up");
      }
    }
    // The snapshot before the last stands in for it if it is damaged, and then needs its log.
    long fallback =
        index.snapshots().stream()
            .filter(snapshot -> index.recordings().keySet().containsAll(snapshot.parts()))
            .mapToLong(LogIndex.Snapshot::position)
            .min()
            .orElse(0);
    long end = Math.max(log.start(), Math.min(boundary, fallback));
    newStart = end - log.offset(end);
    for (String name : requireNonNull(log.folder().toFile().list())) {
      Matcher segment = SEGMENT.matcher(name);
      if (segment.matches()
          && segment.group(1).equals(Long.toString(log.id()))
          && Long.parseLong(segment.group(2)) < newStart) {
        segments.add(log.folder().resolve(name));
      }
    }
    if (dates.isEmpty() && segments.isEmpty()) {
      throw Refused.conflict("no-change", "this node has nothing to remove from before " + first);
    }
  }

  /** What goes, and what is lost with it. */
  public ObjectNode json() {
    ObjectNode json =
        Documents.object().put("node", node.number()).put("first_kept", first.toString());
    json.set("dates", Documents.strings(dates.stream().map(LocalDate::toString).toList()));
    json.put(
        "record_bytes",
        dates.stream().mapToLong(date -> record.file(date).toFile().length()).sum());
    json.put("log_bytes", (long) segments.size() * log.segmentLength());
    return json.put(
        "lost",
        "This node can then no longer list, explain or export the orders, trades, findings and audit trail of those dates,"
            + " correct their trades, or make their record again from the log. Later backups leave them out.");
  }

  /** With {@code move}, returns the folder of the archive that now holds them; otherwise null. */
  @Nullable Path apply(AeronArchive archive, boolean move) throws IOException {
    Path target = null;
    if (move) {
      Path folder = data.resolve(node.layout().archive());
      DataFolder.createPrivate(folder);
      target =
          Files.createTempDirectory(folder, "node-" + node.number() + "-before-" + first + "-");
      Path into = target;
      for (Path segment : segments) {
        if (Files.exists(segment)) {
          copy(segment, into.resolve(segment.getFileName()));
        }
      }
      for (LocalDate date : dates) {
        for (Path part : RecordFolder.parts(record.file(date))) {
          if (Files.exists(part)) {
            copy(part, into.resolve(part.getFileName()));
          }
        }
      }
      sync(into);
      sync(folder);
    }
    if (newStart > log.start()) {
      archive.detachSegments(log.id(), newStart);
    }
    for (Path segment : segments) {
      if (Files.isSymbolicLink(segment) && Files.exists(segment)) {
        Files.delete(segment.toRealPath());
      }
      Files.delete(segment);
    }
    record.trim(first);
    return target;
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.copy(from, to);
    sync(to);
  }

  private static void sync(Path path) throws IOException {
    try (FileChannel file = FileChannel.open(path)) {
      file.force(true);
    }
  }

  private static Refused needed(String message) {
    return Refused.conflict("needed-for-recovery", message);
  }
}
