package dev.edict.core.book;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.rules.Tick;
import java.util.function.Consumer;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongArrayList;

/**
 * Finds the one price that uncrosses a book. It trades the most; of those that tie, it leaves the
 * least surplus; then it is the highest if buyers are always left over, the lowest if sellers are,
 * and otherwise the nearest to the settlement. Reserve quantity counts.
 */
public final class Auction {
  private final Book book;
  private final Consumer<Book> changed;
  private final Long2LongHashMap bidAt = new Long2LongHashMap(0);
  private final Long2LongHashMap offeredAt = new Long2LongHashMap(0);
  private final LongArrayList bids = new LongArrayList();
  private boolean stale;

  /** As of the last {@link #solve()}; {@link Prices#NONE} if the book does not cross. */
  public long price = Prices.NONE;

  public long volume;

  // The prices that tie, which always lie together, and the surplus of buyers at each end.
  private long lowest;
  private long highest;
  private long surplusAtLowest;
  private long surplusAtHighest;

  /** {@code changed} hears of the first change after each {@link #solve()}. */
  public Auction(Book book, Consumer<Book> changed) {
    this.book = book;
    this.changed = changed;
    stale = true;
    for (Side side : Side.values()) {
      book.forEachResting(side, order -> add(order, order.open));
    }
    stale = false;
  }

  /** Counts more, or less, at a resting order's price. */
  public void add(Order order, long quantity) {
    Long2LongHashMap totals = order.side() == Side.BUY ? bidAt : offeredAt;
    long total = totals.get(order.price) + quantity;
    if (total == 0) {
      totals.remove(order.price);
    } else {
      totals.put(order.price, total);
    }
    touch();
  }

  public void touch() {
    if (!stale) {
      stale = true;
      changed.accept(book);
    }
  }

  /** Takes time in line with the number of prices at which the book crosses. */
  public void solve() {
    stale = false;
    volume = 0;
    Order offer = book.side(Side.SELL).resting.first();
    long demand = offer == null ? 0 : gatherBids(offer.price);
    long supply = 0;
    Tick tick = book.tick();
    long last = Prices.NONE;
    for (int i = bids.size() - 1; demand > 0; ) {
      long bid = bids.getLong(i);
      long at = offer == null ? bid : Math.min(bid, offer.price);
      if (last != Prices.NONE && tick.ceiling(last + 1) < at) {
        consider(tick.ceiling(last + 1), tick.floor(at - 1), demand, supply);
      }
      if (offer != null && offer.price == at) {
        supply += offeredAt.get(at);
        offer = Ladder.afterLevelOf(offer);
      }
      consider(at, at, demand, supply);
      if (bid == at) {
        demand -= bidAt.get(at);
        i--;
      }
      last = at;
    }
    price = volume == 0 ? Prices.NONE : choose(tick);
  }

  /** Lists the bid prices down to {@code least}, and returns all that is bid at them. */
  private long gatherBids(long least) {
    bids.clear();
    long demand = 0;
    Order bid = book.side(Side.BUY).resting.first();
    for (; bid != null && bid.price >= least; bid = Ladder.afterLevelOf(bid)) {
      bids.addLong(bid.price);
      demand += bidAt.get(bid.price);
    }
    return demand;
  }

  private void consider(long from, long to, long demand, long supply) {
    long traded = Math.min(demand, supply);
    long surplus = demand - supply;
    if (traded > volume || (traded == volume && Math.abs(surplus) < Math.abs(surplusAtLowest))) {
      volume = traded;
      lowest = from;
      surplusAtLowest = surplus;
    }
    if (traded == volume && Math.abs(surplus) == Math.abs(surplusAtLowest)) {
      highest = to;
      surplusAtHighest = surplus;
    }
  }

  /**
   * With no settlement the anchor serves, and with neither the middle. Of two as near, the lower.
   */
  private long choose(Tick tick) {
    if (surplusAtHighest > 0) {
      return highest;
    } else if (surplusAtLowest < 0) {
      return lowest;
    }
    long reference = book.settlement() == Prices.NONE ? book.anchor : book.settlement();
    long wanted =
        reference == Prices.NONE
            ? lowest + (highest - lowest) / 2
            : Math.max(lowest, Math.min(reference, highest));
    long below = tick.floor(wanted);
    long above = tick.ceiling(wanted);
    return wanted - below <= above - wanted ? below : above;
  }
}
