package dev.edict.core.moments;

import dev.edict.core.Action;
import dev.edict.core.Phase;
import dev.edict.core.events.Note;
import dev.edict.core.rules.Refusal;
import java.util.List;
import java.util.Map;

/**
 * Something that a rule does to a market. Those of one moment happen in the order in which they are
 * declared here.
 */
public sealed interface MarketEffect {
  /** The running order trades no further. */
  record StopMatching(Refusal refusal) implements MarketEffect {}

  /**
   * Sets a variable, or starts a timer.
   *
   * @param forNs how long until it ends; 0 for no end
   * @param message what was done, in words
   */
  record Remember(
      String name, List<String> key, long number, String text, long forNs, String message)
      implements MarketEffect {}

  /** Clears a variable, or drops a timer. */
  record Forget(String name, List<String> key, String message) implements MarketEffect {}

  /** An empty part of the key stands for all. */
  record ResetGauge(String name, List<String> key, String message) implements MarketEffect {}

  /** Cancels the orders that have all the given keys, and are of all the given classes. */
  record CancelOrders(Map<Key, String> keys, List<String> classes, Refusal refusal)
      implements MarketEffect {}

  /** {@code action} is the request that would do the same. */
  record SetPrice(Action action, long price) implements MarketEffect {}

  /** {@code forNs} is 0 for no end. */
  record SetPhase(Phase phase, long forNs) implements MarketEffect {}

  record Uncross() implements MarketEffect {}

  record Tell(Note note) implements MarketEffect {}

  /** Its place in the published order. */
  default int rank() {
    return List.<Class<?>>of(
            StopMatching.class,
            Remember.class,
            Forget.class,
            ResetGauge.class,
            CancelOrders.class,
            SetPrice.class,
            SetPhase.class,
            Uncross.class,
            Tell.class)
        .indexOf(getClass());
  }
}
