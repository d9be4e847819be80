package dev.edict.live.machine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.book.Book;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.trading.LiveVenue;
import dev.edict.live.trading.RecentActivity;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What an operator's row found and what it left, for the audit trail. */
final class MarketChange {
  private MarketChange() {}

  /** Ask before the row runs. */
  static String before(
      LiveVenue market, RecentActivity activity, String action, Map<String, String> row) {
    String symbol = row.getOrDefault("instrument", "");
    Book book = market.book(symbol);
    book = book == null ? market.book(symbol.toUpperCase(Locale.ROOT)) : book;
    return switch (action) {
      case "anchor" -> book == null ? "none" : price(book, book.anchor());
      case "settle" -> book == null ? "none" : price(book, book.settlement());
      case "adjust-trade", "cancel-trade" -> activity.describe(row.getOrDefault("trade_id", ""));
      case "phase" -> book == null ? "not in use" : EnumNames.of(book.phase());
      default -> "";
    };
  }

  static ObjectNode detail(
      String before, String action, Map<String, String> row, List<Event> events) {
    String after = row.getOrDefault(action.equals("phase") ? "phase" : "price", "");
    for (Event event : events) {
      if (action.equals("cancel") && event.type() == EventType.CANCELLED) {
        String price = event.price() == Prices.NONE ? "" : " at " + event.show(event.price());
        return AuditTrail.change(
            event.trader() + "'s " + event.quantity() + " " + event.instrument() + price,
            "cancelled");
      }
      if (event.tradeId() != 0 && !event.message().isEmpty()) {
        return AuditTrail.change(before, event.message());
      }
    }
    return AuditTrail.change(before, after);
  }

  private static String price(Book book, long price) {
    return price == Prices.NONE ? "none" : Prices.format(price, book.terms().tick().decimals());
  }
}
