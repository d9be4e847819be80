package dev.edict.tools.compliance;

import dev.edict.core.EnumNames;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Report;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** The register as it was written: each trade, and each later record about one, in order. */
public final class RecordsReport implements Report {
  private static final Set<EventType> LATER_RECORDS =
      EnumSet.of(
          EventType.GIVEN_UP,
          EventType.GIVE_UP_ACCEPTED,
          EventType.VERDICT,
          EventType.TRADE_ADJUSTED,
          EventType.TRADE_CANCELLED);

  private final RowWriter out;
  private final TradingCalendar calendar;
  private final Map<EventType, Long> counts = new EnumMap<>(EventType.class);

  public RecordsReport(RowWriter out, TradingCalendar calendar) {
    this.out = out;
    this.calendar = calendar;
    if (out.isForPeople()) {
      out.begin(
          "Register", "time", "record", ">trade", "instrument", ">quantity", ">price", "details");
    } else {
      out.begin(
          "",
          "time",
          "trade_date",
          ">request",
          "record",
          ">trade_id",
          ">correction_id",
          "instrument",
          ">quantity",
          ">price",
          "buy_id",
          "buy_trader",
          "buy_account",
          "buy_member",
          "sell_id",
          "sell_trader",
          "sell_account",
          "sell_member",
          "side",
          "member",
          "trader",
          "reason",
          "message",
          "cite",
          "implied");
    }
  }

  /** Whether it is about a trade. That includes a refused request about one. */
  private static boolean belongs(Event event) {
    return event.type() == EventType.TRADE
        || LATER_RECORDS.contains(event.type())
        || (event.type() == EventType.REJECTED
            && (event.tradeId() != 0 || event.reason().equals("unknown-trade")));
  }

  @Override
  public void accept(Event event) {
    if (!belongs(event)) {
      return;
    }
    counts.merge(event.type(), 1L, Long::sum);
    String time = out.time(event.timeNs());
    String record = EnumNames.of(event.type());
    String trade = number(event.tradeId());
    String quantity = number(event.quantity());
    String price = event.show(event.price());
    if (out.isForPeople()) {
      out.row(time, record, trade, event.instrument(), quantity, price, details(event));
      return;
    }
    Party buy = Party.of(event.buy(), event.buyMember());
    Party sell = Party.of(event.sell(), event.sellMember());
    Side side = event.type() == EventType.TRADE ? null : event.side();
    Ruling ruling = event.ruling();
    out.row(
        time,
        calendar.tradeDate(event.timeNs()),
        event.request(),
        record,
        trade,
        number(event.correctionId()),
        event.instrument(),
        quantity,
        price,
        buy.id(),
        buy.trader(),
        buy.account(),
        buy.member(),
        sell.id(),
        sell.trader(),
        sell.account(),
        sell.member(),
        side == null ? "" : EnumNames.of(side),
        event.member(),
        event.trader(),
        event.reason(),
        event.message(),
        ruling == null ? "" : ruling.cite(),
        event.type() == EventType.TRADE ? event.isImplied() : "");
  }

  private static String details(Event event) {
    if (event.type() == EventType.TRADE) {
      return Party.of(event.buy(), event.buyMember()).describe()
          + " buys from "
          + Party.of(event.sell(), event.sellMember()).describe()
          + (event.isImplied() ? " [implied]" : "");
    }
    return (event.correctionId() == 0 ? "" : "correction " + event.correctionId() + ": ")
        + event.message()
        + (event.reason().isEmpty() ? "" : " [" + event.reason() + "]");
  }

  private static String number(long value) {
    return value > 0 ? Long.toString(value) : "";
  }

  @Override
  public void finish() {
    out.end();
    out.note(
        Lines.count(count(EventType.TRADE), "trade")
            + ", "
            + Lines.count(count(EventType.GIVEN_UP), "give-up")
            + " ("
            + count(EventType.GIVE_UP_ACCEPTED)
            + " accepted), "
            + Lines.count(
                count(EventType.TRADE_ADJUSTED) + count(EventType.TRADE_CANCELLED), "correction")
            + ", "
            + Lines.count(count(EventType.REJECTED), "refused request")
            + ".");
  }

  private long count(EventType type) {
    return counts.getOrDefault(type, 0L);
  }

  @Override
  public void abandon() {
    out.end();
  }
}
