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
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Puts an event in words. For one thread. */
public final class Narrator {
  private static final long SECOND = 1_000_000_000L;
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  private final ZoneId zone;

  // The last second that was asked about, since events move through time slowly.
  private long second = Long.MIN_VALUE;
  private LocalDate date = LocalDate.EPOCH;
  private String wholeSeconds = "";

  public Narrator(ZoneId zone) {
    this.zone = zone;
  }

  public ZoneId zone() {
    return zone;
  }

  /** The venue's local time, with at least {@code decimals} places. */
  public String clock(long timeNs, int decimals) {
    return clock(new StringBuilder(), timeNs, decimals).toString();
  }

  StringBuilder clock(StringBuilder out, long timeNs, int decimals) {
    moveTo(timeNs);
    int point = out.append(wholeSeconds).length();
    // The 1 that keeps the fraction's leading zeros gives way to the point.
    out.append(SECOND + Math.floorMod(timeNs, SECOND)).setCharAt(point, '.');
    out.setLength(point + 1 + Math.max(decimals, Times.decimals(timeNs)));
    return out;
  }

  /** The date in the venue's zone. */
  public LocalDate date(long timeNs) {
    moveTo(timeNs);
    return date;
  }

  private void moveTo(long timeNs) {
    if (Math.floorDiv(timeNs, SECOND) != second) {
      second = Math.floorDiv(timeNs, SECOND);
      date = local(timeNs).toLocalDate();
      wholeSeconds = CLOCK.format(local(timeNs));
    }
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
    return words(new StringBuilder(), event).toString();
  }

  StringBuilder words(StringBuilder out, Event event) {
    return switch (event.type()) {
      case ACCEPTED, AMENDED, ELECTED, RESTING, WAITING -> terms(out, event);
      case CANCELLED -> cancelled(out, event).append(" [").append(event.reason()).append(']');

      case TRADE ->
          out.append(
              event.quantity()
                  + " "
                  + event.instrument()
                  + " at "
                  + event.show(event.price())
                  + ": "
                  + requireNonNull(event.buy()).id()
                  + " buys from "
                  + requireNonNull(event.sell()).id()
                  + (event.isImplied() ? " (implied)" : ""));

      case REJECTED -> out.append(event.message() + " [" + event.reason() + "]");
      case DELAYED ->
          out.append(
              "held until "
                  + clock(event.untilNs(), 3)
                  + ", for "
                  + Scalars.showDuration(event.untilNs() - event.timeNs(), " "));
      case RFQ -> out.append(event.quantity() + " " + event.instrument());
      case FINDING, NOTICE ->
          out.append(about(event) + event.message() + " [" + event.reason() + "]");
      case VARIABLE, TIMER, GAUGE -> out.append(event.message());
      case RULES ->
          out.append(
              "as of trade date "
                  + event.tradeDate()
                  + ", digest "
                  + event.digest().substring(0, 12));
      case ANCHOR, SETTLE -> out.append(event.instrument() + " at " + event.show(event.price()));
      case INDICATIVE ->
          out.append(
              event.instrument()
                  + (event.price() == Prices.NONE
                      ? " would open with no trade"
                      : " would open at "
                          + event.show(event.price())
                          + ", trading "
                          + event.quantity()));
      case PHASE ->
          out.append(
              event.instrument()
                  + (event.phase() == Phase.PRE_OPEN ? " is in its " : " is ")
                  + EnumNames.of(requireNonNull(event.phase())));
      case GIVEN_UP, GIVE_UP_ACCEPTED, VERDICT, TRADE_ADJUSTED, TRADE_CANCELLED ->
          out.append(event.message());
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

  private static StringBuilder cancelled(StringBuilder out, Event event) {
    String message = event.message();
    if (message.isEmpty()) {
      return out.append(event.quantity()).append(' ').append(event.instrument());
    }
    String lots = event.quantity() + " " + event.instrument();
    return out.append(message.contains(lots) ? "" : lots + ": ").append(message);
  }

  private static StringBuilder terms(StringBuilder out, Event event) {
    OrderView order = requireNonNull(event.order());
    out.append(event.side() == null ? "cross" : EnumNames.of(event.side()));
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
    return order.trader().isEmpty() ? out : out.append(" (").append(order.trader()).append(')');
  }
}
