package dev.edict.tools.impact;

import dev.edict.core.Fields;
import dev.edict.core.Request;
import dev.edict.participants.Participants;
import dev.edict.policy.InForce;
import dev.edict.policy.Policy;
import dev.edict.tools.explain.RulesInForce;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.Venue;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One side's venue, and the events that it has given since the two were last compared. */
final class ImpactRun {
  final Impact.Side side;
  final Venue venue;
  private static final Set<EventType> NOTES =
      EnumSet.of(EventType.VARIABLE, EventType.TIMER, EventType.GAUGE);

  final List<Event> events = new ArrayList<>();
  private @Nullable LocalDate rulesDate;

  ImpactRun(Impact.Side side, Participants participants) {
    this.side = side;
    venue =
        Venue.under(side.rulebook()).participants(participants).asOf(side.asOf()).open(this::hear);
  }

  /** Digests, and what rules note for themselves, differ by design, so they are not compared. */
  private void hear(Event event) {
    if (event.type() == EventType.RULES) {
      rulesDate = event.tradeDate();
    } else if (!NOTES.contains(event.type())) {
      events.add(event);
    }
  }

  /** What now holds for a symbol or a product, or null if the venue has no such product. */
  @Nullable InForce inForce(String symbol) {
    Policy policy = side.rulebook().policy();
    dev.edict.policy.Instrument instrument =
        policy.products().containsKey(symbol)
            ? RulesInForce.resolve(policy, symbol)
            : policy.instrument(symbol);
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
