package dev.edict.live.trading;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.live.access.FirmIds;
import dev.edict.live.access.User;
import dev.edict.live.log.Documents;
import dev.edict.live.log.SnapshotItem;
import dev.edict.venue.Event;
import dev.edict.venue.OrderView;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The latest trades and findings. An export of the log has all of them. */
public final class RecentActivity {
  /** How many of each are kept. */
  public static final int KEPT = 10_000;

  /**
   * One trade.
   *
   * @param status {@code stands}, {@code adjusted} or {@code cancelled}
   */
  public record Print(
      long id,
      long timeNs,
      String instrument,
      String price,
      long quantity,
      String aggressor,
      String buyTrader,
      String buyId,
      String sellTrader,
      String sellId,
      String status) {

    /** Names a side only to its own trader, and to those who oversee. */
    public ObjectNode json(User viewer) {
      ObjectNode json = Documents.object().put("trade_id", Long.toString(id));
      json.put("time", Documents.time(timeNs)).put("instrument", instrument).put("price", price);
      json.put("quantity", quantity).put("aggressor", aggressor).put("status", status);
      side(json, "buy", buyTrader, buyId, viewer);
      side(json, "sell", sellTrader, sellId, viewer);
      return json;
    }

    private static void side(ObjectNode json, String side, String trader, String id, User viewer) {
      if (viewer.oversees()) {
        json.put(side + "_id", id).put(side + "_trader", trader);
      } else if (viewer.owns(trader, id)) {
        json.put(side + "_id", FirmIds.own(id));
      }
    }
  }

  private final NavigableMap<Long, Print> trades = new TreeMap<>();
  private final Deque<String> findings = new ArrayDeque<>();

  /** Oldest first. */
  public List<Print> trades() {
    return List.copyOf(trades.values());
  }

  /** A trade as it now stands, in words; empty if it is not among those kept. */
  public String describe(String tradeId) {
    Print trade = tradeId.matches("\\d{1,18}") ? trades.get(Long.parseLong(tradeId)) : null;
    return trade == null ? "" : trade.quantity + " " + trade.instrument + " at " + trade.price;
  }

  /** Each as JSON, oldest first. */
  public List<String> findings() {
    return List.copyOf(findings);
  }

  public void note(Event event) {
    switch (event.type()) {
      case TRADE -> {
        OrderView buy = requireNonNull(event.buy());
        OrderView sell = requireNonNull(event.sell());
        add(
            new Print(
                event.tradeId(),
                event.timeNs(),
                event.instrument(),
                event.show(event.price()),
                event.quantity(),
                event.side() == null ? "none" : EnumNames.of(event.side()),
                buy.isDerived() ? "" : buy.trader(),
                buy.id(),
                sell.isDerived() ? "" : sell.trader(),
                sell.id(),
                "stands"));
      }
      case TRADE_ADJUSTED -> correct(event, "adjusted");
      case TRADE_CANCELLED -> correct(event, "cancelled");
      case FINDING -> addFinding(EventViews.whole(event).toString());
      default -> {}
    }
  }

  private void correct(Event event, String status) {
    trades.computeIfPresent(
        event.tradeId(),
        (id, was) ->
            new Print(
                id,
                was.timeNs,
                was.instrument,
                event.price() == Prices.NONE ? was.price : event.show(event.price()),
                was.quantity,
                was.aggressor,
                was.buyTrader,
                was.buyId,
                was.sellTrader,
                was.sellId,
                status));
  }

  private void add(Print print) {
    trades.put(print.id, print);
    if (trades.size() > KEPT) {
      trades.pollFirstEntry();
    }
  }

  private void addFinding(String json) {
    findings.add(json);
    if (findings.size() > KEPT) {
      findings.poll();
    }
  }

  public void save(SnapshotItem.Writer out) throws IOException {
    for (Print p : trades.values()) {
      out.write(
          "trade",
          p.id,
          p.timeNs,
          p.instrument,
          p.price,
          p.quantity,
          p.aggressor,
          p.buyTrader,
          p.buyId,
          p.sellTrader,
          p.sellId,
          p.status);
    }
    for (String finding : findings) {
      out.write("finding", finding);
    }
  }

  public boolean restore(SnapshotItem in) {
    switch (in.kind()) {
      case "trade" ->
          add(
              new Print(
                  in.number(),
                  in.number(),
                  in.text(),
                  in.text(),
                  in.number(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text()));
      case "finding" -> addFinding(in.text());
      default -> {
        return false;
      }
    }
    return true;
  }
}
