package dev.edict.core.book;

import dev.edict.core.Prices;
import dev.edict.core.rules.ContractTerms;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.agrona.collections.Object2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** The books, each made on first use. */
public final class Books {
  /** An option, however its strike is spelt. */
  private record Strike(String underlying, String right, long price) {
    static @Nullable Strike of(ContractTerms terms) {
      return terms.strike() == Prices.NONE
          ? null
          : new Strike(terms.underlying(), terms.right(), terms.strike());
    }
  }

  private final Rules rules;
  private final int most;
  private final Consumer<Book> made;
  private final Ladder.Spares spares = new Ladder.Spares();
  private final Map<String, Book> byInstrument = new Object2ObjectHashMap<>();
  private final Map<Strike, List<Book>> byStrike = new Object2ObjectHashMap<>();
  private final List<Book> inOrder = new ArrayList<>();
  private @Nullable Book last;
  private long opened;

  /** {@code made} hears of each new book, and may open others. */
  public Books(Rules rules, int most, Consumer<Book> made) {
    this.made = made;
    this.most = most;
    this.rules = rules;
  }

  /**
   * The instrument's book, or null if the venue does not list it or there is no room for another.
   */
  public @Nullable Book open(String instrument) {
    Book book = last;
    return book != null && book.instrument().equals(instrument) ? book : lookUp(instrument);
  }

  private @Nullable Book lookUp(String instrument) {
    Book book = named(instrument);
    if (book == null && inOrder.size() < most) {
      book = reopen(instrument);
    }
    last = book;
    return book;
  }

  /**
   * The book that a symbol names, if it has been used. Two spellings that each got a book under
   * earlier rules keep them.
   */
  public @Nullable Book named(String instrument) {
    Book book = byInstrument.get(instrument);
    if (book != null || byStrike.isEmpty()) {
      return book;
    }
    Decisions decisions = rules.decisions(instrument);
    Strike strike =
        decisions == null || decisions.terms().oneBookPerStrike() == null
            ? null
            : Strike.of(rules.contract(instrument));
    List<Book> spellings = strike == null ? null : byStrike.get(strike);
    return spellings == null ? null : spellings.get(0);
  }

  private void index(Book book) {
    Strike strike = Strike.of(book.contract);
    if (strike != null) {
      byStrike.computeIfAbsent(strike, unused -> new ArrayList<>(1)).add(book);
    }
  }

  private void unindex(Book book) {
    byInstrument.remove(book.instrument());
    Strike strike = Strike.of(book.contract);
    List<Book> spellings = strike == null ? null : byStrike.get(strike);
    if (spellings != null && spellings.remove(book) && spellings.isEmpty()) {
      byStrike.remove(strike);
    }
  }

  public void drop(Book book) {
    unindex(book);
    inOrder.remove(book);
    last = null;
  }

  /** Returns how many went. */
  public int dropAll(Set<Book> unwanted) {
    unwanted.forEach(this::unindex);
    inOrder.removeIf(unwanted::contains);
    last = null;
    return unwanted.size();
  }

  /**
   * As {@link #open}, for a book that was saved or is a spread's leg: there is always room, and the
   * spelling is exact.
   */
  public @Nullable Book reopen(String instrument) {
    Book book = byInstrument.get(instrument);
    if (book == null) {
      Decisions decisions = rules.decisions(instrument);
      if (decisions == null) {
        return null;
      }
      book = new Book(instrument, rules.contract(instrument), decisions, spares);
      book.number = ++opened;
      byInstrument.put(instrument, book);
      inOrder.add(book);
      index(book);
      made.accept(book);
    }
    return book;
  }

  /** The instrument's book, if it has been used. */
  public @Nullable Book find(String instrument) {
    return byInstrument.get(instrument);
  }

  /** In order of first use. */
  public List<Book> all() {
    return Collections.unmodifiableList(inOrder);
  }
}
