package dev.edict.cli;

import java.util.List;
import org.apache.commons.text.WordUtils;

/** Keeps one long value from widening a whole table. */
final class CellWidth {
  private static final int WIDEST = 40;

  private CellWidth() {}

  /** At least one line. A list is broken between its items. */
  static List<String> wrap(String text) {
    return List.of(WordUtils.wrap(text.strip(), WIDEST, "\n", false, "(?<=,) ").split("\n", -1));
  }

  /** "before -> after", or only the second if nothing came before. */
  static String change(String before, String after) {
    return before.isEmpty() || before.equals(after) ? after : before + " -> " + after;
  }
}
