package dev.edict.live.fix.state;

import dev.edict.live.log.SnapshotItem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Learns which orders a command would cancel, with no copy of them. The command runs on an outline
 * of the venue, and each choice that it makes there is then tried on the venue's own orders.
 */
public final class Foresight {
  /** An order that would go. {@code waiting} is for a stop that has not been elected. */
  public record Doomed(String instrument, boolean waiting) {}

  final List<Predicate<FixOrder>> choices = new ArrayList<>();

  public Foresight(FixSessions outline) {
    outline.foresight = this;
  }

  /** Writes the sessions for an outline: without their orders or reports. */
  public static void saveSessions(FixSessions venue, SnapshotItem.Writer out) throws IOException {
    for (FixSession session : venue.sessions.values()) {
      session.saveState(out);
    }
  }

  /** Call it while the venue is held. The stream reads only what an order keeps, so it can wait. */
  public Stream<Doomed> among(FixSessions venue) {
    return venue.orders.live(order -> true).stream()
        .filter(
            order ->
                order.crossId.isEmpty() && choices.stream().anyMatch(choice -> choice.test(order)))
        .map(order -> new Doomed(order.book, order.isStop() && !order.elected));
  }
}
