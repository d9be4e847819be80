package dev.edict.model;

import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.core.Trader;

/** An order in the model. Numbers that it lacks are null. */
final class ModelOrder implements Cloneable {
  String id;
  String symbol;
  long entry;
  Side side;
  OrderType type;
  TimeInForce tif;
  Long price;
  Long stop;
  Long display;
  long expiresDay;
  long open;
  long shown;
  long place;
  Trader trader;
  String account;
  boolean held;

  /** How many of its held amendments would have met the book. */
  int taking;

  /** The place that the request now being released was given on arrival; 0 if none. */
  long keptPlace;

  boolean crossing;

  ModelOrder(Request request, long entry) {
    this.entry = entry;
    id = request.id();
    symbol = request.instrument;
    side = request.side;
    type = request.type;
    tif = request.tif;
    price = given(request.price);
    stop = given(request.stopPrice);
    display = given(request.display);
    expiresDay = request.expiresDay;
    open = request.quantity;
    trader = request.trader;
    account = request.account;
  }

  static Long given(long number) {
    return number == Prices.NONE ? null : number;
  }

  boolean canRest() {
    return type != OrderType.MARKET && tif != TimeInForce.IOC && tif != TimeInForce.FOK;
  }

  @Override
  public ModelOrder clone() {
    try {
      return (ModelOrder) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
