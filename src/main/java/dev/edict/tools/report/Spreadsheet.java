package dev.edict.tools.report;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.edict.input.Printable;
import dev.edict.input.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** CSV that a spreadsheet can open safely. */
public final class Spreadsheet {
  private static final Pattern NEGATIVE = Pattern.compile("-[\\d.]+");

  private final CsvWriter csv;

  public Spreadsheet(OutputStream out) {
    csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .build(new OutputStreamWriter(new MarkedOutput(out), StandardCharsets.UTF_8));
  }

  /**
   * A user's text as a cell. One that a spreadsheet would take for a formula gets a leading
   * apostrophe.
   */
  public static String text(String value) {
    String safe = Printable.of(value);
    return isFormula(safe) ? "'" + safe : safe;
  }

  /**
   * A row of an order file that is safe to open, and that reads back as these cells. If any must be
   * guarded, the row says so under {@code escaped}, which must be among the headings.
   */
  public static List<String> orderRow(List<String> headings, List<String> cells) {
    IntPredicate live =
        i ->
            isFormula(cells.get(i))
                && !(headings.get(i).endsWith("price") && NEGATIVE.matcher(cells.get(i)).matches());
    if (IntStream.range(0, cells.size()).noneMatch(live)) {
      return cells;
    }
    return IntStream.range(0, cells.size())
        .mapToObj(
            i ->
                headings.get(i).equals("escaped")
                    ? "true"
                    : (live.test(i) || cells.get(i).startsWith("'") ? "'" : "") + cells.get(i))
        .toList();
  }

  private static boolean isFormula(String cell) {
    String start = Spelling.strip(cell);
    return !start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0;
  }

  /** Cells that hold users' text must have been through {@link #text}. */
  public void row(List<String> cells) {
    try {
      csv.writeRecord(cells);
    } catch (UncheckedIOException e) {
      throw new OutputException(requireNonNull(e.getCause()));
    }
  }

  public void flush() {
    try {
      csv.flush();
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }
}
