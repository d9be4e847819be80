package dev.edict.live.ops;

import dev.edict.policy.TradingCalendar;
import io.aeron.cluster.ConsensusModule;
import io.aeron.cluster.RecordingLog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/** When a node last finished a snapshot, by the wall clock, and where in its log. */
record LastSnapshot(Instant time, long position) {
  /** Empty if there is none, or if the index is being written just now. */
  static Optional<LastSnapshot> in(Path data) {
    Path folder = data.resolve("cluster");
    if (!Files.exists(folder.resolve(RecordingLog.RECORDING_LOG_FILE_NAME))) {
      return Optional.empty();
    }
    try (RecordingLog index = new RecordingLog(folder.toFile(), false)) {
      return Optional.ofNullable(index.getLatestSnapshot(ConsensusModule.Configuration.SERVICE_ID))
          .map(
              entry ->
                  new LastSnapshot(TradingCalendar.instant(entry.timestamp), entry.logPosition));
    } catch (RuntimeException unreadable) {
      return Optional.empty();
    }
  }
}
