package dev.edict.tools.files;

import dev.edict.drl.values.DeclaredFields;
import dev.edict.input.Bytes;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.participants.Participants;
import dev.edict.policy.NoRulesException;
import dev.edict.venue.RequestSink;
import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** An order file, read one row at a time. */
public final class OrderFile {
  private final String name;
  private final Participants participants;
  private final ZoneId zone;
  private final Dialect dialect;
  private final Consumer<Problem> warnings;
  private Supplier<DeclaredFields> declared = () -> DeclaredFields.NONE;

  /**
   * Reads nothing yet.
   *
   * @param name the file as messages should name it
   * @param zone for times that have no offset
   */
  public OrderFile(
      String name, Participants participants, ZoneId zone, Consumer<Problem> warnings) {
    this(name, participants, zone, Dialect.NONE, warnings);
  }

  /** The same, with what the user has said about the file. */
  public OrderFile(
      String name,
      Participants participants,
      ZoneId zone,
      Dialect dialect,
      Consumer<Problem> warnings) {
    this.name = name;
    this.participants = participants;
    this.zone = zone;
    this.dialect = dialect;
    this.warnings = warnings;
  }

  /** Also reads a column for each order field that the rules in force declare. */
  public OrderFile withFields(Supplier<DeclaredFields> inForce) {
    declared = inForce;
    return this;
  }

  /**
   * Submits every row of CSV or a workbook, compressed or not, and closes the stream. Throws {@link
   * InputException} at the first row that cannot be read.
   */
  public void read(InputStream in, RequestSink sink) {
    read(in, sink, Steering.NONE);
  }

  /** The same for a file that may also change the rules and the participants as it goes. */
  public void read(InputStream in, RequestSink sink, Steering steering) {
    read(in, sink, steering, false);
  }

  /**
   * The same, but if there is a second processor the file is split into cells on it while the sink
   * works. The sink, the steering and the warnings still run on the calling thread.
   */
  public void readAhead(InputStream in, RequestSink sink, Steering steering) {
    read(in, sink, steering, Runtime.getRuntime().availableProcessors() > 1);
  }

  private void read(InputStream in, RequestSink sink, Steering steering, boolean ahead) {
    try (in;
        Bytes bytes = Bytes.of(in);
        CellGrid grid =
            ahead
                ? new ReadAhead(inTurn -> open(bytes, inTurn), warnings)
                : open(bytes, warnings)) {
      Header header = new Header(name, grid.sample(), dialect, declared.get(), warnings);
      OrderRows rows =
          new OrderRows(
              name,
              header,
              grid.sample(),
              participants,
              zone,
              dialect,
              declared,
              warnings,
              sink,
              steering);
      try {
        grid.read(header.line, rows);
      } catch (BadCell e) {
        throw new InputException(rows.problem(e));
      } catch (NoRulesException e) {
        throw rows.tooEarly(e);
      }
    } catch (IOException e) {
      throw InputException.unreadable(name, e);
    }
  }

  private CellGrid open(Bytes bytes, Consumer<Problem> told) throws IOException {
    if (bytes.startsWith("d0cf11e0")) {
      throw new IOException(
          "this is an .xls or a password-protected workbook; save it as plain .xlsx or CSV");
    } else if (bytes.isDbn()) {
      throw new IOException("this is market data; `edict import` turns it into an order file");
    }
    return bytes.isZip()
        ? Workbook.open(name, bytes, dialect)
        : new CsvGrid(name, bytes, dialect, Header.isHeading(dialect), told);
  }
}
