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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Finds live orders. Matching waits only while they are picked out and copied, so an answer is not
 * of one instant.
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

  private record Queued(Listed listed, long place) {
    static final Comparator<Queued> PRIORITY =
        Comparator.comparing((Queued one) -> one.listed.order.side())
            .thenComparingLong(one -> -one.listed.order.side().sign * one.listed.order.price())
            .thenComparingLong(Queued::place);
  }

  private OrderSearch() {}

  /**
   * The orders that match, book by book: resting bids, resting offers, then stops, each in priority
   * order. With no filter a book is copied only when its turn comes, so that neither matching nor
   * the heap has to hold them all at once.
   */
  public static Iterable<List<Listed>> inBooks(Node node, List<Book> books, OrderFilter filter) {
    Map<Book, List<Queued>> picked = new HashMap<>();
    if (!filter.takesAll()) {
      node.read(
          machine -> {
            machine
                .market()
                .forEachResting(
                    order -> {
                      if (filter.takes(order)) {
                        picked
                            .computeIfAbsent(order.book(), unused -> new ArrayList<>())
                            .add(new Queued(Listed.of(order), order.place));
                      }
                    });
            return picked;
          });
    }
    return () ->
        books.stream()
            .map(book -> inBook(node, book, filter, picked.getOrDefault(book, List.of())))
            .iterator();
  }

  private static List<Listed> inBook(
      Node node, Book book, OrderFilter filter, List<Queued> picked) {
    List<Listed> found = new ArrayList<>();
    picked.stream().sorted(Queued.PRIORITY).forEach(one -> found.add(one.listed));
    Consumer<Order> copy =
        order -> {
          if (filter.takes(order)) {
            found.add(Listed.of(order));
          }
        };
    return node.read(
        machine -> {
          if (filter.takesAll()) {
            List.of(Side.values()).forEach(side -> book.forEachResting(side, copy));
          }
          List.of(Side.values()).forEach(side -> book.forEachWaiting(side, copy));
          return found;
        });
  }

  /** The newest {@code limit} of those that were entered by a request below {@code before}. */
  public static Page page(Node node, OrderFilter filter, long before, int limit) {
    Policy policy = node.read(machine -> machine.market().rulebook().policy());
    List<Seen> all = new ArrayList<>();
    Set<Book> books =
        node.read(machine -> List.copyOf(machine.market().books())).stream()
            .filter(book -> filter.covers(book.instrument(), policy))
            .collect(Collectors.toSet());
    Consumer<Order> note =
        order -> {
          if (filter.takes(order) && books.contains(order.book())) {
            all.add(new Seen(order, order.entry()));
          }
        };
    node.read(
        machine -> {
          machine.market().forEachResting(note);
          books.forEach(
              book -> List.of(Side.values()).forEach(side -> book.forEachWaiting(side, note)));
          return all;
        });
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
