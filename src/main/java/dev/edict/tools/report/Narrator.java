package dev.edict.tools.report;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.TimeInForce;
import dev.edict.input.Scalars;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.files.Times;
import dev.edict.venue.Event;
import dev.edict.venue.OrderView;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Puts an event in words. */
public final class Narrator {
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  private final ZoneId zone;

  public Narrator(ZoneId zone) {
    this.zone = zone;
  }

  public ZoneId zone() {
    return zone;
  }

  /** The venue's local time, with at least {@code decimals} places. */
  public String clock(long timeNs, int decimals) {
    return CLOCK.format(local(timeNs))
        + "."
        + Times.fraction(timeNs, Math.max(decimals, Times.decimals(timeNs)));
  }

  public ZonedDateTime local(long timeNs) {
    return TradingCalendar.instant(timeNs).atZone(zone);
  }

  /** What the event is about: an order's id, or a trade's number. */
  public static String subject(Event event) {
    return event.tradeId() != 0 ? "#" + event.tradeId() : event.id();
  }

  /** The type, the subject and the words, on one line. */
  public String line(Event event) {
    return (EnumNames.of(event.type()) + " " + subject(event)).strip() + ": " + words(event);
  }

  public String words(Event event) {
    return switch (event.type()) {
      case ACCEPTED, AMENDED, ELECTED, RESTING, WAITING -> terms(event);
      case TRADE ->
          event.quantity()
              + " "
              + event.instrument()
              + " at "
              + event.show(event.price())
              + ": "
              + requireNonNull(event.buy()).id()
              + " buys from "
              + requireNonNull(event.sell()).id()
              + (event.isImplied() ? " (implied)" : "");
      case CANCELLED -> cancelled(event) + " [" + event.reason() + "]";
      case REJECTED -> event.message() + " [" + event.reason() + "]";
      case DELAYED ->
          "held until "
              + clock(event.untilNs(), 3)
              + ", for "
              + Scalars.showDuration(event.untilNs() - event.timeNs(), " ");
      case RFQ -> event.quantity() + " " + event.instrument();
      case FINDING, NOTICE -> about(event) + event.message() + " [" + event.reason() + "]";
      case VARIABLE, TIMER, GAUGE -> event.message();
      case RULES ->
          "as of trade date " + event.tradeDate() + ", digest " + event.digest().substring(0, 12);
      case ANCHOR, SETTLE -> event.instrument() + " at " + event.show(event.price());
      case INDICATIVE ->
          event.instrument()
              + (event.price() == Prices.NONE
                  ? " would open with no trade"
                  : " would open at "
                      + event.show(event.price())
                      + ", trading "
                      + event.quantity());
      case PHASE ->
          event.instrument()
              + (event.phase() == Phase.PRE_OPEN ? " is in its " : " is ")
              + EnumNames.of(requireNonNull(event.phase()));
      case GIVEN_UP, GIVE_UP_ACCEPTED, VERDICT, TRADE_ADJUSTED, TRADE_CANCELLED -> event.message();
    };
  }

  /** The clause behind an event, and since when it has stood. */
  public static String clause(Ruling ruling) {
    return ruling.cite() + ", in force since " + ruling.since();
  }

  /** Its orders, or else its instrument or product. */
  private static String about(Event event) {
    String subject = event.ids().isEmpty() ? event.instrument() : String.join(" and ", event.ids());
    return subject.isEmpty() ? "" : subject + ": ";
  }

  private static String cancelled(Event event) {
    String lots = event.quantity() + " " + event.instrument();
    String message = event.message();
    return message.isEmpty() ? lots : message.contains(lots) ? message : lots + ": " + message;
  }

  private static String terms(Event event) {
    OrderView order = requireNonNull(event.order());
    StringBuilder out =
        new StringBuilder(event.side() == null ? "cross" : EnumNames.of(event.side()));
    out.append(' ').append(order.open()).append(' ').append(event.instrument());
    out.append(" at ").append(order.price() == Prices.NONE ? "market" : event.show(order.price()));
    if (order.stopPrice() != Prices.NONE) {
      out.append(", stop ").append(event.show(order.stopPrice()));
    }
    if (order.display() != Prices.NONE) {
      out.append(", showing ").append(order.display());
    }
    if (order.tif() != TimeInForce.DAY) {
      out.append(", ").append(EnumNames.of(order.tif()));
    }
    event
        .fields()
        .forEach((name, value) -> out.append(", ").append(name).append(' ').append(value));
    return out.append(order.trader().isEmpty() ? "" : " (" + order.trader() + ")").toString();
  }
}
