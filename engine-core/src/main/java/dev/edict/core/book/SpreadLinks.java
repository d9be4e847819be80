package dev.edict.core.book;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.selftrade.SelfTrade;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The links of one book, in the order in which their spreads were first used. Nothing here changes
 * a book's orders.
 */
public final class SpreadLinks {
  private final Book book;
  final List<SpreadLink> all = new ArrayList<>();

  /** The price of the last link that {@link #best} gave. */
  public long price;

  SpreadLinks(Book book) {
    this.book = book;
  }

  /** Fixes the anchors that every band is measured from while one order runs. */
  public void beginRun() {
    book.runAnchor = book.anchor;
    for (int i = 0; i < all.size(); i++) {
      SpreadLink link = all.get(i);
      link.first().runAnchor = link.first().anchor;
      link.second().runAnchor = link.second().anchor;
    }
  }

  /**
   * The link with the best price inside the bound, the first of equals; in a trial, as far as that
   * has got.
   */
  public @Nullable SpreadLink best(Side taker, long bound, boolean trial) {
    SpreadLink best = null;
    for (int i = 0; i < all.size(); i++) {
      SpreadLink link = all.get(i);
      long offered =
          link.price(taker, link.firstSide(taker).top(trial), link.secondSide(taker).top(trial));
      if (offered != Prices.NONE
          && (best == null ? !taker.beyond(offered, bound) : taker.beyond(price, offered))) {
        best = link;
        price = offered;
      }
    }
    return best;
  }

  /** What a taker on this side could see. */
  @Nullable ImpliedQuote quote(Side taker) {
    beginTrial(taker, false);
    SpreadLink link = best(taker, taker.unbounded(), true);
    long best = price;
    long quantity = 0;
    for (; link != null && price == best; link = best(taker, best, true)) {
      quantity += tryLevel(link, taker, false);
    }
    return quantity == 0 ? null : new ImpliedQuote(best, quantity);
  }

  /** How much the order would really get from real and implied orders together. */
  long quantity(Order taker, long bound, @Nullable SelfTrade selfTrade) {
    Side side = taker.side();
    beginTrial(side, true);
    long implied = 0;
    long reached = side.opposite().unbounded();
    while (true) {
      SpreadLink link = best(side, bound, true);
      long next = link == null ? bound : price;
      reached = side.beyond(next, reached) ? next : reached;
      long real = MatchPreview.untilPrevented(taker, reached, selfTrade);
      if (real < 0 || link == null || real + implied >= taker.open) {
        return Math.min(taker.open, implied + (real < 0 ? ~real : real));
      }
      implied += tryLevel(link, side, true);
    }
  }

  private void beginTrial(Side taker, boolean withReserve) {
    beginRun();
    for (int i = 0; i < all.size(); i++) {
      all.get(i).firstSide(taker).beginTrial(withReserve);
      all.get(i).secondSide(taker).beginTrial(withReserve);
    }
  }

  /** Uses up the smaller of the link's two levels. */
  private static long tryLevel(SpreadLink link, Side taker, boolean withReserve) {
    long quantity = Math.min(link.firstSide(taker).trialLeft, link.secondSide(taker).trialLeft);
    link.firstSide(taker).tryTaking(quantity, withReserve);
    link.secondSide(taker).tryTaking(quantity, withReserve);
    return quantity;
  }
}
