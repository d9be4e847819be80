package dev.edict.benchmarks;

import dev.edict.core.Prices;

/**
 * What the peers share: prices in whole steps, worked out beforehand, and one book for each
 * instrument.
 */
abstract class Peer implements Contender {
  final DecodedOrders tape;

  /** The tape's numbers, with each price in steps. */
  final long[] numbers;

  TradeHash trades = new TradeHash();

  Peer(DecodedOrders tape) {
    this.tape = tape;
    numbers = tape.numbers.clone();
    for (int at = 0; at < tape.size * DecodedOrders.WIDTH; at += DecodedOrders.WIDTH) {

      if (numbers[at + DecodedOrders.PRICE] != Prices.NONE) {
        numbers[at + DecodedOrders.PRICE] /= tape.priceStep;
      }
    }
  }

  int bookCount() {
    return Math.max(1, tape.instruments.size());
  }
}
