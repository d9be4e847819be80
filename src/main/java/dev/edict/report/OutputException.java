package dev.edict.report;

import dev.edict.input.InputException;
import java.io.IOException;

/**
 * Results could not be written. It is no {@link UncheckedIOException}, so that it is never taken
 * for a fault in the input.
 */
public final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public OutputException(IOException cause) {
    super(InputException.describe(cause), cause);
  }

  /** Whether the reader has simply gone away, as {@code head} does. */
  public boolean isClosedPipe() {
    return String.valueOf(getMessage()).contains("Broken pipe");
  }
}
