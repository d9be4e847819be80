package dev.edict.tools.importer;

import dev.edict.core.Action;
import dev.edict.core.EnumNames;
import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.files.Column;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Enters, moves and ends a FIX log's orders in the order file, and knows what the replay holds. */
final class ReplayedOrders {
  private static final int MOST_SET_ASIDE = 20;

  private final Output out;
  private final LoggedOrders orders;
  private final ImportedListings listings;
  private final Map<String, LoggedBook> books = new HashMap<>();
  private final Map<String, LoggedOrder> byId = new HashMap<>();
  private final NavigableSet<LoggedOrder> ending =
      new TreeSet<>(
          Comparator.<LoggedOrder>comparingLong(order -> order.endNs)
              .thenComparingLong(order -> order.turn));
  private long turns;

  ReplayedOrders(Output out, LoggedOrders orders, ImportedListings listings) {
    this.out = out;
    this.orders = orders;
    this.listings = listings;
  }

  @Nullable LoggedOrder live(String id) {
    return byId.get(id);
  }

  void expire(long timeNs) {
    while (!ending.isEmpty() && ending.first().endNs <= timeNs) {
      LoggedOrder order = ending.first();
      if (order.endNs < lapseNs(order.terms, order.endNs - 1)) {
        out.at(Math.max(order.endNs, out.nowNs()));
        out.cancel(order.id);
        out.inferred.count("cancels of orders at their ExpireTime");
      }
      drop(order);
    }
  }

  /** When the replay itself ends an order that is in its book at this time. */
  private long lapseNs(LoggedTerms terms, long timeNs) {
    TradingCalendar calendar = listings.calendar();
    LocalDate last = terms.tif() == TimeInForce.DAY ? calendar.tradeDate(timeNs) : terms.lastDate();
    return last == null ? LoggedTerms.NEVER : calendar.endOf(last);
  }

  void schedule(LoggedOrder order) {
    ending.remove(order);
    order.turn = ++turns;
    order.endNs = Math.min(order.terms.expireNs(), lapseNs(order.terms, out.nowNs()));
    if (order.endNs != LoggedTerms.NEVER) {
      ending.add(order);
    }
  }

  void writeAmendment(LoggedOrder order, LoggedTerms terms, long total) {
    Map<Column, String> row = row(order, terms, Math.max(0, total), total - order.traded);
    row.put(Column.QUANTITY_IS_TOTAL, "true");
    out.write(Action.AMEND, order.id, row);
  }

  void enter(LoggedOrder order, LoggedTerms terms, long quantity, List<LoggedStep.Filled> fills) {
    Importer.checkLiveOrders(byId.size());
    LoggedBook book = book(order);
    if (isBarredStop(order, terms)) {
      out.leftOut.count("stops that the replay might refuse, until the venue elects or fills them");
      forget(order);
      return;
    }
    Map<Column, String> row = row(order, terms, Math.max(0, quantity), quantity);
    boolean runs = terms.isPriced() && quantity > 0;
    Map<LoggedOrder, Long> aside = runs ? prepare(order, terms, quantity, fills) : Map.of();
    for (int n = 1; byId.containsKey(order.id) || isAmong(order.id, aside); n++) {
      order.id = order.firm + ":" + order.clientId + (n == 1 ? "" : ":" + (out.requests() + n));
    }
    row.put(Column.INSTRUMENT, book.symbol.name());
    row.put(Column.SIDE, EnumNames.of(order.side));
    row.put(Column.TYPE, EnumNames.of(terms.type()));
    row.put(Column.TIF, EnumNames.of(terms.tif()));
    row.put(Column.EXPIRES, terms.lastDate() == null ? "" : terms.lastDate().toString());
    row.put(Column.TRADER, order.trader);
    row.put(Column.ACCOUNT, order.account);
    out.write(Action.NEW, order.id, row);
    order.traded = 0;
    byId.put(order.id, order);
    orders.restore(order);
    schedule(order);
    if (runs) {
      book.run(order, terms, quantity);
    } else {
      forget(order);
    }
    putBack(aside);
  }

  boolean isBarredStop(LoggedOrder order, LoggedTerms terms) {
    return order.answered
        && terms.type().isStop()
        && terms.isPriced()
        && !book(order).takesStop(order.side, terms);
  }

  private static boolean isAmong(String id, Map<LoggedOrder, Long> aside) {
    return aside.keySet().stream().anyMatch(other -> other.id.equals(id));
  }

  private Map<Column, String> row(LoggedOrder order, LoggedTerms terms, long quantity, long open) {
    Symbols.Symbol symbol = book(order).symbol;
    Map<Column, String> row = out.terms(symbol, quantity, terms.price());
    if (terms.stop() != Prices.NONE) {
      out.products.note(symbol, terms.stop(), 0);
      row.put(Column.STOP_PRICE, Prices.format(terms.stop(), 0));
    }
    if (terms.type() == OrderType.STOP && order.side == Side.SELL) {
      out.products.allowNegative(symbol);
    }
    boolean reserve = terms.rests() && terms.display() > 0 && terms.display() <= open;
    row.put(Column.DISPLAY, reserve ? Long.toString(terms.display()) : "");
    return row;
  }

  /**
   * Makes the market one in which the order is taken and gets these fills. Returns the orders that
   * had to be set aside for that.
   */
  Map<LoggedOrder, Long> prepare(
      LoggedOrder order, LoggedTerms terms, long quantity, List<LoggedStep.Filled> fills) {
    LoggedBook book = book(order);
    Side side = order.side;
    Map<LoggedOrder, Long> aside = new LinkedHashMap<>();
    Map<LoggedOrder, Long> behind = new LinkedHashMap<>();
    Map<Long, Long> offered = new HashMap<>();
    long left = quantity;
    long worst = Prices.NONE;
    for (LoggedStep.Filled fill : fills) {
      left -= fill.quantity;
      long spare = offered.computeIfAbsent(fill.price, at -> book.unanswered(side.opposite(), at));
      if (spare >= fill.quantity) {
        offered.put(fill.price, spare - fill.quantity);
      } else if (left >= 0) {
        aside.putAll(setAside(book.resting.inTurn(side, fill.price).filter(own -> own != order)));
        if (book.resting.facing(side.opposite(), fill.price) == null) {
          behind.putAll(
              setAside(
                  book.resting.at(side.opposite(), fill.price).stream()
                      .filter(own -> own.answered)));
          makeOtherSide(order, fill, TimeInForce.DAY);
          out.inferred.count("resting orders, from the trades of orders that met them");
          worst = worst == Prices.NONE || side.beyond(fill.price, worst) ? fill.price : worst;
        }
      }
    }
    putBack(behind);
    if (!terms.type().isStop()) {
      book.stopsInTheWay(side, terms.limit(side), quantity, false).forEach(this::withdraw);
    }
    if (terms.type().isStop()) {
      book.admitStop(side, terms.stop());
    } else if (terms.type() == OrderType.MARKET && worst != Prices.NONE) {
      book.anchorAt(worst);
    } else if (terms.type() == OrderType.MARKET) {
      book.admitMarketOrder(side);
    } else if (worst != Prices.NONE) {
      book.admit(side, terms.rests() && left > 0 ? terms.price() : worst);
    } else if (order.answered && book.resting.facing(side, terms.price()) == null) {
      book.admit(side, terms.price());
    }
    return aside;
  }

  void makeOtherSide(LoggedOrder order, LoggedStep.Filled fill, TimeInForce tif) {
    LoggedBook book = book(order);
    Side side = order.side.opposite();
    book.stopsInTheWay(side, fill.price, fill.quantity, true).forEach(this::withdraw);
    book.admit(side, fill.price);
    LoggedOrder other = new LoggedOrder("", out.inventedId(), order.instrument, side);
    other.terms = LoggedTerms.DEFAULT.withTotal(fill.quantity).asLimit(fill.price);
    other.terms = tif == TimeInForce.IOC ? other.terms.asImmediate(fill.price) : other.terms;
    out.enter(other.id, book.symbol, side, fill.quantity, fill.price, tif);
    schedule(other);
    book.run(other, other.terms, fill.quantity);
  }

  /** Cancels orders that stand in the way of a fill, and returns them with their prices. */
  Map<LoggedOrder, Long> setAside(Stream<LoggedOrder> inTheWay) {
    List<LoggedOrder> ahead = inTheWay.limit(MOST_SET_ASIDE + 1).toList();
    Map<LoggedOrder, Long> prices = new LinkedHashMap<>();
    if (ahead.size() > MOST_SET_ASIDE) {
      out.miss(Miss.OUT_OF_TURN);
      return prices;
    }
    for (LoggedOrder order : ahead) {
      prices.put(order, order.price);
      withdraw(order);
    }
    return prices;
  }

  void putBack(Map<LoggedOrder, Long> prices) {
    prices.forEach(
        (order, price) -> {
          out.inferred.count("orders cancelled and entered again, round a fill that passed them");
          enter(order, order.terms.asLimit(price), order.left(), List.of());
        });
  }

  void withdraw(LoggedOrder order) {
    if (order.isLive()) {
      out.cancel(order.id);
      drop(order);
    }
  }

  void drop(LoggedOrder order) {
    if (order.isLive()) {
      book(order).remove(order);
    }
    forget(order);
  }

  private void forget(LoggedOrder order) {
    ending.remove(order);
    byId.remove(order.id, order);
    orders.retire(order);
  }

  LoggedBook book(LoggedOrder order) {
    Symbols.Symbol symbol = out.symbols.of(order.instrument, out.nowNs());
    return books.computeIfAbsent(
        symbol.name(), name -> new LoggedBook(symbol, out, listings, this::forget));
  }
}
