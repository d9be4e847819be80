package dev.edict.core.book;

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
  private final Rules rules;
  private final int most;
  private final Consumer<Book> made;
  private final Ladder.Spares spares = new Ladder.Spares();
  private final Map<String, Book> byInstrument = new Object2ObjectHashMap<>();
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
    Book book = byInstrument.get(instrument);
    if (book == null && inOrder.size() < most) {
      book = reopen(instrument);
    }
    last = book;
    return book;
  }

  public void drop(Book book) {
    byInstrument.remove(book.instrument());
    inOrder.remove(book);
    last = null;
  }

  /** Returns how many went. */
  public int dropAll(Set<Book> unwanted) {
    unwanted.forEach(book -> byInstrument.remove(book.instrument()));
    inOrder.removeIf(unwanted::contains);
    last = null;
    return unwanted.size();
  }

  /** As {@link #open}, for a book that was saved or is a spread's leg: there is always room. */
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
