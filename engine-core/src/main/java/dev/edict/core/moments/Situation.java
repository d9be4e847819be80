package dev.edict.core.moments;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.Books;
import dev.edict.core.book.Order;
import dev.edict.core.context.EngineContext;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.Rules;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a rule can see at one moment. The engine reuses a few instances, and sets only the
 * members that the moment has. Numbers that it lacks are {@link Prices#NONE}.
 */
public final class Situation {
  public final EngineContext context;
  public final Rules calendar;
  public final Books books;
  public final Memory memory;
  public final Accounts accounts;

  public Moment moment = Moment.REQUEST;
  public Book book = Book.NONE;

  /** The order that the moment is about: in a trade, the taker or else the buyer. */
  public @Nullable Order order;

  /** The order that it trades with. */
  public @Nullable Order other;

  /** How the order is handled, at a request. */
  public @Nullable Handling handling;

  /** The side that took, in a trade. */
  public @Nullable Side aggressor;

  public long price;
  public long quantity;

  /** What an amendment, a new anchor or a new settlement replaces. */
  public long earlierPrice = Prices.NONE;

  public long earlierLots = Prices.NONE;
  public Phase earlierPhase = Phase.OPEN;

  /** The extremes of the trades of a run that has finished. */
  public long low;

  public long high;

  /** A cancel's or a refusal's reason, or a timer's name. */
  public String name = "";

  /** The parts of a timer's key, where no order gives them. */
  public Map<String, String> carried = Map.of();

  public Situation(
      EngineContext context, Rules calendar, Books books, Memory memory, Accounts accounts) {
    this.context = context;
    this.calendar = calendar;
    this.books = books;
    this.memory = memory;
    this.accounts = accounts;
  }

  /** Another, in the same engine, that is about nothing yet. */
  public Situation blank() {
    return new Situation(context, calendar, books, memory, accounts);
  }

  public long nowNs() {
    return context.stamp.timeNs;
  }

  /** The order, which the moment must have. */
  public Order order() {
    return requireNonNull(order);
  }

  /** Turns to a moment, with no amendment and no counterparty. */
  public Situation at(Moment when, Book where, @Nullable Order about) {
    moment = when;
    book = where;
    order = about;
    other = null;
    aggressor = null;
    name = "";
    earlierPrice = Prices.NONE;
    earlierLots = Prices.NONE;
    earlierPhase = where.phase;
    price = about == null ? Prices.NONE : about.price;
    quantity = about == null ? Prices.NONE : about.open;
    return this;
  }

  Situation trade(Moment when, Order own, Order counter, long at, long lots, @Nullable Side taker) {
    at(when, own.book(), own);
    other = counter;
    aggressor = taker;
    price = at;
    quantity = lots;
    return this;
  }
}
