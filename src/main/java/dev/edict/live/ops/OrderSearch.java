package dev.edict.live.ops;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.Order;
import dev.edict.live.access.FirmIds;
import dev.edict.live.log.Documents;
import dev.edict.live.node.Node;
import dev.edict.live.trading.OrderFilter;
import dev.edict.policy.Policy;
import dev.edict.venue.OrderView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finds live orders, newest first. Matching waits only while one side of one book is walked, so an
 * answer is not of one instant.
 */
public final class OrderSearch {
  /** An order's terms, copied out so that matching need not wait for its JSON. */
  public record Listed(
      OrderView order, String instrument, boolean resting, long shown, long timeNs, int decimals) {
    public static Listed of(Order order) {
      return new Listed(
          OrderView.of(order),
          order.book().instrument(),
          order.state() == Order.State.RESTING,
          order.shown(),
          order.arrivedNs(),
          order.book().terms().tick().decimals());
    }

    /** Fills {@code json} as a {@code resting} or {@code waiting} event. */
    public ObjectNode describe(ObjectNode json, boolean withFirm) {
      json.put("time", Documents.time(timeNs)).put("event", resting ? "resting" : "waiting");
      json.put("request", order.entry()).put("instrument", instrument);
      json.put("id", withFirm ? order.id() : FirmIds.own(order.id()))
          .put("side", EnumNames.of(order.side()));
      json.put("price", Prices.format(order.price(), decimals));
      if (order.stopPrice() != Prices.NONE) {
        json.put("stop_price", Prices.format(order.stopPrice(), decimals));
      }
      json.put("quantity", order.open());
      if (resting) {
        json.put("shown", shown);
      }
      json.put("filled", order.filled())
          .put("type", EnumNames.of(order.type()))
          .put("tif", EnumNames.of(order.tif()));
      return json.put("trader", order.trader());
    }
  }

  /**
   * One page.
   *
   * @param total how many match, on all pages
   * @param more whether older ones follow
   */
  public record Page(long total, List<Listed> orders, boolean more) {}

  /** The engine reuses an order once it is done, and the entry number shows whether it has. */
  private record Seen(Order order, long entry) {
    boolean isLive() {
      return order.entry() == entry
          && (order.state() == Order.State.RESTING || order.state() == Order.State.WAITING);
    }
  }

  private OrderSearch() {}

  /**
   * One book's orders that match: resting bids, resting offers, then stops, each in priority order.
   */
  public static List<Listed> inBook(Node node, Book book, OrderFilter filter) {
    List<Listed> found = new ArrayList<>();
    Consumer<Order> copy =
        order -> {
          if (filter.takes(order.id(), order.trader().name())) {
            found.add(Listed.of(order));
          }
        };
    return node.read(
        machine -> {
          List.of(Side.values()).forEach(side -> book.forEachResting(side, copy));
          List.of(Side.values()).forEach(side -> book.forEachWaiting(side, copy));
          return found;
        });
  }

  /** The newest {@code limit} of those that were entered by a request below {@code before}. */
  public static Page page(Node node, OrderFilter filter, long before, int limit) {
    Policy policy = node.read(machine -> machine.market().rulebook().policy());
    List<Seen> all = new ArrayList<>();
    Consumer<Order> note =
        order -> {
          if (filter.takes(order.id(), order.trader().name())) {
            all.add(new Seen(order, order.entry()));
          }
        };
    for (Book book : node.read(machine -> List.copyOf(machine.market().books()))) {
      for (Side side :
          filter.covers(book.instrument(), policy) ? List.of(Side.values()) : List.<Side>of()) {
        node.read(
            machine -> {
              book.forEachResting(side, note);
              book.forEachWaiting(side, note);
              return all;
            });
      }
    }
    List<Seen> older =
        all.stream()
            .filter(one -> one.entry < before)
            .sorted(Comparator.comparingLong(Seen::entry).reversed())
            .toList();
    List<Listed> orders =
        node.read(
            machine ->
                older.stream()
                    .limit(limit)
                    .filter(Seen::isLive)
                    .map(one -> Listed.of(one.order))
                    .toList());
    return new Page(all.size(), orders, older.size() > limit);
  }
}
