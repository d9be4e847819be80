package dev.edict.tools.importer;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Finds the fills in a FIX log that are the two sides of one trade. */
final class FillPairs {
  /** The reports of one trade come within this of each other. */
  private static final long TRADE_NS = TimeUnit.MILLISECONDS.toNanos(50);

  private static final long SECOND_NS = TimeUnit.SECONDS.toNanos(1);

  private static final int MOST_WAITING = 200;

  private record TradeSide(String instrument, String match, Side side, long price) {}

  private final Map<TradeSide, List<LoggedStep.Filled>> unpaired = new Recent<>();

  /** {@code match} is the venue's id for the trade, and is empty if it gives none. */
  void add(LoggedStep.Filled fill, LoggedOrder order, String instrument, String match) {
    List<LoggedStep.Filled> own =
        waiting(new TradeSide(instrument, match, order.side, fill.price), fill);
    List<LoggedStep.Filled> opposite =
        waiting(new TradeSide(instrument, match, order.side.opposite(), fill.price), fill);
    own.add(fill);
    order.outsideFills++;
    List<LoggedStep.Filled> others =
        opposite.stream().filter(other -> couldHaveMet(order, fill, other)).toList();
    for (LoggedStep.Filled other : others) {
      if (other.quantity == fill.quantity) {
        pair(List.of(fill), own);
        pair(List.of(other), opposite);
        return;
      }
    }
    // Some venues give an incoming order one report for all that it took at a price.
    if (total(own) == total(others) && (took(own, others) || took(others, own))) {
      pair(List.copyOf(own), own);
      pair(others, opposite);
    }
  }

  private List<LoggedStep.Filled> waiting(TradeSide side, LoggedStep.Filled latest) {
    List<LoggedStep.Filled> fills = unpaired.computeIfAbsent(side, key -> new ArrayList<>(0));
    fills.removeIf(fill -> !areTogether(latest.timeNs, fill.timeNs));
    if (fills.size() == MOST_WAITING) {
      fills.remove(0);
    }
    return fills;
  }

  /** A log that shows only whole seconds may turn one between the two. */
  private static boolean areTogether(long oneNs, long otherNs) {
    boolean coarse = oneNs % SECOND_NS == 0 && otherNs % SECOND_NS == 0;
    return Math.abs(oneNs - otherNs) <= (coarse ? SECOND_NS : TRADE_NS);
  }

  /** The order must have been there for the earlier fill, or on its way and filled at that time. */
  private static boolean couldHaveMet(
      LoggedOrder order, LoggedStep.Filled fill, LoggedStep.Filled earlier) {
    return takenAt(fill) < earlier.position
        || (order.askedAt < earlier.position && fill.timeNs == earlier.timeNs);
  }

  /** Whether there is one fill, of an order that came after all the others' orders. */
  private static boolean took(List<LoggedStep.Filled> incoming, List<LoggedStep.Filled> resting) {
    return incoming.size() == 1
        && resting.stream().allMatch(fill -> takenAt(fill) < takenAt(incoming.get(0)));
  }

  private static long takenAt(LoggedStep.Filled fill) {
    return requireNonNull(requireNonNull(fill.order).inForce).takenAt;
  }

  private static long total(List<LoggedStep.Filled> fills) {
    return fills.stream().mapToLong(fill -> fill.quantity).sum();
  }

  private static void pair(List<LoggedStep.Filled> fills, List<LoggedStep.Filled> from) {
    for (LoggedStep.Filled fill : fills) {
      fill.paired = true;
      requireNonNull(fill.order).outsideFills--;
      from.remove(fill);
    }
  }
}
