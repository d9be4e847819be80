package dev.edict.benchmarks;

import dev.edict.policy.Rulebook;
import dev.edict.policy.TradingCalendar;
import dev.edict.venue.Venue;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** {@code benchmarks/latency}: each request timed alone, with reading the clock included. */
public final class Latency {
  private static final int WARM_PASSES = 5;
  private static final int AROUND = 10_000;
  private static final long HOUR_NS = TimeUnit.HOURS.toNanos(1);

  private Latency() {}

  public static void main(String[] args) throws IOException {
    try (TempFolder scratch = new TempFolder()) {
      Workload workload =
          Generator.write(Generator.Shape.of("latency", 2_000_000, 500, 10_000), scratch.folder());
      Rulebook rulebook = workload.rulebook();
      // No order expires, since that takes as long as there are orders.
      DecodedOrders tape = workload.tape(rulebook, false).goodTillCancelled();
      TradingCalendar calendar = rulebook.policy().venue().calendar();
      long change = calendar.startOf(rulebook.policy().dates().last());
      long middle = tape.timeOf(tape.size / 2);
      long[] times = new long[tape.size];
      EdictVenue core =
          new EdictVenue(
              tape,
              Venue.under(rulebook).participants(workload.known()).askAhead(),
              EdictVenue.Use.REUSED);

      System.out.printf(
          Locale.ROOT, "%-26s %9s %9s %9s %12s%n", "ns", "p50", "p99", "p99.9", "max");
      for (int i = 0; i < times.length; i++) {
        long start = System.nanoTime();
        times[i] = System.nanoTime() - start;
      }
      print("the clock alone", times);
      for (int pass = 0; pass <= WARM_PASSES; pass++) {
        time(core, change + HOUR_NS - middle, times);
      }
      print("under one rule set", times);
      // The first change of the process is the one that counts: a venue does not rehearse it.
      time(core, change - middle, times);
      print("across a change of rules", times);
      // The host's own stalls are as long, so the change is looked for where it happens.
      System.out.printf(
          Locale.ROOT,
          "The longest request around the change took %.1f ms%n",
          Arrays.stream(times, tape.size / 2 - AROUND, tape.size / 2 + AROUND).max().orElseThrow()
              / 1e6);
    }
  }

  /** The first requests, which open the book, are left out. */
  private static void time(EdictVenue core, long shiftNs, long[] times) {
    core.restart(shiftNs);
    int opening = times.length / 100;
    core.run(0, opening);
    System.gc();
    for (int i = opening; i < times.length; i++) {
      long start = System.nanoTime();
      core.run(i, i + 1);
      times[i] = System.nanoTime() - start;
    }
    Arrays.fill(times, 0, opening, -1);
  }

  private static void print(String name, long[] times) {
    long[] sorted = Arrays.stream(times).filter(time -> time >= 0).sorted().toArray();
    int count = sorted.length;
    System.out.printf(
        Locale.ROOT,
        "%-26s %,9d %,9d %,9d %,12d%n",
        name,
        sorted[count / 2],
        sorted[count - count / 100],
        sorted[count - count / 1000],
        sorted[count - 1]);
  }
}
