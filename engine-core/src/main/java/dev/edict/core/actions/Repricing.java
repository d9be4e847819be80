package dev.edict.core.actions;

import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.Order;
import dev.edict.core.context.EngineContext;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.RequestKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Moves resting orders to another price at a rule's word. Nobody asked for the move, so it never
 * makes an order take, and nothing refuses or holds it.
 */
final class Repricing {
  private final EngineContext context;

  Repricing(EngineContext context) {
    this.context = context;
  }

  /** Whether the price is one that the book's orders can have. */
  static boolean allows(Book book, long price) {
    return book.tick().allows(price) && (price > 0 || book.terms().positivePrices() == null);
  }

  /** In priority order, so that those that move keep their order among themselves. */
  void move(Book book, Predicate<Order> chosen, long price, Ruling ruling) {
    if (book.phase != Phase.OPEN && book.phase != Phase.PRE_OPEN) {
      return;
    }
    List<Order> moving = new ArrayList<>();
    for (Side side : Side.values()) {
      book.forEachResting(
          side,
          order -> {
            if (order.price != price && chosen.test(order)) {
              moving.add(order);
            }
          });
    }
    for (Order order : moving) {
      Handling handling = order.handling(RequestKind.Step.AMEND);
      if (couldRest(order, price, handling)) {
        move(order, price, handling, ruling);
      }
    }
  }

  private static boolean couldRest(Order order, long price, Handling handling) {
    Book book = order.book();
    Side side = order.side();
    long opposite = book.bestFor(side);
    return (opposite == Prices.NONE || side.beyond(opposite, price))
        && !side.beyond(price, book.dailyEdge(side))
        && !side.beyond(price, book.anchorEdge(side, handling.band()));
  }

  private void move(Order order, long price, Handling handling, Ruling ruling) {
    long earlierPrice = order.price;
    order.book().remove(order);
    order.state(Order.State.RUNNING);
    order.price = price;
    order.arrivedNs = context.stamp.timeNs;
    order.changedBy(ruling);
    context.listener.amended(context.stamp, order, handling, earlierPrice);
    order.changedBy(null);
    context.watch(Moment.REPRICED, order);
    context.rest(order);
  }
}
