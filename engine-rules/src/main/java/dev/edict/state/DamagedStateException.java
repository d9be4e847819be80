package dev.edict.state;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A saved state that is cut short, altered, newer than this program, or unfit for the rules given.
 */
public final class DamagedStateException extends IOException {
  private static final long serialVersionUID = 1;

  DamagedStateException(String why, @Nullable Throwable cause) {
    super("the saved state cannot be used: " + why, cause);
  }
}
