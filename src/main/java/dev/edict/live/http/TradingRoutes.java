package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.live.access.Role;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.ops.PastTrades;
import dev.edict.live.ops.Preview;
import dev.edict.live.ops.TradeSearch;
import dev.edict.live.record.RecordQuery;
import dev.edict.live.trading.RecentActivity;
import dev.edict.tools.files.Column;
import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Requests, and the latest trades. */
final class TradingRoutes {
  private static final List<String> CELLS =
      Column.HEADINGS.stream()
          .filter(name -> !Set.of("time", "load_from", "escaped", "by_venue").contains(name))
          .toList();

  /** The word under which a refused row is audited. */
  static final String REQUEST = "request";

  /** Where a command holds its Idempotency-Key. */
  private static final String KEY = "key";

  private final Node node;

  TradingRoutes(Node node) {
    this.node = node;
  }

  void addTo(Routes routes) {
    cells(
            routes.post(
                "/api/requests",
                "Send one row of an order file, with no `time`. The answer is its events so far."))
        .roles(Role.TRADER, Role.OPERATOR)
        .audited(REQUEST)
        .gives("Event[]")
        .handle(this::submit);
    cells(
            routes.post(
                "/api/preview",
                "Say which orders an operator's row would cancel, and change nothing."))
        .roles(Role.OPERATOR)
        .gives("Cancel[]")
        .handle(call -> Preview.ofRequest(node, row(call)));
    routes
        .get("/api/trades", "The latest trades, oldest first. Only a trader's own side has an id.")
        .query("instrument", "Only this instrument.")
        .query("after", "The first trades with an id above this, in place of the latest.")
        .query("before", "Only those with an id below this.")
        .query("limit", "At most this many; 100 unless given.")
        .gives("Trade[]")
        .handle(this::trades);
    routes
        .get(
            "/api/trades/search",
            "One page of any date's trades, newest first, each with its allegations and corrections.")
        .roles(Role.OPERATOR, Role.COMPLIANCE)
        .query("date", "Only this trade date.")
        .query("instrument", "Only this instrument.")
        .query("trader", "Only this trader's.")
        .query("firm", "Only this firm's.")
        .query("id", "Only the trade with this id.")
        .query("after", "The last page's `next`.")
        .query("limit", "At most this many; 100 unless given.")
        .handle(this::search);
  }

  private Route cells(Route route) {
    CELLS.forEach(name -> route.field(name, "", "The order file's column `" + name + "`."));
    return route.needs("action", "string", "What the row asks for.").moreFields(this::declared);
  }

  private Map<String, String> declared() {
    Map<String, String> fields = new TreeMap<>();
    node.read(machine -> machine.market().rulebook().policy().fields())
        .of(FieldDeclaration.Holder.ORDER)
        .forEach(field -> fields.put(field.name(), field.declared().description()));
    fields.remove(KEY);
    return fields;
  }

  private static Map<String, String> row(Call call) {
    Map<String, String> row = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> given : call.body().properties()) {
      String name = given.getKey();
      String cell = call.text(name);
      if (!cell.isEmpty()) {
        row.put(name, cell);
      }
    }
    return row;
  }

  private JsonNode submit(Call call) throws IOException {
    Map<String, String> fields = row(call);
    String key = call.context().header("Idempotency-Key");
    if (key != null) {
      if (!key.matches("[!-~]{1,100}")) {
        throw Refused.bad("bad-value", "an Idempotency-Key is 1 to 100 printable ASCII characters");
      }
      fields.put(KEY, key);
    }
    Command command = new Command(Command.Kind.REQUEST, call.user().name(), fields, "");
    node.read(
        machine -> {
          machine.vet(command);
          return command;
        });
    PastTrades.recall(node, call.user(), fields);
    JsonNode events = node.call(command);
    JsonNode last = events.path(events.size() - 1);
    // What a trader sends is refused under its name; a refusal with none was an operator's act.
    if (last.path("event").asText().equals("rejected")
        && !last.has("trader")
        && call.user().is(Role.OPERATOR)) {
      call.refusal =
          new HttpRefusal(409, last.path("reason").asText(), last.path("message").asText());
    }
    return events;
  }

  private JsonNode trades(Call call) {
    long after = call.queryNumber("after", 0, Long.MAX_VALUE);
    long before = call.queryNumber("before", Long.MAX_VALUE, Long.MAX_VALUE);
    int limit = (int) call.queryNumber("limit", 100, RecentActivity.KEPT);
    List<RecentActivity.Print> found =
        node.read(machine -> machine.activity().trades()).stream()
            .filter(
                trade ->
                    trade.id() > after
                        && trade.id() < before
                        && matches(call, "instrument", trade.instrument()))
            .toList();
    List<RecentActivity.Print> page =
        call.query("after").isEmpty()
            ? last(found, limit)
            : found.subList(0, Math.min(limit, found.size()));
    return Documents.array(page, trade -> trade.json(call.user()));
  }

  private JsonNode search(Call call) throws IOException {
    RecordQuery query = new RecordQuery();
    query.from = call.queryDate("date", LocalDate.MIN);
    query.to = call.queryDate("date", LocalDate.MAX);
    query.instrument = call.query("instrument");
    query.trader = call.query("trader");
    query.company = call.query("firm");
    query.after = call.query("after");
    return TradeSearch.page(
        node,
        query,
        call.queryNumber("id", 0, Long.MAX_VALUE),
        Math.max(1, call.queryNumber("limit", 100, 1_000)));
  }

  static boolean matches(Call call, String filter, String value) {
    return call.query(filter).isEmpty() || call.query(filter).equals(value);
  }

  private static <T> List<T> last(List<T> all, int count) {
    return all.subList(Math.max(0, all.size() - count), all.size());
  }
}
