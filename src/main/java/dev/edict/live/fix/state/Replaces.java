package dev.edict.live.fix.state;

import dev.edict.live.log.Command;
import dev.edict.live.log.LogVersion;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** What a replace may change. Each field that it carries is applied, or the replace is refused. */
final class Replaces {
  private static final List<String> APPLIED = List.of("quantity", "price", "stop_price", "display");
  private static final List<String> ARRANGEMENT = List.of("arrangement", "basis", "agreed");

  private final Listings listings;
  private final LogVersion version;

  Replaces(Listings listings, LogVersion version) {
    this.listings = listings;
    this.version = version;
  }

  /** Whether its order has already traded all that it asks for. */
  static boolean leavesNothing(PendingRequest replace) {
    return replace.total() > 0
        && replace.order().isLive()
        && replace.total() <= replace.order().filled;
  }

  /** Its OrderQty, or zero if it has none that is a whole number. */
  long total(Command request) {
    String text = request.text("quantity");
    if (!version.isCurrent() || !FixEntry.isDecimal(text)) {
      return 0;
    }
    BigDecimal total = new BigDecimal(text).stripTrailingZeros();
    return total.scale() > 0 ? 0 : Math.max(0, total.longValue());
  }

  /** What it would change that cannot be changed; empty if there is nothing. */
  String fault(FixOrder order, Command request) {
    boolean current = version.isCurrent();
    String symbol = request.fields().getOrDefault("instrument", order.symbol);
    boolean sameBook =
        symbol.equals(order.symbol) || (current && listings.spelling(symbol).equals(order.book));
    boolean nowLimit = current && isNowLimit(order) && request.text("type").equals("limit");
    if (!sameBook
        || differs(request, "side", order.side)
        || (differs(request, "type", order.type) && !nowLimit)
        || differs(request, "tif", order.tif)) {
      return "the symbol, side, type or time in force";
    } else if (!current) {
      return "";
    } else if (differs(request, "expires", order.expires)) {
      return "ExpireDate (432)";
    } else if (differs(request, "account", order.account)) {
      return "the account";
    } else if (differs(request, "group", order.group)) {
      return "the group";
    } else if (differs(request, "order_id", order.orderId)
        && !request.text("order_id").equals("NONE")) {
      return "OrderID (37), which is " + order.orderId;
    } else if (order.elected && !restates(request, "stop_price", order.stopPrice)) {
      return "the stop price of a stop that has been elected";
    } else if (!setsItsPrice(order) && !restates(request, "price", order.price)) {
      return "the price of a " + order.type + " order, which the venue sets";
    }
    Map<String, String> given = DeclaredTags.of(request);
    return DeclaredTags.in(listings.policy()).stream()
        .filter(field -> given.containsKey(field.name()))
        .filter(
            field ->
                !DeclaredTags.valueOf(field, given)
                    .equals(DeclaredTags.valueOf(field, order.declared)))
        .map(field -> field.name() + " (" + field.fixTag() + ")")
        .findFirst()
        .orElse("");
  }

  /** Adds the cells of the amendment. */
  void fill(Map<String, String> row, FixOrder order, Command request) {
    row.put("quantity_is_total", "true");
    for (String column : APPLIED) {
      if (request.fields().containsKey(column)) {
        row.put(column, request.text(column));
      }
    }
    if (!version.isCurrent()) {
      return;
    }
    ARRANGEMENT.stream()
        .filter(request.fields()::containsKey)
        .forEach(column -> row.put(column, request.text(column)));
    if (order.elected) {
      row.remove("stop_price");
    }
    if (!setsItsPrice(order)) {
      row.remove("price");
    }
    if (order.busted > 0 && total(request) > 0) {
      row.put("quantity", Long.toString(total(request) + order.busted));
    }
  }

  /** An elected stop, and a market order that the rules gave a limit, rest as limit orders. */
  private static boolean isNowLimit(FixOrder order) {
    return !order.price.isEmpty() && (order.elected || order.type.equals("market"));
  }

  private static boolean setsItsPrice(FixOrder order) {
    return order.type.endsWith("limit") || isNowLimit(order);
  }

  private static boolean differs(Command request, String field, String value) {
    return !request.fields().getOrDefault(field, value).equals(value);
  }

  /** Whether the price is absent, zero or the one that was last reported. */
  private static boolean restates(Command request, String field, String reported) {
    String given = request.text(field);
    if (!FixEntry.isDecimal(given)) {
      return given.isEmpty();
    }
    BigDecimal price = new BigDecimal(given);
    return price.signum() == 0
        || (!reported.isEmpty() && price.compareTo(new BigDecimal(reported)) == 0);
  }
}
