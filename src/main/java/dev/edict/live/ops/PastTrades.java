package dev.edict.live.ops;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.Role;
import dev.edict.live.access.User;
import dev.edict.live.log.Command;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.record.RecordEntry;
import dev.edict.live.record.RecordQuery;
import dev.edict.live.record.RecordReader;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Finds the trades that have left the matching state for the record. */
public final class PastTrades {
  private PastTrades() {}

  /**
   * If a row is about such a trade, puts that trade in the log first. So every node judges the row
   * on the same facts, whatever its own record holds.
   */
  public static void recall(Node node, User user, Map<String, String> row) throws IOException {
    long id = idIn(row);
    if (id == 0 || !node.read(machine -> machine.market().hasForgotten(id))) {
      return;
    }
    if (!node.record().writer().catchUp(TimeUnit.SECONDS.toMillis(5))) {
      throw Refused.unavailable(
          "record-behind", "trade " + id + " is in the record, which is not up to date");
    }
    JsonNode trade = find(node.record().reader(), id, LocalDate.MAX);
    if (trade != null
        && (user.is(Role.OPERATOR)
            || List.of(trade.path("buy_trader").asText(), trade.path("sell_trader").asText())
                .contains(user.name()))) {
      node.call(Command.of(Command.Kind.RECALL_TRADE, user.name(), "trade", trade));
    }
  }

  /** 0 if the row names no trade. */
  static long idIn(Map<String, String> row) {
    String id = row.getOrDefault("trade_id", "").strip();
    return id.matches("[1-9]\\d{0,17}") ? Long.parseLong(id) : 0;
  }

  /** The register's last word on a trade up to a date; null if the record has none. */
  static @Nullable ObjectNode find(RecordReader reader, long id, LocalDate to) throws IOException {
    RecordQuery query = new RecordQuery();
    query.kinds = Set.of(RecordEntry.REGISTER);
    query.id = RecordEntry.tradeKey(id);
    query.to = to;
    query.newestFirst = true;
    RecordReader.Found found = reader.first(query);
    return found == null ? null : found.entry().json();
  }
}
