package dev.edict.tools.files;

import dev.edict.drl.values.DeclaredFields;
import dev.edict.input.BadValue;
import dev.edict.input.Spelling;
import java.util.List;

/**
 * The current row's cells, by column. Their characters share one buffer, so reading a number or a
 * known word makes no object.
 */
final class RowCells {
  static final int LONGEST_CELL = 1_024;

  /** After the columns' own slots comes that of a date that stands apart from its time. */
  static final int DATE = Column.values().length;

  /** And then those of the fields that packs declare. */
  static final int FIELDS = DATE + 1;

  static final int SLOTS = FIELDS + DeclaredFields.MOST;

  /** The fields' names, in the order of their slots. */
  List<String> fields = List.of();

  char[] chars = new char[SLOTS * LONGEST_CELL];
  private final int[] starts = new int[SLOTS];
  private final int[] ends = new int[SLOTS];
  private int used;
  private boolean borrowed;

  /** A bit for each slot that is not empty. */
  long filled;

  void clear() {
    used = 0;
    filled = 0;
  }

  /** From now on every cell is in {@code lent}, and stays there until its row has been read. */
  void borrow(char[] lent) {
    chars = lent;
    borrowed = true;
  }

  /** Takes a cell that is not empty and has no space round it. Each slot takes one in a row. */
  void put(int slot, char[] source, int offset, int length) {
    if (length > LONGEST_CELL) {
      throw new BadCell(
          slot >= FIELDS
              ? fields.get(slot - FIELDS)
              : Column.HEADINGS.get(slot == DATE ? Column.TIME.ordinal() : slot),
          new BadValue(
              "too-large",
              "this cell is longer than the limit of " + LONGEST_CELL + " characters",
              ""));
    }
    int start = offset;
    if (!borrowed) {
      System.arraycopy(source, offset, chars, used, length);
      start = used;
      used += length;
    }
    starts[slot] = start;
    ends[slot] = start + length;
    filled |= 1L << slot;
  }

  /** Drops the apostrophe that any cell begins with. */
  void unescape() {
    for (int slot = 0; slot < starts.length; slot++) {
      if ((filled & 1L << slot) != 0
          && ends[slot] - starts[slot] > 1
          && chars[starts[slot]] == '\'') {
        starts[slot]++;
      }
    }
  }

  static long bit(Column column) {
    return 1L << column.ordinal();
  }

  boolean has(int slot) {
    return (filled & 1L << slot) != 0;
  }

  boolean has(Column column) {
    return (filled & bit(column)) != 0;
  }

  /** Only for a column that the row {@link #has}. */
  int start(Column column) {
    return starts[column.ordinal()];
  }

  int end(Column column) {
    return ends[column.ordinal()];
  }

  String text(Column column) {
    return text(column.ordinal());
  }

  String text(int slot) {
    return (filled & 1L << slot) == 0
        ? ""
        : Spelling.composed(new String(chars, starts[slot], ends[slot] - starts[slot]));
  }
}
