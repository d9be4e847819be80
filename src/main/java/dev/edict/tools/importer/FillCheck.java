package dev.edict.tools.importer;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvRecord;
import dev.edict.input.Scalars;
import dev.edict.tools.report.Spreadsheet;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.OrderView;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Compares a replay's trades with the source's fills, holding only those that are not yet matched.
 */
final class FillCheck implements Consumer<Event> {
  private record Fill(long request, String id, long price, long quantity) {}

  private final Iterator<CsvRecord> source;
  private final boolean eitherSide;

  /** Above zero for the source's fills, and below for the replay's. */
  private final Map<Fill, Integer> unmatched = new Recent<>();

  private long readTo = -1;

  long fills;
  long reproduced;
  long trades;
  final Tally refusals = new Tally();

  /**
   * Takes the rows of fills.csv.
   *
   * @param eitherSide false if the source reports resting orders only, each with the request that
   *     met it
   */
  FillCheck(Iterator<CsvRecord> source, boolean eitherSide) {
    this.source = source;
    this.eitherSide = eitherSide;
    source.next();
  }

  @Override
  public void accept(Event event) {
    if (event.type() == EventType.REJECTED) {
      refusals.count(event.reason());
    } else if (event.type() == EventType.TRADE) {
      trades++;
      readPast(event.request());
      for (OrderView order : List.of(requireNonNull(event.buy()), requireNonNull(event.sell()))) {
        if (eitherSide || order.side() != event.side()) {
          match(event.request(), Spreadsheet.text(order.id()), event.price(), event.quantity(), -1);
        }
      }
    }
  }

  void finish() {
    readPast(Long.MAX_VALUE);
  }

  private void readPast(long request) {
    while (readTo <= request && source.hasNext()) {
      CsvRecord row = source.next();
      readTo = Long.parseLong(row.getField(0));
      fills++;
      match(
          readTo,
          row.getField(1),
          Scalars.price(row.getField(2)),
          Long.parseLong(row.getField(3)),
          1);
    }
  }

  private void match(long request, String id, long price, long quantity, int sign) {
    Fill fill = new Fill(eitherSide ? 0 : request, id, price, quantity);
    if (unmatched.getOrDefault(fill, 0) * sign < 0) {
      reproduced++;
    }
    unmatched.merge(fill, sign, (one, other) -> one + other == 0 ? null : one + other);
  }
}
