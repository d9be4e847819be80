package dev.edict.core.allocation;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Ruling;
import dev.edict.core.book.Ladder;
import dev.edict.core.book.Order;
import dev.edict.core.context.EngineContext;
import dev.edict.core.rules.Figure;
import dev.edict.core.selftrade.SelfTrade;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Shares a taker out among the real orders of its own book: first in first out, or pro rata. */
public final class Allocator {
  /** Lets a sweep take orders at its bound whenever they took their place. */
  public static final long ANY_PLACE = Long.MAX_VALUE;

  private final EngineContext context;
  private final Trades trades;

  public Allocator(EngineContext context, Trades trades) {
    this.context = context;
    this.trades = trades;
  }

  /**
   * Trades with resting orders up to the bound. At the bound itself, it takes only those whose
   * place is {@code lastPlace} or earlier. Returns whether the taker is still live.
   */
  public boolean sweep(
      Order taker, @Nullable SelfTrade selfTrade, long bound, long lastPlace, long anchor) {
    Ladder ladder = taker.own.against;
    Figure leastShare = taker.book.terms().leastShare();
    for (Order first = ladder.first(); first != null; first = ladder.first()) {
      if (taker.side.beyond(first.price, bound)
          || (first.place > lastPlace && first.price == bound)) {
        break;
      }
      boolean live =
          leastShare == null
              ? firstIn(taker, first, selfTrade, anchor)
              : proRata(
                  taker,
                  first,
                  selfTrade,
                  first.price == bound ? lastPlace : ANY_PLACE,
                  leastShare.value(),
                  anchor);
      if (!live) {
        return false;
      }
    }
    return true;
  }

  private boolean firstIn(Order taker, Order resting, @Nullable SelfTrade selfTrade, long anchor) {
    Ruling prevention = selfTrade == null ? null : selfTrade.between(taker, resting);
    if (prevention != null) {
      return trades.prevent(taker, resting, requireNonNull(selfTrade).action, prevention);
    }
    trades.take(taker, resting, Math.min(taker.open, resting.shown), anchor);
    return trades.goesOn(taker);
  }

  /**
   * One round over what is now shown at one price. The taker reaches all of it at once, its owner's
   * orders included.
   */
  private boolean proRata(
      Order taker,
      Order first,
      @Nullable SelfTrade selfTrade,
      long lastPlace,
      long leastShare,
      long anchor) {
    long newest = Math.min(lastPlace, context.lastPlace);
    long shown = 0;
    Order start = null;
    for (Order resting = first; resting != null && resting.place <= newest; ) {
      Order following = resting.next;
      Ruling prevention = selfTrade == null ? null : selfTrade.between(taker, resting);
      if (prevention == null) {
        shown += resting.shown;
        start = start == null ? resting : start;
      } else if (!trades.prevent(taker, resting, requireNonNull(selfTrade).action, prevention)) {
        return false;
      }
      resting = following;
    }
    long wanted = taker.open;
    // A share is then less than its order shows, so no order leaves the queue in this step.
    for (Order resting = wanted < shown ? start : null;
        resting != null && resting.place <= newest;
        resting = resting.next) {
      long share = share(wanted, resting.shown, shown);
      if (share > 0 && share >= leastShare) {
        trades.take(taker, resting, share, anchor);
      }
    }
    for (Order resting = start; resting != null && resting.place <= newest && taker.open > 0; ) {
      Order following = resting.next;
      trades.take(taker, resting, Math.min(taker.open, resting.shown), anchor);
      resting = following;
    }
    return trades.goesOn(taker);
  }

  private static long share(long wanted, long part, long whole) {
    return Math.multiplyHigh(wanted, part) == 0 && wanted * part >= 0
        ? wanted * part / whole
        : BigInteger.valueOf(wanted)
            .multiply(BigInteger.valueOf(part))
            .divide(BigInteger.valueOf(whole))
            .longValue();
  }
}
