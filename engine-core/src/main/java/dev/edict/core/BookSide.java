package dev.edict.core;

import org.jspecify.annotations.Nullable;

/** One side of one book: its resting orders, its waiting stops and its queue of held requests. */
final class BookSide {
  final Ladder resting;
  final Ladder waiting;

  /** The furthest that this side may trade today. */
  long dailyEdge;

  /** When the delay that the last would-be taker started ends. */
  long holdEndsNs = Long.MIN_VALUE;

  /** When the last held request is due. */
  long lastDueNs = Long.MIN_VALUE;

  /** The rule that started the delay. */
  @Nullable Ruling holdRuling;

  BookSide(Ladder.Spares spares) {
    resting = new Ladder(spares);
    waiting = new Ladder(spares);
  }
}
