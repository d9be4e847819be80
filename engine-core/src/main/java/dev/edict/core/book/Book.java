package dev.edict.core.book;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.Trader;
import dev.edict.core.rules.ContractTerms;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Reason;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.RequestKind;
import dev.edict.core.rules.Terms;
import dev.edict.core.rules.Tick;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One instrument's market. Prices that it does not have yet are {@link Prices#NONE}. */
public final class Book {
  /** Fills references until their first real value. It has no rules, and is never asked for any. */
  public static final Book NONE = new Book("", ContractTerms.of(""), null, new Ladder.Spares());

  private final String instrument;

  /** By ordinal: an index, unlike a test of the side, cannot be mispredicted. */
  private final BookSide[] sides;

  private @Nullable Decisions decisions;
  private @Nullable Terms terms;
  private @Nullable Tick tick;
  public ContractTerms contract;

  /** Books made later have greater numbers. */
  public long number;

  /** Set while a gauge counts in it, or a rule waits for one of its moments. */
  public @Nullable Watcher watcher;

  /** Set from when a rule stops the running order's matching until that order has finished. */
  public @Nullable Refusal stop;

  /** What a request or its hours last gave it. A pause or a halted leg can make it stricter. */
  public Phase ownPhase = Phase.OPEN;

  public List<Pause> pauses = List.of();

  public Phase phase = Phase.OPEN;
  public long anchor = Prices.NONE;
  private long settlement = Prices.NONE;

  /** The phase that its hours last gave. */
  public Phase scheduled = Phase.OPEN;

  /** Set during the pre-open. */
  public @Nullable Auction auction;

  /** Set while it takes part in implied trades. */
  public @Nullable SpreadLinks links;

  /** Whether it has neither an auction nor links, so that an order meets only its real orders. */
  public boolean alone = true;

  /** The anchor when the order now running in a linked book started. */
  public long runAnchor;

  /** The extremes of the trades that stops have yet to see; high is below low if there are none. */
  public long high = Long.MIN_VALUE;

  public long low = Long.MAX_VALUE;

  /** The last run of stops that reached it. */
  public long cascade;

  /** Its last price when that did; none if too few stops were waiting for a cascade. */
  public long cascadeFrom;

  Book(
      String instrument,
      ContractTerms contract,
      @Nullable Decisions decisions,
      Ladder.Spares spares) {
    this.contract = contract;
    this.instrument = instrument;
    Ladder bids = new Ladder(spares);
    Ladder offers = new Ladder(spares);
    sides =
        new BookSide[] {
          new BookSide(this, Side.BUY, bids, offers, new Ladder(spares)),
          new BookSide(this, Side.SELL, offers, bids, new Ladder(spares))
        };
    if (decisions != null) {
      follow(decisions);
    }
  }

  /** A book that never has orders, and stands for a product's books that are not yet used. */
  public static Book standIn(String name, String product, Decisions decisions) {
    return new Book(name, ContractTerms.of(product), decisions, new Ladder.Spares());
  }

  public String instrument() {
    return instrument;
  }

  public Phase phase() {
    return phase;
  }

  public long anchor() {
    return anchor;
  }

  public long settlement() {
    return settlement;
  }

  public Decisions decisions() {
    return requireNonNull(decisions);
  }

  public Terms terms() {
    return requireNonNull(terms);
  }

  public Tick tick() {
    return requireNonNull(tick);
  }

  /** The best resting price on a side. */
  public long best(Side side) {
    Order first = side(side).resting.first();
    return first == null ? Prices.NONE : first.price;
  }

  /** During the pre-open, the price at which it would open. */
  public long indicativePrice() {
    return auction == null ? Prices.NONE : auction.price;
  }

  /** The best bid or offer that linked books imply in this one. Ask between requests. */
  public @Nullable ImpliedQuote implied(Side side) {
    return links == null ? null : links.quote(side.opposite());
  }

  /** The books whose implied quotes its orders are part of. */
  public List<Book> linked() {
    return links == null
        ? List.of()
        : links.all.stream()
            .flatMap(link -> Stream.of(link.first(), link.second()))
            .distinct()
            .toList();
  }

  /** Whether the order is resting alone at the best price of its side. */
  public boolean isSoleBest(Order order) {
    return order.own.resting.first() == order && order.next == null;
  }

  /** Shows a side's resting orders in priority order. */
  public void forEachResting(Side side, Consumer<Order> visitor) {
    forEach(side(side).resting, visitor);
  }

  /** Shows a side's resting orders in priority order, for as long as {@code more} asks. */
  public void whileResting(Side side, Predicate<Order> more) {
    Order order = side(side).resting.first();
    while (order != null && more.test(order)) {
      order = Ladder.after(order);
    }
  }

  /** Shows a side's waiting stops in the order in which they would be elected. */
  public void forEachWaiting(Side side, Consumer<Order> visitor) {
    forEach(side(side).waiting, visitor);
  }

  /** Whether at least this many stops are waiting, on both sides together. */
  public boolean hasWaiting(long least) {
    long missing = least;
    for (BookSide side : sides) {
      Order stop = side.waiting.first();
      for (; stop != null && missing > 0; stop = Ladder.after(stop)) {
        missing--;
      }
    }
    return missing <= 0;
  }

  /** The visitor may remove the order that it is shown. */
  private static void forEach(Ladder ladder, Consumer<Order> visitor) {
    Order order = ladder.first();
    while (order != null) {
      Order following = Ladder.after(order);
      visitor.accept(order);
      order = following;
    }
  }

  public void follow(Decisions decisions) {
    this.decisions = decisions;
    terms = decisions.terms();
    tick = terms.tick();
    settleAt(settlement);
  }

  public void settleAt(long price) {
    settlement = price;
    for (Side side : Side.values()) {
      side(side).dailyEdge = edge(side, price, terms().dailyLimit());
    }
  }

  public void enter(Phase next, @Nullable Auction nextAuction) {
    phase = next;
    auction = nextAuction;
    alone = auction == null && links == null;
  }

  public void link(SpreadLink link) {
    if (links == null) {
      links = new SpreadLinks(this);
    }
    links.all.add(link);
    alone = false;
  }

  public void unlink() {
    links = null;
    alone = auction == null;
  }

  /** How an ordinary limit order is handled here. */
  public Handling ordinary() {
    return decisions().handling(RequestKind.ORDINARY, Trader.NOBODY);
  }

  /** The best price, real or implied, that a taker on this side could trade at now. */
  public long bestFor(Side taker) {
    long real = auction == null ? best(taker.opposite()) : Prices.NONE;
    if (links == null) {
      return real;
    }
    links.beginRun();
    return links.best(taker, real == Prices.NONE ? taker.unbounded() : real, false) == null
        ? real
        : links.price;
  }

  public BookSide side(Side side) {
    return sides[side.ordinal()];
  }

  /** Queues a resting order or a waiting stop, according to its state. */
  public void add(Order order) {
    BookSide own = order.own;
    if (order.state() == Order.State.RESTING) {
      own.resting.add(order, -own.sign * tick().ticks(order.price));
      count(order, order.open);
    } else {
      own.waiting.add(order, own.sign * tick().ticks(order.stopPrice()));
    }
  }

  /** Takes the order out of whichever queue its state says that it is in, if any. */
  public void remove(Order order) {
    if (order.state() == Order.State.RESTING) {
      order.own.resting.remove(order);
      count(order, -order.open);
    } else if (order.state() == Order.State.WAITING) {
      order.own.waiting.remove(order);
    }
  }

  /** Changes a live order's open quantity where it is. */
  public void resize(Order order, long open) {
    if (order.state() == Order.State.RESTING) {
      count(order, open - order.open);
    }
    order.open = open;
  }

  private void count(Order resting, long quantity) {
    if (auction != null) {
      auction.add(resting, quantity);
    }
  }

  /** The furthest that a side may trade today. */
  public long dailyEdge(Side side) {
    return side(side).dailyEdge;
  }

  /** The price at {@code range} from the anchor. */
  public long anchorEdge(Side side, @Nullable Figure range) {
    return edge(side, anchor, range);
  }

  public static long edge(Side side, long from, @Nullable Figure range) {
    return range == null || from == Prices.NONE
        ? side.unbounded()
        : side.ahead(from, range.value());
  }

  public @Nullable Ruling clause(Reason reason) {
    return terms().clauses().get(reason);
  }
}
