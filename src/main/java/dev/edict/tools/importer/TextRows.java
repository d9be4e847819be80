package dev.edict.tools.importer;

import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.tools.files.CellGrid;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Gives a vendor's CSV a row at a time, and puts a place to whatever cannot be read in one. */
final class TextRows implements CellGrid.Visitor {
  private static final int WIDEST = 64;
  private static final int LONGEST_CELL = 1_024;
  private static final int MOST_EXACT_DIGITS = 15;
  private static final Pattern FLOAT =
      Pattern.compile("-?\\d{1,20}\\.\\d{1,30}([eE][+-]?\\d\\d?)?");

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

  static long whole(String text, long least, long most) {
    try {
      long value = Long.parseLong(plain(text));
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
      String plain = plain(text);
      return Long.parseUnsignedLong(plain.length() <= MOST_EXACT_DIGITS ? plain : text);
    } catch (NumberFormatException e) {
      throw BadValue.not("an order id", text, "has a spreadsheet rounded it?");
    }
  }

  /**
   * A number that was saved as a float, without its exponent and its last zeros. One whose exponent
   * hides digits may have been rounded, and is left as it is.
   */
  static String plain(String text) {
    if (text.indexOf('.') < 0 || !FLOAT.matcher(text).matches()) {
      return text;
    }
    BigDecimal number = new BigDecimal(text);
    return number.scale() < 0 ? text : number.stripTrailingZeros().toPlainString();
  }
}
