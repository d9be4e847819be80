package dev.edict.core.book;

import dev.edict.core.Arrangement;
import dev.edict.core.Fields;
import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.TextKey;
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

  private static final State[] STATES = State.values();
  private static final OrderType[] TYPES = OrderType.values();
  private static final TimeInForce[] TIFS = TimeInForce.values();

  /** Fills references until their first real value. */
  public static final Order NONE = new Order();

  // With compressed references these fields take 120 bytes, and one more would take 128. What few
  // orders have belongs in RareTerms.

  private String id = "";
  public long key = TextKey.EMPTY;
  public long entry;

  /** Its side of its book. */
  public BookSide own = Book.NONE.side(Side.BUY);

  private byte state;
  private byte type;
  private byte tif;
  private byte origin;
  public long price;
  public long open;
  public long filled;
  public Trader trader = Trader.NOBODY;
  public String account = "";
  public long acceptedNs;
  public long arrivedNs;

  /** Rises each time that any order or slice takes a place. */
  public long place;

  /** Whether {@link #rare} describes it. The instance stays with it in the pool. */
  private boolean unusual;

  private RareTerms rare = RareTerms.UNUSED;

  @Nullable Order previous;
  public @Nullable Order next;
  Ladder.@Nullable Node leaf;
  byte slot;

  /** The next order in its bucket of the index, or in the pool. */
  @Nullable Order chain;

  /** Its bucket's marks before it was added. */
  short marksBelow;

  public Order() {
    type(OrderType.LIMIT);
    tif = (byte) TimeInForce.DAY.ordinal();
  }

  /** Takes a new order's terms from its request. */
  @SuppressWarnings(
      "ReferenceEquality") // Storing a reference costs more than finding that it is already there.
  public void enter(Request request, Book book, long requestNumber) {
    if (id != request.id) {
      id = request.id;
    }
    if (account != request.account) {
      account = request.account;
    }
    key = request.key;
    entry = requestNumber;
    face(book, request.side);
    type(request.type);
    tif = (byte) request.tif.ordinal();
    origin = (byte) RequestKind.origin(request);
    boolean priced = request.type == OrderType.LIMIT || request.type == OrderType.STOP_LIMIT;
    price = priced ? request.price : Prices.NONE;
    open = request.quantity;
    filled = 0;
    trader = request.trader;
    arrivedNs = request.timeNs;
    acceptedNs = request.timeNs;
    unusual = false;
    stopPrice(request.stopPrice);
    display(request.display);
    expiresDay(request.expiresDay);
    group(request.group);
    arrangement(request.arrangement);
    fields(request.fields);
  }

  /** Puts it on a side of a book. */
  public void face(Book book, Side side) {
    own = book.side(side);
  }

  /** Becomes {@code order} as it would be once amended. */
  public void propose(Order order, Request amendment) {
    id = order.id;
    key = order.key;
    entry = order.entry;
    own = order.own;
    type = order.type;
    tif = order.tif;
    origin = (byte) RequestKind.origin(amendment);
    boolean repriced = amendment.price != Prices.NONE && type() != OrderType.STOP;
    price = repriced ? amendment.price : order.price;
    filled = order.filled;
    open = order.openAfter(amendment);
    trader = order.trader;
    account = order.account;
    arrivedNs = amendment.timeNs;
    acceptedNs = order.acceptedNs;
    unusual = false;
    stopPrice(amendment.stopPrice == Prices.NONE ? order.stopPrice() : amendment.stopPrice);
    display(amendment.display == Prices.NONE ? order.display() : amendment.display);
    expiresDay(order.expiresDay());
    group(order.ownGroup());
    arrangement(amendment.arrangement == null ? order.arrangement() : amendment.arrangement);
    fields(order.fields());
  }

  private RareTerms rare() {
    if (!unusual) {
      unusual = true;
      ownRare().reset(arrivedNs);
    }
    return rare;
  }

  private RareTerms ownRare() {
    if (rare == RareTerms.UNUSED) {
      rare = new RareTerms();
    }
    return rare;
  }

  /** The index of its kind, as its market now stands. */
  public int kind(RequestKind.Step step) {
    return RequestKind.index(
        step, book().phase, origin | (display() == Prices.NONE ? 0 : 1), type(), tif());
  }

  /** See {@link RequestKind#origin}. */
  public int origin() {
    return origin;
  }

  /** How the rules handle it at this step. */
  public Handling handling(RequestKind.Step step) {
    return book().decisions().handling(kind(step), trader);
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

  /** Makes a text if the id was given as a number. */
  public String id() {
    return TextKey.text(id, key);
  }

  public void id(String text) {
    id = text;
    key = TextKey.of(text);
  }

  /** The number of the request that entered it. Unlike an id, it is never used again. */
  public long entry() {
    return entry;
  }

  public Book book() {
    return own.book;
  }

  public State state() {
    return STATES[state];
  }

  public void state(State next) {
    state = (byte) next.ordinal();
  }

  public Side side() {
    return own.side;
  }

  public OrderType type() {
    return TYPES[type];
  }

  public void type(OrderType next) {
    type = (byte) next.ordinal();
  }

  public TimeInForce tif() {
    return TIFS[tif];
  }

  public void tif(TimeInForce next) {
    tif = (byte) next.ordinal();
  }

  public long price() {
    return price;
  }

  /** All that is left, reserve quantity included. */
  public long open() {
    return open;
  }

  public long filled() {
    return filled;
  }

  /** What the market sees of a resting order. */
  public long shown() {
    return display() == Prices.NONE ? open : rare.shown;
  }

  /** Only a reserve order shows less than is open. */
  public void shown(long lots) {
    if (unusual) {
      rare.shown = lots;
    }
  }

  public void takeShown(long lots) {
    shown(shown() - lots);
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
    return ownGroup().isEmpty() ? trader.group() : ownGroup();
  }

  /** When it, or the last amendment that made it run again, arrived. */
  public long arrivedNs() {
    return arrivedNs;
  }

  /** The group that its request named, if any. */
  public String ownGroup() {
    return unusual ? rare.group : "";
  }

  public void group(String value) {
    if (unusual || !value.isEmpty()) {
      rare().group = value;
    }
  }

  public long stopPrice() {
    return unusual ? rare.stopPrice : Prices.NONE;
  }

  public void stopPrice(long value) {
    if (unusual || value != Prices.NONE) {
      rare().stopPrice = value;
    }
  }

  /** The size of a reserve order's slices. */
  public long display() {
    return unusual ? rare.display : Prices.NONE;
  }

  public void display(long value) {
    if (unusual || value != Prices.NONE) {
      rare().display = value;
    }
  }

  public long expiresDay() {
    return unusual ? rare.expiresDay : Prices.NONE;
  }

  public void expiresDay(long value) {
    if (unusual || value != Prices.NONE) {
      rare().expiresDay = value;
    }
  }

  public @Nullable Arrangement arrangement() {
    return unusual ? rare.arrangement : null;
  }

  public void arrangement(@Nullable Arrangement value) {
    if (unusual || value != null) {
      rare().arrangement = value;
    }
  }

  /** The cross that this is, or is a side of. */
  public @Nullable Cross cross() {
    return unusual ? rare.cross : null;
  }

  public void cross(@Nullable Cross value) {
    if (unusual || value != null) {
      rare().cross = value;
    }
  }

  public Fields fields() {
    return unusual ? rare.fields : Fields.NONE;
  }

  @SuppressWarnings("ReferenceEquality") // No fields are always the one instance.
  public void fields(Fields value) {
    if (unusual || value != Fields.NONE) {
      rare().fields = value;
    }
  }

  /** The rule that gave it its terms. Set only while its acceptance or amendment is reported. */
  public @Nullable Ruling changedBy() {
    return unusual ? rare.changedBy : null;
  }

  public void changedBy(@Nullable Ruling value) {
    if (unusual || value != null) {
      rare().changedBy = value;
    }
  }

  /** When the last request about it that is held alone comes due. */
  public long delayedUntilNs() {
    return unusual ? rare.delayedUntilNs : Long.MIN_VALUE;
  }

  public void delayedUntilNs(long value) {
    if (unusual || value != Long.MIN_VALUE) {
      rare().delayedUntilNs = value;
    }
  }

  /** When a resting order took its place, with its first slice. */
  public long placedNs() {
    return unusual ? rare.placedNs : arrivedNs;
  }

  public void placedNs(long value) {
    if (unusual || value != arrivedNs) {
      rare().placedNs = value;
    }
  }

  /** When the slice now shown took its place. */
  public long sliceNs() {
    return unusual ? rare.sliceNs : arrivedNs;
  }

  public void sliceNs(long value) {
    if (unusual || value != arrivedNs) {
      rare().sliceNs = value;
    }
  }

  /** Whether the slice now shown came from reserve. */
  public boolean isLaterSlice() {
    return unusual && rare.laterSlice;
  }

  public void laterSlice(boolean value) {
    if (unusual || value) {
      rare().laterSlice = value;
    }
  }

  /**
   * What it adds to the gauges of working orders, if there are any. They stay with it in the pool.
   */
  public Share @Nullable [] shares() {
    return rare.shares;
  }

  public void shares(Share @Nullable [] value) {
    if (value != rare.shares) {
      ownRare().shares = value;
    }
  }
}
