package dev.edict.fuzz;

import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Scalars;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.tools.files.Dialect;
import dev.edict.tools.files.Reading;
import dev.edict.tools.files.Times;
import dev.edict.tools.importer.Sources;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Jazzer's target. The first byte chooses a parser. Any input may be refused, but only with an
 * {@link InputException}; and whatever an import writes must be readable.
 */
public final class Parsers {
  static final byte ORDERS = 0;
  static final byte IMPORT = 1;
  static final byte PARTICIPANTS = 2;
  static final byte VALUES = 3;

  private Parsers() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length == 0) {
      return;
    }
    byte[] bytes = Arrays.copyOfRange(input, 1, input.length);
    byte[] imported = null;
    try {
      switch (input[0] & 3) {
        case ORDERS -> Reading.of(bytes, Dialect.NONE);
        case IMPORT -> imported = Sources.orders(bytes);
        case PARTICIPANTS -> Participants.read(SourceFile.decode("participants", bytes));
        default -> values(new String(bytes, StandardCharsets.UTF_8));
      }
    } catch (InputException refused) {
      if (refused.getMessage().chars().anyMatch(c -> Character.isISOControl(c) && c != '\n')) {
        throw new AssertionError("a message can act on a terminal", refused);
      }
    }
    if (imported != null) {
      Reading.of(imported, Dialect.NONE);
    }
  }

  /** A time must read the same whatever was read before it. */
  private static void values(String text) {
    Times remembering = new Times(ZoneOffset.UTC);
    for (String value : text.lines().toList()) {
      if (!attempt(remembering::parse, value)
          .equals(attempt(new Times(ZoneOffset.UTC)::parse, value))) {
        throw new AssertionError("two readings of " + value);
      }
      List.<Function<String, Object>>of(
              Scalars::duration, Scalars::price, Scalars::date, Scalars::count, Scalars::timeOfDay)
          .forEach(reader -> attempt(reader, value));
    }
  }

  private static Object attempt(Function<String, Object> reader, String text) {
    try {
      return reader.apply(text);
    } catch (BadValue e) {
      return "refused";
    }
  }
}
