package dev.edict.tools.importer;

import dev.edict.core.Side;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An order of a FIX log. The log is read ahead of what is written, so it has two states: as far as
 * the log has been read, and as far as the order file has been written.
 */
final class LoggedOrder extends Queues.Entry {
  final String firm;
  final String clientId;
  String trader = "";
  String account = "";

  // As far as the log has been read.

  /** The log's name for its instrument. A report may know it better than the request did. */
  String instrument;

  String venueId = "";
  LoggedTerms asked = LoggedTerms.DEFAULT;
  final Deque<String> names = new ArrayDeque<>(2);
  final List<LoggedStep.Asked> unanswered = new ArrayList<>(0);

  /** The request whose terms its next fill is under. */
  LoggedStep.@Nullable Asked inForce;

  /** The position in the log of its latest entry or replacement; 0 if it has only reports. */
  long askedAt;

  LoggedStep.@Nullable Filled lastFill;

  /** How many of its fills have their other side outside the log. */
  long outsideFills;

  boolean answered;
  boolean ended;

  /** One side of a cross, which the replay fills by itself. */
  boolean crossing;

  // As far as the order file has been written.

  LoggedTerms terms = LoggedTerms.DEFAULT;

  /** The live order that had its ClOrdID already, and that later requests therefore mean. */
  @Nullable LoggedOrder original;

  /** Its quantity that the venue has reported as filled. */
  long reported;

  /** What it has traded in the replay, less what has been reported. */
  long unclaimed;

  /** What the replay counts as traded, which is only since it was last entered. */
  long traded;

  boolean waiting;
  boolean elected;

  /** When it leaves the replay's book by itself, and its turn among those that leave together. */
  long endNs;

  long turn;

  /** Whether its names have been moved to those that may be forgotten. */
  boolean retired;

  LoggedOrder(String firm, String clientId, String instrument, Side side) {
    super(clientId, side);
    this.firm = firm;
    this.clientId = clientId;
    this.instrument = instrument;
  }

  /** Whether it rests in the replay, or waits there as a stop. */
  boolean isLive() {
    return open > 0;
  }

  /** What it has still to trade in the replay. */
  long left() {
    return terms.total() - reported - unclaimed;
  }

  /** Its terms as the replay runs them: an elected stop is a limit order. */
  LoggedTerms running() {
    return elected && terms.type().isStop()
        ? terms.asLimit(isLive() ? LoggedTerms.or(terms.price(), price) : terms.price())
        : terms;
  }
}
