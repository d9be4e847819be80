package dev.edict.tools.importer;

import dev.edict.core.Action;
import dev.edict.core.EnumNames;
import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.tools.files.Column;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The orders of a FIX log, and the other sides of their trades. One firm's log shows only its own
 * side. A fill that nothing in the log accounts for gets an order made for it: an incoming one if
 * the firm's order was resting, and a resting one if it traded on arrival.
 */
final class FixBooks {
  private static final int MOST_REPORTS = 10_000;
  private static final int MOST_NAMES = 8;

  /** An order of the log. */
  static final class Sent extends Queues.Entry {
    final Symbols.Symbol symbol;
    final OrderType type;
    final TimeInForce tif;
    private final Deque<String> names = new ArrayDeque<>(2);

    /** What it will have traded in the replay. */
    private long traded;

    /** How much of that no report has yet claimed. */
    private long unclaimed;

    private boolean finished;
    private boolean crossing;

    private Sent(String id, Symbols.Symbol symbol, Side side, OrderType type, TimeInForce tif) {
      super(id, side);
      this.symbol = symbol;
      this.type = type;
      this.tif = tif;
    }

    private boolean rests() {
      return type == OrderType.LIMIT && tif != TimeInForce.IOC && tif != TimeInForce.FOK;
    }
  }

  /** A reported fill; its order is null if the log never entered it. */
  record Report(@Nullable Sent order, String id, long timeNs, long price, long quantity) {}

  /** A request that waits to be written until its fills have been seen. */
  private record Waiting(
      Action action, Sent order, long timeNs, long total, long price, Map<Column, String> row) {}

  private record Trade(String instrument, Side side, long price, long quantity) {}

  private final Output out;
  private final Map<String, Sent> live = new HashMap<>();
  private final Map<String, Sent> finished = new Recent<>();
  private final Map<String, Sent> byId = new HashMap<>();
  private final Map<String, Queues<Sent>> queues = new HashMap<>();
  private final List<Report> reports = new ArrayList<>();
  private @Nullable Waiting waiting;

  FixBooks(Output out) {
    this.out = out;
  }

  @Nullable Sent find(String firm, String name) {
    String key = firm + "\1" + name;
    return live.containsKey(key) ? live.get(key) : finished.get(key);
  }

  /** Lets the order be found under one more of its firm's names. */
  void name(Sent order, String firm, String name) {
    String key = firm + "\1" + name;
    if (!name.isEmpty() && (order.finished ? finished : live).put(key, order) != order) {
      order.names.add(key);
      if (order.names.size() > MOST_NAMES) {
        retire(order, order.names.remove());
      }
    }
  }

  Sent open(
      String firm,
      String clientId,
      Symbols.Symbol symbol,
      Side side,
      OrderType type,
      TimeInForce tif) {
    settle();
    Importer.checkLiveOrders(byId.size());
    boolean anothers = byId.containsKey(clientId) && !live.containsKey(firm + "\1" + clientId);
    Sent order = new Sent(anothers ? firm + ":" + clientId : clientId, symbol, side, type, tif);
    byId.put(order.id, order);
    name(order, firm, clientId);
    return order;
  }

  void crossSide(String crossId, String firm, String clientId, Symbols.Symbol symbol, Side side) {
    Sent order =
        new Sent(
            crossId + "/" + EnumNames.of(side), symbol, side, OrderType.LIMIT, TimeInForce.IOC);
    order.finished = true;
    order.crossing = true;
    name(order, firm, clientId);
  }

  void enter(Sent order, long timeNs, long quantity, long price, Map<Column, String> row) {
    waiting = new Waiting(Action.NEW, order, timeNs, quantity, price, row);
  }

  void amend(Sent order, long timeNs, long total, long price, Map<Column, String> row) {
    settle();
    waiting = new Waiting(Action.AMEND, order, timeNs, total, price, row);
  }

  void cancel(Sent order, long timeNs) {
    other(Action.CANCEL, order.id, timeNs, new EnumMap<>(Column.class));
    finish(order);
  }

  void other(Action action, String id, long timeNs, Map<Column, String> row) {
    settle();
    out.at(timeNs);
    out.write(action, id, row);
  }

  /** The exchange says that the order is gone, whether or not the log asked for that. */
  void ended(Sent order, long timeNs) {
    if (!order.finished && (order.rests() || order.type.isStop())) {
      settle();
      if (!order.finished) {
        out.inferred.count("requests, from their execution reports");
        cancel(order, timeNs);
      }
    }
  }

  void filled(Report report) {
    reports.add(report);
    if (reports.size() == MOST_REPORTS) {
      settle();
    }
  }

  /** Writes the waiting request and the fills reported since. */
  void settle() {
    Set<Report> outside = unpaired();
    if (waiting != null) {
      write(waiting, outside);
      waiting = null;
    }
    for (Report report : reports) {
      Sent order = report.order();
      if (order != null
          && outside.contains(report)
          && order.unclaimed < report.quantity()
          && order.open > 0) {
        out.at(report.timeNs());
        Side side = order.side.opposite();
        out.enter(
            out.inventedId(),
            order.symbol,
            side,
            report.quantity(),
            report.price(),
            TimeInForce.IOC);
        out.inferred.count("incoming orders, from their trades");
        sweep(order.symbol, side, report.price(), report.quantity());
      }
      out.fill(order == null ? report.id() : order.id, report.price(), report.quantity());
      if (order == null) {
        out.misses.count("fills of orders that the log never entered");
      } else {
        order.unclaimed = Math.max(0, order.unclaimed - report.quantity());
      }
    }
    reports.clear();
  }

  /** The reports for which the log has no report of the other side. */
  private Set<Report> unpaired() {
    Map<Trade, Deque<Report>> open = new HashMap<>();
    Set<Report> unpaired = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Report report : reports) {
      Sent order = report.order();
      if (order != null && !order.crossing && report.quantity() > 0) {
        String name = order.symbol.name();
        Deque<Report> others =
            open.get(new Trade(name, order.side.opposite(), report.price(), report.quantity()));
        if (others != null && !others.isEmpty()) {
          unpaired.remove(others.remove());
        } else {
          unpaired.add(report);
          open.computeIfAbsent(
                  new Trade(name, order.side, report.price(), report.quantity()),
                  key -> new ArrayDeque<>())
              .add(report);
        }
      }
    }
    return unpaired;
  }

  private void write(Waiting request, Set<Report> outside) {
    Sent order = request.order();
    Queues<Sent> book = book(order.symbol);
    long limit =
        order.type == OrderType.MARKET
            ? order.side.sign * Prices.MAX
            : request.price() != Prices.NONE || request.action() == Action.NEW
                ? request.price()
                : order.price;
    long open = request.total() == Prices.NONE ? order.open : request.total() - order.traded;
    boolean runs = !order.type.isStop() && !order.finished && limit != Prices.NONE && open > 0;
    out.at(request.timeNs());
    if (runs && book.facing(order.side, limit) == null) {
      restOtherSides(order, limit, open, outside);
    }
    out.write(request.action(), order.id, request.row());
    if (runs && order.open >= open && order.price == limit) {
      order.open = open;
    } else if (runs) {
      book.remove(order);
      boolean trades = order.tif != TimeInForce.FOK || book.holds(order.side, limit, open);
      long traded = trades ? sweep(order.symbol, order.side, limit, open) : 0;
      order.traded += traded;
      order.unclaimed += traded;
      if (order.rests() && traded < open) {
        book.add(order, limit, open - traded);
      } else {
        finish(order);
      }
    }
  }

  /**
   * A fill at a price better than an order's limit, or of one that cannot rest, met a resting
   * order.
   */
  private void restOtherSides(Sent order, long limit, long open, Set<Report> outside) {
    long left = open;
    for (Report report : reports) {
      boolean onArrival =
          order.side.beyond(limit, report.price()) || (!order.rests() && limit == report.price());
      Side side = order.side.opposite();
      if (report.order() == order
          && outside.contains(report)
          && onArrival
          && report.quantity() <= left
          && book(order.symbol).facing(side, report.price()) == null) {
        left -= report.quantity();
        Sent other =
            new Sent(out.inventedId(), order.symbol, side, OrderType.LIMIT, TimeInForce.DAY);
        out.enter(other.id, order.symbol, side, report.quantity(), report.price(), other.tif);
        out.inferred.count("resting orders, from the trades of orders that met them");
        book(order.symbol).add(other, report.price(), report.quantity());
      }
    }
  }

  private long sweep(Symbols.Symbol symbol, Side side, long limit, long quantity) {
    long traded = 0;
    for (Queues.Hit<Sent> hit : book(symbol).sweep(side, limit, quantity)) {
      hit.order().traded += hit.quantity();
      hit.order().unclaimed += hit.quantity();
      traded += hit.quantity();
      if (hit.order().open == 0) {
        finish(hit.order());
      }
    }
    return traded;
  }

  private Queues<Sent> book(Symbols.Symbol symbol) {
    return queues.computeIfAbsent(symbol.name(), name -> new Queues<>());
  }

  /** Its reports may still be to come, so it can be found for a while yet. */
  private void finish(Sent order) {
    book(order.symbol).remove(order);
    order.finished = true;
    byId.remove(order.id, order);
    order.names.forEach(key -> retire(order, key));
  }

  private void retire(Sent order, String key) {
    if (live.remove(key, order)) {
      finished.put(key, order);
    }
  }
}
