package dev.edict.benchmarks;

/** A matcher that can run a tape. */
interface Contender {
  /** Starts again from empty books. This is not timed. */
  void reset();

  /** Runs the whole tape. */
  TradeHash run();
}
