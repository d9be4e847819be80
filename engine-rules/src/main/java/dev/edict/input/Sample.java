package dev.edict.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a table, from which its layout is worked out.
 *
 * @param delimiter 0 for a sheet of a workbook
 */
public record Sample(char delimiter, List<Line> lines) {
  /** One row, with no space round its cells. */
  public record Line(int number, List<String> cells) {}

  public static final int MOST_LINES = 1_000;

  /** The header must come within so many rows. */
  public static final int HEADER_WITHIN = 100;

  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([\\p{Punct}\\t &&[^\"]])");

  /**
   * Splits the start of a text with the delimiter that Excel's {@code sep=} line names, or else
   * with the one that gives a row the most known headings.
   */
  public static Sample of(String start, @Nullable Character stated, Predicate<String> isHeading) {
    Matcher sep = SEP_LINE.matcher(start);
    String candidates =
        stated != null ? stated.toString() : sep.lookingAt() ? sep.group(1) : ",;\t|";
    Sample best = split(start, candidates.charAt(0));
    for (int i = 1; i < candidates.length(); i++) {
      if (start.indexOf(candidates.charAt(i)) >= 0) {
        Sample other = split(start, candidates.charAt(i));
        best = other.mostHeadings(isHeading) > best.mostHeadings(isHeading) ? other : best;
      }
    }
    return best;
  }

  private static Sample split(String start, char delimiter) {
    List<Line> lines = new ArrayList<>();
    try {
      Iterator<CsvRecord> records = csv(delimiter).ofCsvRecord(start).iterator();
      while (lines.size() < MOST_LINES && records.hasNext()) {
        lines.add(line(records.next()));
      }
    } catch (CsvParseException tooWide) {
      // Whoever reads the whole table meets this row again, and reports it.
      return new Sample(delimiter, lines);
    }
    return new Sample(delimiter, lines);
  }

  /** How every table is split. */
  public static CsvReader.CsvReaderBuilder csv(char delimiter) {
    return CsvReader.builder().fieldSeparator(delimiter).commentCharacter('\uFFFE');
  }

  public static Line line(CsvRecord record) {
    return new Line(
        (int) Math.min(Integer.MAX_VALUE, record.getStartingLineNumber()),
        record.getFields().stream().map(Sample::clean).toList());
  }

  /** A space before a quote hides it from the CSV parser. */
  private static String clean(String cell) {
    String text = Spelling.strip(cell);
    boolean quoted =
        text.length() > 1 && !cell.startsWith("\"") && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? Spelling.strip(text.substring(1, text.length() - 1)) : text;
  }

  /** The first row with the most known headings; null if no row has one. */
  public @Nullable Line header(Predicate<String> isHeading) {
    Line best = null;
    long most = 0;
    for (Line line : top()) {
      long count = headings(line, isHeading);
      if (count > most) {
        best = line;
        most = count;
      }
    }
    return best;
  }

  /** The rows that may be the header. */
  public List<Line> top() {
    return lines.subList(0, Math.min(lines.size(), HEADER_WITHIN));
  }

  public long mostHeadings(Predicate<String> isHeading) {
    Line header = header(isHeading);
    return header == null ? 0 : headings(header, isHeading);
  }

  private static long headings(Line line, Predicate<String> isHeading) {
    return line.cells().stream().distinct().filter(isHeading).count();
  }
}
