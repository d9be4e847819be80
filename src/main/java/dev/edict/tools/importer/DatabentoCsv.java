package dev.edict.tools.importer;

import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.Sample;
import dev.edict.tools.files.CellGrid;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Reads Databento's market-by-order CSV, with prices and times either raw or made readable. */
final class DatabentoCsv {
  private final CellGrid grid;
  private final MboFeed feed;
  private final Sample.Line header;
  private final List<String> headings;
  private final boolean billionths;
  private final String file;
  private final MboText text = new MboText();

  DatabentoCsv(String file, CellGrid grid, Sample.Line header, Output out, String statedSymbol) {
    this.file = file;
    this.grid = grid;
    this.header = header;
    feed = new MboFeed(out, statedSymbol);
    headings = header.cells().stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    List<String> missing =
        MboText.NEEDED.stream().filter(name -> !headings.contains(name)).toList();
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
        prices.stream().noneMatch(cell -> cell.contains(".") || cell.contains(","))
            && prices.stream().anyMatch(cell -> cell.length() > 7);
  }

  static boolean isHeading(String cell) {
    return MboText.NEEDED.contains(cell.toLowerCase(Locale.ROOT));
  }

  void read() throws IOException {
    grid.read(header.number(), new TextRows(file, this::take));
    feed.finish();
  }

  private void take(TextRows row) {
    row.needs(headings.size());
    feed.add(text.read(heading -> row.text(headings.indexOf(heading)), billionths));
  }
}
