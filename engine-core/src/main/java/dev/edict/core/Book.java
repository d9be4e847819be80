package dev.edict.core;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One instrument's market. Prices that it does not have yet are {@link Prices#NONE}. */
public final class Book {
  /** Fills references until their first real value. It has no rules, and is never asked for any. */
  static final Book NONE = new Book("", null, new Ladder.Spares());

  private final String instrument;

  /** By ordinal: an index, unlike a test of the side, cannot be mispredicted. */
  private final BookSide[] sides;

  private @Nullable Decisions decisions;
  private @Nullable Terms terms;
  Phase phase = Phase.OPEN;
  long anchor = Prices.NONE;
  private long settlement = Prices.NONE;

  Book(String instrument, @Nullable Decisions decisions, Ladder.Spares spares) {
    this.instrument = instrument;

    sides = new BookSide[] {new BookSide(spares), new BookSide(spares)};
    if (decisions != null) {
      follow(decisions);
    }
  }

  public String instrument() {
    return instrument;
  }

  public Phase phase() {
    return phase;
  }

  public long anchor() {
    return anchor;
  }

  public long settlement() {
    return settlement;
  }

  public Decisions decisions() {
    return requireNonNull(decisions);
  }

  public Terms terms() {
    return requireNonNull(terms);
  }

  /** The best resting price on a side. */
  public long best(Side side) {
    Order first = side(side).resting.first();
    return first == null ? Prices.NONE : first.price;
  }

  /** Whether the order is resting alone at the best price of its side. */
  public boolean isSoleBest(Order order) {
    return side(order.side).resting.first() == order && order.next == null;
  }

  /** Shows a side's resting orders in priority order. */
  public void forEachResting(Side side, Consumer<Order> visitor) {
    forEach(side(side).resting, visitor);
  }

  /** Shows a side's waiting stops in the order in which they would be elected. */
  public void forEachWaiting(Side side, Consumer<Order> visitor) {
    forEach(side(side).waiting, visitor);
  }

  /** The visitor may remove the order that it is shown. */
  private static void forEach(Ladder ladder, Consumer<Order> visitor) {
    Order order = ladder.first();
    while (order != null) {
      Order following = Ladder.after(order);
      visitor.accept(order);
      order = following;
    }
  }

  void follow(Decisions decisions) {
    this.decisions = decisions;
    terms = decisions.terms();
    settleAt(settlement);
  }

  void settleAt(long price) {
    settlement = price;
    for (Side side : Side.values()) {
      side(side).dailyEdge = edge(side, price, terms().dailyLimit());
    }
  }

  BookSide side(Side side) {
    return sides[side.ordinal()];
  }

  /** The resting orders that an order on this side would trade with. */
  Ladder against(Side side) {
    return sides[side.ordinal() ^ 1].resting;
  }

  /** Queues a resting order or a waiting stop, according to its state. */
  void add(Order order) {
    BookSide own = side(order.side);
    if (order.state == Order.State.RESTING) {
      own.resting.add(order, -order.side.sign * terms().tick().ticks(order.price));
    } else {
      own.waiting.add(order, order.side.sign * terms().tick().ticks(order.stopPrice));
    }
  }

  /** Takes the order out of whichever queue its state says that it is in, if any. */
  void remove(Order order) {
    if (order.state == Order.State.RESTING) {
      side(order.side).resting.remove(order);
    } else if (order.state == Order.State.WAITING) {
      side(order.side).waiting.remove(order);
    }
  }

  /** The furthest that a side may trade today. */
  long dailyEdge(Side side) {
    return side(side).dailyEdge;
  }

  /** The price at {@code range} from the anchor. */
  long anchorEdge(Side side, @Nullable Figure range) {
    return edge(side, anchor, range);
  }

  static long edge(Side side, long from, @Nullable Figure range) {
    return range == null || from == Prices.NONE
        ? side.unbounded()
        : side.ahead(from, range.value());
  }

  @Nullable Ruling clause(Reason reason) {
    return terms().clauses().get(reason);
  }
}
