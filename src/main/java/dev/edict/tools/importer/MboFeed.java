package dev.edict.tools.importer;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns market-by-order records into requests. An exchange reports an event as its trades and
 * fills, then the changes that they left in the book; so records are gathered an event at a time.
 */
final class MboFeed {
  private static final int MOST_IN_EVENT = 100_000;

  private record Book(FeedBook feedBook, int publisher) {}

  private final Output out;
  private final Map<String, Book> books = new HashMap<>();
  private final Set<String> liveIds = new HashSet<>();
  private final Map<FeedBook, List<Mbo>> event = new LinkedHashMap<>();
  private int gathered;
  private long eventNs = -1;

  MboFeed(Output out) {
    this.out = out;
  }

  void add(Mbo record) {
    if (record.timeNs() != eventNs || gathered == MOST_IN_EVENT) {
      finish();
      out.at(record.timeNs());
      eventNs = record.timeNs();
    }
    Symbols.Symbol symbol = out.symbols.of(record.symbol(), eventNs);
    Book book =
        books.computeIfAbsent(
            symbol.name(),
            name -> new Book(new FeedBook(out, symbol, liveIds), record.publisher()));
    if (record.isAggregate()) {
      out.leftOut.count("records of a whole price level, which name no order");
    } else if (record.publisher() != book.publisher()) {
      out.leftOut.count("records of a symbol from a second publisher");
    } else {
      gathered++;
      event.computeIfAbsent(book.feedBook(), feedBook -> new ArrayList<>()).add(record);
      if (record.endsEvent() && record.action() != 'T' && record.action() != 'F') {
        apply(book.feedBook(), requireNonNull(event.remove(book.feedBook())));
      }
    }
  }

  /** Writes whatever has been gathered. */
  void finish() {
    event.forEach(this::apply);
    event.clear();
    gathered = 0;
  }

  private void apply(FeedBook book, List<Mbo> records) {
    int at = 0;
    while (at < records.size()) {
      int trades = runEnd(records, at, true);
      int changes = runEnd(records, trades, false);
      List<Mbo> after = records.subList(trades, changes);
      if (trades > at) {
        after = trade(book, records.subList(at, trades), after);
      }
      after.forEach(record -> change(book, record));
      book.release();
      at = changes;
    }
  }

  private static int runEnd(List<Mbo> records, int from, boolean ofTrades) {
    int at = from;
    while (at < records.size() && ("TF".indexOf(records.get(at).action()) >= 0) == ofTrades) {
      at++;
    }
    return at;
  }

  private void change(FeedBook book, Mbo record) {
    Side side = record.side();
    switch (record.action()) {
      case 'A', 'M' -> {
        if (side == null || record.price() == Prices.NONE) {
          out.leftOut.count("orders with no side or no price");
        } else {
          book.set(record.orderId(), side, record.price(), record.size());
        }
      }
      case 'C' ->
          book.reduce(record.orderId(), record.size() == 0 ? Long.MAX_VALUE : record.size());
      case 'R' -> book.clear();
      case 'N' -> {}
      default -> out.leftOut.count("records with an unknown action");
    }
  }

  /** Returns the changes that are still to be made. */
  private List<Mbo> trade(FeedBook book, List<Mbo> trades, List<Mbo> changes) {
    List<Incoming> orders = new ArrayList<>();
    for (int at = 0, end = 1; at < trades.size(); at = end++) {
      while (end < trades.size() && trades.get(end).action() == 'F') {
        end++;
      }
      gather(trades.subList(at, end), orders);
    }
    Map<Long, Incoming> byId = new HashMap<>();
    for (Incoming order : orders) {
      // What an earlier order of the event left can be taken before the book ever shows it.
      for (Incoming.Fill fill : order.fills) {
        rest(byId.get(fill.restingId()), fill.price(), fill.quantity());
      }
      if (order.id != 0) {
        byId.put(order.id, order);
      }
    }
    for (Mbo change : changes) {
      if ("AM".indexOf(change.action()) >= 0 && change.price() != Prices.NONE) {
        rest(byId.remove(change.orderId()), change.price(), change.size());
      }
    }
    // An order that is cancelled in the event without trading gave way first, to prevent a
    // self-trade.
    Set<Long> traded = trades.stream().map(Mbo::orderId).collect(Collectors.toSet());
    Map<Boolean, List<Mbo>> gaveWay =
        changes.stream()
            .collect(
                Collectors.partitioningBy(
                    change ->
                        change.action() == 'C'
                            && !traded.contains(change.orderId())
                            && book.has(change.orderId())));
    requireNonNull(gaveWay.get(true)).forEach(change -> change(book, change));
    orders.forEach(book::trade);
    return requireNonNull(gaveWay.get(false));
  }

  private static void rest(@Nullable Incoming order, long price, long quantity) {
    if (order != null) {
      order.restPrice = price;
      order.restQuantity += quantity;
    }
  }

  /** Takes a trade with its fills, or fills that have no trade. */
  private void gather(List<Mbo> match, List<Incoming> orders) {
    Mbo trade = match.get(0).action() == 'T' ? match.get(0) : null;
    long id = trade == null ? 0 : trade.orderId();
    List<Mbo> fills =
        match.stream()
            .filter(
                each -> each.action() == 'F' && each.orderId() != id && each.price() != Prices.NONE)
            .toList();
    if (fills.isEmpty()) {
      out.leftOut.count("trades that met no displayed order");
      return;
    }
    Side side = trade == null ? null : trade.side();
    Side resting = fills.get(0).side();
    if (side == null
        && resting != null
        && fills.stream().allMatch(each -> each.side() == resting)) {
      side = resting.opposite();
    }
    for (Mbo each : fills) {
      Incoming.Fill fill = new Incoming.Fill(each.orderId(), each.price(), each.size());
      Incoming last = orders.isEmpty() ? null : orders.get(orders.size() - 1);
      if (side == null) {
        out.leftOut.count("fills with no incoming order, as in an auction");
      } else if (each.side() != side) {
        if (last == null || last.side != side || last.id != id || !last.couldAlsoHave(fill)) {
          last = new Incoming(side, id);
          orders.add(last);
        }
        last.add(fill);
      }
    }
  }
}
