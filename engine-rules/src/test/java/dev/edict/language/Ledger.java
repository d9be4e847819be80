package dev.edict.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.venue.Event;
import dev.edict.venue.OrderView;
import dev.edict.venue.Venue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Follows every lot from a venue's events, and holds its books to them. */
final class Ledger implements Consumer<Event> {
  private final Map<String, Long> open = new HashMap<>();
  private long timeNs;

  @Override
  public void accept(Event event) {
    require(event.timeNs() >= timeNs, "time never goes back", event);
    timeNs = event.timeNs();
    switch (event.type()) {
      case ACCEPTED, AMENDED ->
          (event.side() == null ? List.of("/buy", "/sell") : List.of(""))
              .forEach(side -> open.put(event.id() + side, event.quantity()));
      case CANCELLED ->
          require(
              Objects.equals(open.remove(event.id()), event.quantity()),
              "all that was open is cancelled",
              event);
      case TRADE -> {
        for (OrderView order : List.of(event.buy(), event.sell())) {
          require(
              order.price() == Prices.NONE || !order.side().beyond(event.price(), order.price()),
              "a limit holds",
              event);
          if (!order.isDerived()) {
            require(
                event.quantity() > 0
                    && open.merge(order.id(), -event.quantity(), Long::sum) == order.open(),
                "lots are conserved",
                event);
            open.remove(order.id(), 0L);
          }
        }
      }
      default -> {}
    }
  }

  void checkNothingCrosses(Venue venue) {
    for (Book book : venue.books()) {
      if (book.phase() == Phase.OPEN
          && book.best(Side.SELL) != Prices.NONE
          && book.best(Side.BUY) >= book.best(Side.SELL)) {
        throw new AssertionError(book.instrument() + " is open and crossed");
      }
    }
  }

  /** Call it once nothing is held. */
  void checkBooks(Venue venue) {
    Map<String, Long> live = new HashMap<>();
    for (Book book : venue.books()) {
      for (Side side : Side.values()) {
        book.forEachResting(side, order -> live.put(order.id(), order.open()));
        book.forEachWaiting(side, order -> live.put(order.id(), order.open()));
      }
    }
    assertThat(live).as("the books hold what is open").isEqualTo(open);
  }

  private static void require(boolean holds, String what, Event event) {
    if (!holds) {
      throw new AssertionError(what + ", but not at event " + event.seq());
    }
  }
}
