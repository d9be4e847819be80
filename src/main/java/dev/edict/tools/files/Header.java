package dev.edict.tools.files;

import dev.edict.drl.values.DeclaredFields;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.input.BadValue;
import dev.edict.input.Headings;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.input.Sample;
import dev.edict.input.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where an order file's header is, and which column each of its headings stands for. */
final class Header {
  /** The slot of a column that is not read. */
  static final int IGNORED = -1;

  /** The slot of a column that has no heading. */
  static final int UNNAMED = -2;

  private static final String DATE = "date";
  private static final int MOST_WARNINGS = 50;
  private static final Headings HEADINGS =
      new Headings(
          Column.HEADINGS,
          Map.ofEntries(
              Map.entry("time", "timestamp datetime transact_time ts ts_event event_time"),
              Map.entry("action", "msg_type message_type"),
              Map.entry("id", "order_id cl_ord_id client_order_id order_no order_number order_ref"),
              Map.entry("instrument", "symbol sym contract ticker security"),
              Map.entry("side", "buy_sell b_s direction"),
              Map.entry("type", "order_type ord_type"),
              Map.entry("tif", "time_in_force"),
              Map.entry("expires", "expire_date good_till"),
              Map.entry("quantity", "qty size lots volume order_qty order_quantity"),
              Map.entry("price", "px limit limit_price limit_px order_price"),
              Map.entry("stop_price", "stop stop_px trigger_price"),
              Map.entry("display", "display_qty display_quantity display_size max_floor"),
              Map.entry("trader", "trader_id user"),
              Map.entry("account", "acct account_id"),
              Map.entry("group", "group_id"),
              Map.entry("member", "clearing_member")));

  final int line;
  final List<String> headings;

  /** For each position, its slot in {@link RowCells}. */
  final int[] slots;

  private final String file;
  private final int[] positions = new int[RowCells.SLOTS];
  private final List<String> declared;

  /** Whether its rows can bring in other rules, which may declare any field. */
  private final boolean steers;

  /** The fields that it has columns for, in the order of their slots. */
  final List<String> fields = new ArrayList<>();

  /** Throws {@link InputException} if the sample has no usable header. */
  Header(
      String file,
      Sample sample,
      Dialect dialect,
      DeclaredFields known,
      Consumer<Problem> warnings) {
    this.file = file;
    declared =
        known.of(FieldDeclaration.Holder.ORDER).stream().map(FieldDeclaration::name).toList();
    Sample.Line found = find(file, sample, dialect);
    line = found.number();
    headings = found.cells();
    steers = headings.contains(Column.LOAD_FROM.heading());
    slots = new int[headings.size()];
    Arrays.fill(positions, -1);
    Problems problems = new Problems();
    for (int i = 0; i < slots.length; i++) {
      slots[i] = place(i, dialect, problems);
    }
    if (position(Column.TIME) < 0 && positions[RowCells.DATE] >= 0) {
      slots[positions[RowCells.DATE]] = Column.TIME.ordinal();
      positions[Column.TIME.ordinal()] = positions[RowCells.DATE];
    }
    checkStated(dialect, problems);
    for (Column needed : List.of(Column.TIME, Column.ACTION)) {
      if (position(needed) < 0) {
        problems.add(
            Problem.at(
                    file,
                    line,
                    1,
                    "missing-key",
                    "the header needs the column `" + needed.heading() + "`")
                .withHelp("if it has another name, give --column NAME=" + needed.heading()));
      }
    }
    problems.all().stream()
        .filter(problem -> !problem.isError())
        .limit(MOST_WARNINGS)
        .forEach(warnings);
    problems.throwIfErrors();
  }

  /** From 0; negative if the file lacks the column. */
  int position(Column column) {
    return positions[column.ordinal()];
  }

  /** The same for a column or a field, by its name. */
  int position(String name) {
    return positions[slotOf(name)];
  }

  private int slotOf(String name) {
    int column = name.equals(DATE) ? RowCells.DATE : Column.HEADINGS.indexOf(name);
    return column >= 0 ? column : RowCells.FIELDS + fields.indexOf(name);
  }

  /** The declared field that a heading means, if any. It beats a column's other names. */
  private @Nullable String field(String heading, Dialect dialect) {
    String stated =
        dialect.columns().entrySet().stream()
            .filter(one -> one.getKey().equalsIgnoreCase(heading))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(heading);
    if (dialect.ignored().stream().anyMatch(heading::equalsIgnoreCase)) {
      return null;
    }
    boolean foreseen =
        steers
            && fields.size() < DeclaredFields.MOST - declared.size()
            && stated.matches("[a-z][a-z0-9_]*")
            && meaning(stated, Dialect.NONE) == null;
    return declared.stream()
        .filter(name -> Spelling.key(name).equals(Spelling.key(stated)))
        .findFirst()
        .orElse(foreseen ? stated : null);
  }

  static Predicate<String> isHeading(Dialect dialect) {
    return heading -> meaning(heading, dialect) != null;
  }

  /** Whether a row has the two columns that every order file needs. */
  static boolean isComplete(Sample.Line line, Dialect dialect) {
    Set<@Nullable String> names = new HashSet<>();
    line.cells().forEach(cell -> names.add(meaning(cell, dialect)));
    return names.contains("action") && (names.contains("time") || names.contains(DATE));
  }

  private static @Nullable String meaning(String heading, Dialect dialect) {
    if (heading.isEmpty() || dialect.ignored().stream().anyMatch(heading::equalsIgnoreCase)) {
      return null;
    }
    for (Map.Entry<String, String> stated : dialect.columns().entrySet()) {
      if (stated.getKey().equalsIgnoreCase(heading)) {
        return meaning(stated.getValue(), Dialect.NONE);
      }
    }
    return heading.equalsIgnoreCase(DATE) ? DATE : HEADINGS.column(heading);
  }

  private static Sample.Line find(String file, Sample sample, Dialect dialect) {
    Sample.Line header =
        sample.top().stream()
            .filter(line -> isComplete(line, dialect))
            .findFirst()
            .orElseGet(() -> sample.header(isHeading(dialect)));
    for (Sample.Line line : sample.top()) {
      if (line.equals(header)) {
        return line;
      } else if (isRequest(line)) {
        throw new InputException(
            Problem.at(file, line.number(), 1, "no-header", "this row has no header above it")
                .withHelp("start the file with the columns' names, such as time,action,id"));
      }
    }
    boolean empty =
        sample.lines().stream().flatMap(line -> line.cells().stream()).allMatch(String::isEmpty);
    throw new InputException(
        empty
            ? Problem.at(file, 1, 1, "no-header", "the file is empty; it needs a header row")
            : Problem.at(
                    file,
                    1,
                    1,
                    "no-header",
                    "no header with `time` and `action` is in the first "
                        + Sample.HEADER_WITHIN
                        + " rows")
                .withHelp(
                    "`edict import` reads market data and FIX logs; --delimiter, --encoding and"
                        + " --column describe other tables"));
  }

  /** Such a row is never passed over as a title. */
  private static boolean isRequest(Sample.Line line) {
    return line.cells().stream().anyMatch(ColumnWords.ACTIONS::knows)
        && line.cells().stream().filter(cell -> !cell.isEmpty()).count() > 2
        && line.cells().stream()
            .anyMatch(cell -> cell.length() < 60 && cell.matches(".*(\\d:\\d\\d|\\d{10}).*"));
  }

  private int place(int position, Dialect dialect, Problems problems) {
    String heading = headings.get(position);
    String field = field(heading, dialect);
    if (field != null && !fields.contains(field)) {
      fields.add(field);
    }
    String name = field == null ? meaning(heading, dialect) : field;
    if (name == null) {
      if (!heading.isEmpty() && dialect.ignored().stream().noneMatch(heading::equalsIgnoreCase)) {
        problems.add(
            HEADINGS
                .with(declared)
                .unknown(
                    file,
                    line,
                    position + 1,
                    heading,
                    "--column HEADING=COLUMN reads it so, and --ignore-column HEADING leaves it out"));
      }
      return heading.isEmpty() ? UNNAMED : IGNORED;
    }
    int slot = slotOf(name);
    if (positions[slot] >= 0) {
      String first = headings.get(positions[slot]);
      problems.add(
          Problem.at(
                  file,
                  line,
                  position + 1,
                  "repeated-key",
                  "the column `%s` is given twice, as %s and %s"
                      .formatted(name, BadValue.quote(first), BadValue.quote(heading)))
              .withHelp(
                  first.equalsIgnoreCase(heading)
                      ? "rename or remove one"
                      : "--ignore-column HEADING leaves one out"));
      return IGNORED;
    }
    positions[slot] = position;
    return slot;
  }

  private void checkStated(Dialect dialect, Problems problems) {
    dialect
        .columns()
        .forEach(
            (heading, column) -> {
              if (meaning(column, Dialect.NONE) == null && field(column, Dialect.NONE) == null) {
                problems.add(
                    Problem.in(
                            "--column",
                            "unknown-column",
                            "unknown column " + BadValue.quote(column))
                        .suggesting(column, Column.HEADINGS));
              } else if (headings.stream().noneMatch(heading::equalsIgnoreCase)) {
                problems.add(
                    Problem.in(
                            "--column",
                            "unknown-column",
                            file + " has no heading " + BadValue.quote(heading))
                        .suggesting(heading, headings));
              }
            });
  }
}
