package dev.edict.files;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Nearest;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.participants.Participants;
import dev.edict.policy.NoRulesException;
import dev.edict.venue.RequestSink;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;

/** An order file, read one row at a time. */
public final class OrderFile {
  private static final int BUFFER_BYTES = 1 << 16;

  private final String name;
  private final Participants participants;
  private final ZoneId zone;
  private final Consumer<Problem> warnings;
  private final int[] positions = new int[Column.values().length];
  private int width;
  private int line = 1;

  /**
   * Reads nothing yet.
   *
   * @param name the file as messages should name it
   * @param zone for times that have no offset
   */
  public OrderFile(
      String name, Participants participants, ZoneId zone, Consumer<Problem> warnings) {
    this.name = name;
    this.participants = participants;
    this.zone = zone;
    this.warnings = warnings;
  }

  /**
   * Submits every row of CSV, gzipped or not. Throws {@link InputException} at the first that
   * cannot be read.
   */
  public void read(InputStream bytes, RequestSink sink) {
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .ofCsvRecord(
                new InputStreamReader(unzipped(bytes), StandardCharsets.UTF_8.newDecoder()))) {
      Iterator<CsvRecord> records = csv.iterator();
      if (!records.hasNext()) {
        throw new InputException(
            Problem.at(name, 1, 1, "no-header", "the file is empty; it needs a header row"));
      }
      readHeader(records.next());
      readRows(records, sink);
    } catch (IOException e) {
      throw InputException.unreadable(name, e);
    } catch (UncheckedIOException e) {
      throw InputException.unreadable(name, requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      throw new InputException(
          Problem.at(
              name,
              line + 1,
              1,
              "syntax",
              "this row is too long to be an order; is a quote left open?"));
    }
  }

  private static InputStream unzipped(InputStream bytes) throws IOException {
    InputStream in = new BufferedInputStream(bytes, BUFFER_BYTES);
    in.mark(2);
    boolean gzip = (in.read() | (in.read() << 8)) == GZIPInputStream.GZIP_MAGIC;
    in.reset();
    return gzip ? new GZIPInputStream(in, BUFFER_BYTES) : in;
  }

  private void readHeader(CsvRecord header) {
    line = (int) header.getStartingLineNumber();
    width = header.getFieldCount();
    Arrays.fill(positions, -1);
    Problems problems = new Problems();
    for (int i = 0; i < width; i++) {
      String heading = header.getField(i).replace("\uFEFF", "").strip().toLowerCase(Locale.ROOT);
      Column column = Column.named(heading);
      if (column == null) {
        Problem unknown =
            Problem.at(
                    name,
                    line,
                    i + 1,
                    "unknown-column",
                    "unknown column " + BadValue.quote(heading))
                .suggesting(heading, Column.HEADINGS);
        if (Nearest.to(heading, Column.HEADINGS).isPresent()) {
          problems.add(unknown);
        } else {
          warnings.accept(unknown.withHelp("it is ignored").asWarning());
        }
      } else if (positions[column.ordinal()] >= 0) {
        problems.add(
            Problem.at(
                name, line, i + 1, "repeated-key", "the column `" + heading + "` is given twice"));
      } else {
        positions[column.ordinal()] = i;
      }
    }
    for (Column needed : List.of(Column.TIME, Column.ACTION)) {
      if (positions[needed.ordinal()] < 0) {
        problems.add(
            Problem.at(
                name,
                line,
                1,
                "missing-key",
                "the header needs the column `" + needed.heading() + "`"));
      }
    }
    problems.throwIfErrors();
  }

  private void readRows(Iterator<CsvRecord> records, RequestSink sink) {
    RowReader rows = new RowReader(participants, zone);
    Times times = new Times(zone);
    long lastNs = Long.MIN_VALUE;
    while (records.hasNext()) {
      CsvRecord record = records.next();
      int lastLine = line;
      line = (int) record.getStartingLineNumber();
      if (record.getFieldCount() != width) {
        throw new InputException(
            Problem.at(
                name,
                line,
                Math.min(width, record.getFieldCount()) + 1,
                "syntax",
                "this row has " + record.getFieldCount() + " cells, and the header has " + width));
      }
      Row row =
          column ->
              positions[column.ordinal()] < 0
                  ? ""
                  : record.getField(positions[column.ordinal()]).trim();
      try {
        long timeNs = time(times, row);
        if (timeNs < lastNs) {
          String message =
              "time goes back to "
                  + times.utc(timeNs)
                  + " from "
                  + times.utc(lastNs)
                  + " on line "
                  + lastLine;
          throw new BadCell(
              Column.TIME, new BadValue("time-goes-back", message, "sort the rows by time"));
        }
        lastNs = timeNs;
        rows.submit(row, timeNs, sink);
      } catch (BadCell e) {
        throw new InputException(
            e.at(name, line, Math.max(1, positions[e.column().ordinal()] + 1)));
      } catch (NoRulesException e) {
        throw new InputException(e.problem(name, line, positions[Column.TIME.ordinal()] + 1));
      }
    }
  }

  private static long time(Times times, Row row) {
    try {
      return times.parse(row.get(Column.TIME));
    } catch (BadValue e) {
      throw new BadCell(Column.TIME, e);
    }
  }
}
