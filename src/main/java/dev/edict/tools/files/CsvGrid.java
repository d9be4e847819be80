package dev.edict.tools.files;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordWrapper;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.Sample;
import dev.edict.input.Spelling;
import dev.edict.input.TextReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Delimited text of any length, in any encoding that {@link TextReader} knows. */
public final class CsvGrid implements CellGrid {
  private static final int LONGEST_ROW = 1_000_000;
  private static final int MOST_CELLS = 16_384;
  private static final int SAMPLE_CHARS = 1 << 16;

  /**
   * Follows the text, on a line of its own. The parser lets an open quote run to the end of a file
   * in silence; then this is found inside it.
   */
  private static final char END = '\uFFFF';

  private final String name;
  private final Reader text;
  private final String start;
  private final Sample sample;

  /** A fault met while sampling, which waits until the rows before it have been given. */
  private @Nullable IOException deferred;

  /** Reads the start of the text, and chooses the delimiter that best shows a header. */
  public CsvGrid(
      String name,
      InputStream bytes,
      Dialect dialect,
      Predicate<String> isHeading,
      Consumer<Problem> warnings)
      throws IOException {
    this.name = name;
    text =
        new TextReader(
            bytes,
            dialect.encoding(),
            () ->
                warnings.accept(
                    Problem.in(name, "encoding", "it is not UTF-8, so it is read as Windows-1252")
                        .withHelp("--encoding NAME confirms that, or names another")
                        .asWarning()));
    char[] chars = new char[SAMPLE_CHARS];
    int length = 0;
    try {
      for (int read = 0; read >= 0 && length < chars.length; length += Math.max(0, read)) {
        read = text.read(chars, length, chars.length - length);
      }
    } catch (IOException e) {
      deferred = e;
    }
    start = new String(chars, 0, length);
    int lastBreak = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
    boolean cut = length == chars.length || deferred != null;
    sample =
        Sample.of(cut ? start.substring(0, lastBreak + 1) : start, dialect.delimiter(), isHeading);
    if (deferred != null && sample.header(isHeading) == null) {
      throw fault(deferred, (int) start.substring(0, lastBreak + 1).lines().count() + 1);
    } else if (cut && lastBreak < 0) {
      throw new InputException(
          Problem.at(
              name,
              1,
              1,
              "too-large",
              "the first line is longer than the limit of " + SAMPLE_CHARS + " characters"));
    }
  }

  @Override
  public Sample sample() {
    return sample;
  }

  @Override
  public void read(int after, Visitor visitor) {
    Rows rows = new Rows(after, visitor);
    Iterator<Rows> records =
        Sample.csv(sample.delimiter())
            .skipEmptyLines(false)
            .maxBufferSize(LONGEST_ROW + 2)
            .build(rows, new Whole())
            .iterator();
    while (advance(records, rows)) {
      if (rows.wanted) {
        visitor.end(rows.cells);
      }
    }
  }

  private boolean advance(Iterator<Rows> records, Rows rows) {
    try {
      return records.hasNext() && records.next() != null;
    } catch (UncheckedIOException e) {
      throw fault(requireNonNull(e.getCause()), rows.line);
    } catch (CsvParseException e) {
      // The parser wraps whatever its handler throws.
      Throwable cause = e.getCause();
      throw cause instanceof RuntimeException own && !(cause instanceof CsvParseException)
          ? own
          : rows.tooLong();
    }
  }

  private InputException fault(IOException cause, int line) {
    Problem problem = Problem.at(name, line, 1, "unreadable", InputException.describe(cause));
    return new InputException(
        cause instanceof TextReader.Undecodable
            ? problem.withHelp("--encoding NAME names the file's encoding")
            : problem);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** The sample, then the rest of the text, then {@link #END}. */
  private final class Whole extends Reader {
    private String held = start;
    private int given;
    private boolean ended;

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      if (given == held.length()) {
        if (ended) {
          return -1;
        } else if (deferred != null) {
          throw deferred;
        }
        int read = text.read(target, offset, length);
        if (read >= 0) {
          return read;
        }
        ended = true;
        held = "\n" + END;
        given = 0;
      }
      int count = Math.min(length, held.length() - given);
      held.getChars(given, given + count, target, offset);
      given += count;
      return count;
    }

    @Override
    public void close() {}
  }

  /** Passes the parser's cells on, with no String made for any. */
  private final class Rows extends AbstractBaseCsvCallbackHandler<Rows> {
    private final int after;
    private final Visitor visitor;
    private final int width;
    private int line = 1;
    private int cells;
    private int length;
    private boolean wanted;

    Rows(int after, Visitor visitor) {
      this.after = after;
      this.visitor = visitor;
      width =
          sample.lines().stream()
              .filter(row -> row.number() >= after)
              .findFirst()
              .map(row -> row.cells().size())
              .orElse(1);
    }

    @Override
    protected void handleBegin(long startingLine) {
      line = (int) Math.min(Integer.MAX_VALUE, startingLine);
      wanted = line > after;
      cells = 0;
      length = 0;
      visitor.begin(line);
    }

    @Override
    protected void handleField(int position, char[] chars, int offset, int count, boolean quoted) {
      cells++;
      length += count;
      if (length > LONGEST_ROW || cells > MOST_CELLS) {
        throw tooLong();
      }
      if (quoted) {
        checkQuotes(chars, offset, offset + count);
      }
      int from = offset;
      int to = offset + count;
      if (count > 0 && (isUnusual(chars[from]) || isUnusual(chars[to - 1]))) {
        from = skipBlanks(chars, from, to);
        to = dropBlanks(chars, from, to);
        if (!quoted
            && from > offset
            && to - from > 1
            && chars[from] == '"'
            && chars[to - 1] == '"') {
          // A space before a quote hides it from the parser.
          from = skipBlanks(chars, from + 1, to - 1);
          to = dropBlanks(chars, from, to - 1);
        } else if (position == 0 && count == 1 && chars[offset] == END) {
          return;
        }
      }
      if (wanted && from < to) {
        visitor.cell(position, chars, from, to - from);
      }
    }

    /** A cell that holds a line break and a whole row's delimiters has swallowed a row. */
    private void checkQuotes(char[] chars, int from, int to) {
      int delimiters = 0;
      boolean broken = false;
      for (int i = from; i < to; i++) {
        delimiters += chars[i] == sample.delimiter() ? 1 : 0;
        broken |= chars[i] == '\n' || chars[i] == '\r';
      }
      if (broken && (chars[to - 1] == END || (wanted && delimiters >= width - 1))) {
        throw new InputException(
            Problem.at(name, line, cells, "syntax", "a quote is left open in this cell")
                .withHelp("close it; inside quotes, a quote is written twice"));
      }
    }

    InputException tooLong() {
      return new InputException(
          Problem.at(
                  name,
                  line,
                  1,
                  "too-large",
                  "this row is past the limit of "
                      + LONGEST_ROW
                      + " characters or "
                      + MOST_CELLS
                      + " cells")
              .withHelp("is a quote left open?"));
    }

    @Override
    protected RecordWrapper<Rows> buildRecord() {
      return wrapRecord(this);
    }
  }

  private static boolean isUnusual(char c) {
    return c <= ' ' || c > '~';
  }

  private static int skipBlanks(char[] chars, int from, int to) {
    int at = from;
    while (at < to && Spelling.isBlank(chars[at])) {
      at++;
    }
    return at;
  }

  private static int dropBlanks(char[] chars, int from, int to) {
    int at = to;
    while (at > from && Spelling.isBlank(chars[at - 1])) {
      at--;
    }
    return at;
  }
}
