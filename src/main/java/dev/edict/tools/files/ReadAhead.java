package dev.edict.tools.files;

import static java.util.Objects.requireNonNull;

import dev.edict.input.Problem;
import dev.edict.input.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A grid that is split into cells on a thread of its own, a few thousand rows ahead of the
 * caller's. The visitor and the warnings are called on the caller's thread, and a fault is thrown
 * there after the rows above it.
 */
final class ReadAhead implements CellGrid {
  private static final int BATCHES = 4;

  /** A batch is handed over at the end of the row that takes it past either of these. */
  private static final int BATCH_STEPS = 1 << 15;

  private static final int BATCH_CHARS = 1 << 17;

  /** Steps other than a cell, whose step is its position. */
  private static final int BEGIN = -1;

  private static final int END = -2;

  interface Opener {
    CellGrid open(Consumer<Problem> warnings) throws IOException;
  }

  /** Calls to a visitor, written down. Only a fault ends it within a row. */
  private static final class Batch {
    /** Each step, then its line, its length or its count of cells. */
    int[] steps = new int[BATCH_STEPS];

    char[] chars = new char[BATCH_CHARS];
    final List<Problem> warnings = new ArrayList<>();
    int size;
    boolean last;
  }

  private final Consumer<Problem> warnings;
  private final CellGrid grid;
  private final BlockingQueue<Batch> full = new ArrayBlockingQueue<>(BATCHES);
  private final BlockingQueue<Batch> empty = new ArrayBlockingQueue<>(BATCHES);
  private @Nullable Recorder recorder;

  ReadAhead(Opener opener, Consumer<Problem> warnings) throws IOException {
    this.warnings = warnings;
    Stream.generate(Batch::new).limit(BATCHES).forEach(empty::add);
    grid = opener.open(this::warn);
  }

  private void warn(Problem warning) {
    if (recorder == null) {
      warnings.accept(warning);
    } else {
      recorder.warn(warning);
    }
  }

  @Override
  public Sample sample() {
    return grid.sample();
  }

  @Override
  public void read(int after, Visitor visitor) throws IOException {
    FutureTask<Boolean> task = new FutureTask<>(() -> record(after));
    // A daemon, since it may be waiting on standard input when the caller gives up.
    Thread reader = new Thread(task, "edict-reader");
    reader.setDaemon(true);
    reader.start();
    try {
      while (deliver(full.take(), visitor)) {}
      task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException unreadable) {
        throw unreadable;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    } finally {
      stop(reader);
    }
  }

  private boolean record(int after) throws IOException {
    // Made on the reader's thread, so that it shares no cache line with the caller's objects.
    Recorder own = new Recorder();
    recorder = own;
    try {
      grid.read(after, own);
      return true;
    } finally {
      own.finish();
    }
  }

  /** Returns whether more is to come. */
  private boolean deliver(Batch batch, Visitor visitor) {
    int[] steps = batch.steps;
    char[] chars = batch.chars;
    batch.warnings.forEach(warnings);
    batch.warnings.clear();
    visitor.lend(chars);
    int offset = 0;
    for (int at = 0, size = batch.size; at < size; at += 2) {
      int step = steps[at];
      int figure = steps[at + 1];
      if (step >= 0) {
        visitor.cell(step, chars, offset, figure);
        offset += figure;
      } else if (step == BEGIN) {
        visitor.begin(figure);
      } else {
        visitor.end(figure);
      }
    }
    boolean more = !batch.last;
    empty.add(batch);
    return more;
  }

  /** Gives the reader a moment to leave the grid before it is closed. */
  private static void stop(Thread reader) {
    reader.interrupt();
    try {
      reader.join(500);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() throws IOException {
    grid.close();
  }

  /** The reader's side. */
  private final class Recorder implements Visitor {
    private Batch batch = empty.remove();
    private int size;
    private int used;

    @Override
    public void begin(int line) {
      add(BEGIN, line);
    }

    @Override
    public void cell(int position, char[] chars, int offset, int length) {
      if (length > batch.chars.length - used) {
        batch.chars = Arrays.copyOf(batch.chars, 2 * (used + length));
      }
      System.arraycopy(chars, offset, batch.chars, used, length);
      used += length;
      add(position, length);
    }

    @Override
    public void end(int cells) {
      add(END, cells);
      if (size >= BATCH_STEPS || used >= BATCH_CHARS) {
        handOver();
      }
    }

    void warn(Problem warning) {
      batch.warnings.add(warning);
    }

    void finish() {
      batch.last = true;
      send();
    }

    private void add(int step, int figure) {
      if (size == batch.steps.length) {
        batch.steps = Arrays.copyOf(batch.steps, 2 * size);
      }
      batch.steps[size] = step;
      batch.steps[size + 1] = figure;
      size += 2;
    }

    private void handOver() {
      try {
        Batch next = empty.take();
        send();
        batch = next;
        size = 0;
        used = 0;
      } catch (InterruptedException e) {
        throw new CancellationException();
      }
    }

    private void send() {
      batch.size = size;
      full.add(batch);
    }
  }
}
