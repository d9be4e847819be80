package dev.edict.tools.files;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.input.BadValue;
import dev.edict.input.Scalars;
import dev.edict.input.Spelling;
import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the prices and quantities of a file. An empty cell is {@link Prices#NONE}. A number such as
 * 1,250 is read by the decimal mark that the file's other numbers have shown. Each reader throws
 * {@link BadValue}.
 */
final class Numbers {
  private static final long[] SCALES =
      LongStream.iterate(Prices.ONE, scale -> scale / 10).limit(Prices.DECIMALS + 1).toArray();
  private static final Pattern WITH_POINT = written("\\.", "[, '’]");
  private static final Pattern WITH_COMMA = written(",", "[. '’]");
  private static final String ADVICE = "--decimal point or --decimal comma says which";

  private final Dialect.@Nullable Decimal stated;
  private final char delimiter;
  private final Consumer<BadValue> doubts;
  private boolean points;
  private boolean commas;
  private boolean doubted;

  /**
   * Starts with no evidence.
   *
   * @param delimiter semicolons and tabs are what spreadsheets write where the decimal mark is a
   *     comma
   * @param doubts told of the first number that is read by the format's default alone
   */
  Numbers(Dialect.@Nullable Decimal stated, char delimiter, Consumer<BadValue> doubts) {
    this.stated = stated;
    this.delimiter = delimiter;
    this.doubts = doubts;
    points = stated == Dialect.Decimal.POINT;
    commas = stated == Dialect.Decimal.COMMA;
  }

  private static Pattern written(String mark, String between) {
    return Pattern.compile(
        "[+-]?(?=%1$s?\\d)(\\d{0,40}|[1-9]\\d{0,2}(%2$s\\d{3}){1,12})(%1$s\\d{0,40})?([eE][+-]?\\d{1,2})?"
            .formatted(mark, between));
  }

  /** Notes the decimal mark of a number that can be read in only one way. */
  void observe(String cell) {
    String text = Spelling.plain(cell);
    boolean point = WITH_POINT.matcher(text).matches();
    boolean comma = WITH_COMMA.matcher(text).matches();
    if (stated == null) {
      points |= point && !comma;
      commas |= comma && !point;
    }
  }

  long price(RowCells cells, Column column) {
    if (!cells.has(column)) {
      return Prices.NONE;
    }
    // Nine digits either side of the point cannot overflow; anything else takes the exact route.
    char[] chars = cells.chars;
    int start = cells.start(column);
    int end = cells.end(column);
    long digits = 0;
    int point = end;
    for (int i = start; i < end; i++) {
      int digit = chars[i] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
      } else if (chars[i] == '.' && point == end && i > start) {
        point = i;
      } else {
        return exactPrice(cells.text(column));
      }
    }
    int decimals = Math.max(0, end - point - 1);
    boolean settled = point == end || (!commas && (points || delimiter == ','));
    return settled && point - start <= Prices.DECIMALS && decimals <= Prices.DECIMALS
        ? digits * SCALES[decimals]
        : exactPrice(cells.text(column));
  }

  private long exactPrice(String text) {
    return Scalars.price(decimal(text, "a decimal number", false), text);
  }

  /** Any whole number is read, since it is for the rules to refuse one that is out of range. */
  long quantity(RowCells cells, Column column) {
    if (!cells.has(column)) {
      return Prices.NONE;
    }
    int start = cells.start(column);
    int end = cells.end(column);
    long value = 0;
    for (int i = start; i < end; i++) {
      int digit = cells.chars[i] - '0';
      if (digit < 0 || digit > 9) {
        return exactQuantity(cells.text(column));
      }
      value = value * 10 + digit;
    }
    return end - start <= 18 ? value : exactQuantity(cells.text(column));
  }

  private long exactQuantity(String text) {
    BigDecimal value = decimal(text, "a whole number", true);
    if (value.stripTrailingZeros().scale() > 0) {
      throw BadValue.not("a whole number", text, "");
    }
    BigDecimal most = BigDecimal.valueOf(Long.MAX_VALUE);
    return value.min(most).max(most.negate()).longValue();
  }

  private BigDecimal decimal(String cell, String what, boolean whole) {
    String text = Spelling.plain(cell);
    boolean point = stated != Dialect.Decimal.COMMA && WITH_POINT.matcher(text).matches();
    boolean comma = stated != Dialect.Decimal.POINT && WITH_COMMA.matcher(text).matches();
    if (!point && !comma) {
      throw BadValue.not(
          what,
          cell,
          stated == null || delimiter == 0
              ? "write only the number, as in "
                  + (whole ? "10" : "12.50 or -0.25")
                  + ", or leave the cell empty"
              : "--decimal says that the decimal mark is a " + EnumNames.of(stated));
    }
    if (point && comma) {
      point = (text.indexOf('.') < 0 && text.indexOf(',') < 0) || isPoint(text, whole);
    } else if (stated == null) {
      points |= point;
      commas |= comma;
    }
    return value(text, point);
  }

  /** For a number whose one mark stands before three digits. */
  private boolean isPoint(String text, boolean whole) {
    if (points != commas) {
      return points;
    }
    BadValue doubt =
        new BadValue(
            "ambiguous",
            BadValue.quote(text)
                + " could be "
                + value(text, true).stripTrailingZeros().toPlainString()
                + " or "
                + value(text, false).stripTrailingZeros().toPlainString(),
            ADVICE);
    if (commas || text.contains(",") || (whole && delimiter != ',')) {
      throw doubt;
    }
    if (delimiter != ',' && !doubted) {
      doubted = true;
      doubts.accept(
          new BadValue(
              "ambiguous", doubt.getMessage() + "; the point is read as a decimal point", ADVICE));
    }
    return true;
  }

  private static BigDecimal value(String text, boolean point) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == (point ? '.' : ',')) {
        plain.append('.');
      } else if (".,' ’".indexOf(c) < 0) {
        plain.append(c);
      }
    }
    return new BigDecimal(plain.toString());
  }
}
