package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.book.Order;
import dev.edict.live.access.FirmIds;
import dev.edict.live.access.Role;
import dev.edict.live.access.User;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.ops.Preview;
import dev.edict.live.trading.RecentActivity;
import dev.edict.tools.files.Column;
import dev.edict.venue.OrderView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Requests, the caller's orders, and the trades and findings. */
final class TradingRoutes {
  private static final List<String> CELLS =
      Column.HEADINGS.stream()
          .filter(name -> !Set.of("time", "load_from", "escaped").contains(name))
          .toList();

  /** An order's terms, copied out so that matching need not wait for its JSON. */
  private record Listed(
      OrderView order, String instrument, boolean resting, long shown, long timeNs, int decimals) {}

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
        .get("/api/orders", "The caller's resting and waiting orders, each side in priority order.")
        .query("instrument", "Only this instrument.")
        .query("trader", "For an operator: that trader's orders, or `*` for everybody's.")
        .gives("Event[]")
        .handle(this::orders);
    routes
        .get("/api/trades", "The latest trades, oldest first. Only a trader's own side has an id.")
        .query("instrument", "Only this instrument.")
        .query("after", "The first trades with an id above this, in place of the latest.")
        .query("limit", "At most this many; 100 unless given.")
        .gives("Trade[]")
        .handle(this::trades);
    routes
        .get("/api/findings", "The latest findings, oldest first.")
        .roles(Role.OPERATOR)
        .query("instrument", "Only this instrument.")
        .query("reason", "Only this reason.")
        .query("trader", "Only those about this trader.")
        .query("limit", "At most this many; 1,000 unless given.")
        .gives("Event[]")
        .handle(this::findings);
  }

  private static Route cells(Route route) {
    CELLS.forEach(name -> route.field(name, "", "The order file's column `" + name + "`."));
    return route.needs("action", "string", "What the row asks for.");
  }

  private static Map<String, String> row(Call call) {
    Map<String, String> row = new LinkedHashMap<>();
    for (String name : CELLS) {
      String cell = call.body().has(name) ? call.text(name) : "";
      if (!cell.isEmpty()) {
        row.put(name, cell);
      }
    }
    return row;
  }

  private JsonNode submit(Call call) {
    Map<String, String> fields = row(call);
    String key = call.context().header("Idempotency-Key");
    if (key != null) {
      if (!key.matches("[!-~]{1,100}")) {
        throw Refused.bad("bad-value", "an Idempotency-Key is 1 to 100 printable ASCII characters");
      }
      fields.put("key", key);
    }
    return node.call(new Command(Command.Kind.REQUEST, call.user().name(), fields, ""));
  }

  private JsonNode orders(Call call) {
    User user = call.user();
    String trader = call.query("trader").isEmpty() ? user.name() : call.query("trader");
    boolean own = trader.equals(user.name());
    if (!own && !user.is(Role.OPERATOR)) {
      throw Refused.forbidden("a trader sees only its own orders");
    }
    List<Listed> listed = new ArrayList<>();
    if (!own || user.is(Role.TRADER)) {
      node.read(
          machine -> {
            machine
                .market()
                .forEachOrder(trader.equals("*") ? null : trader, order -> listed.add(copy(order)));
            return listed;
          });
    }
    ArrayNode json = Documents.array();
    listed.stream()
        .filter(one -> matches(call, "instrument", one.instrument))
        .forEach(one -> describe(one, own, json.addObject().put("seq", json.size())));
    return json;
  }

  private static Listed copy(Order order) {
    return new Listed(
        OrderView.of(order),
        order.book().instrument(),
        order.state() == Order.State.RESTING,
        order.shown(),
        order.arrivedNs(),
        order.book().terms().tick().decimals());
  }

  private static void describe(Listed listed, boolean own, ObjectNode json) {
    OrderView order = listed.order;
    json.put("time", Documents.time(listed.timeNs))
        .put("event", listed.resting ? "resting" : "waiting");
    json.put("request", order.entry()).put("instrument", listed.instrument);
    json.put("id", own ? FirmIds.own(order.id()) : order.id())
        .put("side", EnumNames.of(order.side()));
    json.put("price", Prices.format(order.price(), listed.decimals));
    if (order.stopPrice() != Prices.NONE) {
      json.put("stop_price", Prices.format(order.stopPrice(), listed.decimals));
    }
    json.put("quantity", order.open());
    if (listed.resting) {
      json.put("shown", listed.shown);
    }
    json.put("filled", order.filled())
        .put("type", EnumNames.of(order.type()))
        .put("tif", EnumNames.of(order.tif()));
    json.put("trader", order.trader());
  }

  private JsonNode trades(Call call) {
    long after = call.queryNumber("after", 0, Long.MAX_VALUE);
    int limit = (int) call.queryNumber("limit", 100, RecentActivity.KEPT);
    List<RecentActivity.Print> found =
        node.read(machine -> machine.activity().trades()).stream()
            .filter(trade -> trade.id() > after && matches(call, "instrument", trade.instrument()))
            .toList();
    List<RecentActivity.Print> page =
        call.query("after").isEmpty()
            ? last(found, limit)
            : found.subList(0, Math.min(limit, found.size()));
    return Documents.array(page, trade -> trade.json(call.user()));
  }

  private JsonNode findings(Call call) {
    List<JsonNode> found =
        node.read(machine -> machine.activity().findings()).stream()
            .map(Documents::parse)
            .filter(one -> matches(call, "instrument", one.path("instrument").asText()))
            .filter(one -> matches(call, "reason", one.path("reason").asText()))
            .filter(
                one ->
                    call.query("trader").isEmpty()
                        || one.path("traders")
                            .valueStream()
                            .anyMatch(name -> matches(call, "trader", name.asText())))
            .toList();
    return Documents.array()
        .addAll(last(found, (int) call.queryNumber("limit", 1000, RecentActivity.KEPT)));
  }

  static boolean matches(Call call, String filter, String value) {
    return call.query(filter).isEmpty() || call.query(filter).equals(value);
  }

  private static <T> List<T> last(List<T> all, int count) {
    return all.subList(Math.max(0, all.size() - count), all.size());
  }
}
