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
    String text = text(at);
    try {
      long value = Long.parseLong(text);
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw BadValue.not("a whole number", text, "");
    }
    throw BadValue.not("from " + least + " to " + most, text, "");
  }

  /** Ids use all 64 bits. */
  long id(int at) {
    try {
      return Long.parseUnsignedLong(text(at));
    } catch (NumberFormatException e) {
      throw BadValue.not("an order id", text(at), "has a spreadsheet rounded it?");
    }
  }
}
