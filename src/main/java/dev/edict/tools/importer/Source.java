package dev.edict.tools.importer;

import dev.edict.input.BadValue;
import dev.edict.input.Bytes;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.Sample;
import dev.edict.input.TextReader;
import dev.edict.tools.files.CellGrid;
import dev.edict.tools.files.Column;
import dev.edict.tools.files.CsvGrid;
import dev.edict.tools.files.Dialect;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file to import. Its content shows its format. */
final class Source {
  private static final List<Column> BOOK_COLUMNS =
      List.of(
          Column.TIME,
          Column.ACTION,
          Column.ID,
          Column.INSTRUMENT,
          Column.SIDE,
          Column.QUANTITY,
          Column.PRICE,
          Column.TIF);
  private static final List<Column> FIX_COLUMNS =
      Stream.concat(
              BOOK_COLUMNS.stream(),
              Stream.of(
                  Column.TYPE,
                  Column.STOP_PRICE,
                  Column.DISPLAY,
                  Column.EXPIRES,
                  Column.QUANTITY_IS_TOTAL,
                  Column.TRADER,
                  Column.ACCOUNT,
                  Column.CONTRA_ACCOUNT,
                  Column.ESCAPED))
          .toList();

  /** What a source was, and what was written from it. */
  record Converted(String format, boolean fix, Output output) {}

  private final String name;
  private final Dialect dialect;
  private final String symbol;
  private final @Nullable Path depth;
  private final Consumer<Problem> warnings;

  /**
   * Reads nothing yet.
   *
   * @param symbol for a file that names none; may be empty
   * @param depth LOBSTER's order-book file, if there is one
   */
  Source(
      String name,
      Dialect dialect,
      String symbol,
      @Nullable Path depth,
      Consumer<Problem> warnings) {
    this.depth = depth;
    this.name = name;
    this.dialect = dialect;
    this.symbol = symbol;
    this.warnings = warnings;
  }

  /** Throws {@link InputException}. */
  Converted convert(
      InputStream in, OutputStream orders, OutputStream fills, ImportedListings listings) {
    try (Bytes bytes = Bytes.of(in)) {
      boolean fix = !bytes.isDbn() && FixLog.isIn(bytes.peek(1 << 16));
      Output out = new Output(name, fix ? FIX_COLUMNS : BOOK_COLUMNS, orders, fills, warnings);
      String format;
      if (fix) {
        format = "FIX log";
        new FixLog(name, out, listings, warnings)
            .read(new TextReader(bytes, dialect.encoding(), () -> {}));
      } else if (bytes.isDbn()) {
        format = "Databento market-by-order data";
        new Dbn(name, bytes, out, symbol).read();
      } else if (DatabentoJson.isIn(bytes.peek(1 << 10))) {
        format = "Databento market-by-order JSON";
        new DatabentoJson(name, out, symbol)
            .read(new TextReader(bytes, dialect.encoding(), () -> {}));
      } else {
        format = table(bytes, out);
      }
      out.flush();
      return new Converted(format, fix, out);
    } catch (IOException e) {
      throw InputException.unreadable(name, e);
    } catch (BadValue e) {
      throw new InputException(e.at(name, 0, 0, ""));
    }
  }

  private String table(Bytes bytes, Output out) throws IOException {
    if (bytes.peek(1).length == 0) {
      throw new InputException(name, "the file is empty");
    } else if (bytes.isZip()) {
      throw new IOException("this is a zip archive; unpack it, and import a file from it");
    }
    Predicate<String> telling =
        cell -> DatabentoCsv.isHeading(cell) || TextRows.plain(cell).matches("-?1");
    try (CellGrid grid = new CsvGrid(name, bytes, dialect, telling, warnings)) {
      Sample.Line header = grid.sample().header(cell -> cell.equalsIgnoreCase("ts_event"));
      if (header != null) {
        new DatabentoCsv(name, grid, header, out, symbol).read();
        return "Databento market-by-order CSV";
      }
      Sample.Line start = Lobster.start(grid.sample()).orElseThrow(this::unknownFormat);
      new Lobster(name, out, dialect, symbol).read(grid, start, depth);
      return "LOBSTER messages" + (depth == null ? "" : ", with the book in " + depth);
    }
  }

  private InputException unknownFormat() {
    if (name.matches("(?is).*_orderbook_\\d+\\.[^/\\\\]*")) {
      return new InputException(
          Problem.in(
                  name, "unknown-format", "this is LOBSTER's order-book file, which has no orders")
              .withHelp("import the message file; this one is then read from beside it"));
    }
    return new InputException(
        Problem.in(
                name,
                "unknown-format",
                "this is not Databento market-by-order data, a LOBSTER message file or a FIX log")
            .withHelp("an order file needs no import: give it to `edict replay`"));
  }
}
