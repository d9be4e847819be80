package dev.edict.live.log;

import java.io.IOException;

/**
 * Which version of Edict logged the command in hand. A command must always do what it did when it
 * was logged, so a refusal or an effect that a later version added asks here first.
 */
public final class LogVersion {
  /** What this version logs under. A log that does not say began under 1. */
  public static final int CURRENT = 2;

  private int number = 1;

  public boolean isCurrent() {
    return number >= CURRENT;
  }

  /** Takes the version from a {@code FOUND} or an {@code UPGRADE}. It never goes back. */
  public void raise(Command command) throws IOException {
    raise(command.number("version"));
  }

  private void raise(long given) throws IOException {
    if (given > CURRENT) {
      throw new IOException(
          "a later version of Edict wrote it, with log version "
              + given
              + "; this one reads up to "
              + CURRENT);
    }
    number = Math.max(number, (int) given);
  }

  public void save(SnapshotItem.Writer out) throws IOException {
    if (number > 1) {
      out.write("log-version", number);
    }
  }

  public boolean restore(SnapshotItem in) throws IOException {
    if (!in.kind().equals("log-version")) {
      return false;
    }
    raise(in.number());
    return true;
  }
}
