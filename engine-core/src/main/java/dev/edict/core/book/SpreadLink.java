package dev.edict.core.book;

import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A calendar spread and its legs, seen from one of the three. Buying the spread buys the front leg
 * and sells the back, so a price in the book {@code own} is implied by one in {@code first}, plus
 * or minus one in {@code second}.
 */
public record SpreadLink(Book own, Book first, Book second, int sign, Book spread, Book front) {
  /** One for each of the three books. */
  public static List<SpreadLink> among(Book spread, Book front, Book back) {
    return List.of(
        new SpreadLink(spread, front, back, -1, spread, front),
        new SpreadLink(front, spread, back, 1, spread, front),
        new SpreadLink(back, front, spread, -1, spread, front));
  }

  /** The side of the first book that a taker trades with. */
  public BookSide firstSide(Side taker) {
    return first.side(taker.opposite());
  }

  public BookSide secondSide(Side taker) {
    return second.side(sign > 0 ? taker.opposite() : taker);
  }

  /**
   * The price that two resting orders offer a taker, or {@link Prices#NONE} if any of the three may
   * not trade so.
   */
  long price(Side taker, @Nullable Order one, @Nullable Order other) {
    if (one == null || other == null) {
      return Prices.NONE;
    }
    long price = one.price + sign * other.price;
    boolean allowed =
        own.terms().tick().allows(price)
            && (price > 0 || own.terms().positivePrices() == null)
            && allows(own, taker, price)
            && allows(first, one.side(), one.price)
            && allows(second, other.side(), other.price);
    return allowed ? price : Prices.NONE;
  }

  /** The order derived to meet a real one keeps to the daily limit and, in a leg, to the band. */
  private boolean allows(Book book, Side real, long price) {
    Side derived = real.opposite();
    return book.phase == Phase.OPEN
        && !derived.beyond(price, book.dailyEdge(derived))
        && (book == spread
            || !derived.beyond(price, Book.edge(derived, book.runAnchor, book.ordinary().band())));
  }
}
