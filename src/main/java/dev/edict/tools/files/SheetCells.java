package dev.edict.tools.files;

import static java.util.Objects.requireNonNullElse;

import dev.edict.input.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Gives a workbook's cells as the text that a person sees in them. */
final class SheetCells {
  /** A spreadsheet shows 15 digits; the rest of what it stores is the noise of binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final BigDecimal DAY_US = BigDecimal.valueOf(86_400_000_000L);
  private static final int LAST_SERIAL = 200_000;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?([eE][+-]?\\d\\d?)?");

  private final LocalDateTime dayZero;
  private final boolean decimalComma;
  private final Map<String, String> codes = new HashMap<>();

  SheetCells(boolean from1904, Dialect dialect) {
    dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    decimalComma = dialect.decimal() == Dialect.Decimal.COMMA;
  }

  String text(@Nullable Cell cell) {
    Object value = cell == null ? null : cell.getValue();
    if (cell == null || value == null) {
      boolean unworked = cell != null && cell.getFormula() != null;
      return cell != null && (unworked || cell.getType() == CellType.ERROR)
          ? requireNonNullElse(cell.getRawValue(), "=" + cell.getFormula())
          : "";
    }
    if (!(value instanceof BigDecimal number)) {
      return Spelling.strip(value.toString());
    }
    String raw = requireNonNullElse(cell.getRawValue(), "");
    if (!NUMBER.matcher(raw).matches()) {
      return raw;
    }
    String code = code(cell);
    if (isMoment(code) && number.signum() >= 0 && number.doubleValue() < LAST_SERIAL) {
      return moment(number, code);
    }
    String text = number(number, raw);
    if (code.matches("0{2,40}") && text.matches("\\d+")) {
      return "0".repeat(Math.max(0, code.length() - text.length())) + text;
    }
    return decimalComma ? text.replace('.', ',') : text;
  }

  private static String number(BigDecimal number, String raw) {
    if (raw.indexOf('.') < 0 && raw.indexOf('E') < 0 && raw.indexOf('e') < 0) {
      return raw;
    }
    BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
    if (shown.precision() - shown.scale() > SHOWN.getPrecision()) {
      return shown.toString();
    }
    // A fourth decimal keeps a true number from looking like one with a thousands mark.
    return shown.toPlainString() + (shown.scale() == 3 ? "0" : "");
  }

  /** The cell's format, less its quoted words and colours. */
  private String code(Cell cell) {
    Integer id = cell.getDataFormatId();
    int builtIn = id == null ? 0 : id;
    if ((builtIn >= 14 && builtIn <= 17) || (builtIn >= 27 && builtIn <= 31)) {
      return "ymd";
    } else if ((builtIn >= 18 && builtIn <= 22) || (builtIn >= 45 && builtIn <= 47)) {
      return "hs";
    }
    return codes.computeIfAbsent(
        requireNonNullElse(cell.getDataFormatString(), ""),
        format -> LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll(""));
  }

  private static boolean isMoment(String code) {
    return code.chars().anyMatch(c -> "ydhs".indexOf(c) >= 0);
  }

  /** A serial date is good to about a microsecond, or to five if only 15 digits were stored. */
  private String moment(BigDecimal serial, String code) {
    long micros = serial.multiply(DAY_US).setScale(0, RoundingMode.HALF_UP).longValue();
    long millis = (micros + 500) / 1_000 * 1_000;
    boolean noise = Math.abs(micros - millis) <= (serial.scale() <= 10 ? 5 : 1);
    LocalDateTime moment =
        dayZero.plus(noise ? millis : micros, java.time.temporal.ChronoUnit.MICROS);
    if (serial.compareTo(BigDecimal.ONE) < 0) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
    }
    boolean dateOnly = moment.toLocalTime().equals(LocalTime.MIDNIGHT) && !code.contains("h");
    return (dateOnly ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
        .format(moment);
  }
}
