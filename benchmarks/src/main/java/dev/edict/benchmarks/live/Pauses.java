package dev.edict.benchmarks.live;

import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.ops.ApiClient;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The longest that a request waits while each thing that shares the matching lock is done. */
public final class Pauses {
  private Pauses() {}

  public static void main(String[] args) throws Exception {
    int orders = LocalVenue.size("pauses [ORDERS]", 1_000_000, args);
    try (LocalVenue venue = new LocalVenue()) {
      for (int i = 0; i < orders; i++) {
        venue.order(
            "trader-1",
            "o" + i,
            FixTrader.SYMBOL,
            "buy",
            BigDecimal.valueOf(2000 + i % 500, 2).toPlainString(),
            "gtc");
      }
      venue.settle();
      ApiClient api = venue.operator();
      Map<String, Runnable> jobs = new LinkedHashMap<>();
      jobs.put("nothing", () -> LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1)));
      jobs.put("health", () -> api.get("/health"));
      jobs.put("ops status", () -> api.get("/api/status?fresh=true&deep=false"));
      jobs.put("a book's depth", () -> api.get("/api/books/" + FixTrader.SYMBOL));
      jobs.put("a trader's orders", () -> api.get("/api/orders?trader=trader-2"));
      jobs.put("an order's history", () -> api.get("/api/record/events?order=o1"));
      jobs.put("ops status --deep", () -> api.get("/api/status?fresh=true"));
      jobs.put("a snapshot", () -> api.post("/api/snapshot", Documents.object()));
      jobs.put("the turn of the date", venue::turn);
      System.out.printf(
          Locale.ROOT, "With %,d resting orders, the longest wait of a request during:%n", orders);
      for (Map.Entry<String, Runnable> job : jobs.entrySet()) {
        System.gc();
        System.out.printf(
            Locale.ROOT,
            "  %-22s %8.1f ms%n",
            job.getKey(),
            longestWait(venue, job.getValue()) * 1e3);
      }
    }
    System.exit(0);
  }

  private static double longestWait(LocalVenue venue, Runnable job) {
    CompletableFuture<Void> done = CompletableFuture.runAsync(job);
    double longest = 0;
    do {
      long startNs = System.nanoTime();
      venue
          .node()
          .call(Command.of(Command.Kind.REQUEST, "trader-2", "action", "cancel", "id", "none"));
      longest = Math.max(longest, FaultRun.seconds(startNs));
    } while (!done.isDone());
    done.join();
    return longest;
  }
}
