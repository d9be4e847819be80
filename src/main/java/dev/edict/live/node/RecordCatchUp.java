package dev.edict.live.node;

import static java.util.Objects.requireNonNull;

import dev.edict.input.InputException;
import dev.edict.live.machine.StateMachine;
import dev.edict.live.record.RecordFolder;
import dev.edict.live.record.RecordWriter;
import dev.edict.live.record.Recorder;
import dev.edict.live.rulehistory.RulebookCache;
import dev.edict.register.Register;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Before a start, brings the record up to the snapshot that the node will start from, by running
 * the log on the side. That is how a folder from before the record gets one. It can be stopped at
 * any point, and run again.
 */
final class RecordCatchUp {
  private static final long PROGRESS_NS = TimeUnit.SECONDS.toNanos(2);

  private final Path data;
  private final LogIndex index;
  private final RecordWriter writer;
  private final RulebookCache rulebooks;
  private final Consumer<String> notes;
  private @Nullable StateMachine machine;
  private final Recorder recorder;

  private RecordCatchUp(
      Path data, RecordWriter writer, RulebookCache rulebooks, Consumer<String> notes)
      throws IOException {
    this.data = data;
    this.writer = writer;
    this.rulebooks = rulebooks;
    this.notes = notes;
    index = LogIndex.read(data);
    recorder = new Recorder(writer, () -> requireNonNull(machine));
  }

  static void run(Path data, RulebookCache rulebooks, Consumer<String> notes) throws IOException {
    try (RecordWriter writer = new RecordWriter(new RecordFolder(data), notes)) {
      RecordCatchUp catchUp = new RecordCatchUp(data, writer, rulebooks, notes);
      if (writer.found() < catchUp.index.lastSnapshot()) {
        catchUp.run();
      }
    }
  }

  private void run() throws IOException {
    LogIndex.Snapshot target = index.snapshots().get(index.snapshots().size() - 1);
    // The books come from the snapshot, so here a difference cannot reach a trader.
    writer.onDifference(
        first -> {
          notes.accept(
              "the log now gives other events than were recorded, and the record stands: " + first);
          writer.accept();
        });
    long from = loadLatestBefore(writer.found());
    writer.start(from);
    try (StateMachine replayed = requireNonNull(machine);
        StateMachine stored = new StateMachine(rulebooks, recorder)) {
      String gap = replay(replayed, from, target.position());
      recorder.dropStep();
      Snapshots.load(stored, index, target);
      machine = stored;
      if (stored.isFounded()) {
        reconcile(replayed, stored, gap);
      }
      recorder.stepEnded(target.position());
    }
    writer.mark(target.position());
    while (writer.written() < target.position()) {
      requireWritable();
      var unused = writer.catchUp(TimeUnit.SECONDS.toMillis(1));
    }
  }

  /**
   * Sets {@link #machine} to the latest state at or before a position, and returns its position.
   */
  private long loadLatestBefore(long position) {
    for (int i = index.snapshots().size() - 1; i >= 0; i--) {
      LogIndex.Snapshot snapshot = index.snapshots().get(i);
      if (snapshot.position() <= position) {
        machine = new StateMachine(rulebooks, recorder);
        try {
          Snapshots.load(machine, index, snapshot);
          return snapshot.position();
        } catch (IOException goneOrDamaged) {
          machine.close();
        }
      }
    }
    machine = new StateMachine(rulebooks, recorder);
    return 0;
  }

  /** Returns why it could not reach the end; empty if it did. */
  private String replay(StateMachine replayed, long from, long to) throws IOException {
    Recording log = requireNonNull(index.log());
    if (from < log.start()) {
      return "the log that it needs has been removed";
    }
    LogReplay steps =
        new LogReplay(new Steps(replayed, new SetAside(data), recorder::actor, fault -> {}));
    Recording.Cursor cursor = log.cursor(from, to);
    long saidNs = System.nanoTime();
    if (writer.found() == 0) {
      notes.accept(
          data
              + ": writing the record of this venue's past from its log, once; it is safe to stop and start again");
    }
    while (cursor.next()) {
      try {
        steps.apply(cursor);
      } catch (RuntimeException e) {
        return "this version cannot run the step at position "
            + cursor.end
            + " of the log ("
            + e.getMessage()
            + ")";
      }
      // The last is the snapshot itself, which stays open for any remark.
      if (cursor.end < to) {
        recorder.stepEnded(cursor.end);
      }
      requireWritable();
      if (System.nanoTime() - saidNs > PROGRESS_NS) {
        saidNs = System.nanoTime();
        notes.accept(
            "the record: " + 100 * (cursor.end - from) / (to - from) + "% of the log read");
      }
    }
    return cursor.end >= to ? "" : log.segment(cursor.at) + " is damaged or missing";
  }

  private void reconcile(StateMachine replayed, StateMachine stored, String gap) {
    String message;
    if (!gap.isEmpty()) {
      long known = replayed.audit().count();
      stored.audit().unrecorded().stream()
          .filter(one -> one.number() > known)
          .forEach(recorder::audited);
      message =
          "the record lacks some of what happened up to event "
              + stored.market().events()
              + ", because "
              + gap;
    } else if (!summary(replayed).equals(summary(stored))) {
      message =
          "run on this version, the log up to event "
              + stored.market().events()
              + " gives other books or trades than were stored. The stored ones stand, and the record's"
              + " events before this point may differ from what traders were told";
    } else {
      if (writer.found() == 0) {
        notes.accept("the record: 100% of the log read, and it gives the stored books and trades");
      }
      return;
    }
    notes.accept(data + ": " + message);
    recorder.remark(gap.isEmpty() ? "differs" : "gap", message);
    // A later correction must find each trade as it was stored.
    Register register = stored.market().register();
    for (long id = register.forgotten() + 1; register.find(id) != null; id++) {
      recorder.registered(stored.market().timeNs(), id);
    }
  }

  /** A hash of what a trader could tell two states apart by. */
  private static String summary(StateMachine state) {
    if (!state.isFounded()) {
      return "";
    }
    long[] orders = {0};
    state
        .market()
        .forEachOrder(
            null,
            order ->
                orders[0] =
                    31 * orders[0]
                        + Objects.hash(order.id(), order.price(), order.open(), order.filled()));
    return state.market().events() + " " + orders[0] + " " + state.activity().trades().hashCode();
  }

  private void requireWritable() {
    if (!writer.failure().isEmpty()) {
      throw new InputException(data.toString(), writer.failure());
    }
  }
}
