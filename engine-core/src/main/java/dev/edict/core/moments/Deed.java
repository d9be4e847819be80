package dev.edict.core.moments;

import dev.edict.core.Ruling;
import dev.edict.core.book.Book;
import java.util.List;

/**
 * An effect, with where it falls and the rule behind it.
 *
 * @param book the book whose moment it was
 */
public record Deed(MarketEffect effect, Extent extent, Book book, Ruling ruling) {
  /** The reason given when a rule cannot be carried out. */
  public static final String RULE_FAILED = "rule-failed";

  /** The books that an effect reaches. Beyond its own, only where its rule is in force. */
  public enum Extent {
    BOOK,
    PRODUCT,
    VENUE;

    /** A book's instrument or its product; empty for the venue. */
    public String of(Book book) {
      return this == BOOK ? book.instrument() : this == PRODUCT ? book.contract.product() : "";
    }
  }

  public String subject() {
    return extent.of(book);
  }

  public boolean reaches(Book other) {
    return extent == Extent.BOOK
        ? other == book
        : other.decisions().follows(ruling.rule())
            && (extent == Extent.VENUE || other.contract.product().equals(subject()));
  }

  /** Equal for two deeds of which the second would only repeat the first. */
  public List<Object> identity() {
    Object what = effect;
    if (effect instanceof MarketEffect.CancelOrders cancel) {
      what = List.of(cancel.orders(), cancel.refusal().reason());
    } else if (effect instanceof MarketEffect.Add add) {
      what = List.of(add.name(), add.key(), add.occasion());
    }
    return List.of(what, extent, subject(), ruling.rule());
  }
}
