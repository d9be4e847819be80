package dev.edict.tools.importer;

import dev.edict.core.Action;
import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.input.BadValue;
import dev.edict.input.Printable;
import dev.edict.input.Problem;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.files.Column;
import dev.edict.tools.files.Times;
import dev.edict.tools.report.Spreadsheet;
import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The order file and the list of the source's fills, as they are written. */
final class Output {
  /** An order file has no times from this year on. */
  static final int END_YEAR = 2200;

  private static final long END_NS =
      TradingCalendar.nanos(Instant.parse(END_YEAR + "-01-01T00:00:00Z"));

  final Symbols symbols = new Symbols();
  final Products products = new Products();
  final Tally leftOut = new Tally();
  final Tally inferred = new Tally();

  private final Map<Miss, Long> misses = new EnumMap<>(Miss.class);
  private final String source;
  private final Consumer<Problem> warnings;
  private final List<Column> columns;
  private final List<String> headings;
  private final Spreadsheet orders;
  private final Spreadsheet fills;
  private final Times times = new Times(ZoneOffset.UTC);
  private long nowNs;
  private long firstNs;
  private long requests;
  private @Nullable Problem flaw;

  Output(
      String source,
      List<Column> columns,
      OutputStream orderFile,
      OutputStream fillFile,
      Consumer<Problem> warnings) {
    this.source = source;
    this.warnings = warnings;
    this.columns = columns;
    orders = new Spreadsheet(orderFile);
    fills = new Spreadsheet(fillFile);
    headings = columns.stream().map(Column::heading).toList();
    orders.row(headings);
    fills.row(List.of("request", "order_id", "price", "quantity"));
  }

  static void checkTime(long timeNs) {
    if (timeNs < 0 || timeNs >= END_NS) {
      throw new BadValue("out-of-range", "the time is outside the years 1970 to 2199", "");
    }
  }

  /** Sets the time of the rows that follow. It never goes back. */
  void at(long timeNs) {
    checkTime(timeNs);
    if (timeNs < nowNs) {
      inferred.count("times that went back, moved up to the one before");
    }
    nowNs = Math.max(nowNs, timeNs);
  }

  void enter(
      String id, Symbols.Symbol symbol, Side side, long quantity, long price, TimeInForce tif) {
    Map<Column, String> row = terms(symbol, quantity, price);
    row.put(Column.INSTRUMENT, symbol.name());
    row.put(Column.SIDE, EnumNames.of(side));
    row.put(Column.TIF, EnumNames.of(tif));
    write(Action.NEW, id, row);
  }

  void amend(String id, Symbols.Symbol symbol, long quantity, long price) {
    write(Action.AMEND, id, terms(symbol, quantity, price));
  }

  void cancel(String id) {
    write(Action.CANCEL, id, new EnumMap<>(Column.class));
  }

  /** The start of a row. Either number may be {@link Prices#NONE}. */
  Map<Column, String> terms(Symbols.Symbol symbol, long quantity, long price) {
    products.note(symbol, price, quantity);
    Map<Column, String> row = new EnumMap<>(Column.class);
    row.put(Column.QUANTITY, quantity == Prices.NONE ? "" : Long.toString(quantity));
    row.put(Column.PRICE, price == Prices.NONE ? "" : Prices.format(price, 0));
    return row;
  }

  /**
   * Cells that hold the source's text, the id aside, must have been through {@link Printable#of}.
   */
  void write(Action action, String id, Map<Column, String> row) {
    row.put(Column.TIME, times.utc(nowNs));
    row.put(Column.ACTION, EnumNames.of(action));
    row.put(Column.ID, Printable.of(id));
    orders.row(
        Spreadsheet.orderRow(
            headings, columns.stream().map(column -> row.getOrDefault(column, "")).toList()));
    if (requests++ == 0) {
      firstNs = nowNs;
    }
  }

  /** Records a fill that the source reports, under the request that was written last. */
  void fill(String id, long price, long quantity) {
    fills.row(
        List.of(
            Long.toString(requests),
            Spreadsheet.text(id),
            Prices.format(price, 0),
            Long.toString(quantity)));
  }

  /** An id for the next row, when the source gives it none. */
  String inventedId() {
    return "inferred-" + (requests + 1);
  }

  long requests() {
    return requests;
  }

  /** Counts a fill that will not be reproduced, as far as the source shows. */
  void miss(Miss why) {
    misses.merge(why, 1L, Long::sum);
  }

  Map<Miss, Long> misses() {
    return misses;
  }

  void warn(String code, String message, String help) {
    warnings.accept(Problem.in(source, code, message).withHelp(help).asWarning());
  }

  /** Warns of something in the source that would explain why fills are not reproduced. */
  void warnOfFlaw(String code, String message, String help) {
    warn(code, message, help);
    suspect(code, message, help);
  }

  /** The same for something that is worth saying only if they are not. The first is kept. */
  void suspect(String code, String message, String help) {
    flaw = flaw == null ? Problem.in(source, code, message).withHelp(help) : flaw;
  }

  @Nullable Problem flaw() {
    return flaw;
  }

  long nowNs() {
    return nowNs;
  }

  long firstNs() {
    return firstNs;
  }

  void flush() {
    orders.flush();
    fills.flush();
  }
}
