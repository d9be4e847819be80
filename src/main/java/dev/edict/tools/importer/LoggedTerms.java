package dev.edict.tools.importer;

import static dev.edict.tools.importer.LoggedFixMessage.DISPLAY_QTY;
import static dev.edict.tools.importer.LoggedFixMessage.EXPIRE_DATE;
import static dev.edict.tools.importer.LoggedFixMessage.EXPIRE_TIME;
import static dev.edict.tools.importer.LoggedFixMessage.MAX_FLOOR;
import static dev.edict.tools.importer.LoggedFixMessage.MAX_SHOW;
import static dev.edict.tools.importer.LoggedFixMessage.ORDER_QTY;
import static dev.edict.tools.importer.LoggedFixMessage.PRICE;
import static dev.edict.tools.importer.LoggedFixMessage.STOP_PX;

import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.policy.TradingCalendar;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The terms of an order in a FIX log. A number that it lacks is {@link Prices#NONE}.
 *
 * @param total its quantity, with what has traded
 * @param lastDate the last trade date of a GTD order
 * @param expireNs its ExpireTime, or {@link #NEVER}
 */
record LoggedTerms(
    OrderType type,
    TimeInForce tif,
    long total,
    long price,
    long stop,
    long display,
    @Nullable LocalDate lastDate,
    long expireNs) {

  static final long NEVER = Long.MAX_VALUE;

  /** What FIX assumes of a new order. */
  static final LoggedTerms DEFAULT =
      new LoggedTerms(
          OrderType.LIMIT,
          TimeInForce.DAY,
          Prices.NONE,
          Prices.NONE,
          Prices.NONE,
          Prices.NONE,
          null,
          NEVER);

  /** These terms with whatever the message states. */
  LoggedTerms with(LoggedFixMessage message, TradingCalendar calendar) {
    OrderType newType = message.type(type);
    TimeInForce newTif = message.tif(tif);
    long newExpireNs = expireNs;
    LocalDate newDate = lastDate;
    if (message.text(EXPIRE_TIME).contains(":")) {
      newExpireNs = message.expireNs();
      newDate = newExpireNs == NEVER ? null : calendar.tradeDate(newExpireNs - 1);
    } else if (newTif == TimeInForce.GTD && message.has(EXPIRE_DATE, EXPIRE_TIME)) {
      newExpireNs = NEVER;
      newDate = message.expireDate();
    }
    boolean priced = newType == OrderType.LIMIT || newType == OrderType.STOP_LIMIT;
    return new LoggedTerms(
        newType,
        newTif == TimeInForce.GTD && newDate == null ? TimeInForce.GTC : newTif,
        or(message.quantity(ORDER_QTY), total),
        priced ? or(message.price(PRICE), price) : Prices.NONE,
        newType.isStop() ? or(message.price(STOP_PX), stop) : Prices.NONE,
        or(message.quantity(MAX_FLOOR, DISPLAY_QTY, MAX_SHOW), display),
        newTif == TimeInForce.GTD ? newDate : null,
        newExpireNs);
  }

  static long or(long value, long otherwise) {
    return value == Prices.NONE ? otherwise : value;
  }

  LoggedTerms withTotal(long quantity) {
    return new LoggedTerms(type, tif, quantity, price, stop, display, lastDate, expireNs);
  }

  LoggedTerms asLimit(long limit) {
    return new LoggedTerms(
        OrderType.LIMIT, tif, total, limit, Prices.NONE, display, lastDate, expireNs);
  }

  LoggedTerms asImmediate(long limit) {
    return new LoggedTerms(
        OrderType.LIMIT, TimeInForce.IOC, total, limit, Prices.NONE, Prices.NONE, null, NEVER);
  }

  /** The worst price at which it may trade. */
  long limit(Side side) {
    return or(price, side.sign * Prices.MAX);
  }

  boolean rests() {
    return type == OrderType.LIMIT && tif != TimeInForce.IOC && tif != TimeInForce.FOK;
  }

  /** Whether it has every price that its type needs. */
  boolean isPriced() {
    boolean limited = type == OrderType.LIMIT || type == OrderType.STOP_LIMIT;
    return (!limited || price != Prices.NONE) && (!type.isStop() || stop != Prices.NONE);
  }

  /** Whether an amendment, which keeps an order's type and life, can give it the other terms. */
  boolean amendsTo(LoggedTerms other) {
    return type == other.type && tif == other.tif && Objects.equals(lastDate, other.lastDate);
  }
}
