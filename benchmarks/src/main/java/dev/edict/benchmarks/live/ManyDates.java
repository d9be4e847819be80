package dev.edict.benchmarks.live;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * The same flow on each of a hundred trade dates: trades, orders that expire, and option strikes
 * never seen before.
 */
public final class ManyDates {
  private static final int RESTARTS = 5;

  private ManyDates() {}

  private record Size(double heapMb, double snapshotMb, double restartSeconds) {}

  public static void main(String[] args) throws IOException {
    int orders = LocalVenue.size("dates [ORDERS_A_DATE]", 4_000, args);
    List<Size> sizes = new ArrayList<>();
    try (LocalVenue venue = new LocalVenue()) {
      for (int date = 1; date <= 100; date++) {
        for (int i = 0; i < orders; i++) {
          String id = date + "-" + i;
          if (i % 20 == 19) {
            String strike = BigDecimal.valueOf((long) date * orders + i, 2).toPlainString();
            venue.order("trader-1", id, "SBH27C" + strike, "buy", "0.01", "day");
          } else {
            venue.order(
                "trader-" + (1 + i % 2), id, "SBH27", i % 2 == 0 ? "buy" : "sell", "26.00", "day");
          }
        }
        venue.settle();
        if (date == 10 || date == 100) {
          Size size = measure(venue);
          sizes.add(size);
          System.out.printf(
              Locale.ROOT,
              "date %3d: heap %.1f MB, snapshot %.2f MB, restart %.2f s%n",
              date,
              size.heapMb,
              size.snapshotMb,
              size.restartSeconds);
        }
        venue.turn();
      }
    }
    Size tenth = sizes.get(0);
    Size last = sizes.get(1);
    System.out.printf(
        Locale.ROOT,
        "The hundredth over the tenth: heap %.2f, snapshot %.2f, restart %.2f%n",
        last.heapMb / tenth.heapMb,
        last.snapshotMb / tenth.snapshotMb,
        last.restartSeconds / tenth.restartSeconds);
    System.exit(0);
  }

  /**
   * The heap is taken first, so that it holds whatever the dates since the last start have left.
   */
  private static Size measure(LocalVenue venue) throws IOException {
    System.gc();
    double heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    venue.node().snapshot();
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    venue
        .node()
        .read(
            state -> {
              try {
                state.save(saved);
                return saved;
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    double restart = DoubleStream.generate(venue::restart).limit(RESTARTS).min().orElseThrow();
    return new Size(heap, saved.size() / 1e6, restart);
  }
}
