package dev.edict.live.node;

import dev.edict.input.InputException;
import io.aeron.cluster.ConsensusModule;
import io.aeron.cluster.RecordingLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a data folder holds, by Aeron's two indexes.
 *
 * @param log null before the first election
 * @param snapshots oldest first
 */
record LogIndex(
    @Nullable Recording log, List<Snapshot> snapshots, Map<Long, Recording> recordings) {
  static final int LOG_STREAM = ConsensusModule.Configuration.logStreamId();

  /** The state at a position of the log, in the recordings with these ids. */
  record Snapshot(long position, List<Long> parts) {}

  static Path index(Path data) {
    return data.resolve(DataFolder.CLUSTER).resolve(RecordingLog.RECORDING_LOG_FILE_NAME);
  }

  static RecordingLog openIndex(Path data) {
    return new RecordingLog(data.resolve(DataFolder.CLUSTER).toFile(), false);
  }

  static LogIndex read(Path data) throws IOException {
    List<Snapshot> snapshots = new ArrayList<>();
    long logId = -1;
    if (Files.exists(index(data))) {
      try (RecordingLog index = openIndex(data)) {
        logId = index.findLastTermRecordingId();
        List<RecordingLog.Entry> valid =
            index.entries().stream()
                .filter(entry -> entry.isValid && entry.type == RecordingLog.ENTRY_TYPE_SNAPSHOT)
                .toList();
        for (RecordingLog.Entry last : valid) {
          // The consensus module's part is written last, so a snapshot without it never finished.
          if (last.serviceId == ConsensusModule.Configuration.SERVICE_ID) {
            snapshots.add(
                new Snapshot(
                    last.logPosition,
                    valid.stream()
                        .filter(e -> e.logPosition == last.logPosition)
                        .map(e -> e.recordingId)
                        .toList()));
          }
        }
      } catch (RuntimeException e) {
        throw new InputException(index(data).toString(), "the file is damaged: " + e.getMessage());
      }
    }
    Path folder = data.resolve(DataFolder.LOG);
    Map<Long, Recording> recordings = Recording.all(folder);
    if (logId >= 0 && !recordings.containsKey(logId)) {
      throw new InputException(
          folder.resolve(Recording.CATALOG).toString(),
          "it is missing or damaged: it does not list the log that " + index(data) + " names");
    }
    return new LogIndex(recordings.get(logId), snapshots, recordings);
  }

  /** Where a restart would begin to read the log. */
  long lastSnapshot() {
    return snapshots.isEmpty() ? 0 : snapshots.get(snapshots.size() - 1).position;
  }
}
