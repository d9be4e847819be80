package dev.edict.tools.report;

import static java.util.Objects.requireNonNull;

import dev.edict.venue.Event;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Writes a report on a thread of its own, a few thousand events behind the venue. A failure to
 * write is thrown on the caller's thread, and nothing is written after it. The report must not ask
 * for {@link Event#decisions}, which reads the venue's tables.
 */
public final class WriteBehind implements Report {
  private static final int BATCH_EVENTS = 1 << 10;
  private static final int BATCHES = 8;

  private final Report report;

  /** Its thread ends when idle, so a run that crashes leaves nothing to close. */
  private final Executor writer =
      new ThreadPoolExecutor(
          0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), WriteBehind::daemon);

  /** Never empty. Each write follows the one before it, and fails if that did. */
  private final Deque<CompletableFuture<Void>> writes =
      new ArrayDeque<>(List.of(CompletableFuture.allOf()));

  private List<Event> batch = new ArrayList<>(BATCH_EVENTS);

  public WriteBehind(Report report) {
    this.report = report;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "edict-writer");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void accept(Event event) {
    batch.add(event);
    if (batch.size() == BATCH_EVENTS) {
      handOver();
    }
  }

  @Override
  public void finish() {
    catchUp();
    report.finish();
  }

  @Override
  public void abandon() {
    catchUp();
    report.abandon();
  }

  private void handOver() {
    List<Event> events = batch;
    batch = new ArrayList<>(BATCH_EVENTS);
    writes.add(writes.getLast().thenRunAsync(() -> events.forEach(report), writer));
    if (writes.size() > BATCHES) {
      await(writes.remove());
    }
  }

  private void catchUp() {
    await(writes.getLast());
    batch.forEach(report);
    batch.clear();
  }

  private static void await(CompletableFuture<Void> written) {
    try {
      written.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    }
  }
}
