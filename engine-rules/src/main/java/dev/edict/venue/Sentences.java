package dev.edict.venue;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.events.Cause;
import java.time.LocalDate;

/** Says why, with the numbers. Rule values arrive in the cause; none is known here. */
final class Sentences {
  private final Event event;
  private final Cause cause;

  private Sentences(Event event, Cause cause) {
    this.event = event;
    this.cause = cause;
  }

  static String of(Event event, Cause cause) {
    return new Sentences(event, cause).sentence();
  }

  private String sentence() {
    return switch (cause.code()) {
      case RULE -> cause.refusal().message();
      case CROSS_LOCKED ->
          event.id() + " is part of a pending cross, which cannot be amended or cancelled";
      case NO_SUCH_ORDER -> "no live order has the id " + event.id();
      case NOT_OWNER -> event.id() + " is not " + event.trader() + "'s order";
      case UNKNOWN_INSTRUMENT ->
          (event.instrument().isEmpty() ? "its instrument" : event.instrument())
              + " is not listed on this trade date";
      case CONTRACT_EXPIRED ->
          event.instrument() + " last traded on " + LocalDate.ofEpochDay(cause.value());
      case BAD_FIELD -> cause.text();
      case DUPLICATE_ID -> "the id " + event.id() + " is in use by a live order or a pending cross";
      case NOT_AMENDABLE -> event.id() + " is held and would never rest, so it cannot be amended";
      case QUANTITY_OUT_OF_RANGE ->
          "quantity must be from 1 to "
              + cause.limit()
              + (order().open() == Prices.NONE ? ", and none is given" : ", not " + order().open());
      case QUANTITY_ALREADY_FILLED ->
          "the new total leaves nothing open, with " + cause.limit() + " already filled";
      case DISPLAY_OUT_OF_RANGE ->
          "display must be from 1 to the quantity, "
              + order().open()
              + ", not "
              + order().display();
      case NO_EXPIRY -> "a gtd order needs the date on which it expires";
      case EXPIRY_PAST ->
          "it expires on "
              + LocalDate.ofEpochDay(cause.value())
              + ", before this trade date, "
              + LocalDate.ofEpochDay(cause.limit());
      case CROSS_PENDING -> event.trader() + " already has a cross pending";
      case OFF_TICK ->
          show(cause.value()) + " is not a multiple of the tick, " + show(cause.limit());
      case NO_PRICE -> "it needs a price";
      case NO_STOP_PRICE -> "a stop needs a stop price";
      case STRAY_STOP_PRICE -> "it has a stop price, but is not a stop";
      case PRICE_NOT_POSITIVE ->
          "a price must be above zero here, and " + show(cause.value()) + " is not";
      case PROTECTION_NOT_A_PRICE ->
          (order().stopPrice() == Prices.NONE ? "it" : "a stop at " + show(order().stopPrice()))
              + " would get the limit "
              + show(cause.value())
              + ", which is not a valid price";
      case DAILY_LIMIT -> terms() + " is " + past() + " the daily limit, " + edge("settlement");
      case STOP_LIMIT_SIDE ->
          "the limit "
              + show(order().price())
              + " is "
              + (buys() ? "below" : "above")
              + " the stop price, "
              + show(order().stopPrice());
      case STOP_RANGE ->
          "the limit is "
              + show(cause.value())
              + " from the stop price, and may be at most "
              + show(cause.limit());
      case NO_ANCHOR -> event.instrument() + " has no price yet to measure this order from";
      case NO_OPPOSITE ->
          "nothing is " + (buys() ? "offered" : "bid") + " to measure this order from";
      case STOP_THROUGH_BOOK -> stopPrice(buys() ? "the best offer" : "the best bid");
      case STOP_THROUGH_ANCHOR -> stopPrice("the anchor");
      case PRICE_BAND -> band();
      case NEEDS_CONFIRMATION -> band() + "; it can trade inside it, so send it again as confirmed";
      case TOO_LATE -> event.id() + " finished while this request was held";
      case FOK -> "only " + cause.value() + " of " + order().open() + " could trade";
      case SELF_TRADE -> "it would have traded with " + cause.text() + ", which has the same owner";
      case MARKET_REMAINDER -> marketRemainder();
      case CASCADE ->
          "its limit"
              + (cause.value() == Prices.NONE ? "" : " of " + show(cause.value()))
              + " was cut to the cascade limit, "
              + edge("last price");
      case IOC -> "it could not trade at once";
      case REQUESTED -> "";
      case CROSS_REMAINDER -> "the other side of the cross has nothing left";
      case TOO_MANY_ORDERS -> "the venue holds at most " + cause.limit() + " live orders";
      case TOO_MANY_INSTRUMENTS -> "the venue holds at most " + cause.limit() + " instruments";
      case EXPIRED -> "its last trade date has ended";
    };
  }

  private String band() {
    return terms()
        + " is "
        + past()
        + " the "
        + requireNonNull(event.rules()).bandName()
        + ", "
        + edge("anchor");
  }

  private String marketRemainder() {
    if (cause.limit() == Prices.NONE) {
      return "the book has nothing more";
    }
    String nothing = "nothing more is " + (buys() ? "offered up to " : "bid down to ");
    return nothing
        + (cause.reference() == Prices.NONE
            ? "the daily limit, " + show(cause.limit())
            : edge("anchor"));
  }

  private String stopPrice(String market) {
    return "the stop price "
        + show(order().stopPrice())
        + " is not "
        + (buys() ? "above " : "below ")
        + market
        + ", "
        + show(cause.limit());
  }

  private String terms() {
    String verb = order().isWholeCross() ? "cross" : EnumNames.of(order().side());
    return verb + " " + order().open() + " " + event.instrument() + " at " + show(cause.value());
  }

  private String past() {
    return cause.value() > cause.limit() ? "above" : "below";
  }

  private String edge(String from) {
    long range = cause.limit() - cause.reference();
    return show(cause.limit())
        + " ("
        + from
        + " "
        + show(cause.reference())
        + (range < 0 ? " - " : " + ")
        + show(Math.abs(range))
        + ")";
  }

  private boolean buys() {
    return order().side() == Side.BUY;
  }

  private OrderView order() {
    return requireNonNull(event.order());
  }

  private String show(long price) {
    return event.show(price);
  }
}
