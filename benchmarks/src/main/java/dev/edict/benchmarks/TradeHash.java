package dev.edict.benchmarks;

/** Consumes a contender's trades into a count and a hash that depends on their order. */
final class TradeHash {
  long count;
  long hash;

  void add(long priceInSteps, long quantity) {
    count++;
    hash = (hash * 31 + priceInSteps) * 31 + quantity;
  }
}
