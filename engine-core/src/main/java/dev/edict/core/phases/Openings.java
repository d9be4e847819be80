package dev.edict.core.phases;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Phase;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.allocation.Trades;
import dev.edict.core.book.Auction;
import dev.edict.core.book.Book;
import dev.edict.core.book.MatchPreview;
import dev.edict.core.book.Order;
import dev.edict.core.context.EngineContext;
import dev.edict.core.events.Listener;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** The pre-open's indicative price, and the match that opens a market. */
public final class Openings {
  private final EngineContext context;
  private final Trades trades;
  private final ArrayDeque<Book> changed = new ArrayDeque<>();

  /** Whether {@link #publish()} has anything to look at. */
  public boolean hasNews;

  public Openings(EngineContext context, Trades trades) {
    this.context = context;
    this.trades = trades;
  }

  /** Sets the phase, and trades nothing. */
  public void enter(Book book, Phase phase) {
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
  public void publish() {
    solve(context.listener);
  }

  /**
   * Works out the indicative prices of restored books, which were published before they were saved.
   */
  public void resume() {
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
          listener.indicated(context.stamp, book, auction.price, auction.volume);
        }
      }
    }
  }

  /**
   * Trades all that crosses at one price, each side in priority order. Nobody takes, so no
   * self-trade is prevented.
   */
  public void uncross(Book book, @Nullable Ruling ruling) {
    Order buy = book.side(Side.BUY).resting.first();
    if (buy == null || !MatchPreview.meets(buy, buy.price)) {
      return;
    }
    Auction auction = book.auction;
    if (auction == null) {
      auction = new Auction(book, unused -> {});
      auction.solve();
    } else {
      publish();
    }
    long anchor = book.anchor;
    for (long left = auction.volume; left > 0; ) {
      buy = requireNonNull(book.side(Side.BUY).resting.first());
      Order sell = requireNonNull(book.side(Side.SELL).resting.first());
      long quantity = Math.min(buy.shown(), sell.shown());
      auction.add(buy, -quantity);
      auction.add(sell, -quantity);
      buy.takeShown(quantity);
      sell.takeShown(quantity);
      trades.make(buy, sell, auction.price, quantity, null, anchor, ruling);
      trades.settle(buy);
      trades.settle(sell);
      left -= quantity;
    }
  }
}
