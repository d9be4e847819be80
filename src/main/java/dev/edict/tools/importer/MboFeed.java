package dev.edict.tools.importer;

import dev.edict.policy.TradingCalendar;
import dev.edict.tools.report.Lines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Sorts market-by-order records into books and events. An exchange reports an event as its trades
 * and fills, then the changes that they left in the book; so records are gathered an event at a
 * time.
 */
final class MboFeed {
  private static final int MOST_IN_EVENT = 100_000;

  /** Some feeds stamp each record of an event apart, and other books' records come between. */
  private static final long EVENT_NS = TimeUnit.MILLISECONDS.toNanos(1);

  private record Listed(String name, int publisher) {}

  private final Output out;
  private final String statedSymbol;
  private final Map<Listed, FeedBook> books = new HashMap<>();
  private final Set<String> named = new HashSet<>();
  private final Set<String> liveIds = new HashSet<>();
  private final Map<FeedBook, List<Mbo>> events = new LinkedHashMap<>();
  private long statedInstrument = -1;
  private int gathered;
  private long latestNs = -1;
  private long doubtful;
  private String firstDoubt = "";

  /** {@code statedSymbol} is for the first instrument that has none, and may be empty. */
  MboFeed(Output out, String statedSymbol) {
    this.out = out;
    this.statedSymbol = statedSymbol;
  }

  void add(Mbo record) {
    Output.checkTime(record.timeNs());
    if (record.timeNs() != latestNs || gathered >= MOST_IN_EVENT) {
      latestNs = record.timeNs();
      write(gathered >= MOST_IN_EVENT);
    }
    if (record.mayHaveBadBook() && doubtful++ == 0) {
      firstDoubt = name(record) + " at " + TradingCalendar.instant(record.timeNs());
    }
    if (record.isAggregate()) {
      out.leftOut.count("records of a whole price level, which name no order");
      return;
    }
    FeedBook book = book(record);
    if (book == null) {
      out.leftOut.count(
          "trades in a market that shows no orders, such as blocks",
          record.action() == 'T' ? 1 : 0);
      return;
    }
    gathered++;
    List<Mbo> event = events.computeIfAbsent(book, key -> new ArrayList<>());
    event.add(record);
    if (record.endsEvent() && !record.isTrade()) {
      events.remove(book);
      write(book, event);
    }
  }

  /** A book starts with its first order, since a feed clears thousands that never have one. */
  private @Nullable FeedBook book(Mbo record) {
    String name = name(record);
    Listed listed = new Listed(name, record.publisher());
    FeedBook book = books.get(listed);
    if (book == null && "AMCF".indexOf(record.action()) >= 0) {
      String own = named.add(name) ? name : name + " @" + record.publisher();
      book = new FeedBook(out, out.symbols.of(own, record.timeNs()), liveIds);
      books.put(listed, book);
    }
    return book;
  }

  private String name(Mbo record) {
    String symbol = record.symbol();
    if (symbol.isEmpty() && !statedSymbol.isEmpty()) {
      statedInstrument = statedInstrument < 0 ? record.instrument() : statedInstrument;
      symbol = statedInstrument == record.instrument() ? statedSymbol : "";
    }
    if (symbol.isEmpty()) {
      return "I" + record.instrument();
    }
    // A continuous or parent symbol names many contracts, and each needs its own book.
    return symbol.contains(".") && symbol.matches(".*\\.([cnv]\\.\\d+|FUT|OPT)")
        ? symbol + " #" + record.instrument()
        : symbol;
  }

  /** Writes what has been gathered; unless {@code all}, a trade may wait for its other records. */
  private void write(boolean all) {
    for (Iterator<Map.Entry<FeedBook, List<Mbo>>> each = events.entrySet().iterator();
        each.hasNext(); ) {
      Map.Entry<FeedBook, List<Mbo>> event = each.next();
      Mbo last = event.getValue().get(event.getValue().size() - 1);
      boolean waits =
          last.isTrade()
              && !last.endsEvent()
              && Math.abs(latestNs - event.getValue().get(0).timeNs()) <= EVENT_NS;
      if (all || !waits) {
        write(event.getKey(), event.getValue());
        each.remove();
      }
    }
  }

  private void write(FeedBook book, List<Mbo> event) {
    gathered -= event.size();
    out.at(event.get(0).timeNs());
    new MboEvent(out, book).write(event);
  }

  void finish() {
    write(true);
    if (doubtful > 0) {
      out.warnOfFlaw(
          "bad-book",
          "the feed has a gap, so its book may be wrong: MAYBE_BAD_BOOK is set on %s, first for %s"
              .formatted(Lines.count(doubtful, "record"), firstDoubt),
          "orders may be missing or stale from there until the book is next cleared");
    }
  }
}
