package dev.edict.core.book;

import dev.edict.core.Phase;
import dev.edict.core.Side;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Moment;
import org.jspecify.annotations.Nullable;

/**
 * Shows what happens in one book to its gauges and its rules. What the rules then do waits until
 * the running order has finished, so a caller's orders and queues stay as they were.
 */
public interface Watcher {
  /** {@code reason} is empty unless the order was cancelled or refused. */
  void saw(Moment moment, Order order, String reason);

  void amended(Order order, long earlierPrice, long earlierLots);

  void traded(Order buy, Order sell, long price, long quantity, @Nullable Side aggressor);

  /** The anchor, the settlement or the phase has been set. */
  void marketSet(Moment moment, long earlierPrice, Phase earlierPhase);

  /** Asks about a trade that is about to happen. If it is stopped, {@link Book#stop} says why. */
  boolean stops(Order taker, Order resting, long price, long quantity);

  /** How much of {@code available} the order would get before a rule stopped it. */
  long beforeStop(Order taker, Handling handling, long available);

  /**
   * Whether a resting order is of a class that a pack defines.
   *
   * @param taker the order that is being shared out, if one is
   */
  boolean isIn(String orderClass, Order order, @Nullable Order taker);
}
