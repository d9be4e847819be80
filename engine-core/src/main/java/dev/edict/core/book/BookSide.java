package dev.edict.core.book;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Ruling;
import dev.edict.core.Side;
import org.jspecify.annotations.Nullable;

/** One side of one book: its resting orders, its waiting stops and its queue of held requests. */
public final class BookSide {
  public final Book book;
  public final Side side;
  public final long sign;
  public final Ladder resting;

  /** The resting orders that an order on this side would trade with. */
  public final Ladder against;

  public final Ladder waiting;

  /** The furthest that this side may trade today. */
  public long dailyEdge;

  /** When the delay that the last would-be taker started ends. */
  public long holdEndsNs = Long.MIN_VALUE;

  /** When the last held request is due. */
  public long lastDueNs = Long.MIN_VALUE;

  /** The rule that started the delay. */
  public @Nullable Ruling holdRuling;

  private @Nullable Order trialTop;

  /** What a trial has left at the level that it has reached. */
  long trialLeft;

  BookSide(Book book, Side side, Ladder resting, Ladder against, Ladder waiting) {
    this.book = book;
    this.side = side;
    sign = side.sign;
    this.resting = resting;
    this.against = against;
    this.waiting = waiting;
  }

  /** The best order, or in a trial the first at the level that the trial has reached. */
  @Nullable Order top(boolean trial) {
    return trial ? trialTop : resting.first();
  }

  /** Starts to count what could be taken from this side, changing no order. */
  void beginTrial(boolean withReserve) {
    tryLevel(resting.first(), withReserve);
  }

  void tryTaking(long quantity, boolean withReserve) {
    trialLeft -= quantity;
    if (trialLeft == 0) {
      tryLevel(Ladder.afterLevelOf(requireNonNull(trialTop)), withReserve);
    }
  }

  private void tryLevel(@Nullable Order first, boolean withReserve) {
    trialTop = first;
    trialLeft = 0;
    for (Order order = first; order != null; order = order.next) {
      trialLeft += withReserve ? order.open : order.shown();
    }
  }
}
