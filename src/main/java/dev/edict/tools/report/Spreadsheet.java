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

/** CSV that a spreadsheet can open safely. */
public final class Spreadsheet {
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
    String start = Spelling.strip(safe);
    return !start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0 ? "'" + safe : safe;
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
