package dev.edict.core.book;

import dev.edict.core.Arrangement;
import dev.edict.core.Fields;
import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.core.Trader;
import dev.edict.core.gauges.Share;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.RequestKind;
import dev.edict.core.selftrade.Owned;
import org.jspecify.annotations.Nullable;

/**
 * An order, as a listener may read it. The engine pools these, so one is valid only during the call
 * that shows it. Numbers that it lacks are {@link Prices#NONE}.
 */
public final class Order implements Owned {
  /** Where an order is in its life. */
  public enum State {
    /** Being checked or matched, or finished. */
    RUNNING,
    RESTING,
    /** A stop that has not been elected. */
    WAITING,
    HELD,
    /** A pending cross, or one of its sides. */
    CROSSING,
    /**
     * The other side of a real order in an implied match. It is never live, and has the spread
     * order's entry.
     */
    DERIVED
  }

  /** Fills references until their first real value. */
  public static final Order NONE = new Order();

  public String id = "";
  public long key;
  public long entry;
  public Book book = Book.NONE;
  public State state = State.RUNNING;
  public Side side = Side.BUY;

  /** Its book's side, kept here because every step of its life would otherwise look it up. */
  public BookSide own = Book.NONE.side(Side.BUY);

  public OrderType type = OrderType.LIMIT;
  public TimeInForce tif = TimeInForce.DAY;
  int origin;
  public long price;
  public long stopPrice;
  public long open;
  public long filled;
  public long display;
  public long shown;
  public long expiresDay;
  public Trader trader = Trader.NOBODY;
  public String account = "";
  public String group = "";
  public @Nullable Arrangement arrangement;
  public @Nullable Cross cross;
  public Fields fields = Fields.NONE;

  /** What it adds to the gauges of working orders, if there are any. */
  public Share @Nullable [] shares;

  /** The rule that gave it its terms. Set only while its acceptance or amendment is reported. */
  public @Nullable Ruling changedBy;

  public long acceptedNs;

  /** When the last request about it that is held alone comes due. */
  public long delayedUntilNs;

  /** Rises each time that any order or slice takes a place. */
  public long place;

  public long arrivedNs;
  public long placedNs;
  public long sliceNs;
  public boolean laterSlice;

  @Nullable Order previous;
  public @Nullable Order next;
  Ladder.@Nullable Node leaf;
  int slot;

  /** The next order in its bucket of the index, or in the pool. */
  @Nullable Order chain;

  /** Its bucket's marks before it was added. */
  short marksBelow;

  public Order() {}

  /** Takes a new order's terms from its request. */
  public void enter(Request request, Book book, long requestNumber) {
    id = request.id;
    key = request.key;
    entry = requestNumber;
    this.book = book;
    face(request.side);
    type = request.type;
    tif = request.tif;
    origin = RequestKind.origin(request);
    boolean priced = type == OrderType.LIMIT || type == OrderType.STOP_LIMIT;
    price = priced ? request.price : Prices.NONE;
    stopPrice = request.stopPrice;
    open = request.quantity;
    filled = 0;
    display = request.display;
    expiresDay = request.expiresDay;
    trader = request.trader;
    account = request.account;
    group = request.group;
    arrangement = request.arrangement;
    arrivedNs = request.timeNs;
    acceptedNs = request.timeNs;
    delayedUntilNs = Long.MIN_VALUE;
    fields = request.fields;
  }

  /** Puts it on a side of its book. */
  public void face(Side side) {
    this.side = side;
    own = book.side(side);
  }

  /** Becomes {@code order} as it would be once amended. */
  public void propose(Order order, Request amendment) {
    id = order.id;
    entry = order.entry;
    book = order.book;
    side = order.side;
    own = order.own;
    type = order.type;
    tif = order.tif;
    origin = RequestKind.origin(amendment);
    boolean repriced = amendment.price != Prices.NONE && type != OrderType.STOP;
    price = repriced ? amendment.price : order.price;
    stopPrice = amendment.stopPrice == Prices.NONE ? order.stopPrice : amendment.stopPrice;
    filled = order.filled;
    open = order.openAfter(amendment);
    display = amendment.display == Prices.NONE ? order.display : amendment.display;
    expiresDay = order.expiresDay;
    trader = order.trader;
    account = order.account;
    group = order.group;
    arrangement = amendment.arrangement == null ? order.arrangement : amendment.arrangement;
    arrivedNs = amendment.timeNs;
    acceptedNs = order.acceptedNs;
    fields = order.fields;
  }

  /** The index of its kind, as its market now stands. */
  public int kind(RequestKind.Step step) {
    return RequestKind.index(
        step, book.phase, origin | (display == Prices.NONE ? 0 : 1), type, tif);
  }

  /** How the rules handle it at this step. */
  public Handling handling(RequestKind.Step step) {
    return book.decisions().handling(kind(step), trader);
  }

  public long openAfter(Request amendment) {
    return amendment.quantity == Prices.NONE
        ? open
        : amendment.quantity - (amendment.quantityIsTotal ? filled : 0);
  }

  /** Whether the request may amend or cancel it. One that names no trader may. */
  public boolean answersTo(Request request) {
    return !request.trader.isNamed() || request.trader.isSameAs(trader);
  }

  public String id() {
    return id;
  }

  /** The number of the request that entered it. Unlike an id, it is never used again. */
  public long entry() {
    return entry;
  }

  public Book book() {
    return book;
  }

  public State state() {
    return state;
  }

  public Side side() {
    return side;
  }

  public OrderType type() {
    return type;
  }

  public TimeInForce tif() {
    return tif;
  }

  public long price() {
    return price;
  }

  public long stopPrice() {
    return stopPrice;
  }

  /** All that is left, reserve quantity included. */
  public long open() {
    return open;
  }

  public long filled() {
    return filled;
  }

  /** The size of a reserve order's slices. */
  public long display() {
    return display;
  }

  /** What the market sees of a resting order. */
  public long shown() {
    return shown;
  }

  @Override
  public Trader trader() {
    return trader;
  }

  @Override
  public String account() {
    return account;
  }

  @Override
  public String group() {
    return group.isEmpty() ? trader.group() : group;
  }

  public @Nullable Arrangement arrangement() {
    return arrangement;
  }

  /** The cross that this is, or is a side of. */
  public @Nullable Cross cross() {
    return cross;
  }

  /** When it, or the last amendment that made it run again, arrived. */
  public long arrivedNs() {
    return arrivedNs;
  }

  /** When a resting order took its place, with its first slice. */
  public long placedNs() {
    return placedNs;
  }

  /** When the slice now shown took its place. */
  public long sliceNs() {
    return sliceNs;
  }

  /** Whether the slice now shown came from reserve. */
  public boolean isLaterSlice() {
    return laterSlice;
  }
}
