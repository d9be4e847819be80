package dev.edict.live.node;

import io.aeron.exceptions.AeronEvent;
import io.aeron.exceptions.AeronException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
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
    } else if (error instanceof Error || text.contains("Address already in use")) {
      stop(text.lines().findFirst().orElse(error.toString()));
    }
  }

  void stop(String why) {
    if (!closing && cause.complete(why)) {
      nodeLog.note("stopping: " + why);
    }
  }
}
