package dev.edict.core.snapshots;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.Action;
import dev.edict.core.Request;
import dev.edict.core.book.Book;
import dev.edict.core.book.BookSide;
import dev.edict.core.book.Books;
import dev.edict.core.book.Order;
import dev.edict.core.context.DelayedRequests;
import dev.edict.core.context.EngineContext;
import dev.edict.core.crossing.Crossing;
import dev.edict.core.moments.Moments;

/**
 * Rebuilds a new engine from a saved state. Throws {@link IllegalArgumentException} if the rules do
 * not fit it.
 */
public final class Restorer implements Saved.Sink {
  private final EngineContext context;
  private final Books books;
  private final Crossing crossing;
  private final Moments moments;
  private final MemoryState memory;
  private final Runnable clock;
  private final Runnable done;
  private Book market = Book.NONE;

  public Restorer(
      EngineContext context,
      Books books,
      Crossing crossing,
      Moments moments,
      MemoryState memory,
      Runnable clock,
      Runnable done) {
    this.moments = moments;
    this.memory = memory;
    this.done = done;
    this.context = context;
    this.books = books;
    this.crossing = crossing;
    this.clock = clock;
  }

  @Override
  public void counters(Saved.Counters counters) {
    context.tradeDay = counters.tradeDay();
    context.lastPlace = counters.lastPlace();
    context.lastTrade = counters.lastTrade();
    context.stamp.timeNs = counters.timeNs();
    context.stamp.request = counters.requests();
    context.requests = counters.requests();
    context.turnNs = counters.turnNs();
    clock.run();
  }

  @Override
  public void market(Saved.Market saved) {
    market = book(saved.instrument());
    market.follow(moments.refined(market, market.decisions()));
    market.enter(saved.phase(), null);
    market.ownPhase = saved.phase();
    market.anchor = saved.anchor();
    market.settleAt(saved.settlement());
  }

  @Override
  public void hold(Saved.Hold hold) {
    BookSide side = market.side(hold.side());
    side.holdEndsNs = hold.endsNs();
    side.lastDueNs = hold.lastDueNs();
    side.holdRuling = hold.ruling();
  }

  @Override
  public void order(Saved.Live saved) {
    Request terms = saved.terms();
    Order order = context.orders.take();
    order.enter(terms, book(terms.instrument), saved.entry());
    order.price = terms.price;
    order.state(saved.state());
    order.filled = saved.filled();
    order.shown(saved.shown());
    order.place = saved.place();
    order.placedNs(saved.placedNs());
    order.sliceNs(saved.sliceNs());
    order.laterSlice(saved.laterSlice());
    order.acceptedNs = saved.acceptedNs();
    order.delayedUntilNs(saved.delayedUntilNs());
    context.orders.add(order);
    if (order.state() != Order.State.HELD) {
      if (!order
          .book()
          .terms()
          .tick()
          .allows(order.state() == Order.State.RESTING ? order.price : order.stopPrice())) {
        throw new IllegalArgumentException(
            "the order " + order.id() + " is off the tick of these rules");
      }
      order.book().add(order);
    }
  }

  @Override
  public void timer(Saved.Timer saved) {
    Request request = saved.request();
    Order order =
        request.action == Action.CROSS
            ? crossing.restore(
                request, book(request.instrument), saved.entry(), saved.place(), saved.ruling())
            : requireNonNullElse(context.orders.find(request.id, request.key), Order.NONE);
    DelayedRequests.Timer timer =
        context.delayed.add(saved.dueNs(), request, saved.requestNumber(), order, saved.ruling());
    timer.entry = saved.entry();
    timer.place = saved.place();
    timer.takes = saved.takes();
  }

  @Override
  public void item(Saved.Item item) {
    memory.restore(item);
  }

  @Override
  public void end() {
    done.run();
  }

  private Book book(String instrument) {
    Book book = books.reopen(instrument);
    if (book == null) {
      throw new IllegalArgumentException(instrument + " is not listed under these rules");
    }
    return book;
  }
}
