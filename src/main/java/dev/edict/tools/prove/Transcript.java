package dev.edict.tools.prove;

import dev.edict.core.Request;
import dev.edict.participants.Participants;
import dev.edict.policy.Policy;
import dev.edict.register.RegisterRequest;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.RequestSink;
import dev.edict.venue.Venue;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What came of a script under one rule set: each step's events, and then the books. */
final class Transcript {
  /** One list for each step, and a last one of the orders that are left. */
  final List<List<EventCells>> events = new ArrayList<>();

  /** The steps that could not be taken. */
  final BitSet skipped = new BitSet();

  private Transcript() {}

  /**
   * Plays a script. A field that the variant does not declare means nothing to it.
   *
   * @param readAs the rules that the script was written for
   */
  static Transcript of(Script script, Variant variant, Policy readAs) {
    Transcript transcript = new Transcript();
    Participants participants = script.cast().participants();
    ZoneId zone = variant.calendar().zone();
    ScriptClock clock = new ScriptClock(readAs, script.date(), participants);
    try (Venue venue =
        Venue.under(variant.rulebook)
            .participants(participants)
            .asOf(variant.asOf)
            .open(event -> transcript.hear(event, zone))) {
      RequestSink sink = knownFieldsOnly(venue);
      for (ScriptStep step : script.steps()) {
        transcript.nextStep();
        if (transcript.events.size() == 1 && !step.is(ScriptStep.TIME)) {
          venue.advanceTo(clock.nowNs());
        }
        transcript.skipped.set(transcript.events.size() - 1, !clock.take(step, sink));
        if (step.movesClock()) {
          venue.advanceTo(clock.nowNs());
        }
      }
      transcript.nextStep();
      venue.listBooks();
    }
    return transcript;
  }

  private static RequestSink knownFieldsOnly(Venue venue) {
    return new RequestSink() {
      @Override
      public void submit(Request request) {
        request.fields = venue.rulebook().policy().fields().known(request.fields);
        venue.submit(request);
      }

      @Override
      public void submit(RegisterRequest request) {
        venue.submit(request);
      }
    };
  }

  private void nextStep() {
    events.add(new ArrayList<>());
  }

  private void hear(Event event, ZoneId zone) {
    if (event.type() != EventType.RULES) {
      events.get(events.size() - 1).add(new EventCells(event, zone));
    }
  }

  /** The first step at which another run of the script differs, or -1. */
  int firstDifference(Transcript other, Lens lens) {
    for (int step = 0; step < events.size(); step++) {
      if (!lens.differing(events.get(step), other.events.get(step)).isEmpty()) {
        return step;
      }
    }
    return -1;
  }
}
