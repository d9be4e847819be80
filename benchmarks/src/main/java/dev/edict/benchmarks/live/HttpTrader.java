package dev.edict.benchmarks.live;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.input.InputException;
import dev.edict.live.log.Documents;
import java.util.SplittableRandom;

/** Sends one order at a time, and takes it from node to node under one key until it is answered. */
final class HttpTrader {
  private static final String USER = "trader-2";

  private final Cluster cluster;
  private final Ledger ledger;
  private final SplittableRandom random;
  private int orders;
  private final int home;
  private int node;

  HttpTrader(Cluster cluster, int home, long seed, Ledger ledger) {
    this.home = home;
    this.cluster = cluster;
    this.ledger = ledger;
    random = new SplittableRandom(seed);
  }

  /** The orders are IOC, so their ids are free again at once and only the key stops a double. */
  void act() throws InterruptedException {
    String id = "h" + home + "-" + ++orders;
    node = home;
    JsonNode row =
        Documents.object()
            .put("action", "new")
            .put("id", id)
            .put("instrument", FixTrader.SYMBOL)
            .put("side", random.nextBoolean() ? "buy" : "sell")
            .put("tif", "ioc")
            .put("quantity", 1)
            .put("price", FixTrader.price(random));
    JsonNode events = send(row, id);
    if (random.nextInt(10) == 0) {
      node = node % cluster.nodes.size() + 1;
      send(row, id);
    }
    if (events.path(0).path("event").asText().equals("accepted")) {
      ledger.acknowledged(USER + ":" + id);
    }
  }

  private JsonNode send(JsonNode row, String key) throws InterruptedException {
    while (true) {
      try {
        return cluster
            .api(node, USER)
            .send("POST", "/api/requests", row, "Idempotency-Key", key)
            .orThrow();
      } catch (InputException unanswered) {
        node = node % cluster.nodes.size() + 1;
        Thread.sleep(100);
      }
    }
  }
}
