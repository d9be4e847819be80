package dev.edict.core.implied;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.Trader;
import dev.edict.core.allocation.Allocator;
import dev.edict.core.allocation.Trades;
import dev.edict.core.book.Book;
import dev.edict.core.book.Books;
import dev.edict.core.book.Ladder;
import dev.edict.core.book.Order;
import dev.edict.core.book.SpreadLink;
import dev.edict.core.book.SpreadLinks;
import dev.edict.core.book.Watcher;
import dev.edict.core.selftrade.SelfTrade;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Trades calendar spreads with their legs, first generation only. A match takes one real order in
 * each of the three books, and each trades with an order derived from the others.
 */
public final class Implied {

  private final Trades trades;
  private final Allocator allocator;
  private final Order derived = new Order();

  public Implied(Trades trades, Allocator allocator) {

    this.trades = trades;
    this.allocator = allocator;
    derived.state(Order.State.DERIVED);
  }

  /** Links a spread to its legs, opening their books, if the rules let all three take part. */
  public void link(Book spread, Books books) {
    List<String> legs = takesPart(spread) ? spread.contract.legs() : List.of();
    Book front = legs.isEmpty() ? null : books.reopen(legs.get(0));
    Book back = legs.isEmpty() ? null : books.reopen(legs.get(1));
    if (front != null && back != null && takesPart(front) && takesPart(back)) {
      SpreadLink.among(spread, front, back).forEach(link -> link.own().link(link));
    }
  }

  /** Links every book afresh, under the rules that it now follows. */
  public void relink(Books books) {
    books.all().forEach(Book::unlink);
    List.copyOf(books.all()).forEach(book -> link(book, books));
  }

  /** An implied order cannot be held, so it would be a way round any hold. */
  private static boolean takesPart(Book book) {
    return book.terms().implied() != null && book.ordinary().holdNs() == null;
  }

  /**
   * Trades real and implied orders by price, the real first. Returns whether the taker is still
   * live.
   */
  public boolean sweep(Order taker, SpreadLinks links, @Nullable SelfTrade selfTrade, long bound) {
    links.beginRun();
    while (true) {
      SpreadLink link = links.best(taker.side(), bound, false);
      long price = link == null ? bound : links.price;
      if (!allocator.sweep(taker, selfTrade, price, Allocator.ANY_PLACE, taker.book().runAnchor)) {
        return false;
      } else if (link == null || isStopped(link, taker, price)) {
        return true;
      }
      match(link, taker, price);
      if (!trades.goesOn(taker)) {
        return false;
      }
    }
  }

  /**
   * Trades a book's resting orders with the implied orders that they cross, which an opening or new
   * rules can leave.
   */
  public void uncross(Book book) {
    SpreadLinks links = book.links;
    if (links == null) {
      return;
    }
    links.beginRun();
    for (Side side : Side.values()) {
      Ladder resting = book.side(side).resting;
      for (Order order = resting.first(); order != null; order = resting.first()) {
        long bound =
            side.tighter(order.price, Book.edge(side, book.runAnchor, book.ordinary().band()));
        SpreadLink link = links.best(side, bound, false);
        if (link == null) {
          break;
        }
        match(link, order, links.price);
      }
    }
  }

  /** Only the rules of the taker's own book are asked. */
  private static boolean isStopped(SpreadLink link, Order taker, long price) {
    Watcher watcher = taker.book().watcher;
    Order one = requireNonNull(link.firstSide(taker.side()).resting.first());
    Order other = requireNonNull(link.secondSide(taker.side()).resting.first());
    return watcher != null
        && watcher.stops(
            taker, one, price, Math.min(taker.open, Math.min(one.shown(), other.shown())));
  }

  private void match(SpreadLink link, Order own, long price) {
    Order one = requireNonNull(link.firstSide(own.side()).resting.first());
    Order other = requireNonNull(link.secondSide(own.side()).resting.first());
    boolean incoming = own.state() != Order.State.RESTING;
    long quantity =
        Math.min(incoming ? own.open : own.shown(), Math.min(one.shown(), other.shown()));
    Order spread = own.book() == link.spread() ? own : one.book() == link.spread() ? one : other;
    Order front = own.book() == link.front() ? own : one;
    Order back = own == spread || own == front ? other : own;

    derive(front.id() + "+" + back.id(), spread, Trader.NOBODY, "", spread.open);
    fill(spread, spread == own ? price : spread.price, quantity, incoming);
    fillLeg(front, spread, front == own ? price : front.price, quantity, incoming);
    fillLeg(back, spread, back == own ? price : back.price, quantity, incoming);

    trades.settle(one);
    trades.settle(other);
    if (!incoming) {
      trades.settle(own);
    }
  }

  /** The spread order has already traded, so its quantity is counted back in. */
  private void fillLeg(Order leg, Order spread, long price, long quantity, boolean anyIncoming) {
    String id = spread.id() + "/" + leg.book().instrument();
    derive(id, spread, spread.trader, spread.account, spread.open + quantity);
    fill(leg, price, quantity, anyIncoming);
  }

  private void derive(String id, Order spread, Trader trader, String account, long open) {
    derived.id(id);
    derived.entry = spread.entry;
    derived.fields(spread.fields());
    derived.acceptedNs = spread.acceptedNs;
    derived.trader = trader;
    derived.account = account;
    derived.open = open;
    derived.filled = 0;
    derived.stopPrice(Prices.NONE);
    derived.display(Prices.NONE);
  }

  private void fill(Order real, long price, long quantity, boolean anyIncoming) {
    derived.face(real.book(), real.side().opposite());
    derived.price = price;
    Side aggressor = real.side();
    if (real.state() == Order.State.RESTING) {
      real.takeShown(quantity);
      aggressor = derived.side();
    }
    trades.make(
        real,
        derived,
        price,
        quantity,
        anyIncoming ? aggressor : null,
        real.book().runAnchor,
        real.book().terms().implied());
  }
}
