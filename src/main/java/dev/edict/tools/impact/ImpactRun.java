package dev.edict.tools.impact;

import dev.edict.core.Fields;
import dev.edict.core.Request;
import dev.edict.participants.Participants;
import dev.edict.policy.InForce;
import dev.edict.policy.Policy;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.Venue;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One side's venue, and the events that it has given since the two were last compared. */
final class ImpactRun {
  final Impact.Side side;
  final Venue venue;
  final List<Event> events = new ArrayList<>();
  private @Nullable LocalDate rulesDate;

  ImpactRun(Impact.Side side, Participants participants) {
    this.side = side;
    venue =
        Venue.under(side.rulebook()).participants(participants).asOf(side.asOf()).open(this::hear);
  }

  /** The two runs' digests differ by design, so those events are not compared. */
  private void hear(Event event) {
    if (event.type() == EventType.RULES) {
      rulesDate = event.tradeDate();
    } else {
      events.add(event);
    }
  }

  /** What now holds for a symbol, or null if the venue has no such product. */
  @Nullable InForce inForce(String symbol) {
    Policy policy = side.rulebook().policy();
    dev.edict.policy.Instrument instrument = policy.instrument(symbol);
    return instrument == null || rulesDate == null ? null : policy.inForce(instrument, rulesDate);
  }

  /** A field that only the other rule set declares means nothing here. */
  void submit(Request request) {
    Fields given = request.fields;
    request.fields = side.rulebook().policy().fields().known(given);
    venue.submit(request);
    request.fields = given;
  }
}
