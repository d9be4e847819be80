package dev.edict.benchmarks.live;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.ops.ApiClient;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** One order's history against the whole of its date, both over HTTP. */
public final class RecordQueries {
  private static final int ASKED = 21;

  private RecordQueries() {}

  public static void main(String[] args) throws IOException {
    int orders = LocalVenue.size("record [EVENTS]", 1_000_000, args) / 2;
    try (LocalVenue venue = new LocalVenue()) {
      for (int i = 0; i < orders; i++) {
        venue.order("trader-1", "o" + i, FixTrader.SYMBOL, "buy", "26.00", "ioc");
      }
      venue.settle();
      ApiClient api = venue.operator();
      String date = "/api/record/events?date=" + LocalVenue.FIRST_DATE;
      long startNs = System.nanoTime();
      api.download(date + "&format=csv", Path.of("/dev/null"));
      double whole = FaultRun.seconds(startNs);
      double[] one = new double[ASKED];
      for (int i = 0; i < ASKED; i++) {
        startNs = System.nanoTime();
        JsonNode page = api.get(date + "&order=o" + (long) orders * i / ASKED);
        one[i] = FaultRun.seconds(startNs);
        if (page.path("events").size() != 2) {
          throw new IllegalStateException("an order should have two events: " + page);
        }
      }
      Arrays.sort(one);
      System.out.printf(
          Locale.ROOT,
          "%,d events: the date in %.2f s, one order in %.1f ms (median of %d), which is 1/%,.0f of that%n",
          2L * orders,
          whole,
          one[ASKED / 2] * 1e3,
          ASKED,
          whole / one[ASKED / 2]);
    }
    System.exit(0);
  }
}
