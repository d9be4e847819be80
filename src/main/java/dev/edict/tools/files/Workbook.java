package dev.edict.tools.files;

import dev.edict.input.BadValue;
import dev.edict.input.Bytes;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The sheet of an .xlsx workbook that holds the orders. */
final class Workbook implements CellGrid {
  private static final long MOST_BYTES = 256 << 20;

  /** Every part but a sheet may be held in memory, the table of shared text above all. */
  private static final long MOST_HELD_BYTES = 64 << 20;

  private static final int MOST_SHEETS = 256;
  private static final Pattern FROM_1904 = Pattern.compile("\\sdate1904\\s*=\\s*[\"'](1|true)");

  private final String name;
  private final Path copy;
  private final ReadableWorkbook book;
  private final SheetCells cells;
  private final Sheet sheet;
  private final Sample sample;

  /** A zip archive is read from its end, so the bytes go to a temporary file first. */
  static Workbook open(String name, InputStream bytes, Dialect dialect) throws IOException {
    Path copy = Files.createTempFile("edict-workbook", ".xlsx");
    ReadableWorkbook book = null;
    try {
      spool(bytes, copy);
      measure(copy);
      boolean from1904 = countsFrom1904(copy);
      book = guarded(() -> new ReadableWorkbook(copy.toFile(), new ReadingOptions(true, true)));
      return new Workbook(name, copy, book, new SheetCells(from1904, dialect), dialect);
    } catch (IOException | RuntimeException e) {
      if (book != null) {
        book.close();
      }
      Files.delete(copy);
      throw e;
    }
  }

  private Workbook(String name, Path copy, ReadableWorkbook book, SheetCells cells, Dialect dialect)
      throws IOException {
    this.name = name;
    this.copy = copy;
    this.book = book;
    this.cells = cells;
    sheet = choose(dialect);
    sample = sample(sheet, Sample.MOST_LINES);
  }

  private static void spool(InputStream bytes, Path copy) throws IOException {
    try (OutputStream out = Files.newOutputStream(copy)) {
      byte[] block = new byte[1 << 16];
      long size = 0;
      for (int read = bytes.read(block); read >= 0; read = bytes.read(block)) {
        size += read;
        if (size > MOST_BYTES) {
          throw new IOException(
              "the workbook is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
        }
        out.write(block, 0, read);
      }
    }
  }

  /** Counts what really comes out, since an archive can misstate its sizes. */
  private static void measure(Path copy) throws IOException {
    long packed = Files.size(copy);
    try (ZipFile zip = guarded(() -> new ZipFile(copy.toFile()))) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw new IOException(
            "this is a zip archive, not an .xlsx workbook; unpack it, or save it as .xlsx or CSV");
      }
      byte[] block = new byte[1 << 16];
      long total = 0;
      for (ZipEntry entry : guarded(() -> Collections.list(zip.entries()))) {
        boolean held =
            !entry.getName().matches("xl/(worksheets|media|pivotCache)/.*|xl/calcChain.xml");
        long size = 0;
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(block); read >= 0; read = in.read(block)) {
            size += read;
            total += read;
            Bytes.checkGrowth(packed, total);
            if (held && size > MOST_HELD_BYTES) {
              throw new IOException(
                  "the workbook's text decompresses past the limit of "
                      + (MOST_HELD_BYTES >> 20)
                      + " MB; save the sheet as CSV");
            }
          }
        }
      }
    }
  }

  /** The library misses this setting when it is written as 1, which is how Excel writes it. */
  private static boolean countsFrom1904(Path copy) throws IOException {
    try (ZipFile zip = new ZipFile(copy.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches("(?i)[^/]*/?workbook\\d*\\.xml")) {
          byte[] start = zip.getInputStream(entry).readNBytes(1 << 16);
          return FROM_1904.matcher(new String(start, StandardCharsets.UTF_8)).find();
        }
      }
      return false;
    }
  }

  private Sheet choose(Dialect dialect) throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    List<String> names = sheets.stream().map(each -> String.valueOf(each.getName())).toList();
    if (sheets.isEmpty() || sheets.size() > MOST_SHEETS) {
      throw new IOException("a workbook needs from 1 to " + MOST_SHEETS + " sheets");
    }
    String wanted = dialect.sheet();
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < sheets.size(); i++) {
      if (wanted == null
          ? sample(sheets.get(i), Sample.HEADER_WITHIN).lines().stream()
              .anyMatch(line -> Header.isComplete(line, dialect))
          : wanted.equalsIgnoreCase(names.get(i))) {
        found.add(i);
      }
    }
    if (wanted != null && found.isEmpty()) {
      throw new InputException(
          Problem.in(name, "unknown-sheet", "there is no sheet " + BadValue.quote(wanted))
              .suggesting(wanted, names));
    } else if (found.size() > 1) {
      throw new InputException(
          Problem.in(
                  name,
                  "ambiguous",
                  "more than one sheet holds orders: "
                      + found.stream().map(names::get).collect(Collectors.joining(", ")))
              .withHelp("--sheet NAME says which to read"));
    }
    return sheets.get(found.isEmpty() ? 0 : found.get(0));
  }

  private Sample sample(Sheet source, int most) throws IOException {
    List<Sample.Line> lines = new ArrayList<>();
    Iterator<org.dhatim.fastexcel.reader.Row> rows = rows(source);
    for (Sample.Line line = next(rows); line != null && lines.size() < most; line = next(rows)) {
      lines.add(line);
    }
    return new Sample((char) 0, lines);
  }

  /** Closing the workbook closes the stream. */
  private static Iterator<org.dhatim.fastexcel.reader.Row> rows(Sheet source) throws IOException {
    return guarded(() -> source.openStream().iterator());
  }

  private Sample.@Nullable Line next(Iterator<org.dhatim.fastexcel.reader.Row> rows)
      throws IOException {
    if (!guarded(rows::hasNext)) {
      return null;
    }
    return guarded(
        () -> {
          org.dhatim.fastexcel.reader.Row row = rows.next();
          List<String> texts = new ArrayList<>();
          row.forEach(cell -> texts.add(cells.text(cell)));
          return new Sample.Line(row.getRowNum(), texts);
        });
  }

  @Override
  public Sample sample() {
    return sample;
  }

  @Override
  public void read(int after, Visitor visitor) throws IOException {
    Iterator<org.dhatim.fastexcel.reader.Row> rows = rows(sheet);
    for (Sample.Line line = next(rows); line != null; line = next(rows)) {
      if (line.number() > after) {
        visitor.begin(line.number());
        for (int i = 0; i < line.cells().size(); i++) {
          String text = line.cells().get(i);
          if (!text.isEmpty()) {
            visitor.cell(i, text.toCharArray(), 0, text.length());
          }
        }
        visitor.end(line.cells().size());
      }
    }
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  /**
   * The library meets a damaged workbook with exceptions of every kind, and bounds no cell or row.
   */
  private static <T> T guarded(Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (IOException | RuntimeException e) {
      throw new IOException("the workbook is damaged, or is not .xlsx; save it again", e);
    } catch (OutOfMemoryError e) {
      throw new IOException("the workbook is past the limit of memory; save the sheet as CSV", e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      book.close();
    } finally {
      Files.delete(copy);
    }
  }
}
