package dev.edict.core;

import org.jspecify.annotations.Nullable;

/**
 * An order, as a listener may read it. The engine pools these, so one is valid only during the call
 * that shows it. Numbers that it lacks are {@link Prices#NONE}.
 */
public final class Order {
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
  static final Order NONE = new Order();

  String id = "";
  long key;
  long entry;
  Book book = Book.NONE;
  State state = State.RUNNING;
  Side side = Side.BUY;

  /** Its book's side, kept here because every step of its life would otherwise look it up. */
  BookSide own = Book.NONE.side(Side.BUY);

  OrderType type = OrderType.LIMIT;
  TimeInForce tif = TimeInForce.DAY;
  int origin;
  long price;
  long stopPrice;
  long open;
  long filled;
  long display;
  long shown;
  long expiresDay;
  Trader trader = Trader.NOBODY;
  String account = "";
  String group = "";
  @Nullable Arrangement arrangement;
  @Nullable Cross cross;

  /** Rises each time that any order or slice takes a place. */
  long place;

  long arrivedNs;
  long placedNs;
  long sliceNs;
  boolean laterSlice;

  @Nullable Order previous;
  @Nullable Order next;
  Ladder.@Nullable Node leaf;
  int slot;

  /** The next order in its bucket of the index, or in the pool. */
  @Nullable Order chain;

  /** Its bucket's marks before it was added. */
  short marksBelow;

  Order() {}

  /** Takes a new order's terms from its request. */
  void enter(Request request, Book book, long requestNumber) {
    id = request.id;
    key = request.key;
    entry = requestNumber;
    this.book = book;
    face(request.side);
    type = request.type;
    tif = request.tif;
    origin = Kind.origin(request);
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
  }

  /** Puts it on a side of its book. */
  void face(Side side) {
    this.side = side;
    own = book.side(side);
  }

  /** Becomes {@code order} as it would be once amended. */
  void propose(Order order, Request amendment) {
    id = order.id;
    entry = order.entry;
    book = order.book;
    side = order.side;
    own = order.own;
    type = order.type;
    tif = order.tif;
    origin = Kind.origin(amendment);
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
  }

  long openAfter(Request amendment) {
    return amendment.quantity == Prices.NONE
        ? open
        : amendment.quantity - (amendment.quantityIsTotal ? filled : 0);
  }

  /** Whether the request may amend or cancel it. One that names no trader may. */
  boolean answersTo(Request request) {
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

  public Trader trader() {
    return trader;
  }

  public String account() {
    return account;
  }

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
