package dev.edict.benchmarks.live;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What the clients were told, to be set against what the venue holds. Orders go by the engine's
 * ids.
 */
final class Ledger {
  /** The outcome. Each count must be zero. */
  record Verdict(long lost, long doubled, long wrongReports, long wrongOpen) {
    boolean isClean() {
      return lost + doubled + wrongReports + wrongOpen == 0;
    }
  }

  private final Map<String, Integer> acknowledged = new HashMap<>();
  private final Map<String, Integer> reports = new HashMap<>();
  private final Map<String, Long> open = new HashMap<>();
  private final Map<String, Long> lastTrades = new HashMap<>();
  private final Set<String> outOfOrder = new HashSet<>();

  /** The orders whose every event their client is told of; HTTP gives only the first answer. */
  private final Set<String> followed = new HashSet<>();

  synchronized void acknowledged(String id) {
    acknowledged.merge(id, 1, Integer::sum);
  }

  /** {@code what} is {@code trade ID QUANTITY}, {@code amended} or {@code cancelled}. */
  synchronized void reported(String id, String what) {
    reports.merge(id + " " + what, 1, Integer::sum);
  }

  /** A client must hear of its trades in the order in which they were made. */
  synchronized void filled(String client, long tradeId) {
    if (lastTrades.merge(client, tradeId, Math::max) != tradeId) {
      outOfOrder.add(client + " trade " + tradeId);
    }
  }

  synchronized void leaves(String id, long quantity) {
    followed.add(id);
    open.put(id, quantity);
  }

  synchronized int orders() {
    return acknowledged.size();
  }

  synchronized int reports() {
    return reports.size();
  }

  /**
   * Takes every event of the log, and the live books' orders. Each difference goes to {@code
   * notes}.
   */
  synchronized Verdict check(Stream<JsonNode> events, JsonNode resting, Consumer<String> notes) {
    Map<String, Integer> accepted = new HashMap<>();
    Map<String, Integer> happened = new HashMap<>();
    events.forEach(event -> tally(event, accepted, happened));
    Map<String, Long> held = new HashMap<>();
    resting.forEach(order -> held.put(order.get("id").asText(), order.get("quantity").asLong()));
    return new Verdict(
        count("lost", acknowledged.keySet(), id -> !accepted.containsKey(id), notes),
        count("doubled", accepted.keySet(), id -> accepted.getOrDefault(id, 0) > 1, notes),
        count(
                "acknowledgement not given once",
                accepted.keySet(),
                id -> acknowledged.getOrDefault(id, 0) != 1,
                notes)
            + count(
                "report not given once",
                happened.keySet(),
                one -> !Objects.equals(happened.get(one), reports.get(one)),
                notes)
            + count("report out of order", outOfOrder, one -> true, notes)
            + count(
                "report of nothing", reports.keySet(), one -> !happened.containsKey(one), notes),
        count(
            "wrong open quantity",
            followed,
            id -> !held.getOrDefault(id, 0L).equals(open.get(id)),
            notes));
  }

  private void tally(JsonNode event, Map<String, Integer> accepted, Map<String, Integer> happened) {
    String kind = event.get("event").asText();
    String id = event.path("id").asText();
    if (kind.equals("accepted")) {
      (event.has("side") ? Stream.of(id) : Stream.of(id + "/buy", id + "/sell"))
          .forEach(one -> accepted.merge(one, 1, Integer::sum));
    } else if (kind.equals("trade")) {
      Stream.of(event.get("buy_id").asText(), event.get("sell_id").asText())
          .filter(followed::contains)
          .forEach(
              one ->
                  happened.merge(
                      one
                          + " trade "
                          + event.get("trade_id").asText()
                          + " "
                          + event.get("quantity"),
                      1,
                      Integer::sum));
    } else if (followed.contains(id) && (kind.equals("amended") || kind.equals("cancelled"))) {
      happened.merge(id + " " + kind, 1, Integer::sum);
    }
  }

  private static long count(
      String fault, Set<String> candidates, Predicate<String> faulty, Consumer<String> notes) {
    List<String> found = candidates.stream().filter(faulty).sorted().toList();
    found.stream().limit(10).forEach(one -> notes.accept(fault + ": " + one));
    return found.size();
  }
}
