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
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashSet;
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
  /** The format counts from midnight here, whichever venue's rules replay the file. */
  private static final ZoneId ZONE = ZoneId.of("America/New_York");

  private static final Pattern NAME =
      Pattern.compile("([^/\\\\_]+)_(\\d{4}-\\d\\d-\\d\\d)_[^/\\\\]*$");
  private static final Pattern SECONDS = Pattern.compile("\\d{1,5}(\\.\\d{0,20})?");
  private static final long PRICE_UNIT = Prices.ONE / 10_000;
  private static final int WIDTH = 6;
  private static final int MOST_FILLS = 100_000;

  private final String file;
  private final Output out;
  private final LocalDate date;
  private final ZoneId zone;
  private final FeedBook book;
  private @Nullable Incoming incoming;
  private long incomingNs;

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
    String symbol = statedSymbol.isEmpty() ? name.group(1) : statedSymbol;
    book = new FeedBook(out, out.symbols.of(symbol, timeNs("43200")), new HashSet<>());
    book.continuous = true;
  }

  /** The first row of messages, which may have a header above it. */
  static Optional<Sample.Line> start(Sample sample) {
    return sample.lines().stream().limit(2).filter(Lobster::isMessage).findFirst();
  }

  private static boolean isMessage(Sample.Line line) {
    List<String> cells = line.cells();
    return cells.size() >= WIDTH
        && SECONDS.matcher(cells.get(0)).matches()
        && cells.get(1).matches("[1-7]")
        && cells.get(5).matches("-?1");
  }

  void read(CellGrid grid, Sample.Line start) throws IOException {
    grid.read(start.number() - 1, new TextRows(file, this::take));
    endIncoming();
  }

  private void take(TextRows row) {
    row.needs(WIDTH);
    long timeNs = timeNs(row.text(0));
    int type = (int) row.whole(1, 1, 7);
    long id = type > 4 ? 0 : row.id(2);
    long size = row.whole(3, 0, 0xffffffffL);
    long price = row.whole(4, -1, Prices.MAX / PRICE_UNIT) * PRICE_UNIT;
    long direction = row.whole(5, -1, 1);
    if (direction == 0 && type <= 4) {
      throw BadValue.not("1 for a buy or -1 for a sell", "0", "");
    }
    Side side = direction > 0 ? Side.BUY : Side.SELL;
    if (timeNs != incomingNs || (type != 4 && type != 5)) {
      endIncoming();
    }
    out.at(timeNs);
    switch (type) {
      case 1 -> book.set(id, side, price, size);
      case 2 -> book.reduce(id, size);
      case 3 -> book.remove(id);
      case 4 -> fill(timeNs, side.opposite(), new Incoming.Fill(id, price, size));
      case 5 -> out.leftOut.count("trades of hidden orders");
      case 6 -> out.leftOut.count("auction trades");
      default -> {
        out.leftOut.count("messages that halt or resume trading");
        book.continuous = price > 0;
      }
    }
    book.release();
  }

  private void fill(long timeNs, Side side, Incoming.Fill fill) {
    if (incoming != null
        && (incoming.side != side
            || !incoming.couldAlsoHave(fill)
            || incoming.fills.size() == MOST_FILLS)) {
      endIncoming();
    }
    if (incoming == null) {
      incoming = new Incoming(side, 0);
      incomingNs = timeNs;
    }
    incoming.add(fill);
  }

  private void endIncoming() {
    if (incoming != null) {
      book.trade(incoming);
      // One message is both the fill and the change to the book.
      for (Incoming.Fill fill : incoming.fills) {
        if (book.has(fill.restingId())) {
          book.reduce(fill.restingId(), fill.quantity());
        }
      }
      incoming = null;
    }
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
