package dev.edict.core.allocation;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Ruling;
import dev.edict.core.book.Book;
import dev.edict.core.book.Ladder;
import dev.edict.core.book.Order;
import dev.edict.core.book.Watcher;
import dev.edict.core.context.EngineContext;
import dev.edict.core.rules.Stage;
import dev.edict.core.selftrade.SelfTrade;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shares a taker out among the real orders of its own book: first in first out, or in stages. */
public final class Allocator {
  /** Lets a sweep take orders at its bound whenever they took their place. */
  public static final long ANY_PLACE = Long.MAX_VALUE;

  private static final Stage THE_REST =
      new Stage("", Long.MAX_VALUE, 1, 1, Stage.Method.FIRST_IN, 1);
  private static final Comparator<Order> LARGEST =
      Comparator.comparingLong(order -> -order.shown());

  private final EngineContext context;
  private final Trades trades;

  /** The orders that take part in the stage in hand. */
  private final List<Order> members = new ArrayList<>();

  public Allocator(EngineContext context, Trades trades) {
    this.context = context;
    this.trades = trades;
  }

  /**
   * Trades with resting orders up to the bound, or until a rule stops it. At the bound itself, it
   * takes only those whose place is {@code lastPlace} or earlier. Returns whether the taker is
   * still live.
   */
  public boolean sweep(
      Order taker, @Nullable SelfTrade selfTrade, long bound, long lastPlace, long anchor) {
    Ladder ladder = taker.own.against;
    Book book = taker.book();
    boolean staged = !book.terms().stages().isEmpty();
    for (Order first = ladder.first(); first != null && book.stop == null; first = ladder.first()) {
      if (taker.side().beyond(first.price, bound)
          || (first.place > lastPlace && first.price == bound)) {
        break;
      }
      boolean live =
          staged
              ? inStages(
                  taker, first, selfTrade, first.price == bound ? lastPlace : ANY_PLACE, anchor)
              : firstIn(taker, first, selfTrade, anchor);
      if (!live) {
        return false;
      }
    }
    return true;
  }

  private boolean firstIn(Order taker, Order resting, @Nullable SelfTrade selfTrade, long anchor) {
    Ruling prevention = selfTrade == null ? null : selfTrade.between(taker, resting);
    if (prevention != null) {
      return trades.prevent(taker, resting, requireNonNull(selfTrade), prevention);
    }
    trades.take(taker, resting, Math.min(taker.open, resting.shown()), anchor);
    return trades.goesOn(taker);
  }

  /**
   * One round over what is now shown at one price. The taker reaches all of it at once, its owner's
   * orders included. The stages apply only if it wants less than that.
   */
  private boolean inStages(
      Order taker, Order first, @Nullable SelfTrade selfTrade, long lastPlace, long anchor) {
    long newest = Math.min(lastPlace, context.lastPlace);
    long price = first.price;
    long shown = 0;
    for (Order resting = first; resting != null && resting.place <= newest; ) {
      Order following = resting.next;
      Ruling prevention = selfTrade == null ? null : selfTrade.between(taker, resting);
      if (prevention == null) {
        shown += resting.shown();
      } else if (!trades.prevent(taker, resting, requireNonNull(selfTrade), prevention)) {
        return false;
      }
      resting = following;
    }
    List<Stage> stages = taker.open < shown ? taker.book().terms().stages() : List.of();
    for (int i = 0; i <= stages.size() && taker.open > 0; i++) {
      Stage stage = i < stages.size() ? stages.get(i) : THE_REST;
      share(taker, stage, gather(taker, stage, price, newest), anchor);
    }
    return trades.goesOn(taker);
  }

  /** Lists a stage's orders in the order in which they trade, and returns all that they show. */
  private long gather(Order taker, Stage stage, long price, long newest) {
    members.clear();
    Watcher watcher = stage.orderClass().isEmpty() ? null : taker.book().watcher;
    long shown = 0;
    Order resting = taker.own.against.first();
    for (;
        resting != null && resting.price == price && resting.place <= newest;
        resting = resting.next) {
      if (watcher == null || watcher.isIn(stage.orderClass(), resting, taker)) {
        members.add(resting);
        shown += resting.shown();
      }
    }
    if (stage.method() == Stage.Method.LAST_IN) {
      Collections.reverse(members);
    } else if (stage.method() == Stage.Method.LARGEST_FIRST) {
      members.sort(LARGEST);
    }
    return shown;
  }

  private void share(Order taker, Stage stage, long shown, long anchor) {
    long pool =
        Math.min(
            Math.min(shown, stage.mostLots()),
            scaled(taker.open, stage.numerator(), stage.denominator()));
    long left = pool;
    for (int i = 0; i < members.size() && left > 0 && taker.book().stop == null; i++) {
      Order resting = members.get(i);
      long due =
          switch (stage.method()) {
            case PRO_RATA -> scaled(pool, resting.shown(), shown);
            case EQUAL -> pool / members.size();
            case FIRST_IN, LAST_IN, LARGEST_FIRST -> left;
          };
      long lots = Math.min(due, resting.shown());
      if (lots >= stage.leastLots()) {
        trades.take(taker, resting, lots, anchor);
        left -= lots;
      }
    }
  }

  private static long scaled(long lots, long part, long whole) {
    return Math.multiplyHigh(lots, part) == 0 && lots * part >= 0
        ? lots * part / whole
        : BigInteger.valueOf(lots)
            .multiply(BigInteger.valueOf(part))
            .divide(BigInteger.valueOf(whole))
            .longValue();
  }
}
