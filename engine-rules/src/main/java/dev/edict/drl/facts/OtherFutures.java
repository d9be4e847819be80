package dev.edict.drl.facts;

import dev.edict.core.Prices;
import dev.edict.core.book.Book;
import dev.edict.core.moments.Key;
import dev.edict.core.moments.Situation;
import dev.edict.drl.values.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks up the futures of any product, nearest month first. Only those with an anchor count, so
 * that an order for a month with no price, or the dropping of its empty book, moves no rank.
 */
final class OtherFutures implements FactType.Lookup {
  private static final List<String> RANKS =
      IntStream.rangeClosed(1, 240).mapToObj(Integer::toString).toList();
  private static final List<Key> KEYS =
      List.of(
          new Key(Key.PRODUCT, false, s -> s.book.contract.product()),
          new Key("rank", false, s -> null));

  private OtherFutures() {}

  static FactType fact() {
    List<FactField> fields =
        new ArrayList<>(
            List.of(
                FactField.<Found>text("product", "Its product's code.", (s, f) -> f.key[0]),
                FactField.<Found>number(
                    "rank",
                    Type.NUMBER,
                    "1 for the nearest month that has an anchor.",
                    (s, f) -> RANKS.indexOf(f.key[1]) + 1),
                FactField.<Found>text("symbol", "Its symbol.", (s, f) -> f.book.instrument()),
                FactField.<Found>text(
                    "month", "Its month, as in `H26`.", (s, f) -> f.book.contract.month())));
    fields.addAll(MarketFacts.<Found>prices(found -> found.book));
    return FactType.of(
        "Future",
        "Any future that has an anchor, and the top of its book. It is of the moment's product, unless `product ==` names another. Choose it with `rank ==`, or the rule goes through the product's months.",
        OrderFacts.LIVE,
        new OtherFutures(),
        fields);
  }

  static long rankOf(Situation situation, Book own) {
    String product = own.contract.product();
    if (!counts(own, product)) {
      return Prices.NONE;
    }
    int rank = 1;
    for (Book book = next(situation, product, null);
        book != null && book != own;
        book = next(situation, product, book)) {
      rank++;
    }
    return rank;
  }

  @Override
  public List<Key> keys() {
    return KEYS;
  }

  @Override
  public Found blank(Circumstances circumstances) {
    return new Found(KEYS.size());
  }

  @Override
  public boolean find(Situation situation, Found found) {
    Book book = null;
    for (int left = RANKS.indexOf(found.key[1]); left >= 0; left--) {
      book = next(situation, found.key[0], book);
      if (book == null) {
        return false;
      }
      found.book = book;
    }
    return book != null;
  }

  @Override
  public List<String[]> choices(Situation situation, @Nullable String[] parts) {
    String product = Objects.requireNonNullElse(parts[0], situation.book.contract.product());
    String rank = parts[1];
    if (rank != null) {
      return List.<String[]>of(new String[] {product, rank});
    }
    long months = situation.books.all().stream().filter(book -> counts(book, product)).count();
    return RANKS.stream().limit(months).map(one -> new String[] {product, one}).toList();
  }

  /** The nearest month that is later than {@code after}, or with null the nearest of all. */
  private static @Nullable Book next(Situation situation, String product, @Nullable Book after) {
    Book nearest = null;
    List<Book> books = situation.books.all();
    for (int i = 0; i < books.size(); i++) {
      Book book = books.get(i);
      if (counts(book, product)
          && (after == null || place(situation, book) > place(situation, after))
          && (nearest == null || place(situation, book) < place(situation, nearest))) {
        nearest = book;
      }
    }
    return nearest;
  }

  private static boolean counts(Book book, String product) {
    return book.anchor != Prices.NONE
        && book.contract.right().isEmpty()
        && !book.contract.month().isEmpty()
        && book.contract.product().equals(product);
  }

  /**
   * Rises with the month, whose letters are in the alphabet's order. Its two digits fall in the
   * century that starts about twenty years before the trade date.
   */
  private static long place(Situation situation, Book book) {
    String month = book.contract.month();
    long earliest = 1970 + situation.context.tradeDay / 365 - 20;
    long year = Math.floorMod(Integer.parseInt(month, 1, month.length(), 10) - earliest, 100L);
    return year * Character.MAX_VALUE + month.charAt(0);
  }
}
