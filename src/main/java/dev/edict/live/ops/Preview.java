package dev.edict.live.ops;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.fix.state.Foresight;
import dev.edict.live.log.Command;
import dev.edict.live.log.Envelope;
import dev.edict.live.log.Refused;
import dev.edict.live.machine.Observer;
import dev.edict.live.machine.Outline;
import dev.edict.live.machine.StateMachine;
import dev.edict.live.node.Node;
import dev.edict.live.trading.LiveVenue;
import dev.edict.participants.Participants;
import dev.edict.policy.Rulebook;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.explain.Diff;
import dev.edict.tools.files.BadCell;
import dev.edict.venue.Venue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Tries a change apart from the live venue, to say beforehand which orders it would cancel. */
public final class Preview {
  private record Copy(
      InputStream state, Rulebook rulebook, Participants participants, long timeNs) {}

  private final Copy copy;
  private final Cancellations cancels = new Cancellations();

  private Preview(Node node) {
    long timeNs = node.timeNs();
    copy = node.read(machine -> copy(machine.market(), timeNs));
  }

  /**
   * The answer that a command about access or orders would get, with the orders that it {@code
   * cancels}.
   */
  public static ObjectNode ofCommand(Node node, Command command) throws IOException {
    Outline outline = node.read(Preview::outline);
    try (StateMachine trial = new StateMachine(node.rulebooks(), new Observer() {})) {
      trial.restore(outline);
      Foresight foresight = new Foresight(trial.fix());
      ObjectNode answer =
          (ObjectNode)
              trial
                  .apply(new Envelope(0, 0, command), 0, TradingCalendar.nanos(Instant.now()))
                  .json();
      Map<Foresight.Doomed, Long> doomed =
          node.read(machine -> foresight.among(machine.fix()))
              .collect(
                  Collectors.groupingBy(order -> order, LinkedHashMap::new, Collectors.counting()));
      Cancellations cancels = new Cancellations();
      cancels.begin(outline.rulebook().policy(), List.of(), null);
      doomed.forEach(
          (order, count) -> cancels.add(order.instrument(), order.waiting(), "requested", count));
      answer.remove(List.of("matched", "held", "left"));
      answer.put("cancelled", doomed.values().stream().mapToLong(Long::longValue).sum());
      return answer.put("preview", true).set("cancels", cancels.json());
    }
  }

  private static Outline outline(StateMachine machine) {
    try {
      return machine.outline();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** For an operator's row, such as a settlement. */
  public static ArrayNode ofRequest(Node node, Map<String, String> row) throws IOException {
    Preview preview = new Preview(node);
    Copy copy = preview.copy;
    try (Venue venue = preview.open()) {
      LiveVenue.reader(copy.rulebook, copy.participants)
          .submit(LiveVenue.row(row), copy.timeNs, venue);
    } catch (BadCell e) {
      throw Refused.bad("bad-value", String.valueOf(e.getMessage()));
    }
    return preview.cancels.json();
  }

  /** Orders that would have expired by a later date are left out. */
  static ArrayNode ofRules(Node node, Rulebook next, Effect effect) throws IOException {
    Preview preview = new Preview(node);
    try (Venue venue = preview.open()) {
      venue.adopt(preview.copy.timeNs, next);
      preview.cancels.pause();
      venue.finish();
      venue.stopRepeatingTimers();

      for (Diff diff : effect.diffs()) {
        if (diff.firstDate().isAfter(effect.today())) {
          preview.cancels.begin(preview.copy.rulebook.policy(), venue.books(), diff.firstDate());
          venue.advanceTo(
              Math.max(
                  venue.nextDueNs(), next.policy().venue().calendar().endOf(diff.firstDate()) - 1));
        }
      }
    }
    return preview.cancels.json();
  }

  private static Copy copy(LiveVenue market, long timeNs) {
    ByteArrayOutputStream state = new ByteArrayOutputStream();
    try {
      market.save(state);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Copy(
        new ByteArrayInputStream(state.toByteArray()),
        market.rulebook(),
        market.participants(),
        Math.max(timeNs, market.timeNs()));
  }

  private Venue open() throws IOException {
    Venue venue =
        LiveVenue.settings(copy.rulebook, copy.participants).restore(copy.state, cancels::event);
    venue.advanceTo(copy.timeNs);
    cancels.begin(copy.rulebook.policy(), venue.books(), null);
    return venue;
  }
}
