package dev.edict.tools.importer;

import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows one book of a market-data feed, and writes the requests that keep a replay's book the
 * same. Where the exchange filled an order out of turn, the replay is left to differ and is then
 * put right, so that one such fill does not spoil those that follow.
 */
final class FeedBook {
  /** An order as the source has it; what it inherits is the order as the replay has it. */
  private static final class Known extends Queues.Entry {
    final long sourceId;
    long sourcePrice;
    long shown;

    /** Filled, but not yet taken off by the feed's own book message. */
    long unreported;

    /** Kept out of the replay while it would cross the book. */
    boolean withheld;

    Known(String id, long sourceId, Side side) {
      super(id, side);
      this.sourceId = sourceId;
    }

    Shown asShown() {
      return new Shown(sourceId, side, sourcePrice, shown);
    }
  }

  /** An order as the source now shows it. */
  record Shown(long id, Side side, long price, long quantity) {}

  private final Output out;
  private final Symbols.Symbol symbol;
  private final Set<String> liveIds;
  private final Map<Long, Known> orders = new LinkedHashMap<>();
  private final Queues<Known> replay = new Queues<>();
  private final Queues<Known> withheld = new Queues<>();

  /** Whether the market is known to be matching, so that a crossed book proves an order gone. */
  boolean continuous;

  /** {@code liveIds} is shared by the file's books, since an id must be unique among them all. */
  FeedBook(Output out, Symbols.Symbol symbol, Set<String> liveIds) {
    this.out = out;
    this.symbol = symbol;
    this.liveIds = liveIds;
  }

  /** Adds an order, or gives it new terms. */
  void set(long id, Side side, long price, long quantity) {
    Known order = orders.get(id);
    if (order != null && order.side != side) {
      remove(id);
      order = null;
    }
    order = order == null ? create(id, side) : order;
    order.sourcePrice = price;
    order.shown = quantity;
    order.unreported = 0;
    align(order);
  }

  /** Adds quantity that the source gives no id; {@code key} must be none of its ids. */
  void setMadeUp(long key, Side side, long price, long quantity) {
    create(key, side, out.inventedId());
    set(key, side, price, quantity);
  }

  /** Takes quantity off, of which fills may already have accounted for some. */
  void reduce(long id, long quantity) {
    Known order = known(id);
    if (order != null) {
      long filled = Math.min(order.unreported, quantity);
      order.unreported -= filled;
      order.shown = Math.max(0, order.shown - (quantity - filled));
      align(order);
    }
  }

  void remove(long id) {
    reduce(id, Long.MAX_VALUE);
  }

  void clear() {
    List.copyOf(orders.keySet()).forEach(this::remove);
  }

  boolean has(long id) {
    return orders.containsKey(id);
  }

  @Nullable Shown find(long id) {
    Known order = orders.get(id);
    return order == null ? null : order.asShown();
  }

  /** The orders at one price, oldest first. */
  List<Shown> at(Side side, long price) {
    return Stream.concat(replay.at(side, price).stream(), withheld.at(side, price).stream())
        .map(Known::asShown)
        .toList();
  }

  long quantityAt(Side side, long price) {
    return replay.quantityAt(side, price) + withheld.quantityAt(side, price);
  }

  /** A side's prices, down to one. */
  List<Long> prices(Side side, long worst) {
    return replay.prices(side, worst);
  }

  boolean isCrossed() {
    return !withheld.isEmpty();
  }

  private @Nullable Known known(long id) {
    Known order = orders.get(id);
    if (order == null) {
      out.leftOut.count("cancels of orders that the file never entered");
    }
    return order;
  }

  private Known create(long sourceId, Side side) {
    return create(sourceId, side, freeId(sourceId));
  }

  private Known create(long sourceId, Side side, String id) {
    Known order = new Known(id, sourceId, side);
    Importer.checkLiveOrders(liveIds.size());
    liveIds.add(order.id);
    orders.put(sourceId, order);
    return order;
  }

  private String freeId(long sourceId) {
    String id = Long.toUnsignedString(sourceId);
    return liveIds.contains(id) ? symbol.name() + ":" + id : id;
  }

  /** Writes the incoming order, for the displayed quantity that it took. */
  void trade(Incoming incoming) {
    List<Queues.Hit<Known>> theirs = displayed(incoming);
    if (theirs.isEmpty()) {
      return;
    }
    Side side = incoming.side;
    long quantity = theirs.stream().mapToLong(Queues.Hit::quantity).sum();
    long limit =
        side.sign * theirs.stream().mapToLong(hit -> side.sign * hit.price()).max().orElse(0);
    Known own = orders.get(incoming.id);
    boolean rests = incoming.restQuantity > 0 && !side.beyond(limit, incoming.restPrice);
    if (rests) {
      limit = incoming.restPrice;
      quantity += incoming.restQuantity;
    }
    if (own != null && own.side == side && own.open > 0 && !own.withheld) {
      replay.remove(own);
      out.amend(own.id, symbol, quantity, limit);
    } else if (own == null && rests) {
      own = create(incoming.id, side);
      out.enter(own.id, symbol, side, quantity, limit, TimeInForce.GTC);
    } else {
      quantity -= rests ? incoming.restQuantity : 0;
      String id = own != null || incoming.id == 0 ? out.inventedId() : freeId(incoming.id);
      own = null;
      out.enter(id, symbol, side, quantity, limit, TimeInForce.IOC);
    }
    out.inferred.count("incoming orders, from their trades");
    List<Queues.Hit<Known>> ours = replay.sweep(side, limit, quantity);
    compare(theirs, ours);
    if (own != null) {
      long left = quantity - ours.stream().mapToLong(Queues.Hit::quantity).sum();
      if (left > 0) {
        replay.add(own, limit, left);
      }
      own.unreported += rests ? 0 : own.shown;
      own.sourcePrice = limit;
      own.shown = rests ? incoming.restQuantity : 0;
      putRight(own);
    }
    theirs.forEach(hit -> putRight(hit.order()));
    ours.forEach(hit -> putRight(hit.order()));
  }

  void fillUnknown(Incoming.Fill fill) {
    out.fill(Long.toUnsignedString(fill.restingId()), fill.price(), fill.quantity());
    out.miss(Miss.BEFORE_THE_FILE);
  }

  /**
   * Writes both sides of a trade with hidden or implied quantity, unless either would meet a
   * displayed order. With no aggressor named, it is the buyer.
   */
  void tradeUnseen(@Nullable Side aggressor, long price, long quantity) {
    Side side = aggressor == null ? Side.BUY : aggressor;
    if (isCrossed()
        || replay.facing(Side.BUY, price) != null
        || replay.facing(Side.SELL, price) != null) {
      out.leftOut.count("trades that took no displayed order, at a price where they would have to");
      return;
    }
    out.enter(out.inventedId(), symbol, side.opposite(), quantity, price, TimeInForce.DAY);
    out.enter(out.inventedId(), symbol, side, quantity, price, TimeInForce.IOC);
    out.inferred.count("pairs of orders, from trades that met no displayed order");
  }

  private List<Queues.Hit<Known>> displayed(Incoming incoming) {
    List<Queues.Hit<Known>> hits = new ArrayList<>();
    for (Incoming.Fill fill : incoming.fills) {
      Known order = orders.get(fill.restingId());
      long shown = order == null ? 0 : Math.min(order.shown, fill.quantity());
      if (order == null) {
        fillUnknown(fill);
      } else if (shown < fill.quantity()) {
        out.leftOut.count("fills of hidden quantity, beyond what a reserve order showed");
      }
      if (order != null && shown > 0) {
        order.shown -= shown;
        order.unreported += shown;
        hits.add(new Queues.Hit<>(order, fill.price(), shown));
      }
    }
    return hits;
  }

  private void compare(List<Queues.Hit<Known>> theirs, List<Queues.Hit<Known>> ours) {
    Set<Queues.Hit<Known>> made = new HashSet<>(ours);
    for (Queues.Hit<Known> hit : theirs) {
      out.fill(hit.order().id, hit.price(), hit.quantity());
      if (!made.contains(hit)) {
        out.miss(hit.price() != hit.order().sourcePrice ? Miss.OTHER_PRICE : Miss.OUT_OF_TURN);
      }
    }
  }

  private void putRight(Known order) {
    if (order.open != order.shown) {
      out.inferred.count("requests that put the book right after a fill out of turn");
    }
    align(order);
  }

  /** Makes the replay's order the same as the source's. */
  private void align(Known order) {
    if (order.shown != order.open || order.sourcePrice != order.price) {
      boolean keepsPlace =
          order.shown > 0 && order.shown < order.open && order.sourcePrice == order.price;
      if (keepsPlace && !order.withheld) {
        out.amend(order.id, symbol, order.shown, order.price);
      }
      if (keepsPlace) {
        order.open = order.shown;
      } else {
        place(order);
      }
    }
    if (order.shown == 0 && order.unreported == 0 && orders.remove(order.sourceId, order)) {
      liveIds.remove(order.id);
    }
  }

  private void place(Known order) {
    boolean live = order.open > 0 && !order.withheld;
    (order.withheld ? withheld : replay).remove(order);
    order.withheld = false;
    if (order.shown > 0) {
      release();
      order.withheld = crosses(order);
      (order.withheld ? withheld : replay).add(order, order.sourcePrice, order.shown);
    }
    if (order.withheld) {
      out.leftOut.count(
          "orders for as long as they crossed the book, as they do before an auction");
    }
    if (order.shown == 0 || order.withheld) {
      if (live) {
        out.cancel(order.id);
      }
    } else if (live) {
      out.amend(order.id, symbol, order.shown, order.price);
    } else {
      out.enter(order.id, symbol, order.side, order.shown, order.price, TimeInForce.GTC);
    }
  }

  private boolean crosses(Known order) {
    Known met = replay.facing(order.side, order.sourcePrice);
    while (met != null && continuous) {
      out.inferred.count("cancels of orders that a later price shows to have gone");
      remove(met.sourceId);
      met = replay.facing(order.side, order.sourcePrice);
    }
    return met != null;
  }

  /** Enters the withheld orders that no longer cross, oldest first at each price. */
  void release() {
    for (Side side : Side.values()) {
      Known next = withheld.hindmost(side);
      while (next != null && replay.facing(side, next.price) == null) {
        withheld.remove(next);
        next.withheld = false;
        replay.add(next, next.sourcePrice, next.shown);
        out.enter(next.id, symbol, side, next.shown, next.price, TimeInForce.GTC);
        next = withheld.hindmost(side);
      }
    }
  }
}
