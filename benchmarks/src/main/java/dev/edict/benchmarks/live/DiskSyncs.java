package dev.edict.benchmarks.live;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongUnaryOperator;
import org.HdrHistogram.Histogram;

/**
 * The floor under a synced log: one thread that writes what is due and syncs it, with no network.
 */
final class DiskSyncs {
  private static final int RECORD_BYTES = 224;

  private DiskSyncs() {}

  /**
   * Adds the time from when each record was due until it was synced. Those that wait share a sync.
   */
  static void time(Path file, double seconds, int rate, Histogram micros) throws IOException {
    long total = (long) (seconds * rate);
    try (RandomAccessFile log = new RandomAccessFile(file.toFile(), "rw")) {
      log.setLength(total * RECORD_BYTES);
      long startNs = System.nanoTime();
      LongUnaryOperator dueNs = count -> startNs + count * 1_000_000_000L / rate;
      for (long done = 0; done < total; ) {
        LockSupport.parkNanos(dueNs.applyAsLong(done) - System.nanoTime());
        long until = done;
        while (until < total && dueNs.applyAsLong(until) <= System.nanoTime()) {
          until++;
        }
        log.write(new byte[(int) (until - done) * RECORD_BYTES]);
        log.getChannel().force(true);
        for (long nowNs = System.nanoTime(); done < until; done++) {
          micros.recordValue((nowNs - dueNs.applyAsLong(done)) / 1_000);
        }
      }
    }
    Files.delete(file);
  }
}
