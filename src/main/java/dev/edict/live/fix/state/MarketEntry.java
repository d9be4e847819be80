package dev.edict.live.fix.state;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.live.trading.Depth;
import dev.edict.venue.Event;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import quickfix.field.MDEntryOriginator;
import quickfix.field.MDEntryPx;
import quickfix.field.MDEntrySize;
import quickfix.field.MDEntryType;
import quickfix.field.NumberOfOrders;
import quickfix.field.Symbol;
import quickfix.field.Text;

/**
 * One line of market data. Its type, price and origin are the key by which a client keeps it.
 *
 * @param quantity zero where it has none
 * @param orders zero where it has none
 * @param origin what tells it from a plain entry of its type; otherwise empty
 */
record MarketEntry(char type, String price, long quantity, int orders, String origin) {
  static MarketEntry of(Event trade) {
    String origin = trade.isImplied() ? "implied" : "";
    return new MarketEntry(
        MDEntryType.TRADE, trade.show(trade.price()), trade.quantity(), 0, origin);
  }

  /** The entries of these types that a book has now, trades aside. */
  static List<MarketEntry> of(@Nullable Book book, String types, int levels) {
    List<MarketEntry> entries = new ArrayList<>();
    if (book == null) {
      return entries;
    }
    for (Side side : Side.values()) {
      char type = side == Side.BUY ? MDEntryType.BID : MDEntryType.OFFER;
      if (types.indexOf(type) >= 0) {
        for (Depth.Level level : Depth.of(book, side, levels)) {
          String origin = level.implied() ? "implied" : "";
          entries.add(
              new MarketEntry(type, level.price(), level.quantity(), level.orders(), origin));
        }
      }
    }
    if (types.indexOf(MDEntryType.SETTLEMENT_PRICE) >= 0 && book.settlement() != Prices.NONE) {
      entries.add(
          new MarketEntry(MDEntryType.SETTLEMENT_PRICE, show(book, book.settlement()), 0, 0, ""));
    }
    for (Side side : Side.values()) {
      // Neither version has a type for a limit. These two are otherwise unused here.
      char type = side == Side.BUY ? '7' : '8';
      if (types.indexOf(type) >= 0) {
        addLimit(entries, type, book, side, book.dailyEdge(side), "daily-limit");
        addLimit(entries, type, book, side, bandEdge(book, side), "price-band");
      }
    }
    return entries;
  }

  /** The furthest that a side's orders may be priced; empty if nothing bounds them. */
  static String limit(Book book, Side side) {
    long edge = side.tighter(book.dailyEdge(side), bandEdge(book, side));
    return edge == side.unbounded() ? "" : show(book, edge);
  }

  boolean hasKeyOf(MarketEntry other) {
    return type == other.type && price.equals(other.price) && origin.equals(other.origin);
  }

  /** Adds its fields. A snapshot gives no symbol. */
  String write(FixBody entry, String symbol) {
    entry.put(MDEntryType.FIELD, type).put(Symbol.FIELD, symbol).put(MDEntryPx.FIELD, price);
    if (quantity > 0) {
      entry.put(MDEntrySize.FIELD, quantity);
    }
    if (type != MDEntryType.TRADE) {
      entry.put(MDEntryOriginator.FIELD, origin);
    }
    if (orders > 0) {
      entry.put(NumberOfOrders.FIELD, orders);
    }
    return entry.put(Text.FIELD, origin).toString();
  }

  private static long bandEdge(Book book, Side side) {
    return book.anchorEdge(side, book.ordinary().band());
  }

  private static void addLimit(
      List<MarketEntry> entries, char type, Book book, Side side, long edge, String origin) {
    if (edge != side.unbounded()) {
      entries.add(new MarketEntry(type, show(book, edge), 0, 0, origin));
    }
  }

  private static String show(Book book, long price) {
    return Prices.format(price, book.terms().tick().decimals());
  }
}
