package dev.edict.live.node;

import static java.util.Objects.requireNonNull;

import dev.edict.input.InputException;
import dev.edict.live.record.RecordFolder;
import io.aeron.cluster.RecordingLog;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks all that a start will read. What can be mended with nothing acknowledged lost is mended.
 * Anything else is refused, with the file's name and with the log left as it was.
 */
final class StartupCheck {
  private static final String ADVICE =
      "Restore a backup into an empty folder, or in a cluster start this node with an empty folder.";

  private StartupCheck() {}

  /**
   * Throws {@link InputException} if the folder cannot give the state that it last answered for.
   */
  static void run(Path data, Consumer<String> notes) throws IOException {
    LogIndex store = LogIndex.read(data);
    while (!store.snapshots().isEmpty()) {
      Path damaged = damageIn(store, store.snapshots().get(store.snapshots().size() - 1));
      if (damaged == null) {
        break;
      }
      notes.accept(
          damaged
              + ": this snapshot is damaged, so an earlier one and more of the log stand in for it");
      try (RecordingLog index = LogIndex.openIndex(data)) {
        if (!index.invalidateLatestSnapshot()) {
          throw new InputException(
              LogIndex.index(data).toString(), "the file is damaged. " + ADVICE);
        }
        index.force(2);
      }
      store = LogIndex.read(data);
    }
    long applied = AppliedMark.read(data);
    Recording log = store.log();
    if (log != null) {
      checkLog(log, store.lastSnapshot(), applied, notes);
    } else if (applied > 0) {
      throw new InputException(
          LogIndex.index(data).toString(), "the log or its index is missing. " + ADVICE);
    }
    for (Recording other : store.recordings().values()) {
      if (other.stop() == Recording.UNFINISHED && !other.equals(log)) {
        cutAt(other, other.scan(other.start(), Long.MAX_VALUE).end());
      }
    }
  }

  /** Throws if the record tells of more than the log holds, as when only the log was restored. */
  static void requireLogUpTo(Path data, long recorded) throws IOException {
    LogIndex index = LogIndex.read(data);
    Recording log = index.log();
    if (recorded > Math.max(AppliedMark.read(data), index.lastSnapshot())
        && (log == null || log.scan(index.lastSnapshot(), recorded).end() < recorded)) {
      throw new InputException(
          data.resolve(RecordFolder.NAME).toString(),
          "the record goes further than the log, so they are not one node's. " + ADVICE);
    }
  }

  /** Reads the log from its start to a position, and throws if it cannot. */
  static void readWhole(Recording log, long position) throws IOException {
    Recording.Scan scan = log.scan(log.start(), position);
    if (scan.end() < position) {
      throw damaged(log, scan);
    }
  }

  private static @Nullable Path damageIn(LogIndex store, LogIndex.Snapshot snapshot)
      throws IOException {
    for (long id : snapshot.parts()) {
      Recording part = store.recordings().get(id);
      if (part == null) {
        return requireNonNull(store.log()).folder().resolve(id + "-0.rec");
      }
      long stop = part.stop() == Recording.UNFINISHED ? Long.MAX_VALUE : part.stop();
      Recording.Scan scan = part.scan(part.start(), stop);
      // One that the archive had not yet closed has no known end, so it cannot be shown to be
      // whole.
      if (scan.end() != stop) {
        return part.segment(scan.faultAt());
      }
    }
    return null;
  }

  private static void checkLog(Recording log, long from, long applied, Consumer<String> notes)
      throws IOException {
    boolean finished = log.stop() != Recording.UNFINISHED;
    // Aeron finds the end of an unfinished log by walking its last segment from the start.
    Recording.Scan scan = log.scan(from, finished ? log.stop() : Long.MAX_VALUE);
    long segmentStart = scan.end() - log.offset(scan.end());
    if (segmentStart < from) {
      Recording.Scan before = log.scan(segmentStart, from);
      if (before.end() != from) {
        throw damaged(log, before);
      }
    }
    if (scan.end() < (finished ? Math.max(applied, log.stop()) : applied)
        || (!finished && log.continuesAfter(scan.faultAt()))) {
      throw damaged(log, scan);
    }
    if (cutAt(log, scan.end())) {
      notes.accept(
          log.segment(scan.end())
              + ": dropped a last record that was cut short, and never acknowledged");
    }
  }

  private static InputException damaged(Recording log, Recording.Scan scan) {
    Path file = log.segment(scan.faultAt());
    String fault =
        Files.exists(file)
            ? "the log is damaged or cut short at byte " + log.offset(scan.faultAt())
            : "this part of the log is missing";
    return new InputException(
        file.toString(), fault + ", and acknowledged requests may be in it. " + ADVICE);
  }

  /** Leaves only zeros from a position on, and returns whether there was anything else. */
  private static boolean cutAt(Recording recording, long position) throws IOException {
    Path file = recording.segment(position);
    if (!Files.exists(file)) {
      return false;
    }
    byte[] bytes = Files.readAllBytes(file);
    int offset = recording.offset(position);
    boolean written = IntStream.range(offset, bytes.length).anyMatch(i -> bytes[i] != 0);
    if (written || bytes.length != recording.segmentLength()) {
      try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rws")) {
        out.setLength(offset);
        out.setLength(recording.segmentLength());
      }
    }
    Files.deleteIfExists(recording.segment(position - offset + recording.segmentLength()));
    return written;
  }
}
