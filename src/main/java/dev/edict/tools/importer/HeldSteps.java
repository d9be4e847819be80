package dev.edict.tools.importer;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** The latest steps of a FIX log, which the venue's answers can still withdraw or move. */
final class HeldSteps {
  private static final int MOST = 20_000;

  private final Set<LoggedStep> steps = new LinkedHashSet<>();
  private final Consumer<LoggedStep> writer;
  private long latestNs;
  private long positions;

  HeldSteps(Consumer<LoggedStep> writer) {
    this.writer = writer;
  }

  void add(LoggedStep step) {
    step.position = ++positions;
    steps.add(step);
    latestNs = step.timeNs;
  }

  /** False if it has been written already. */
  boolean withdraw(LoggedStep step) {
    return steps.remove(step);
  }

  /** Puts a step behind all that has been read since. */
  void postpone(LoggedStep step) {
    if (steps.remove(step)) {
      step.timeNs = Math.max(step.timeNs, latestNs);
      add(step);
    }
  }

  /** Writes the oldest steps, if too many are held. */
  void trim() {
    writeDownTo(MOST);
  }

  void writeAll() {
    writeDownTo(0);
  }

  private void writeDownTo(int size) {
    while (steps.size() > size) {
      Iterator<LoggedStep> oldest = steps.iterator();
      LoggedStep step = oldest.next();
      oldest.remove();
      writer.accept(step);
    }
  }
}
