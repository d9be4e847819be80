package dev.edict.live.record;

import dev.edict.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/**
 * Writes steps to the record, on a thread of its own. It drops nothing: a write that fails is tried
 * again, and a long backlog makes the log wait.
 */
public final class RecordWriter implements AutoCloseable {
  /** How the record stands. */
  public enum State {
    OK,
    /** The log is being replayed, and compared with what was recorded. */
    CHECKING,
    BEHIND,
    /** The last write failed. */
    FAILED,
    /** The replay gave other events. Nothing is written until an operator accepts that. */
    DIFFERS
  }

  /** Steps. Past half of this, a node whose record has failed takes no more requests. */
  public static final int MOST_WAITING = 200_000;

  private static final int MOST_IN_A_COMMIT = 20_000;
  private static final long COMMIT_MS = 250;
  private static final long RETRY_MS = 1_000;
  private static final long BEHIND_NS = TimeUnit.SECONDS.toNanos(5);

  private record Step(long position, List<Happening> happenings, long sinceNs) {}

  private final RecordFolder folder;
  private final Consumer<String> notes;
  private final EntryMaker maker = new EntryMaker();
  private final Thread thread = new Thread(this::run, "record");
  private final long found;

  /** Guarded by this, as are the two flags. A step leaves once it is committed. */
  private final Deque<Step> waiting = new ArrayDeque<>();

  private boolean urgent;
  private boolean closing;
  private @Nullable RecordTail tail;
  private @Nullable RecoveryCheck check;
  private long from;
  private Consumer<String> differed = first -> {};
  private volatile boolean checking;
  private volatile long given;
  private volatile long written;
  private volatile long mustStore;
  private volatile int backlog;
  private volatile String failure = "";
  private volatile String difference = "";
  private volatile String lastClosed = "";

  /**
   * Opens the record. If its newest date cannot be read, that file is set aside, for the log to
   * make again.
   */
  public RecordWriter(RecordFolder folder, Consumer<String> notes) throws IOException {
    this.folder = folder;
    this.notes = notes;
    folder.tidy();
    while (tail == null) {
      try {
        tail = new RecordTail(folder);
      } catch (SQLException e) {
        setAside(folder.file(folder.dates().last()), e);
      }
    }
    RecordedDay last = tail.last();
    found = last == null ? 0 : last.through();
    noteClosed(last);
    thread.setDaemon(true);
  }

  private void setAside(Path file, SQLException fault) throws IOException {
    // SQLite's codes for an error in SQL, which a missing table gives, for damage, and for no
    // database.
    if (fault instanceof RecordedDay.LaterFormat
        || !(Set.of(1, 11, 26).contains(fault.getErrorCode())
            || fault.getClass() == SQLException.class)) {
      throw new InputException(
          file.toString(), "the record cannot be opened: " + fault.getMessage());
    }
    String end = ".damaged-" + System.currentTimeMillis();
    for (Path part : RecordFolder.parts(file)) {
      if (Files.exists(part)) {
        Files.move(part, part.resolveSibling(part.getFileName() + end));
      }
    }
    notes.accept(
        file
            + ": this date is damaged, so it is kept as "
            + file.getFileName()
            + end
            + " and made again from the log");
  }

  /** Set it before the start. It runs on the writer's thread. */
  public void onDifference(Consumer<String> listener) {
    differed = listener;
  }

  /** How far into the log the record reached when it was opened. */
  public long found() {
    return found;
  }

  /** The steps that follow are those after this position. */
  public void start(long position) {
    from = position;
    given = position;
    written = position;
    checking = position < found;
    thread.start();
  }

  /** A step that gave nothing. */
  void passed(long position) {
    given = position;
  }

  synchronized void add(long position, List<Happening> happenings) {
    waiting.add(new Step(position, happenings, System.nanoTime()));
    given = position;
    backlog = waiting.size();
    if (backlog == MOST_IN_A_COMMIT) {
      notifyAll();
    }
    while (waiting.size() > MOST_WAITING && !closing) {
      if (!pause(RETRY_MS)) {
        return;
      }
    }
  }

  /** Has the files say that they reach this far, so that a start from here needs no earlier log. */
  public synchronized void mark(long position) {
    given = position;
    mustStore = position;
    urgent = true;
    notifyAll();
  }

  /**
   * Waits until all that has happened can be read. False if the time ran out, or the writer is
   * stuck.
   */
  public synchronized boolean catchUp(long patienceMs) {
    long wanted = given;
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(patienceMs);
    while (written < wanted) {
      long leftMs = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
      if (leftMs <= 0 || closing || !failure.isEmpty() || !difference.isEmpty()) {
        return waiting.isEmpty();
      }
      if (!urgent) {
        urgent = true;
        notifyAll();
      }
      if (!pause(leftMs)) {
        return false;
      }
    }
    return true;
  }

  public State state() {
    if (!difference.isEmpty()) {
      return State.DIFFERS;
    } else if (!failure.isEmpty()) {
      return State.FAILED;
    } else if (checking) {
      return State.CHECKING;
    }
    return backlog > 0 && lagNs() > BEHIND_NS ? State.BEHIND : State.OK;
  }

  /** Why the last write failed; empty if it did not. */
  public String failure() {
    return failure;
  }

  /** The first difference between the record and the replay; empty if none, or once accepted. */
  public String difference() {
    return difference;
  }

  /** Goes on after a difference. What was recorded stays, and new events follow it. */
  public synchronized void accept() {
    difference = "";
    urgent = true;
    notifyAll();
  }

  /** The steps that are not yet written. */
  public int backlog() {
    return backlog;
  }

  /** How long the oldest of them has waited. */
  public synchronized long lagNs() {
    return waiting.isEmpty() ? 0 : System.nanoTime() - waiting.getFirst().sinceNs;
  }

  /** The position of the log up to which all is written. */
  public long written() {
    return written;
  }

  /** The last closed date, a space, and its digest; empty if there is none. */
  public String lastClosed() {
    return lastClosed;
  }

  private void run() {
    boolean more = true;
    while (more) {
      List<Step> batch;
      long reached;
      synchronized (this) {
        boolean stuck = !failure.isEmpty() || !difference.isEmpty();
        if (!closing && (stuck || (!urgent && waiting.size() < MOST_IN_A_COMMIT))) {
          pause(stuck ? RETRY_MS : checking ? COMMIT_MS / 10 : COMMIT_MS);
        }
        urgent = false;
        batch = waiting.stream().limit(MOST_IN_A_COMMIT).toList();
        reached = batch.size() == waiting.size() ? given : batch.get(batch.size() - 1).position;
        more = !closing || (batch.size() < waiting.size() && !stuck);
      }
      if (difference.isEmpty() && attempt(batch, reached)) {
        synchronized (this) {
          batch.forEach(step -> waiting.removeFirst());
          backlog = waiting.size();
          written = reached;
        }
      }
      synchronized (this) {
        notifyAll();
      }
    }
    CloseHelper.quietCloseAll(check, tail);
  }

  private boolean attempt(List<Step> batch, long reached) {
    try {
      if (tail == null) {
        tail = new RecordTail(folder);
      }
      if (checking && !agrees(tail, batch, reached)) {
        return false;
      }
      write(tail, batch, reached);
      if (!failure.isEmpty()) {
        failure = "";
        notes.accept(folder.root() + ": the record is being written again, with nothing lost");
      }
      return true;
    } catch (SQLException | IOException | RuntimeException | OutOfMemoryError e) {
      CloseHelper.quietClose(tail);
      tail = null;
      String cause =
          folder.root()
              + ": the record cannot be written: "
              + (e instanceof IOException io ? InputException.describe(io) : e.getMessage());
      if (failure.isEmpty()) {
        notes.accept(cause);
      }
      failure = cause;
      return false;
    }
  }

  private void write(RecordTail end, List<Step> batch, long reached)
      throws SQLException, IOException {
    for (Step step : batch) {
      for (int i = 0; i < step.happenings.size(); i++) {
        if (!end.holds(step.position, i)) {
          Happening happening = step.happenings.get(i);
          end.add(maker.entry(step.position, happening), i, happening);
        }
      }
    }
    if (!batch.isEmpty() || mustStore > written) {
      end.commit(reached);
    }
    noteClosed(end.last());
  }

  /** Compares those of the steps that the record already holds. */
  private boolean agrees(RecordTail end, List<Step> batch, long reached) {
    String first = null;
    boolean done = reached > found;
    try {
      if (check == null) {
        check = new RecoveryCheck(folder, from);
      }
      for (Step step : batch) {
        for (int i = 0;
            first == null && i < step.happenings.size() && end.holds(step.position, i);
            i++) {
          if (step.happenings.get(i) instanceof Happening.OfEvent event
              && check.covers(event.date())) {
            first = check.compare(maker.entry(step.position, event));
          }
        }
      }
      first = first == null && done ? check.finish() : first;
    } catch (SQLException e) {
      notes.accept(
          folder.root()
              + ": the replay of the log cannot be compared with the record: "
              + e.getMessage());
      done = true;
    }
    if (first != null) {
      difference = first;
      differed.accept(first);
    }
    if (done || first != null) {
      CloseHelper.quietClose(check);
      check = null;
      checking = false;
    }
    return first == null;
  }

  private void noteClosed(@Nullable RecordedDay day) {
    if (day != null && day.closed()) {
      lastClosed = day.date() + " " + day.digest();
    } else if (day != null && day.previous() != null) {
      lastClosed = day.previous() + " " + day.previousDigest();
    }
  }

  /** False if the thread was interrupted. */
  @SuppressWarnings("WaitNotInLoop") // every caller looks again
  private synchronized boolean pause(long ms) {
    try {
      wait(ms);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Lets go of a thread that waits to add a step, so that it can be stopped. */
  public synchronized void beginClosing() {
    closing = closing || !failure.isEmpty() || !difference.isEmpty();
    notifyAll();
  }

  /** Writes what waits, if it can. The log still has whatever it cannot. */
  @Override
  public void close() {
    synchronized (this) {
      closing = true;
      notifyAll();
    }
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
