package dev.edict.tools.report;

import dev.edict.input.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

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
    String message = String.valueOf(getMessage());
    return message.contains("Broken pipe") || message.equals(closedPipeMessage());
  }

  /**
   * The system words its errors in the user's language, so the only way to know is to cause one.
   */
  private static String closedPipeMessage() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "";
    } catch (IOException e) {
      return String.valueOf(e.getMessage());
    }
  }
}
