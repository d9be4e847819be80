package dev.edict.tools.files;

import dev.edict.core.Action;
import dev.edict.drl.values.DeclaredFields;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.Sample;
import dev.edict.participants.Participants;
import dev.edict.policy.NoRulesException;
import dev.edict.venue.RequestSink;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The rows below an order file's header: their shape and their order in time. */
final class OrderRows implements CellGrid.Visitor {
  private static final int MOST_WARNINGS = 20;
  private static final List<Column> NUMBERS =
      List.of(Column.QUANTITY, Column.DISPLAY, Column.PRICE, Column.STOP_PRICE);

  private final String file;
  private final Header header;
  private final int[] slots;
  private final char delimiter;
  private final Consumer<Problem> warnings;
  private final RequestSink sink;
  private final Steering steering;
  private final RowReader reader;
  private final RowCells cells;
  private final TimeReader times;
  private final Set<String> warned = new HashSet<>();
  private long lastNs = Long.MIN_VALUE;
  private int lastLine;
  private int line;
  private boolean remark;

  /** The last position that holds a value under no heading; negative if none does. */
  private int stray;

  /** A bit for each of the first positions whose cell may be the decimals of the one before. */
  private long digitsAt;

  OrderRows(
      String file,
      Header header,
      Sample sample,
      Participants participants,
      ZoneId zone,
      Dialect dialect,
      Supplier<DeclaredFields> declared,
      Consumer<Problem> warnings,
      RequestSink sink,
      Steering steering) {
    this.steering = steering;
    this.file = file;
    this.header = header;
    this.warnings = warnings;
    this.sink = sink;
    slots = header.slots;
    delimiter = sample.delimiter();
    reader =
        new RowReader(
            participants,
            zone,
            dialect,
            delimiter,
            (column, doubt) -> warn(problem(new BadCell(column, doubt))));
    cells = reader.cells;
    cells.fields = header.fields;
    reader.withFields(declared);
    times = new TimeReader(zone, dialect);
    for (Sample.Line row : sample.lines()) {
      for (Column column : NUMBERS) {
        int at = header.position(column);
        if (row.number() > header.line && at >= 0 && at < row.cells().size()) {
          reader.numbers().observe(row.cells().get(at));
        }
      }
    }
  }

  InputException tooEarly(NoRulesException fault) {
    return new InputException(fault.problem(file, line, header.position(Column.TIME) + 1));
  }

  Problem problem(BadCell fault) {
    Problem problem = fault.at(file, line, Math.max(1, header.position(fault.heading()) + 1));
    return header.position(fault.heading()) >= 0
        ? problem
        : problem.withHelp(
            "the file has no such column; if it has another name, give --column NAME="
                + fault.heading());
  }

  @Override
  public void lend(char[] chars) {
    cells.borrow(chars);
  }

  @Override
  public void begin(int number) {
    line = number;
    stray = -1;
    digitsAt = 0;
    remark = false;
    cells.clear();
  }

  @Override
  public void cell(int position, char[] chars, int offset, int length) {
    int slot = position < slots.length ? slots[position] : Header.UNNAMED;
    remark |= position == 0 && chars[offset] == '#';
    digitsAt |= chars[offset] >= '0' && chars[offset] <= '9' ? 1L << position : 0;
    if (slot >= 0) {
      cells.put(slot, chars, offset, length);
    } else if (slot == Header.UNNAMED) {
      stray = position;
    }
  }

  @Override
  public void end(int count) {
    if (remark && (count == 1 || slots[0] == Column.TIME.ordinal())) {
      return;
    } else if (cells.filled == 0 && stray < 0 && (count == slots.length || digitsAt == 0)) {
      return;
    } else if (count != slots.length || stray >= 0) {
      checkShape(count);
    }
    long timeNs;
    try {
      timeNs = time();
    } catch (BadValue e) {
      if (repeatsHeader()) {
        return;
      }
      throw new BadCell(Column.TIME, e);
    }
    if (timeNs < lastNs) {
      throw goesBack(timeNs);
    }
    lastNs = timeNs;
    lastLine = line;
    reader.submit(timeNs, sink, steering);
  }

  private long time() {
    if (!cells.has(Column.TIME)) {
      throw new BadValue("missing-value", "every row needs a value here", "");
    }
    if ((cells.filled & 1L << RowCells.DATE) != 0) {
      String clock = cells.text(Column.TIME);
      int colon = clock.indexOf(':');
      if (colon == 1 || colon == 2) {
        String date = cells.text(RowCells.DATE);
        return times.read(date.replaceFirst("[T ]0?0:00(:00)?$", "") + " " + clock);
      }
    }
    return times.read(cells.chars, cells.start(Column.TIME), cells.end(Column.TIME));
  }

  /** Files that are joined end to end keep their headers, which must then be the same. */
  private boolean repeatsHeader() {
    return IntStream.range(0, slots.length)
        .allMatch(i -> slots[i] < 0 || cells.text(slots[i]).equals(header.headings.get(i)));
  }

  private BadCell goesBack(long timeNs) {
    Times shown = new Times(ZoneOffset.UTC);
    return new BadCell(
        Column.TIME,
        new BadValue(
            "time-goes-back",
            "time goes back to %s on line %s from %s on line %s"
                .formatted(shown.utc(timeNs), line, shown.utc(lastNs), lastLine),
            "sort the rows by time"));
  }

  /**
   * Empty cells may be added or dropped at a row's end, if no value can have moved or been lost.
   */
  private void checkShape(int count) {
    boolean text = delimiter != 0;
    if (text && count > slots.length && (stray >= slots.length || mayHaveSplitANumber())) {
      throw new InputException(
          shape(count)
              .withHelp(
                  delimiter == ','
                      ? "a comma in a number or a text needs quotes round the cell"
                      : "a delimiter in a text needs quotes round the cell"));
    } else if (text && count < slots.length) {
      checkShortRow(count);
    }
    if (stray >= 0) {
      warn(
          Problem.at(
                  file,
                  line,
                  stray + 1,
                  "unknown-column",
                  "column " + (stray + 1) + " has no heading")
              .withHelp("it is ignored"));
    }
  }

  private boolean mayHaveSplitANumber() {
    for (Column column : NUMBERS) {
      int next = header.position(column) + 1;
      if (delimiter == ',' && cells.has(column) && (digitsAt & 1L << next) != 0) {
        boolean price = column == Column.PRICE || column == Column.STOP_PRICE;
        String following =
            next < slots.length && slots[next] >= 0 ? cells.text(slots[next]) : "000";
        if (!cells.text(column).contains(".") && following.matches(price ? "[\\d.]+" : "\\d{3}")) {
          return true;
        }
      }
    }
    return false;
  }

  private void checkShortRow(int count) {
    String action = cells.text(Column.ACTION);
    boolean whole = ColumnWords.ACTIONS.knows(action);
    if (whole
        && EnumSet.of(Action.NEW, Action.CROSS).stream()
            .anyMatch(ColumnWords.ACTIONS.read(action)::equals)) {
      whole = count > Math.max(header.position(Column.QUANTITY), header.position(Column.PRICE));
    }
    if (!whole) {
      throw new InputException(shape(count).withHelp("is the row cut short?"));
    }
    if (Arrays.stream(slots, count, slots.length).anyMatch(slot -> slot != Header.UNNAMED)) {
      warn(
          Problem.at(file, line, count + 1, "short-row", "this row has fewer cells than the header")
              .withHelp(
                  "here and below, the cells that are missing from the end are read as empty"));
    }
  }

  private Problem shape(int count) {
    return Problem.at(
        file,
        line,
        Math.min(slots.length, count) + 1,
        "syntax",
        "this row has "
            + count
            + (count == 1 ? " cell" : " cells")
            + ", and the header has "
            + slots.length);
  }

  /** Each thing is said once. */
  private void warn(Problem problem) {
    if (warned.size() < MOST_WARNINGS && warned.add(problem.message())) {
      warnings.accept(problem.asWarning());
    }
  }
}
