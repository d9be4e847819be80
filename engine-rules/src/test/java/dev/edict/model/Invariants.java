package dev.edict.model;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.Order;
import dev.edict.venue.Event;
import dev.edict.venue.OrderView;
import dev.edict.venue.Venue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What must hold of any venue after any request, worked out from its events and its books alone.
 */
final class Invariants implements Consumer<Event> {
  private final Map<String, Long> open = new HashMap<>();
  private final Map<String, Long> lastDueBySide = new HashMap<>();
  private final List<Event> legs = new ArrayList<>();
  private long timeNs;

  @Override
  public void accept(Event event) {
    assertThat(event.timeNs()).as("time never goes back").isGreaterThanOrEqualTo(timeNs);
    timeNs = event.timeNs();
    switch (event.type()) {
      case ACCEPTED, AMENDED ->
          (event.side() == null ? List.of("/buy", "/sell") : List.of(""))
              .forEach(side -> open.put(event.id() + side, event.quantity()));
      case CANCELLED ->
          assertThat(open.remove(event.id()))
              .as("all that was open is cancelled")
              .isEqualTo(event.quantity());
      case TRADE -> traded(event);
      case DELAYED -> {
        Long ahead = lastDueBySide.put(event.instrument() + event.side(), event.untilNs());
        assertThat(event.untilNs())
            .as("no held request overtakes")
            .isGreaterThanOrEqualTo(requireNonNullElse(ahead, 0L));
      }
      default -> {}
    }
  }

  private void traded(Event trade) {
    for (OrderView order : List.of(trade.buy(), trade.sell())) {
      assertThat(order.price() == Prices.NONE || !order.side().beyond(trade.price(), order.price()))
          .as("a limit holds")
          .isTrue();
      if (!order.isDerived()) {
        assertThat(open.merge(order.id(), -trade.quantity(), Long::sum))
            .as("quantity is conserved")
            .isEqualTo(order.open())
            .isNotNegative();
        open.remove(order.id(), 0L);
      }
    }
    if (trade.isImplied() && legs.add(trade) && legs.size() == 3) {
      assertThat(legs)
          .extracting(Event::quantity)
          .as("all legs trade alike")
          .containsOnly(trade.quantity());
      assertThat(legs.get(1).price() - legs.get(2).price())
          .as("the legs make the spread")
          .isEqualTo(legs.get(0).price());
      legs.clear();
    }
  }

  void check(Venue venue) {
    assertThat(legs).as("all legs trade, or none").isEmpty();
    for (Book book : venue.books()) {
      if (book.phase() == Phase.OPEN && book.best(Side.SELL) != Prices.NONE) {
        assertThat(book.best(Side.BUY))
            .as("an open book never crosses")
            .isLessThan(book.best(Side.SELL));
      }
      for (Side side : Side.values()) {
        List<Order> queue = new ArrayList<>();
        book.forEachResting(side, queue::add);
        assertThat(queue)
            .as("no resting order overtakes")
            .isSortedAccordingTo(
                Comparator.<Order>comparingLong(order -> -side.sign * order.price())
                    .thenComparingLong(Order::sliceNs));
        book.forEachWaiting(side, queue::add);
        assertThat(queue)
            .as("the book holds what is open")
            .allMatch(order -> open.get(order.id()) == order.open());
      }
    }
  }
}
