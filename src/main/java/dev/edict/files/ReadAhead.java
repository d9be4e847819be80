package dev.edict.files;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Request;
import dev.edict.participants.Participants;
import dev.edict.register.RegisterRequest;
import dev.edict.venue.RequestSink;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads on a thread of its own, a few thousand rows ahead of the caller's. The sink, the steering
 * and the warnings are all called on the caller's thread and in the file's order, and a fault is
 * thrown there after the rows above it.
 */
final class ReadAhead implements RequestSink, Steering {
  private static final int BATCHES = 4;
  private static final int BATCH_ROWS = 2_048;

  private static final class Batch {
    final Request[] requests =
        Stream.generate(Request::new).limit(BATCH_ROWS).toArray(Request[]::new);
    final int[] lines = new int[BATCH_ROWS];

    /** What to do in place of the request at the same index. */
    final @Nullable Runnable[] others = new Runnable[BATCH_ROWS];

    int size;
    boolean last;
  }

  private final RequestSink sink;
  private final Steering steering;
  private final BlockingQueue<Batch> full = new ArrayBlockingQueue<>(BATCHES);
  private final BlockingQueue<Batch> empty = new ArrayBlockingQueue<>(BATCHES);
  private Batch filling = new Batch();
  private IntSupplier lineBeingRead = () -> 0;
  private int lineAtFault;

  ReadAhead(RequestSink sink, Steering steering) {
    this.sink = sink;
    this.steering = steering;
    Stream.generate(Batch::new).limit(BATCHES - 1).forEach(empty::add);
  }

  /**
   * Runs {@code reading}, which submits to this, and returns when all that it read is delivered.
   */
  void run(Runnable reading, IntSupplier line) {
    lineBeingRead = line;
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              try {
                reading.run();
              } finally {
                filling.last = true;
                full.add(filling);
              }
            },
            true);
    // A daemon, since it may be waiting on standard input when the caller gives up.
    Thread reader = new Thread(task, "edict-reader");
    reader.setDaemon(true);
    reader.start();
    try {
      while (deliver(full.take())) {}
      await(task);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      stop(reader);
    }
  }

  /** Returns whether more is to come. */
  private boolean deliver(Batch batch) {
    int at = 0;
    try {
      for (; at < batch.size; at++) {
        Runnable other = batch.others[at];
        if (other == null) {
          sink.submit(batch.requests[at]);
        } else {
          batch.others[at] = null;
          other.run();
        }
      }
    } catch (RuntimeException e) {
      lineAtFault = batch.lines[at];
      throw e;
    }
    boolean more = !batch.last;
    batch.size = 0;
    empty.add(batch);
    return more;
  }

  /** The line of the row on which the sink threw. */
  int lineAtFault() {
    return lineAtFault;
  }

  /** Gives the reader a moment to close its files. */
  private static void stop(Thread reader) {
    reader.interrupt();
    try {
      reader.join(500);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void submit(Request request) {
    filling.requests[filling.size].copy(request);
    added();
  }

  @Override
  public void submit(RegisterRequest request) {
    inTurn(() -> sink.submit(request));
  }

  @Override
  public void clock(long timeNs) {
    inTurn(() -> steering.clock(timeNs));
  }

  @Override
  public Participants participants(String file) {
    return ask(new FutureTask<>(() -> steering.participants(file)));
  }

  @Override
  public void rules(long timeNs, String folder) {
    ask(new FutureTask<>(() -> steering.rules(timeNs, folder), true));
  }

  /** Has the caller's thread do something once it has reached this row. */
  void inTurn(Runnable action) {
    filling.others[filling.size] = action;
    added();
  }

  private <T> T ask(FutureTask<T> question) {
    inTurn(question);
    handOver();
    return await(question);
  }

  private void added() {
    filling.lines[filling.size] = lineBeingRead.getAsInt();
    if (++filling.size == BATCH_ROWS) {
      handOver();
    }
  }

  private void handOver() {
    try {
      Batch next = empty.take();
      full.add(filling);
      filling = next;
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  private static <T> T await(FutureTask<T> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    }
  }
}
