package dev.edict.live.ops;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.live.log.Documents;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import dev.edict.policy.Product;
import dev.edict.tools.report.Lines;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts the orders that a copy of the venue cancels, by date, product and reason. */
final class Cancellations {
  /** Orders that go for one reason. A null date means at once. */
  private record Group(@Nullable LocalDate date, String product, boolean waiting, String reason) {}

  private final Map<Group, Long> counts = new LinkedHashMap<>();
  private final Set<String> waiting = new HashSet<>();
  private @Nullable Policy policy;
  private @Nullable LocalDate date;

  /** Counts from here on. Orders that expire are left out. */
  void begin(Policy products, List<Book> books, @Nullable LocalDate from) {
    policy = products;
    date = from;
    for (Book book : books) {
      for (Side side : Side.values()) {
        book.forEachWaiting(side, stop -> waiting.add(stop.id()));
      }
    }
  }

  void pause() {
    policy = null;
  }

  void event(Event event) {
    if (policy != null
        && event.type() == EventType.CANCELLED
        && !event.reason().equals("expired")) {
      add(event.instrument(), waiting.contains(event.id()), event.reason(), 1);
    }
  }

  void add(String symbol, boolean stops, String reason, long orders) {
    Instrument instrument = requireNonNull(policy).instrument(symbol);
    Product product = instrument == null ? null : policy.products().get(instrument.product());
    counts.merge(
        new Group(date, product == null ? symbol : product.name(), stops, reason),
        orders,
        Long::sum);
  }

  ArrayNode json() {
    ArrayNode json = Documents.array();
    counts.forEach(
        (group, count) ->
            json.addObject()
                .put("date", group.date == null ? null : group.date.toString())
                .put("product", group.product)
                .put("state", group.waiting ? "waiting" : "resting")
                .put("reason", group.reason)
                .put("orders", count)
                .put(
                    "text",
                    "cancels "
                        + Lines.count(count, group.waiting ? "waiting stop" : "resting order")
                        + " in "
                        + group.product
                        + (group.date == null ? "" : " when " + group.date + " begins")));
    return json;
  }
}
