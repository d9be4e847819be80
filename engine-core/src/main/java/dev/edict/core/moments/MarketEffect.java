package dev.edict.core.moments;

import dev.edict.core.Action;
import dev.edict.core.Phase;
import dev.edict.core.events.Note;
import dev.edict.core.rules.Refusal;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;

/**
 * Something that a rule does to a market. Those of one moment happen in the order in which they are
 * declared here, except that a market is closed only after it has been uncrossed.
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

  /**
   * Adds to a variable as it stands when the deed is carried out.
   *
   * @param initial what the variable holds if it is not set
   * @param occasion equal for two that are one addition, which several books have heard of
   * @param message what was done, in words, given the sum
   */
  record Add(
      String name,
      List<String> key,
      long amount,
      long initial,
      long forNs,
      Object occasion,
      LongFunction<String> message)
      implements MarketEffect {}

  /** An empty part of the key stands for all. */
  record ResetGauge(String name, List<String> key, String message) implements MarketEffect {}

  /** The orders that have all the given keys, and are of all the given classes. */
  record Orders(Map<Key, String> keys, List<String> classes) {}

  record CancelOrders(Orders orders, Refusal refusal) implements MarketEffect {}

  /** {@code action} is the request that would do the same. */
  record SetPrice(Action action, long price) implements MarketEffect {}

  /** {@code forNs} is 0 for no end. */
  record SetPhase(Phase phase, long forNs) implements MarketEffect {}

  /** Moves the resting ones. */
  record Reprice(Orders orders, long price) implements MarketEffect {}

  record Uncross() implements MarketEffect {}

  record Tell(Note note) implements MarketEffect {}

  /** Its place in the published order. */
  default int rank() {
    boolean closes = this instanceof SetPhase set && set.phase() == Phase.CLOSED;
    return (closes ? 1 : 0)
        + 2
            * List.<Class<?>>of(
                    StopMatching.class,
                    Remember.class,
                    Forget.class,
                    Add.class,
                    ResetGauge.class,
                    CancelOrders.class,
                    SetPrice.class,
                    SetPhase.class,
                    Reprice.class,
                    Uncross.class,
                    Tell.class)
                .indexOf(closes ? Uncross.class : getClass());
  }
}
