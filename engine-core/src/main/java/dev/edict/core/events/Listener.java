package dev.edict.core.events;

import dev.edict.core.Action;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.book.Book;
import dev.edict.core.book.Cross;
import dev.edict.core.book.Order;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * Hears what the engine does, in order. Every argument is reused after the call returns, so copy
 * what you keep. A listener must not call the engine.
 */
public interface Listener {
  /** An order, or a cross under its own id, passed its entry checks. */
  default void accepted(Stamp stamp, Order order, Handling handling) {}

  /** {@code restedAt} is its price before, or {@link Prices#NONE} if it was not resting. */
  default void amended(Stamp stamp, Order order, Handling handling, long restedAt) {}

  /** Follows {@link #amended}, with what it changed. {@code addedLots} is below zero for a cut. */
  default void revised(Stamp stamp, Order order, long addedLots, boolean repriced) {}

  /**
   * A stop is about to run as a limit order.
   *
   * @param cascade the rule that cut its limit, if one did
   */
  default void elected(Stamp stamp, Order order, Handling handling, @Nullable Ruling cascade) {}

  /** What was left of an incoming order took a place in the book. */
  default void rested(Stamp stamp, Order order) {}

  default void traded(Stamp stamp, Fill fill) {}

  /** The order's open quantity is the quantity cancelled. */
  default void cancelled(Stamp stamp, Order order, Cause cause) {}

  /**
   * A request was refused and changed nothing.
   *
   * @param order the order that it named or would have made, if the engine got that far
   */
  default void rejected(Stamp stamp, Request request, @Nullable Order order, Cause cause) {}

  /** A request about this order will run at {@code untilNs}. */
  default void delayed(Stamp stamp, Order order, long untilNs, @Nullable Ruling ruling) {}

  /** A request for quotes, plain or made by a cross. It is never a live order. */
  default void quotesRequested(Stamp stamp, Order rfq) {}

  /** A cross's window has ended, and its sides are about to trade or be cancelled. */
  default void crossEnded(Stamp stamp, Cross cross) {}

  /** A book's anchor, settlement or phase was set: by a request, or else by a rule. */
  default void marketSet(Stamp stamp, Book book, Action action, @Nullable Ruling ruling) {}

  /**
   * The price at which a market in its pre-open would now open, or {@link Prices#NONE}, and what
   * would trade.
   */
  default void indicated(Stamp stamp, Book book, long price, long volume) {}

  /** A whole product's phase was set, or with an empty name the venue's. Its books follow. */
  default void productSet(Stamp stamp, String product, Phase phase, Ruling ruling) {}

  /** A rule has done something that changes no order and no price. */
  default void noted(Stamp stamp, Note note, Ruling ruling) {}
}
