package dev.edict.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;

/** The pre-open's indicative price, and the match that opens a market. */
final class Openings {
  private final Floor floor;
  private final Trades trades;
  private final ArrayDeque<Book> changed = new ArrayDeque<>();

  /** Whether {@link #publish()} has anything to look at. */
  boolean hasNews;

  Openings(Floor floor, Trades trades) {
    this.floor = floor;
    this.trades = trades;
  }

  /** Sets the phase, and trades nothing. */
  void enter(Book book, Phase phase) {
    if (phase != Phase.PRE_OPEN) {
      book.enter(phase, null);
    } else if (book.auction == null) {
      Auction auction = new Auction(book, this::note);
      book.enter(phase, auction);
      auction.touch();
    }
  }

  private void note(Book book) {
    changed.add(book);
    hasNews = true;
  }

  /** Tells the listener of each indicative price or volume that has changed. */
  void publish() {
    solve(floor.listener);
  }

  /**
   * Works out the indicative prices of restored books, which were published before they were saved.
   */
  void resume() {
    solve(new Listener() {});
  }

  private void solve(Listener listener) {
    hasNews = false;
    for (Book book = changed.poll(); book != null; book = changed.poll()) {
      Auction auction = book.auction;
      if (auction != null) {
        long price = auction.price;
        long volume = auction.volume;
        auction.solve();
        if (auction.price != price || auction.volume != volume) {
          listener.indicated(floor.stamp, book, auction.price, auction.volume);
        }
      }
    }
  }

  /**
   * Trades all that crosses at one price, each side in priority order. Nobody takes, so no
   * self-trade is prevented.
   */
  void uncross(Book book) {
    Order buy = book.side(Side.BUY).resting.first();
    if (buy == null || !Reach.meets(buy, buy.price)) {
      return;
    }
    Auction auction = new Auction(book, unused -> {});
    auction.solve();
    long anchor = book.anchor;
    for (long left = auction.volume; left > 0; ) {
      buy = requireNonNull(book.side(Side.BUY).resting.first());
      Order sell = requireNonNull(book.side(Side.SELL).resting.first());
      long quantity = Math.min(buy.shown, sell.shown);
      buy.shown -= quantity;
      sell.shown -= quantity;
      trades.make(buy, sell, auction.price, quantity, null, anchor, book.terms().opening());
      trades.settle(buy);
      trades.settle(sell);
      left -= quantity;
    }
  }
}
