package dev.edict.tools.report;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Side;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.OrderView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Draws {@code resting} and {@code waiting} events as ladders, holding one book at a time. */
public final class BookLadder {
  private static final int MOST_NAMED = 6;

  /** One price on one side. */
  private static final class Level {
    final List<String> ids = new ArrayList<>();
    String price = "";
    boolean bid;
    long orders;
    long shown;
    long open;

    String quantity() {
      return shown == open ? Long.toString(open) : shown + " of " + open;
    }

    String orders() {
      return String.join(" ", ids)
          + (orders > ids.size() ? " and " + (orders - ids.size()) + " more" : "");
    }
  }

  private final Lines out;
  private final NavigableMap<Long, List<Level>> levels = new TreeMap<>(Comparator.reverseOrder());
  private Table stops = stops();
  private String instrument = "";

  public BookLadder(Lines out) {
    this.out = out;
  }

  public void add(Event event) {
    if (!event.instrument().equals(instrument)) {
      finish();
      instrument = event.instrument();
    }
    OrderView order = requireNonNull(event.order());
    if (event.type() == EventType.WAITING) {
      stops.row(
          order.id(),
          EnumNames.of(order.side()),
          order.open(),
          event.show(order.stopPrice()),
          event.show(order.price()));
      return;
    }
    List<Level> here = levels.computeIfAbsent(order.price(), price -> new ArrayList<>(1));
    if (here.isEmpty() || here.get(here.size() - 1).bid != (order.side() == Side.BUY)) {
      here.add(new Level());
    }
    Level level = here.get(here.size() - 1);
    level.price = event.show(order.price());
    level.bid = order.side() == Side.BUY;
    level.shown += event.shown();
    level.open += order.open();
    if (level.orders++ < MOST_NAMED) {
      level.ids.add(order.id());
    }
  }

  /** Draws the book that is in hand. */
  public void finish() {
    Table ladder = new Table(">buyers", ">bid", ">price", "offer", "sellers");
    for (List<Level> here : levels.values()) {
      for (Level level : here) {
        if (level.bid) {
          ladder.row(level.orders(), level.quantity(), level.price);
        } else {
          ladder.row("", "", level.price, level.quantity(), level.orders());
        }
      }
    }
    ladder.write(out, instrument);
    stops.write(out, instrument + " waiting stops");
    levels.clear();
    stops = stops();
  }

  private static Table stops() {
    return new Table("id", "side", ">quantity", ">stop", ">limit");
  }
}
