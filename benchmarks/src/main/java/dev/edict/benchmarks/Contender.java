package dev.edict.benchmarks;

import dev.edict.policy.Rulebook;

/** A matcher that can run a tape. */
interface Contender {
  /** Starts again from empty books. This is not timed. */
  void reset();

  /** Runs the whole tape. */
  TradeHash run();

  /** The contenders by name. */
  static Contender named(String name, DecodedOrders tape, Rulebook rulebook) {
    return switch (name) {
      case EdictCore.NAME -> new EdictCore(tape, rulebook);
      case ExchangeCore.NAME -> new ExchangeCore(tape);
      case Parity.NAME -> new Parity(tape);
      default -> throw new IllegalArgumentException("no contender is named " + name);
    };
  }
}
