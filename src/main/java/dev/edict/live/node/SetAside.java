package dev.edict.live.node;

import dev.edict.input.InputException;
import dev.edict.live.log.Envelope;
import dev.edict.live.machine.Observer;
import dev.edict.live.machine.StateMachine;
import dev.edict.live.rulehistory.RulebookCache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The steps of the log that threw. A throw leaves the state half changed, so the node stops. The
 * next start tries the step again on the side, and if it throws again passes over it for good.
 * Every node does the same by itself, since the same state and step give the same throw.
 */
final class SetAside {
  static final String FILE = "set-aside";
  private static final String SUSPECT = "stopped-at";

  private final Path data;
  private final Set<Long> positions = new TreeSet<>();

  /**
   * A step before this was once applied whole, so it is history, whatever this version makes of it.
   */
  private final long answered;

  SetAside(Path data) throws IOException {
    this.data = data;
    positions.addAll(read(data.resolve(FILE)));
    answered = AppliedMark.read(data);
  }

  boolean has(long position) {
    return !positions.isEmpty() && positions.contains(position);
  }

  /** Leaves word for the next start. False if the step is not one that may be passed over. */
  boolean suspect(long position, Throwable thrown) {
    if (position < answered || !isTheSteps(thrown)) {
      return false;
    }
    try {
      DataFolder.writePrivate(data.resolve(SUSPECT), position + "\n");
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether the step could be the cause, and not the machine or the version. */
  private static boolean isTheSteps(Throwable thrown) {
    return thrown instanceof Envelope.Garbled
        || thrown instanceof StackOverflowError
        || thrown instanceof AssertionError
        || (thrown instanceof RuntimeException && !(thrown instanceof UncheckedIOException));
  }

  /** Before a start: settles the step at which the node last stopped, if there is one. */
  void judge(RulebookCache rulebooks, Consumer<String> notes) throws IOException {
    for (long position : read(data.resolve(SUSPECT))) {
      Throwable thrown = has(position) ? null : tryAgain(position, rulebooks);
      if (thrown != null) {
        positions.add(position);
        DataFolder.writePrivate(
            data.resolve(FILE),
            positions.stream().map(one -> one + "\n").collect(Collectors.joining()));
        notes.accept(
            "the step at position "
                + position
                + " of the log throws each time ("
                + thrown
                + "), so it is set aside, and the audit trail says so");
      }
    }
    Files.deleteIfExists(data.resolve(SUSPECT));
  }

  private @Nullable Throwable tryAgain(long position, RulebookCache rulebooks) throws IOException {
    LogIndex index = LogIndex.read(data);
    if (index.log() == null || index.lastSnapshot() >= position) {
      return null;
    }
    try (StateMachine machine = new StateMachine(rulebooks, new Observer() {})) {
      if (!index.snapshots().isEmpty()) {
        Snapshots.load(machine, index, index.snapshots().get(index.snapshots().size() - 1));
      }
      LogReplay steps = new LogReplay(new Steps(machine, this, actor -> {}, fault -> {}));
      Recording.Cursor cursor = index.log().cursor(index.lastSnapshot(), position);
      while (cursor.next()) {
        try {
          steps.apply(cursor);
        } catch (IOException | RuntimeException | StackOverflowError | AssertionError e) {
          return cursor.end == position && isTheSteps(e) ? e : null;
        }
      }
    }
    return null;
  }

  private static List<Long> read(Path file) throws IOException {
    try {
      return Files.exists(file)
          ? Files.readAllLines(file).stream().map(Long::valueOf).toList()
          : List.of();
    } catch (NumberFormatException e) {
      throw new InputException(
          file.toString(), "the file is damaged; it lists positions of the log, one on a line");
    }
  }
}
