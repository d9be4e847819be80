package dev.edict.tools.importer;

import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.tools.files.CellGrid;
import java.util.Arrays;
import java.util.function.Consumer;

/** Gives a vendor's CSV a row at a time, and puts a place to whatever cannot be read in one. */
final class TextRows implements CellGrid.Visitor {
  private static final int WIDEST = 64;
  private static final int LONGEST_CELL = 1_024;
  private static final int LONGEST_EXACT = "999999999999999.0".length();

  private final String file;
  private final Consumer<TextRows> reader;
  private final String[] cells = new String[WIDEST];
  private int line;
  private int count;
  private int position;
  private boolean empty;

  TextRows(String file, Consumer<TextRows> reader) {
    this.file = file;
    this.reader = reader;
  }

  @Override
  public void begin(int number) {
    line = number;
    empty = true;
    Arrays.fill(cells, "");
  }

  @Override
  public void cell(int at, char[] chars, int offset, int length) {
    empty = false;
    if (length > LONGEST_CELL) {
      throw new InputException(
          Problem.at(
              file,
              line,
              at + 1,
              "too-large",
              "this cell is longer than the limit of " + LONGEST_CELL + " characters"));
    } else if (at < WIDEST) {
      cells[at] = new String(chars, offset, length);
    }
  }

  @Override
  public void end(int cellCount) {
    count = cellCount;
    position = 0;
    try {
      if (!empty) {
        reader.accept(this);
      }
    } catch (BadValue e) {
      throw new InputException(e.at(file, line, position + 1, ""));
    }
  }

  void needs(int width) {
    if (count < width) {
      position = count;
      throw new BadValue(
          "syntax", "this row has " + count + " of " + width + " cells", "is it cut short?");
    }
  }

  /** Empty for a position that the file lacks. */
  String text(int at) {
    position = Math.max(0, at);
    return at < 0 || at >= WIDEST ? "" : cells[at];
  }

  long whole(int at, long least, long most) {
    return whole(text(at), least, most);
  }

  /** A data frame that has been saved again may give it a point and zeros. */
  static long whole(String text, long least, long most) {
    try {
      long value = Long.parseLong(withoutPoint(text));
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw BadValue.not("a whole number", text, "");
    }
    throw BadValue.not("from " + least + " to " + most, text, "");
  }

  /** Ids use all 64 bits. One too long for a double must not have been through one. */
  static long id(String text) {
    try {
      return Long.parseUnsignedLong(text.length() <= LONGEST_EXACT ? withoutPoint(text) : text);
    } catch (NumberFormatException e) {
      throw BadValue.not("an order id", text, "has a spreadsheet rounded it?");
    }
  }

  private static String withoutPoint(String text) {
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
