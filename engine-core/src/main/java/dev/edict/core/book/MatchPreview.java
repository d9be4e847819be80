package dev.edict.core.book;

import dev.edict.core.Prices;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.Side;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Restrictions;
import dev.edict.core.selftrade.SelfTrade;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an order would meet if it ran now. Nothing here changes a book. */
public final class MatchPreview {
  /** Hears of each resting order that a taker would trade with. */
  public interface Visitor {
    /**
     * Called for the slice now shown, and once more if the taker would reach the reserve behind it.
     */
    void wouldTrade(Order resting, long quantity, boolean fromReserve);
  }

  private MatchPreview() {}

  /** The furthest price at which the order may trade, measured from the anchor as it is now. */
  public static long bound(Order order, Handling handling) {
    long bound = withinLimits(order, handling);
    Restrictions.Limit own = handling.restrictions().bound();
    return own == null ? bound : order.side().tighter(bound, own.value());
  }

  private static long withinLimits(Order order, Handling handling) {
    Book book = order.book();
    Side side = order.side();
    if (order.price == Prices.NONE) {
      return side.tighter(book.anchorEdge(side, handling.marketRange()), book.dailyEdge(side));
    }
    long bandEdge = book.anchorEdge(side, handling.band());
    long dailyEdge = book.dailyEdge(side);
    // Nearly always the order's own price, so a predicted branch beats working out the least.
    return side.beyond(order.price, bandEdge) || side.beyond(order.price, dailyEdge)
        ? side.tighter(bandEdge, dailyEdge)
        : order.price;
  }

  /** Whether the best opposite price is inside the bound. */
  public static boolean meets(Order order, long bound) {
    Order best = order.own.against.first();
    return best != null && !order.side().beyond(best.price, bound);
  }

  /**
   * How much the order would really get: reserve and implied quantity count, and self-trades do
   * not.
   */
  public static long quantity(Order taker, long bound, @Nullable SelfTrade selfTrade) {
    SpreadLinks links = taker.book().links;
    if (taker.book().auction != null) {
      return 0;
    } else if (links != null) {
      return links.quantity(taker, bound, selfTrade);
    }
    long reached = untilPrevented(taker, bound, selfTrade);
    return Math.min(reached < 0 ? ~reached : reached, taker.open);
  }

  /**
   * The real quantity in reach, counted no further than the order needs; its complement if a
   * self-trade would end the run.
   */
  static long untilPrevented(Order taker, long bound, @Nullable SelfTrade selfTrade) {
    boolean proRata = !taker.book().terms().stages().isEmpty();
    long reached = 0;
    long shown = 0;
    long open = 0;
    Order resting = taker.own.against.first();
    for (;
        resting != null && !taker.side().beyond(resting.price, bound);
        resting = Ladder.after(resting)) {
      if (selfTrade == null || selfTrade.between(taker, resting) == null) {
        shown += resting.shown();
        open += resting.open;
      } else if (selfTrade.action(taker, resting) != SelfTradeAction.REJECT_RESTING) {
        // Refreshed slices would queue behind this order, and pro rata meets it before any other at
        // its price.
        return ~(proRata ? reached : reached + shown);
      }
      if (resting.next == null) {
        reached += open;
        shown = 0;
        open = 0;
      }
      if (reached + (proRata ? 0 : shown) >= taker.open) {
        return reached + shown;
      }
    }
    return reached;
  }

  /**
   * Shows the trades that the order would make if its book were first in first out, with no implied
   * orders. It allocates, so it is not for the hot path.
   */
  public static void preview(Order taker, Handling handling, Visitor visitor) {
    SelfTrade selfTrade = handling.selfTrade();
    long left = quantity(taker, bound(taker, handling), selfTrade);
    if (left < taker.open && handling.allOrNone() != null) {
      return;
    }
    List<Order> reserves = new ArrayList<>();
    Order resting = taker.own.against.first();
    for (; resting != null && left > 0; resting = Ladder.after(resting)) {
      if (selfTrade == null || selfTrade.between(taker, resting) == null) {
        long quantity = Math.min(left, resting.shown());
        visitor.wouldTrade(resting, quantity, false);
        left -= quantity;
        if (resting.open > resting.shown()) {
          reserves.add(resting);
        }
      }
      if (resting.next == null) {
        left = previewReserves(reserves, left, visitor);
        reserves.clear();
      }
    }
  }

  private static long previewReserves(List<Order> reserves, long left, Visitor visitor) {
    long afterOneRound = left;
    long hidden = 0;
    for (Order order : reserves) {
      long slice = Math.min(afterOneRound, Math.min(order.display(), order.open - order.shown()));
      if (slice > 0) {
        visitor.wouldTrade(order, slice, true);
      }
      afterOneRound -= slice;
      hidden += order.open - order.shown();
    }
    return Math.max(0, left - hidden);
  }
}
