package dev.edict.benchmarks;

import dev.edict.core.Prices;

/**
 * What the peers share: prices in whole steps, worked out beforehand, and one book for each
 * instrument.
 */
abstract class Peer implements Contender {
  final Tape tape;

  /** The tape's numbers, with each price in steps. */
  final long[] numbers;

  Trades trades = new Trades();

  Peer(Tape tape) {
    this.tape = tape;
    numbers = tape.numbers.clone();
    for (int at = 0; at < tape.size * Tape.WIDTH; at += Tape.WIDTH) {
      numbers[at + Tape.KEY] &= Long.MAX_VALUE;
      if (numbers[at + Tape.PRICE] != Prices.NONE) {
        numbers[at + Tape.PRICE] /= tape.priceStep;
      }
    }
  }

  int bookCount() {
    return Math.max(1, tape.instruments.size());
  }
}
