package dev.edict.live.node;

import dev.edict.live.log.Refused;
import dev.edict.live.record.RecordFolder;
import dev.edict.live.record.RecordReader;
import dev.edict.live.record.RecordWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A node's record: its writer, its reader, and what their state means for trading. */
public final class NodeRecord {
  /** The code of the obstacle that only an operator can lift. */
  public static final String DIFFERS = "record-differs";

  private final RecordWriter writer;
  private final RecordReader reader;

  NodeRecord(Path data, Consumer<String> notes) throws IOException {
    RecordFolder folder = new RecordFolder(data);
    reader = new RecordReader(folder);
    writer = new RecordWriter(folder, notes);
    writer.onDifference(first -> notes.accept(advice() + " The first difference: " + first));
  }

  public RecordWriter writer() {
    return writer;
  }

  public RecordReader reader() {
    return reader;
  }

  /** What is wrong with it, in words; empty if nothing is. */
  public String fault() {
    return switch (writer.state()) {
      case OK, CHECKING -> "";
      case BEHIND ->
          "The record is " + TimeUnit.NANOSECONDS.toSeconds(writer.lagNs()) + " s behind the log.";
      case FAILED -> writer.failure() + ". Nothing is lost, and it is tried again each second.";
      case DIFFERS -> advice();
    };
  }

  /** Whether the books are, or may yet prove to be, other than the record says. */
  boolean isInDoubt() {
    RecordWriter.State state = writer.state();
    return state == RecordWriter.State.CHECKING || state == RecordWriter.State.DIFFERS;
  }

  /** Why the record bars traders' requests; null if it does not. */
  @Nullable Refused obstacle() {
    if (!writer.difference().isEmpty()) {
      return Refused.unavailable(DIFFERS, advice());
    }
    return !writer.failure().isEmpty() && writer.backlog() > RecordWriter.MOST_WAITING / 2
        ? Refused.unavailable("record-failed", writer.failure())
        : null;
  }

  private static String advice() {
    return "Replaying the log gave other events than were recorded. The record stands, and this node takes no"
        + " orders. Run the version that wrote it, take a snapshot, and upgrade again; or go on with the"
        + " replayed books by `edict ops accept-recovery`.";
  }
}
