package dev.edict.core.snapshots;

import dev.edict.core.Phase;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.book.Order;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An engine's state as plain values, for a caller to store in a format of its own. */
public final class Saved {
  private Saved() {}

  /**
   * Takes a whole state: the counters, what the rules remember, each market with its holds and its
   * queued orders, the held orders, the delayed requests, and then the pauses. The same state
   * always comes in the same order.
   */
  public interface Sink {
    void counters(Counters counters);

    void market(Market market);

    void hold(Hold hold);

    void order(Live order);

    void timer(Timer timer);

    void item(Item item);

    /** Nothing follows. */
    void end();
  }

  /** The clock, and the last number given to a request, a place and a trade. */
  public record Counters(
      long timeNs, long requests, long tradeDay, long turnNs, long lastPlace, long lastTrade) {}

  /**
   * Part of a gauge, a variable, a timer or a pause. {@link MemoryState} gives each kind's form.
   */
  public record Item(
      String kind, List<String> texts, List<Long> numbers, @Nullable Ruling ruling) {}

  /** One book with its own phase, and without its orders. */
  public record Market(String instrument, Phase phase, long anchor, long settlement) {}

  /** The delay on one side of the last market. */
  public record Hold(Side side, long endsNs, long lastDueNs, @Nullable Ruling ruling) {}

  /**
   * A resting, waiting or held order.
   *
   * @param terms a request for all that is open, timed at the order's arrival
   */
  public record Live(
      Request terms,
      Order.State state,
      long entry,
      long filled,
      long shown,
      long place,
      long placedNs,
      long sliceNs,
      boolean laterSlice,
      long acceptedNs,
      long delayedUntilNs) {}

  /**
   * A held request or a pending cross.
   *
   * @param entry that of the order that it is about
   * @param place for a cross, the last place taken before it; else the one kept for it, or 0
   * @param takes whether it is an amendment that no cancel may overtake
   */
  public record Timer(
      Request request,
      long requestNumber,
      long dueNs,
      long entry,
      long place,
      boolean takes,
      @Nullable Ruling ruling) {}
}
