package dev.edict.live.fix.state;

import dev.edict.live.log.SnapshotItem;
import dev.edict.live.trading.LiveVenue;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import quickfix.field.MDEntryType;

/** Each book's last trade, for snapshots. */
final class LastTrades {
  private record Last(long tradeId, String price, long quantity) {}

  private final Map<String, Last> byBook = new TreeMap<>();

  /** Null if it has had none, or its last was busted. */
  @Nullable MarketEntry of(String book) {
    Last last = byBook.get(book);
    return last == null
        ? null
        : new MarketEntry(MDEntryType.TRADE, last.price, last.quantity, 0, "last");
  }

  void forgetGoneBooks(LiveVenue market) {
    byBook.keySet().removeIf(book -> market.book(book) == null);
  }

  void note(Event event) {
    switch (event.type()) {
      case TRADE -> byBook.put(event.instrument(), last(event));
      case TRADE_ADJUSTED, TRADE_CANCELLED ->
          byBook.computeIfPresent(
              event.instrument(),
              (book, last) ->
                  last.tradeId != event.tradeId()
                      ? last
                      : event.type() == EventType.TRADE_ADJUSTED ? last(event) : null);

      default -> {}
    }
  }

  private static Last last(Event trade) {
    return new Last(trade.tradeId(), trade.show(trade.price()), trade.quantity());
  }

  void save(SnapshotItem.Writer out) throws IOException {
    for (Map.Entry<String, Last> one : byBook.entrySet()) {
      Last last = one.getValue();
      out.write("fix-last-trade", one.getKey(), last.tradeId, last.price, last.quantity);
    }
  }

  void restore(SnapshotItem in) {
    byBook.put(in.text(), new Last(in.number(), in.text(), in.number()));
  }
}
