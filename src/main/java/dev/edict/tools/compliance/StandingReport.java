package dev.edict.tools.compliance;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Side;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Report;
import dev.edict.venue.Event;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Each trade as it stands at the end of a run: its price, its status, and who is liable for each
 * side. Trades wait in a temporary file, so memory holds only those that something happened to.
 */
public final class StandingReport implements Report, AutoCloseable {
  /** What later records have said about one trade. */
  private static final class Since {
    final Map<Side, String> members = new EnumMap<>(Side.class);
    String status = "made";
    String price = "";
  }

  private static final Since NOTHING = new Since();

  private final RowWriter out;
  private final TradingCalendar calendar;
  private final Map<Long, Since> changes = new HashMap<>();
  private final Spool spool = new Spool();
  private long trades;

  public StandingReport(RowWriter out, TradingCalendar calendar) {
    this.out = out;
    this.calendar = calendar;
  }

  @Override
  public void accept(Event event) {
    switch (event.type()) {
      case TRADE -> keep(event);
      case GIVE_UP_ACCEPTED ->
          since(event).members.put(requireNonNull(event.side()), event.member());
      case VERDICT ->
          since(event).status = since(event).price.isEmpty() ? event.reason() : "adjusted";
      case TRADE_ADJUSTED -> {
        since(event).status = "adjusted";
        since(event).price = event.show(event.price());
      }
      case TRADE_CANCELLED -> since(event).status = "cancelled";
      default -> {}
    }
  }

  private Since since(Event event) {
    return changes.computeIfAbsent(event.tradeId(), id -> new Since());
  }

  private void keep(Event trade) {
    trades++;
    spool.put(trade.tradeId());
    spool.put(trade.timeNs());
    spool.put(trade.quantity());
    spool.put(trade.isImplied() ? 1 : 0);
    spool.put(trade.instrument());
    spool.put(trade.show(trade.price()));
    for (Party party :
        List.of(
            Party.of(trade.buy(), trade.buyMember()), Party.of(trade.sell(), trade.sellMember()))) {
      List.of(party.id(), party.trader(), party.account(), party.member()).forEach(spool::put);
    }
  }

  @Override
  public void finish() {
    if (out.isForPeople()) {
      out.begin(
          "Trades as they stand",
          "time",
          ">trade",
          "status",
          "instrument",
          ">quantity",
          ">price",
          ">traded_at",
          "buyer",
          "seller");
    } else {
      out.begin(
          "",
          "time",
          "trade_date",
          ">trade_id",
          "status",
          "instrument",
          ">quantity",
          ">price",
          ">traded_price",
          "buy_id",
          "buy_trader",
          "buy_account",
          "buy_member",
          "sell_id",
          "sell_trader",
          "sell_account",
          "sell_member",
          "implied");
    }
    spool.rewind();
    for (long left = trades; left > 0; left--) {
      writeNext();
    }
    out.end();
    out.note(Lines.count(trades, "trade") + ".");
  }

  private void writeNext() {
    long id = spool.number();
    long timeNs = spool.number();
    long quantity = spool.number();
    boolean implied = spool.number() == 1;
    String instrument = spool.text();
    String traded = spool.text();
    Since since = changes.getOrDefault(id, NOTHING);
    Party buy = nextParty(since, Side.BUY);
    Party sell = nextParty(since, Side.SELL);
    String price = since.price.isEmpty() ? traded : since.price;
    if (out.isForPeople()) {
      out.row(
          out.time(timeNs),
          id,
          since.status + (implied ? ", implied" : ""),
          instrument,
          quantity,
          price,
          traded,
          buy.describe(),
          sell.describe());
    } else {
      out.row(
          out.time(timeNs),
          calendar.tradeDate(timeNs),
          id,
          since.status,
          instrument,
          quantity,
          price,
          traded,
          buy.id(),
          buy.trader(),
          buy.account(),
          buy.member(),
          sell.id(),
          sell.trader(),
          sell.account(),
          sell.member(),
          implied);
    }
  }

  private Party nextParty(Since since, Side side) {
    Party made = new Party(spool.text(), spool.text(), spool.text(), spool.text());
    return made.clearedBy(since.members.getOrDefault(side, made.member()));
  }

  /** A trade's standing is not known until the whole file has been read. */
  @Override
  public void abandon() {}

  @Override
  public void close() {
    spool.close();
  }
}
