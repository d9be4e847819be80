package dev.edict.tools.importer;

import dev.edict.core.Prices;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.Sample;
import dev.edict.input.Scalars;
import dev.edict.tools.files.CellGrid;
import dev.edict.tools.files.Times;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;

/** Reads Databento's market-by-order CSV, with prices and times either raw or made readable. */
final class DatabentoCsv {
  private static final List<String> NEEDED =
      List.of("ts_event", "action", "side", "price", "size", "order_id");

  private final String file;
  private final CellGrid grid;
  private final MboFeed feed;
  private final String statedSymbol;
  private final Sample.Line header;
  private final List<String> headings;
  private final boolean billionths;
  private final Times eventTimes = new Times(ZoneOffset.UTC);
  private final Times receivedTimes = new Times(ZoneOffset.UTC);

  DatabentoCsv(String file, CellGrid grid, Sample.Line header, Output out, String statedSymbol) {
    this.file = file;
    this.grid = grid;
    this.header = header;
    this.statedSymbol = statedSymbol;
    feed = new MboFeed(out);
    headings = header.cells().stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    List<String> missing = NEEDED.stream().filter(name -> !headings.contains(name)).toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          Problem.at(
                  file,
                  header.number(),
                  1,
                  "missing-key",
                  "the header lacks " + String.join(", ", missing))
              .withHelp("only Databento's `mbo` schema shows each order"));
    }
    int price = headings.indexOf("price");
    // The readable form always has a point, unless a spreadsheet has dropped it from small numbers.
    List<String> prices =
        grid.sample().lines().stream()
            .filter(line -> line.number() > header.number() && line.cells().size() > price)
            .map(line -> line.cells().get(price))
            .toList();
    billionths =
        prices.stream().noneMatch(text -> text.contains("."))
            && prices.stream().anyMatch(text -> text.length() > 7);
  }

  static boolean isHeading(String cell) {
    return NEEDED.contains(cell.toLowerCase(Locale.ROOT));
  }

  void read() throws IOException {
    grid.read(header.number(), new TextRows(file, this::take));
    feed.finish();
  }

  private void take(TextRows row) {
    row.needs(headings.size());
    long eventNs = eventTimes.parse(row.text(at("ts_event")));
    String symbol = row.text(at("symbol"));
    feed.add(
        new Mbo(
            eventNs,
            at("ts_recv") < 0 ? eventNs : receivedTimes.parse(row.text(at("ts_recv"))),
            (int) optional(row, "publisher_id", 0xffff),
            Mbo.name(
                symbol.isEmpty() ? statedSymbol : symbol,
                optional(row, "instrument_id", 0xffffffffL)),
            letter(row.text(at("action")), "AMCRTFN"),
            Mbo.side(letter(row.text(at("side")), "ABN")),
            row.id(at("order_id")),
            price(row),
            row.whole(at("size"), 0, 0xffffffffL),
            (int) optional(row, "flags", 0xff)));
  }

  private int at(String heading) {
    return headings.indexOf(heading);
  }

  private long optional(TextRows row, String heading, long most) {
    return at(heading) < 0 ? 0 : row.whole(at(heading), 0, most);
  }

  private long price(TextRows row) {
    String text = row.text(at("price"));
    if (text.isEmpty()) {
      return Prices.NONE;
    }
    return billionths
        ? Mbo.price(row.whole(at("price"), Long.MIN_VALUE, Long.MAX_VALUE))
        : Scalars.price(text);
  }

  private static char letter(String text, String known) {
    String letter = text.toUpperCase(Locale.ROOT);
    if (letter.length() != 1 || !known.contains(letter)) {
      throw BadValue.not("one of the letters " + known, text, "");
    }
    return letter.charAt(0);
  }
}
