package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.core.book.Book;
import dev.edict.live.access.Role;
import dev.edict.live.access.User;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.ops.OrderSearch;
import dev.edict.live.trading.OrderFilter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Live orders: a trader's own, a search of everybody's, and an operator's cancel of many. */
final class OrderRoutes {
  private static final int MOST_IN_A_PAGE = 1_000;
  private static final Map<String, String> FILTERS =
      new TreeMap<>(
          Map.of(
              "trader",
              "Only this trader's.",
              "firm",
              "Only this firm's.",
              "instrument",
              "Only in this symbol, or in the product with this code."));

  private final Node node;

  OrderRoutes(Node node) {
    this.node = node;
  }

  void addTo(Routes routes) {
    routes
        .get("/api/orders", "The caller's resting and waiting orders, each side in priority order.")
        .query("instrument", "Only this instrument.")
        .query(
            "trader",
            "For an operator or compliance: that trader's orders, or `*` for everybody's.")
        .gives("Event[]")
        .handle(this::own);
    Route search =
        routes
            .get(
                "/api/orders/search",
                "One page of everybody's live orders, newest first, with their `total`.")
            .roles(Role.OPERATOR, Role.COMPLIANCE)
            .query("id", "Only this id, with or without its firm.")
            .query("before", "The last page's `next`.")
            .query("limit", "At most this many; 100 unless given.");
    Route cancel =
        routes
            .post("/api/orders/cancel", "Cancel every live order that matches.")
            .roles(Role.OPERATOR)
            .audited("cancel-orders")
            .previewed()
            .largeBody()
            .field("ids", "array", "Only these, each as `FIRM:id`.")
            .field("all", "boolean", "Needed to cancel with no filter.");
    FILTERS.forEach(
        (name, description) -> {
          search.query(name, description);
          cancel.field(name, "string", description);
        });
    search.handle(this::search);
    cancel.handle(this::cancel);
  }

  private @Nullable JsonNode own(Call call) throws IOException {
    User user = call.user();
    String trader = call.query("trader").isEmpty() ? user.name() : call.query("trader");
    boolean own = trader.equals(user.name());
    if (!own && !user.oversees()) {
      throw Refused.forbidden("a trader sees only its own orders");
    }
    OrderFilter filter = new OrderFilter(trader.equals("*") ? "" : trader, "", "", Set.of());
    List<Book> books =
        own && !user.is(Role.TRADER)
            ? List.of()
            : node.read(machine -> List.copyOf(machine.market().books())).stream()
                .filter(book -> TradingRoutes.matches(call, "instrument", book.instrument()))
                .toList();
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(call.context().res().getOutputStream(), StandardCharsets.UTF_8));
    long seq = 0;
    out.write("[");
    for (List<OrderSearch.Listed> book : OrderSearch.inBooks(node, books, filter)) {
      for (OrderSearch.Listed one : book) {
        out.write((seq == 0 ? "" : ",") + one.describe(Documents.object().put("seq", ++seq), !own));
      }
    }
    out.write("]\n");
    out.flush();
    return null;
  }

  private JsonNode search(Call call) {
    OrderSearch.Page page =
        OrderSearch.page(
            node,
            OrderFilter.of(name -> call.query(name.equals("ids") ? "id" : name)),
            call.queryNumber("before", Long.MAX_VALUE, Long.MAX_VALUE),
            (int) call.queryNumber("limit", 100, MOST_IN_A_PAGE));
    List<OrderSearch.Listed> orders = page.orders();
    return Documents.object()
        .put("total", page.total())
        .put(
            "next",
            page.more() && !orders.isEmpty() ? orders.get(orders.size() - 1).order().entry() : null)
        .set(
            "orders",
            Documents.array(
                orders,
                one ->
                    one.describe(Documents.object(), true).put("account", one.order().account())));
  }

  private JsonNode cancel(Call call) throws IOException {
    JsonNode ids = call.body().path("ids");
    if (!ids.isMissingNode()
        && (!ids.isArray()
            || ids.isEmpty()
            || !ids.valueStream().allMatch(id -> id.asText().matches("[^:\\n\\r]+:.+")))) {
      throw Refused.bad("bad-value", "`ids` lists one id or more, each as FIRM:id");
    }
    Command command =
        call.command(
            Command.Kind.CANCEL_ORDERS,
            "ids",
            ids.valueStream().map(JsonNode::asText).collect(Collectors.joining("\n")));
    FILTERS.keySet().forEach(name -> command.fields().put(name, call.text(name)));
    if (OrderFilter.of(command::text).describe().isEmpty() && !call.flag("all")) {
      throw Refused.bad(
          "missing-value",
          "name ids, a trader, a firm or an instrument; or say `all` to cancel every order");
    }
    return call.commit(node, command);
  }
}
