package dev.edict.live.ops;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.Prices;
import dev.edict.live.log.Documents;
import dev.edict.live.node.Node;
import dev.edict.live.record.RecordQuery;
import dev.edict.live.record.RecordReader;
import dev.edict.live.trading.TradeText;
import dev.edict.register.TradeRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Any date's trades from the record, newest first, each with what has been done about it since. */
public final class TradeSearch {
  private static final long PATIENCE_MS = 5_000;

  private final RecordReader reader;
  private final Map<String, ObjectNode> trades = new LinkedHashMap<>();
  private final Set<RecordReader.Unreadable> unreadable = new LinkedHashSet<>();
  private LocalDate earliest = LocalDate.MAX;
  private String last = "";
  private boolean more;

  private TradeSearch(RecordReader reader) {
    this.reader = reader;
  }

  /** With an {@code id} above zero, only that trade, with the range that it traded under. */
  public static ObjectNode page(Node node, RecordQuery query, long id, long limit)
      throws IOException {
    boolean current = node.record().writer().catchUp(PATIENCE_MS);
    TradeSearch search = new TradeSearch(node.record().reader());
    search.find(query, id, limit);
    search.follow();
    if (id > 0) {
      search.measure(id);
    }
    ObjectNode page =
        Documents.object().put("next", search.more ? search.last : null).put("behind", !current);
    page.putArray("trades").addAll(search.trades.values());
    return page.set(
        "unreadable", Documents.array(search.unreadable, RecordReader.Unreadable::json));
  }

  private void find(RecordQuery query, long id, long limit) throws IOException {
    query.kinds = Set.of("trade");
    query.newestFirst = true;
    unreadable.addAll(
        reader.scan(
            query,
            found -> {
              ObjectNode trade = found.entry().json();
              long number = trade.path("trade_id").asLong();
              if (id > 0 && number != id) {
                return number > id;
              }
              more = trades.size() >= limit;
              if (!more) {
                add(found, trade);
              }
              return !more && id == 0;
            }));
  }

  private void add(RecordReader.Found found, ObjectNode trade) {
    trade
        .put("date", found.date().toString())
        .put("status", "stands")
        .put("traded_price", trade.path("price").asText());
    trade
        .put("buy_trader", found.entry().party().trader())
        .put("sell_trader", found.entry().contra().trader())
        .putArray("steps");
    trades.put(trade.path("trade_id").asText(), trade);
    earliest = found.date();
    last = found.cursor();
  }

  /** The anchor is null if it had none, and the edges are absent if it had no range either. */
  private void measure(long id) throws IOException {
    ObjectNode trade = trades.get(Long.toString(id));
    JsonNode registered = trade == null ? null : PastTrades.find(reader, id, earliest);
    if (trade == null || registered == null) {
      return;
    }
    TradeRecord made = TradeText.read(registered).trade();
    int decimals = new BigDecimal(trade.path("traded_price").asText()).scale();
    trade.put(
        "anchor", made.anchor() == Prices.NONE ? null : Prices.format(made.anchor(), decimals));
    if (made.anchor() != Prices.NONE && made.errorRange() != Prices.NONE) {
      trade.put("range_low", Prices.format(made.anchor() - made.errorRange(), decimals));
      trade.put("range_high", Prices.format(made.anchor() + made.errorRange(), decimals));
    }
  }

  /** Allegations and corrections can come on any later date. */
  private void follow() throws IOException {
    RecordQuery query = new RecordQuery();
    query.from = earliest;
    query.kinds = Set.of("verdict", "trade-adjusted", "trade-cancelled");
    unreadable.addAll(
        reader.scan(
            query,
            found -> {
              ObjectNode step = found.entry().json();
              ObjectNode trade = trades.get(step.path("trade_id").asText());
              if (trade != null) {
                trade.withArrayProperty("steps").add(step.put("actor", found.entry().actor()));
                if (found.entry().kind().equals("trade-cancelled")) {
                  trade.put("status", "cancelled");
                } else if (found.entry().kind().equals("trade-adjusted")) {
                  trade.put("status", "adjusted").put("price", step.path("price").asText());
                } else if (trade.path("status").asText().equals("stands")) {
                  trade.put("status", "alleged");
                }
              }
              return true;
            }));
  }
}
