package dev.edict.live.ops;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.trading.LiveVenue;
import dev.edict.participants.Participants;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import dev.edict.policy.Product;
import dev.edict.policy.Rulebook;
import dev.edict.tools.explain.Diff;
import dev.edict.tools.files.BadCell;
import dev.edict.tools.files.RowReader;
import dev.edict.tools.report.Lines;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.Venue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tries a change on a copy of the live books, to say beforehand which orders it would cancel. */
public final class Preview {
  private record Copy(
      InputStream state, Rulebook rulebook, Participants participants, long timeNs) {}

  /** Orders that go for one reason. A null date means at once. */
  private record Group(@Nullable LocalDate date, String product, boolean waiting, String reason) {}

  private final Copy copy;
  private final Map<Group, Long> counts = new LinkedHashMap<>();
  private final Set<String> waiting = new HashSet<>();
  private @Nullable LocalDate date;
  private boolean counting;

  private Preview(Node node) {
    long timeNs = node.timeNs();
    copy = node.read(machine -> copy(machine.market(), timeNs));
  }

  /** For an operator's row, such as a settlement. */
  public static ArrayNode ofRequest(Node node, Map<String, String> row) throws IOException {
    Preview preview = new Preview(node);
    Copy copy = preview.copy;
    try (Venue venue = preview.open()) {
      new RowReader(copy.participants, copy.rulebook.policy().venue().calendar().zone())
          .submit(LiveVenue.row(row), copy.timeNs, venue);
    } catch (BadCell e) {
      throw Refused.bad("bad-value", String.valueOf(e.getMessage()));
    }
    return preview.json();
  }

  /** Orders that would have expired by a later date are left out. */
  static ArrayNode ofRules(Node node, Rulebook next, Effect effect) throws IOException {
    Preview preview = new Preview(node);
    try (Venue venue = preview.open()) {
      venue.adopt(preview.copy.timeNs, next);
      preview.counting = false;
      venue.finish();
      preview.counting = true;
      for (Diff diff : effect.diffs()) {
        if (diff.firstDate().isAfter(effect.today())) {
          preview.date = diff.firstDate();
          venue.advanceTo(
              Math.max(
                  venue.nextDueNs(), next.policy().venue().calendar().endOf(diff.firstDate()) - 1));
        }
      }
    }
    return preview.json();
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
        LiveVenue.settings(copy.rulebook, copy.participants).restore(copy.state, this::count);
    venue.advanceTo(copy.timeNs);
    for (Book book : venue.books()) {
      for (Side side : Side.values()) {
        book.forEachWaiting(side, stop -> waiting.add(stop.id()));
      }
    }
    counting = true;
    return venue;
  }

  private void count(Event event) {
    if (counting && event.type() == EventType.CANCELLED && !event.reason().equals("expired")) {
      Policy policy = copy.rulebook.policy();
      Instrument instrument = policy.instrument(event.instrument());
      Product product = instrument == null ? null : policy.products().get(instrument.product());
      String name = product == null ? event.instrument() : product.name();
      counts.merge(
          new Group(date, name, waiting.contains(event.id()), event.reason()), 1L, Long::sum);
    }
  }

  private ArrayNode json() {
    ArrayNode json = Documents.array();
    counts.forEach(
        (group, count) ->
            json.addObject()
                .put("date", group.date == null ? null : group.date.toString())
                .put("product", group.product)
                .put("state", group.waiting ? "waiting" : "resting")
                .put("reason", group.reason)
                .put("orders", count)
                .put(
                    "text",
                    "cancels "
                        + Lines.count(count, group.waiting ? "waiting stop" : "resting order")
                        + " in "
                        + group.product
                        + (group.date == null ? "" : " when " + group.date + " begins")));
    return json;
  }
}
