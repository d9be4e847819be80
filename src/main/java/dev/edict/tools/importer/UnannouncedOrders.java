package dev.edict.tools.importer;

import dev.edict.core.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Keeps a book the same as a LOBSTER order-book file, which gives only a total for each price. The
 * messages never enter what was there before they start, or what came and went beyond their levels.
 * Such quantity is given to the orders that the coming messages fill or cancel at that price, and
 * the rest to one made-up order behind them.
 */
final class UnannouncedOrders {
  private record Level(Side side, long price) {}

  /** What the coming messages say of one order. */
  private static final class Coming {
    int messages;
    long removed;
    boolean announced;
  }

  private final Output out;
  private final FeedBook book;
  private final Map<Long, Coming> coming = new HashMap<>();

  /** Ids rise with time, so this is also their order in the queue. */
  private final Map<Level, NavigableSet<Long>> byLevel = new HashMap<>();

  private long madeUp;

  UnannouncedOrders(Output out, FeedBook book) {
    this.out = out;
    this.book = book;
  }

  /** Notes a message that has been read, and not yet written. */
  void expect(LobsterMessage message) {
    if (message.change() != 0) {
      Coming order = coming.computeIfAbsent(message.id(), id -> new Coming());
      order.messages++;
      order.announced |= message.type() == LobsterMessage.ENTER;
      order.removed += Math.max(0, -message.change());
      if (!order.announced) {
        byLevel.computeIfAbsent(level(message), key -> new TreeSet<>()).add(message.id());
      }
    }
  }

  /** Notes that it has been written. */
  void pass(LobsterMessage message) {
    Coming order = coming.get(message.id());
    if (message.change() != 0 && order != null) {
      order.removed -= Math.max(0, -message.change());
      order.announced &= message.type() != LobsterMessage.ENTER;
      if (--order.messages == 0) {
        coming.remove(message.id());
        byLevel.computeIfPresent(
            level(message), (key, ids) -> ids.remove(message.id()) && ids.isEmpty() ? null : ids);
      }
    }
  }

  private static Level level(LobsterMessage message) {
    return new Level(message.side(), message.price());
  }

  /** The message's own id, or that of an order which stands in for it in the book. */
  long idFor(LobsterMessage message) {
    return book.has(message.id())
        ? message.id()
        : book.at(message.side(), message.price()).stream()
            .filter(order -> isIdle(order) && order.quantity() >= message.size())
            .map(FeedBook.Shown::id)
            .findFirst()
            .orElse(message.id());
  }

  private boolean isIdle(FeedBook.Shown order) {
    return !coming.containsKey(order.id());
  }

  /** Takes out what the ladder lacks, at prices that are behind {@code from}. */
  void trim(LobsterDepth.Ladder ladder, long from) {
    for (long price : book.prices(ladder.side(), ladder.edge())) {
      long excess = book.quantityAt(ladder.side(), price) - ladder.sizeAt(price);
      if (excess > 0 && ladder.side().beyond(from, price)) {
        List<FeedBook.Shown> orders = new ArrayList<>(book.at(ladder.side(), price));
        orders.sort((one, other) -> Boolean.compare(isIdle(other), isIdle(one)));
        for (FeedBook.Shown order : orders) {
          if (excess > 0) {
            book.reduce(order.id(), Math.min(excess, order.quantity()));
            out.inferred.count("cancels, from the order-book file");
          }
          excess -= order.quantity();
        }
      }
    }
  }

  /** Adds what only the ladder has, at prices that are behind {@code from}. */
  void fill(LobsterDepth.Ladder ladder, long from) {
    ladder
        .sizes()
        .forEach(
            (price, size) -> {
              if (ladder.side().beyond(from, price)) {
                add(ladder.side(), price, size - book.quantityAt(ladder.side(), price));
              }
            });
  }

  private void add(Side side, long price, long lacking) {
    if (lacking <= 0) {
      return;
    }
    long left = lacking;
    for (long id : byLevel.getOrDefault(new Level(side, price), new TreeSet<>())) {
      Coming order = coming.get(id);
      if (order != null && order.removed > 0 && order.removed <= left && !book.has(id)) {
        left -= order.removed;
        book.set(id, side, price, order.removed);
        out.inferred.count("resting orders, from the order-book file");
      }
    }
    if (left > 0) {
      book.setMadeUp(--madeUp, side, price, left);
      out.inferred.count("resting orders, from the order-book file");
    }
  }
}
