package dev.edict.core;

import org.jspecify.annotations.Nullable;

/**
 * One instruction to the engine. The engine keeps no reference to it, so a caller can fill and
 * submit the same instance again and again. Numbers that are not given are {@link Prices#NONE}.
 */
@Api
public final class Request {
  /** Nanoseconds since 1970 UTC. */
  public long timeNs;

  public Action action = Action.NEW;
  public String instrument = "";
  public Side side = Side.BUY;
  public OrderType type = OrderType.LIMIT;
  public TimeInForce tif = TimeInForce.DAY;

  /** The last trade date of a GTD order, as an epoch day. */
  public long expiresDay = Prices.NONE;

  /** On an amendment, the new open quantity. */
  public long quantity = Prices.NONE;

  /** Makes an amendment's quantity the total including fills, resolved when it is applied. */
  public boolean quantityIsTotal;

  public long price = Prices.NONE;
  public long stopPrice = Prices.NONE;
  public long display = Prices.NONE;
  public Trader trader = Trader.NOBODY;
  public String account = "";

  /** Overrides the trader's group unless empty. */
  public String group = "";

  /** The sell side of a cross; the submitter if {@link Trader#NOBODY}. */
  public Trader contraTrader = Trader.NOBODY;

  public String contraAccount = "";
  public @Nullable Arrangement arrangement;
  public Channel channel = Channel.API;
  public boolean confirmed;
  public Phase phase = Phase.OPEN;

  /** Marks a cancel as the venue's own, which no rule may refuse or hold. */
  public boolean byVenue;

  /** A new order's or a cross's declared fields. They stay with it, whatever an amendment says. */
  public Fields fields = Fields.NONE;

  /** Empty if the id was given as a number, which is then the key. */
  @Internal public String id = "";

  @Internal public long key = TextKey.EMPTY;
  @Internal public String buyId = "";
  @Internal public String sellId = "";

  public String id() {
    return TextKey.text(id, key);
  }

  /** Sets the id. On a cross, set {@link #action} first, since the sides' ids are made here. */
  public Request id(String id) {
    if (action == Action.CROSS) {
      buyId = id + "/buy";
      sellId = id + "/sell";
    }
    return id(id, TextKey.of(id));
  }

  /**
   * Sets an id that reads as its decimal text. It makes no text for one of up to 18 digits, unless
   * this is a cross.
   */
  public Request id(long number) {
    if (number < 0 || number >= TextKey.NUMBERS || action == Action.CROSS) {
      return id(Long.toString(number));
    }
    if (!id.isEmpty()) {
      id = "";
    }
    key = number;
    return this;
  }

  private Request id(String id, long key) {
    this.id = id;
    this.key = key;
    return this;
  }

  /**
   * Sets a field that a pack declares, written as in an order file; an empty text clears it. Like
   * any other member, it stays set for the next request that is made from this instance.
   */
  public Request field(String name, String value) {
    fields = fields.with(name, value);
    return this;
  }

  /** Takes every field from {@code other}. */
  public Request copy(Request other) {
    timeNs = other.timeNs;
    action = other.action;
    instrument = other.instrument;
    side = other.side;
    type = other.type;
    tif = other.tif;
    expiresDay = other.expiresDay;
    quantity = other.quantity;
    quantityIsTotal = other.quantityIsTotal;
    price = other.price;
    stopPrice = other.stopPrice;
    display = other.display;
    trader = other.trader;
    account = other.account;
    group = other.group;
    contraTrader = other.contraTrader;
    contraAccount = other.contraAccount;
    arrangement = other.arrangement;
    channel = other.channel;
    confirmed = other.confirmed;
    phase = other.phase;
    byVenue = other.byVenue;
    fields = other.fields;
    buyId = other.buyId;
    sellId = other.sellId;
    return id(other.id, other.key);
  }
}
