package dev.edict.tools.prove;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Request;
import dev.edict.input.InputException;
import dev.edict.participants.Participants;
import dev.edict.register.RegisterRequest;
import dev.edict.tools.files.Column;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.RequestSink;
import dev.edict.venue.Venue;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Seeded requests that suit what differs between two rule sets. */
record MadeUpFlow(Participants participants, List<Request> requests) {
  /** How many requests come before the trade date turns, if nothing turns it sooner. */
  private static final int REQUESTS_A_DATE = 500;

  static MadeUpFlow of(Variant first, Variant second, Focus focus, int size, long seed) {
    Dice dice = new Dice(seed);
    List<Candidates> sources =
        focus.instruments().stream()
            .limit(12)
            .map(instrument -> new Candidates(focus, instrument, List.of(second, first), List.of()))
            .filter(from -> !from.books.isEmpty())
            .toList();
    if (sources.isEmpty()) {
      throw new InputException(
          "--generate",
          "no instrument is listed where the rules differ, so there is nothing to trade");
    }
    Participants participants = participants(sources.get(0), dice);
    ScriptClock clock = new ScriptClock(second.policy(), focus.date(), participants);
    List<Request> requests = new ArrayList<>();
    Set<String> live = new HashSet<>();
    // A venue runs alongside, so that only live orders are amended and cancelled.
    try (Venue venue =
        Venue.under(second.rulebook)
            .participants(participants)
            .asOf(second.asOf)
            .open(event -> follow(event, live))) {
      RequestSink sink =
          new RequestSink() {
            @Override
            public void submit(Request request) {
              requests.add(new Request().copy(request));
              venue.submit(request);
            }

            @Override
            public void submit(RegisterRequest request) {}
          };
      int turnedAt = 0;
      for (int episode = 1; requests.size() < size; episode++) {
        Candidates from = dice.chance(0.5) ? sources.get(0) : dice.among(sources);
        List<ScriptStep> steps =
            new ArrayList<>(
                new FlowMaker(from, dice, episode + "-").open().move(30).close().steps());
        steps.add(ScriptStep.of(ScriptStep.TURN));
        for (ScriptStep step : steps) {
          boolean about = step.is("amend") || step.is("cancel");
          boolean due =
              requests.size() - turnedAt >= (from.near.times.isEmpty() ? REQUESTS_A_DATE : 1);
          if (step.is(ScriptStep.TURN) && due) {
            turnedAt = requests.size();
            clock.turnToMorning(from.near.times.isEmpty() ? ScriptClock.START : earliest(from));
          } else if (!step.is(ScriptStep.TURN)
              && requests.size() < size
              && (!about || live.contains(step.get(Column.ID)))) {
            clock.take(step, sink);
          }
        }
      }
    }
    return new MadeUpFlow(participants, requests);
  }

  private static LocalTime earliest(Candidates from) {
    return Collections.min(List.of(ScriptClock.START, from.near.times.first()));
  }

  /** Of some casts, the one with the most traits, since a whole trial has only one. */
  private static Participants participants(Candidates from, Dice dice) {
    return Stream.generate(() -> CastMaker.make(from, from.suggested, dice))
        .limit(3)
        .max(Comparator.comparing(cast -> cast.traits.size()))
        .orElseThrow()
        .participants();
  }

  private static void follow(Event event, Set<String> live) {
    if (event.type() == EventType.ACCEPTED || event.type() == EventType.DELAYED) {
      live.add(event.id());
    } else if (event.type() == EventType.CANCELLED) {
      live.remove(event.id());
    }
    Stream.of(event.buy(), event.sell())
        .filter(order -> order != null && order.open() == 0)
        .forEach(order -> live.remove(requireNonNull(order).id()));
  }
}
