package dev.edict.core.actions;

import dev.edict.core.TextKey;
import dev.edict.core.book.Order;
import dev.edict.core.book.Watcher;
import dev.edict.core.moments.Key;
import dev.edict.core.moments.MarketEffect;
import dev.edict.core.moments.Situation;
import dev.edict.core.rules.Moment;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells which orders a rule's action is about. */
final class ChosenOrders {
  private final Situation candidate;

  ChosenOrders(Situation candidate) {
    this.candidate = candidate;
  }

  boolean has(MarketEffect.Orders choice, Order order) {
    candidate.at(Moment.RESTED, order.book(), order);
    Watcher watcher = order.book().watcher;
    return choice.keys().entrySet().stream()
            .allMatch(key -> key.getValue().equals(key.getKey().in(candidate)))
        && choice.classes().stream()
            .allMatch(name -> watcher != null && watcher.isIn(name, order, null));
  }

  /**
   * The resting order or waiting stop that the choice names by its id, which spares a walk through
   * the book; otherwise null.
   */
  @Nullable Order only(MarketEffect.Orders choice) {
    for (Map.Entry<Key, String> part : choice.keys().entrySet()) {
      if (part.getKey().name().equals(Key.ORDER)) {
        Order order = candidate.context.orders.find(part.getValue(), TextKey.of(part.getValue()));
        return order != null
                && (order.state() == Order.State.RESTING || order.state() == Order.State.WAITING)
            ? order
            : null;
      }
    }
    return null;
  }
}
