package dev.edict.tools.importer;

import dev.edict.core.Action;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.tools.files.Column;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one book will hold when a FIX log's order file is replayed: orders, stops and an anchor. */
final class LoggedBook {
  final Symbols.Symbol symbol;
  final Queues<LoggedOrder> resting = new Queues<>();

  private final Queues<LoggedOrder> stops = new Queues<>();
  private final Output out;
  private final ImportedListings listings;
  private final Consumer<LoggedOrder> gone;
  private ImportedListings.Ranges ranges = ImportedListings.Ranges.UNLISTED;
  private long rangesUntilNs = Long.MIN_VALUE;
  private long anchor = Prices.NONE;

  /** {@code gone} is told of each order that leaves the book, or that never rests in it. */
  LoggedBook(
      Symbols.Symbol symbol, Output out, ImportedListings listings, Consumer<LoggedOrder> gone) {
    this.symbol = symbol;
    this.out = out;
    this.listings = listings;
    this.gone = gone;
  }

  private ImportedListings.Ranges ranges() {
    if (out.nowNs() >= rangesUntilNs) {
      LocalDate date = listings.calendar().tradeDate(out.nowNs());
      ranges = listings.bySymbol().apply(symbol.name(), date);
      rangesUntilNs = listings.calendar().endOf(date);
    }
    return ranges;
  }

  /** Moves the anchor to a price that the venue took, if the band would refuse it. */
  void admit(Side side, long price) {
    long band = ranges().band();
    if (anchor != Prices.NONE
        && band != Prices.NONE
        && side.beyond(price, anchor + side.sign * band)) {
      anchorAt(price);
    }
  }

  /** A market order is measured from the anchor, so it needs one. */
  void admitMarketOrder(Side side) {
    LoggedOrder best = resting.facing(side, side.sign * Prices.MAX);
    if (anchor == Prices.NONE && best != null) {
      anchorAt(best.price);
    }
  }

  /** What rests at a price in orders for which the log has no reports, not even of their fills. */
  long unanswered(Side side, long price) {
    return resting.at(side, price).stream()
        .filter(order -> !order.answered)
        .mapToLong(order -> order.open)
        .sum();
  }

  /** Venues differ in which stops they take. This is the strictest test that one makes. */
  boolean takesStop(Side side, LoggedTerms terms) {
    LoggedOrder best = resting.facing(side, side.sign * Prices.MAX);
    long width = side.sign * (LoggedTerms.or(terms.price(), terms.stop()) - terms.stop());
    return (best == null || side.beyond(terms.stop(), best.price))
        && width >= 0
        && width <= LoggedTerms.or(ranges().stopWidth(), width);
  }

  /** The venue took the stop, so its market had not yet reached it. */
  void admitStop(Side side, long stop) {
    if (anchor == Prices.NONE || !side.beyond(stop, anchor)) {
      long tick = LoggedTerms.or(ranges().tick(), out.products.tick(symbol));
      anchorAt(Math.max(-Prices.MAX, Math.min(Prices.MAX, stop - side.sign * tick)));
    }
  }

  void anchorAt(long price) {
    if (price != anchor) {
      anchor = price;
      Map<Column, String> row = out.terms(symbol, Prices.NONE, price);
      row.put(Column.INSTRUMENT, symbol.name());
      out.write(Action.ANCHOR, "", row);
      out.inferred.count("anchors, where the market had moved outside the log");
    }
  }

  /**
   * The stops that must go before this order trades. The replay would run them at once, against a
   * book that lacks the orders which they met, or before the rest of a made-up order's sweep.
   */
  List<LoggedOrder> stopsInTheWay(Side side, long limit, long quantity, boolean madeUp) {
    long left = quantity;
    boolean elects = false;
    for (Iterator<LoggedOrder> met = resting.inTurn(side.opposite(), limit).iterator();
        !stops.isEmpty() && !elects && left > 0 && met.hasNext(); ) {
      LoggedOrder order = met.next();
      left -= order.open;
      elects = nextStop(Side.BUY, order.price) != null || nextStop(Side.SELL, order.price) != null;
    }
    return !elects
        ? List.of()
        : Stream.of(Side.values())
            .flatMap(each -> stops.inTurn(each, -each.sign * Prices.MAX))
            .filter(stop -> stop.outsideFills > 0 || (madeUp && stop.lastFill != null))
            .toList();
  }

  private @Nullable LoggedOrder nextStop(Side side, long price) {
    LoggedOrder stop = stops.hindmost(side);
    return stop == null || side.beyond(stop.price, price) ? null : stop;
  }

  void remove(LoggedOrder order) {
    (order.waiting ? stops : resting).remove(order);
    order.waiting = false;
  }

  /** Does what the replay will do with an order that has just been written. */
  void run(LoggedOrder order, LoggedTerms terms, long quantity) {
    if (terms.type().isStop()) {
      order.waiting = true;
      stops.add(order, terms.stop(), quantity);
      return;
    }
    Deque<LoggedOrder> elected = new ArrayDeque<>(0);
    long limit = terms.limit(order.side);
    boolean killed = terms.tif() == TimeInForce.FOK && !resting.holds(order.side, limit, quantity);
    keep(order, limit, killed ? quantity : match(order, limit, quantity, elected), terms.rests());
    for (LoggedOrder stop = elected.poll(); stop != null; stop = elected.poll()) {
      runElected(stop, elected);
    }
  }

  private void runElected(LoggedOrder stop, Deque<LoggedOrder> elected) {
    long width = ranges().stopWidth();
    boolean bounded = stop.terms.price() != Prices.NONE || width != Prices.NONE;
    long limit =
        bounded
            ? LoggedTerms.or(stop.terms.price(), stop.price + stop.side.sign * width)
            : stop.side.sign * Prices.MAX;
    long left = match(stop, limit, stop.left(), elected);
    if (left > 0 && !bounded) {
      // The imported pack's range would leave it resting far from any real price.
      out.cancel(stop.id);
    }
    keep(stop, limit, left, bounded);
  }

  private void keep(LoggedOrder order, long limit, long left, boolean rests) {
    if (rests && left > 0) {
      resting.add(order, limit, left);
    } else {
      gone.accept(order);
    }
  }

  /** Returns what is left, and adds the stops that its trades elect. */
  private long match(LoggedOrder order, long limit, long quantity, Deque<LoggedOrder> elected) {
    long left = quantity;
    List<Queues.Hit<LoggedOrder>> hits = resting.sweep(order.side, limit, quantity);
    for (Queues.Hit<LoggedOrder> hit : hits) {
      left -= hit.quantity();
      anchor = hit.price();
      for (LoggedOrder party : List.of(order, hit.order())) {
        party.traded += hit.quantity();
        party.unclaimed += hit.quantity();
      }
      if (!hit.order().isLive()) {
        gone.accept(hit.order());
      }
    }
    for (Side side : List.of(Side.BUY, Side.SELL)) {
      hits.forEach(hit -> elect(side, hit.price(), elected));
    }
    return left;
  }

  private void elect(Side side, long price, Deque<LoggedOrder> elected) {
    for (LoggedOrder stop = nextStop(side, price); stop != null; stop = nextStop(side, price)) {
      remove(stop);
      stop.elected = true;
      elected.add(stop);
    }
  }
}
