package dev.edict.tools.importer;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.Sample;
import dev.edict.input.Scalars;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.files.CellGrid;
import dev.edict.tools.files.Dialect;
import dev.edict.tools.report.Lines;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a LOBSTER message file: seconds after midnight, event type, order id, size, price in ten
 * thousandths, and the resting order's side. Its name gives the symbol and the date.
 */
final class Lobster {
  static final long PRICE_UNIT = Prices.ONE / 10_000;

  /** The format counts from midnight here, whichever venue's rules replay the file. */
  private static final ZoneId ZONE = ZoneId.of("America/New_York");

  private static final Pattern NAME =
      Pattern.compile("([^/\\\\_]+)_(\\d{4}-\\d\\d-\\d\\d)_[^/\\\\]*$");
  private static final Pattern SECONDS = Pattern.compile("\\d{1,5}(\\.\\d{0,20})?");
  private static final int WIDTH = 6;
  private static final Pattern LEVELS = Pattern.compile("(?i)message_(\\d{1,4})(?!\\d)[^/\\\\]*$");

  /** With fewer, orders pass in and out of view all day, and lose their places. */
  private static final int ENOUGH_LEVELS = 10;

  private final String file;
  private final Output out;
  private final LocalDate date;
  private final ZoneId zone;
  private final Symbols.Symbol symbol;

  Lobster(String file, Output out, Dialect dialect, String statedSymbol) {
    this.file = file;
    this.out = out;
    Matcher name = NAME.matcher(file);
    boolean named = name.find();
    if (!named && (dialect.date() == null || statedSymbol.isEmpty())) {
      throw new InputException(
          Problem.in(
                  file, "missing-value", "LOBSTER keeps the symbol and the date in the file's name")
              .withHelp("name it as in XYZ_2030-01-31_message.csv, or give --symbol and --date"));
    }
    date = dialect.date() == null ? Scalars.date(name.group(2)) : dialect.date();
    if (date.getYear() < 1970 || date.getYear() > 2199) {
      throw new BadValue("out-of-range", date + " is outside the years 1970 to 2199", "");
    }
    zone = requireNonNullElse(dialect.zone(), ZONE);
    symbol = out.symbols.of(statedSymbol.isEmpty() ? name.group(1) : statedSymbol, timeNs("43200"));
  }

  /** The first row of messages, which may have titles and a header above it. */
  static Optional<Sample.Line> start(Sample sample) {
    return sample.top().stream().filter(Lobster::isMessage).findFirst();
  }

  private static boolean isMessage(Sample.Line line) {
    List<String> cells = line.cells().stream().map(Lobster::number).toList();
    return cells.size() >= WIDTH
        && SECONDS.matcher(cells.get(0)).matches()
        && cells.get(1).matches("[1-7]")
        && cells.get(5).matches("-?1");
  }

  /** {@code depthFile} is the order-book file, if there is one. */
  void read(CellGrid grid, Sample.Line start, @Nullable Path depthFile) throws IOException {
    try (LobsterDepth depth = depthFile == null ? null : new LobsterDepth(depthFile)) {
      LobsterBook book = new LobsterBook(out, symbol, depth);
      grid.read(start.number() - 1, new TextRows(file, row -> book.add(message(row))));
      book.finish();
      judge(depth);
    }
  }

  private void judge(@Nullable LobsterDepth depth) {
    Matcher named = LEVELS.matcher(file);
    int levels =
        depth != null && depth.levels() > 0
            ? depth.levels()
            : named.find() ? Integer.parseInt(named.group(1)) : 0;
    if (depth == null && out.misses().containsKey(Miss.BEFORE_THE_FILE)) {
      out.suspect(
          "no-book",
          "the messages do not show the orders that were already in the book",
          "put the order-book file beside this one, or name it with --book");
    }
    if (levels > 0 && levels < ENOUGH_LEVELS && (depth == null || depth.wasFull())) {
      out.warnOfFlaw(
          "few-levels",
          "the file has only %s of the book, so a replay cannot be faithful"
              .formatted(Lines.count(levels, "level")),
          "it lacks whatever was entered or cancelled at other prices; ask LOBSTER for %s or more"
              .formatted(ENOUGH_LEVELS));
    }
  }

  private LobsterMessage message(TextRows row) {
    row.needs(WIDTH);
    long timeNs = timeNs(number(row.text(0)));
    Output.checkTime(timeNs);
    int type = (int) row.whole(1, LobsterMessage.ENTER, LobsterMessage.HALT);
    long id = type > LobsterMessage.FILL ? 0 : TextRows.id(row.text(2));
    long size = row.whole(3, 0, 0xffffffffL);
    long price = row.whole(4, -1, Prices.MAX / PRICE_UNIT) * PRICE_UNIT;
    long direction = row.whole(5, -1, 1);
    if (direction == 0 && type <= LobsterMessage.FILL) {
      throw BadValue.not("1 for a buy or -1 for a sell", "0", "");
    }
    return new LobsterMessage(timeNs, type, id, size, price, direction > 0 ? Side.BUY : Side.SELL);
  }

  /** Only the time has decimals, and no thousands mark, so a comma is its decimal mark. */
  private static String number(String cell) {
    return TextRows.plain(cell.replace(',', '.'));
  }

  private long timeNs(String seconds) {
    if (!SECONDS.matcher(seconds).matches()) {
      throw BadValue.not("a number of seconds after midnight", seconds, "");
    }
    long nanos =
        new BigDecimal(seconds).movePointRight(9).setScale(0, RoundingMode.HALF_UP).longValue();
    return TradingCalendar.nanos(date.atStartOfDay().plusNanos(nanos).atZone(zone).toInstant());
  }
}
