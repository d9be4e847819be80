package dev.edict.live.node;

import dev.edict.input.InputException;
import io.aeron.exceptions.AeronEvent;
import io.aeron.exceptions.AeronException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.agrona.ErrorHandler;

/** Tells the errors that a node can live with from those that must stop it. */
final class FatalErrors implements ErrorHandler {
  /** With less room than this, new commands are refused, so that the log is never what fills it. */
  private static final long RESERVE_BYTES = 32L << 20;

  static final String DISK_FULL =
      "the disk is full; the venue takes requests only with " + (RESERVE_BYTES >> 20) + " MB free";

  /** Completes with the cause, in words. */
  final CompletableFuture<String> cause = new CompletableFuture<>();

  /** Once the node is being closed, errors are to be expected. */
  volatile boolean closing;

  private final Path log;
  private final LongSupplier room;
  private final NodeLog nodeLog;

  FatalErrors(Path log, LongSupplier room, NodeLog nodeLog) {
    this.room = room;
    this.log = log;
    this.nodeLog = nodeLog;
  }

  boolean isDiskFull() {
    return room.getAsLong() < RESERVE_BYTES;
  }

  @Override
  public void onError(Throwable error) {
    if (closing) {
      return;
    }
    String text = String.valueOf(error.getMessage());
    if (error instanceof AeronEvent
        || (error instanceof AeronException aeron
            && aeron.category() == AeronException.Category.WARN)) {
      nodeLog.note(text);
    } else {
      nodeLog.fault(error);
    }
    if (text.contains("No space left") || text.contains("low storage")) {
      stop(log + ": " + DISK_FULL);
    } else if (text.contains("CRC checksum mismatch")) {
      stop(log + ": the log is damaged: " + text);
    } else if (text.contains("incompatible") && text.contains("version")) {
      stop(
          log
              + ": a later version of Edict wrote this log or leads this cluster ("
              + text.lines().findFirst().orElse("")
              + "); this is "
              + Handshake.VERSION);
    } else if (error instanceof Error || text.contains("Address already in use")) {
      stop(text.lines().findFirst().orElse(error.toString()));
    }
  }

  /** For the parts that write the log and its index. After a write has failed they only wait. */
  void onStorageError(Throwable error) {
    onError(error);
    for (Throwable each = error; each != null; each = each.getCause()) {
      if (each instanceof IOException failed) {
        stop(log + ": the log cannot be written or read: " + InputException.describe(failed));
      }
    }
    // The archive gives up on a recording at any fault of its writer.
    if (Stream.of(error.getStackTrace())
        .anyMatch(frame -> frame.getClassName().endsWith(".RecordingWriter"))) {
      stop(log + ": the log cannot be written: " + error.getMessage());
    }
  }

  void stop(String why) {
    if (!closing && cause.complete(why)) {
      nodeLog.note("stopping: " + why);
    }
  }
}
