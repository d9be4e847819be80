package dev.edict.benchmarks;

import dev.edict.core.Action;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.policy.Rulebook;

/** Measures what a venue keeps on the heap. */
final class Footprint {
  private static final int BOOKS = 100_000;

  private Footprint() {}

  /** For a workload that only places orders. */
  static long ofOrder(Workload workload) {
    Rulebook rulebook = workload.rulebook();
    DecodedOrders tape = workload.tape(rulebook, false);
    EdictVenue core = new EdictVenue(tape, workload.latest(rulebook), EdictVenue.Use.REUSED);
    core.run(0, 1);
    long before = used();
    core.run(1, tape.size);
    long grown = used() - before;
    return grown / (core.liveIds().size() - 1);
  }

  /**
   * Opens options on the workload's first instrument, which share its rules. Their symbols are
   * counted.
   */
  static long ofBook(Workload workload) {
    Rulebook rulebook = workload.rulebook();
    DecodedOrders tape = workload.tape(rulebook, false);
    EdictVenue core = new EdictVenue(tape, workload.latest(rulebook), EdictVenue.Use.REUSED);
    core.run(0, 1);
    Request anchor = new Request();
    anchor.action = Action.ANCHOR;
    anchor.timeNs = tape.timeOf(0);
    anchor.price = Prices.ONE;
    long before = used();
    for (int strike = 1; strike <= BOOKS; strike++) {
      anchor.instrument = tape.instruments.get(0) + "C" + strike;
      core.venue().submit(anchor);
    }
    long grown = used() - before;
    return grown / (core.venue().books().size() - 1);
  }

  static long used() {
    // The serial collector leaves some dead space behind, except in every fourth full collection.
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      System.gc();
      least =
          Math.min(least, Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
    return least;
  }
}
