package dev.edict.live.trading;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.ImpliedQuote;
import dev.edict.core.book.Order;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the market may see of a book: shown quantity by price, and nothing else. */
public final class Depth {
  /**
   * One price on one side.
   *
   * @param orders how many rest there; none for an implied level
   * @param implied whether it is derived from other books
   */
  public record Level(Side side, String price, long quantity, int orders, boolean implied) {}

  private Depth() {}

  /** The best {@code most} levels, best first, and then the best implied level if there is one. */
  public static List<Level> of(@Nullable Book book, Side side, int most) {
    if (book == null) {
      return List.of();
    }
    Gatherer levels = new Gatherer(side, book.terms().tick().decimals(), most);
    book.whileResting(side, levels::add);
    levels.close();
    ImpliedQuote implied = book.implied(side);
    if (implied != null) {
      levels.all.add(
          new Level(
              side, Prices.format(implied.price(), levels.decimals), implied.quantity(), 0, true));
    }
    return levels.all;
  }

  private static final class Gatherer {
    final List<Level> all = new ArrayList<>();
    final int decimals;
    private final Side side;
    private final int most;
    private long price;
    private long quantity;
    private int orders;

    Gatherer(Side side, int decimals, int most) {
      this.side = side;
      this.decimals = decimals;
      this.most = most;
    }

    boolean add(Order order) {
      if (order.price() != price) {
        close();
      }
      if (all.size() == most) {
        return false;
      }
      price = order.price();
      quantity += order.shown();
      orders++;
      return true;
    }

    void close() {
      if (orders > 0) {
        all.add(new Level(side, Prices.format(price, decimals), quantity, orders, false));
      }
      quantity = 0;
      orders = 0;
    }
  }
}
