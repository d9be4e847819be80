package dev.edict.benchmarks;

import com.paritytrading.parity.match.OrderBook;
import com.paritytrading.parity.match.OrderBookListener;
import com.paritytrading.parity.match.Side;
import dev.edict.core.Prices;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.agrona.collections.Long2LongHashMap;

/** Parity's order book. It has no IOC and no amendment, so each is an entry and a cancel. */
final class Parity extends Peer implements OrderBookListener {
  static final String NAME = "parity";

  private final OrderBook[] books = new OrderBook[bookCount()];

  /**
   * For each amendment, the side and the price that its order last had, which Parity cannot be
   * asked for.
   */
  private final long[] lastTerms;

  /**
   * Parity keeps a filled order's id, and would cancel it again. A first run finds such requests,
   * for later runs to skip.
   */
  private final boolean[] tooLate;

  private final Set<Long> filled = new HashSet<>();
  private final Map<Long, Long> renamed = new HashMap<>();
  private long lastRenamed;
  private boolean learning = true;
  private long cancelled;

  Parity(DecodedOrders tape) {
    super(tape);
    lastTerms = new long[tape.size];
    tooLate = new boolean[tape.size];
    Long2LongHashMap terms = new Long2LongHashMap(Long.MIN_VALUE);
    for (int i = 0; i < tape.size; i++) {
      long id = numbers[i * DecodedOrders.WIDTH + DecodedOrders.KEY];
      long price = numbers[i * DecodedOrders.WIDTH + DecodedOrders.PRICE];
      if (tape.steps[i] < DecodedOrders.AMEND) {
        terms.put(id, (price << 1) | (tape.steps[i] & DecodedOrders.SELL));
      } else if (tape.steps[i] == DecodedOrders.AMEND && terms.containsKey(id)) {
        lastTerms[i] = price == Prices.NONE ? terms.get(id) : (price << 1) | (terms.get(id) & 1);
        terms.put(id, lastTerms[i]);
      }
    }
  }

  @Override
  public void reset() {
    Arrays.setAll(books, i -> new OrderBook(this));
    trades = new TradeHash();
  }

  @Override
  public TradeHash run() {
    for (int i = 0; i < tape.size; i++) {
      int step = tape.steps[i];
      int at = i * DecodedOrders.WIDTH;
      OrderBook book = books[tape.books[i]];
      if (learning) {
        numbers[at + DecodedOrders.KEY] = usableId(numbers[at + DecodedOrders.KEY], step);
      }
      long id = numbers[at + DecodedOrders.KEY];
      long quantity = numbers[at + DecodedOrders.QUANTITY];
      if (step >= DecodedOrders.AMEND && learning) {
        tooLate[i] = filled.contains(id);
      }
      if (tooLate[i]) {
        continue;
      }
      if (step < DecodedOrders.AMEND) {
        book.enter(id, side(step), numbers[at + DecodedOrders.PRICE], quantity);
      }
      if ((step & DecodedOrders.IOC) != 0) {
        cancelled = 0;
        book.cancel(id, 0);
      }
      if (step == DecodedOrders.AMEND && cancelled > 0) {
        book.enter(
            id,
            side(lastTerms[i]),
            lastTerms[i] >> 1,
            quantity == Prices.NONE ? cancelled : quantity);
      }
    }
    learning = false;
    return trades;
  }

  /** Parity ignores a new order that has a filled one's id, so that order goes by another. */
  private long usableId(long id, int step) {
    if (step < DecodedOrders.AMEND && filled.contains(renamed.getOrDefault(id, id))) {
      renamed.put(id, --lastRenamed);
    }
    return renamed.getOrDefault(id, id);
  }

  private static Side side(long bits) {
    return (bits & DecodedOrders.SELL) == 0 ? Side.BUY : Side.SELL;
  }

  @Override
  public void match(
      long restingId, long incomingId, Side side, long price, long quantity, long remaining) {
    trades.add(price, quantity);
    if (learning && remaining == 0) {
      filled.add(restingId);
    }
  }

  @Override
  public void add(long id, Side side, long price, long size) {}

  @Override
  public void cancel(long id, long quantity, long remaining) {
    cancelled = quantity;
  }
}
