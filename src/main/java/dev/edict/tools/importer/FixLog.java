package dev.edict.tools.importer;

import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the FIX messages in a log. Each starts at its BeginString, whatever stands before that, and
 * shows its own delimiter there. It ends at the line's end or at the next message.
 */
final class FixLog {
  private static final int LONGEST_MESSAGE = 1_000_000;
  private static final int MOST_WARNINGS = 10;
  private static final String BEGIN = "8=FIX";
  private static final Pattern START =
      Pattern.compile("8=FIXT?\\.\\d\\.\\d(?:\\.?SP\\d)?(\\D[^=]{0,11}?)(?:9|35)=");

  private final String file;
  private final Output out;
  private final Consumer<Problem> warnings;
  private final FixLogMessages messages;
  private final StringBuilder pending = new StringBuilder();
  private int line = 1;
  private int warned;

  FixLog(String file, Output out, ImportedListings listings, Consumer<Problem> warnings) {
    this.file = file;
    this.out = out;
    this.warnings = warnings;
    messages = new FixLogMessages(out, listings);
  }

  /** Whether the start of a file, in any encoding, holds a message. */
  static boolean isIn(byte[] start) {
    return START.matcher(new String(start, StandardCharsets.ISO_8859_1).replace("\0", "")).find();
  }

  void read(Reader text) throws IOException {
    char[] block = new char[1 << 16];
    char before = 0;
    try {
      for (int read = text.read(block); read >= 0; read = text.read(block)) {
        for (int i = 0; i < read; i++) {
          char c = block[i];
          if (c == '\r' || (c == '\n' && before != '\r')) {
            take(true);
            line = Math.max(line, line + 1);
          } else if (c != '\n') {
            pending.append(c);
          }
          before = c;
        }
        if (pending.indexOf(BEGIN, Math.max(1, pending.length() - read)) > 0) {
          take(false);
        }
        if (pending.length() > LONGEST_MESSAGE) {
          throw new IOException(
              "it is longer than the limit of " + LONGEST_MESSAGE + " characters");
        }
      }
    } catch (IOException e) {
      throw new InputException(Problem.at(file, line, 1, "unreadable", InputException.describe(e)));
    }
    take(true);
    messages.finish();
  }

  /** Reads the messages that are complete, and keeps the rest. */
  private void take(boolean lineEnded) {
    Matcher start = START.matcher(pending);
    int from = -1;
    String delimiter = "";
    while (start.find()) {
      if (from >= 0) {
        message(pending.substring(from, start.start()), delimiter);
      }
      from = start.start();
      delimiter = start.group(1);
    }
    if (lineEnded && from >= 0) {
      message(pending.substring(from), delimiter);
    } else if (lineEnded && !pending.toString().isBlank()) {
      out.leftOut.count("lines that hold no FIX message");
    }
    pending.delete(0, lineEnded ? pending.length() : Math.max(0, from));
  }

  private void message(String text, String delimiter) {
    try {
      LoggedFixMessage message = LoggedFixMessage.parse(text, delimiter);
      if (message.text(LoggedFixMessage.CHECKSUM).isEmpty()
          && message.quantity(LoggedFixMessage.BODY_LENGTH) > length(message)) {
        throw new BadValue("syntax", "the message is cut short", "");
      }
      messages.take(message);
    } catch (BadValue e) {
      out.leftOut.count("messages that could not be read");
      if (warned++ < MOST_WARNINGS) {
        warnings.accept(e.at(file, line, 1, "left out: ").asWarning());
      }
    }
  }

  /** The length of the body with its true delimiter. */
  private static long length(LoggedFixMessage message) {
    return message.tags().stream()
        .skip(2)
        .mapToLong(tag -> Integer.toString(tag.number()).length() + tag.value().length() + 2)
        .sum();
  }
}
