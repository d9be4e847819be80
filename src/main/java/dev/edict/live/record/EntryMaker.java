package dev.edict.live.record;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.live.log.Documents;
import dev.edict.participants.Participants;
import dev.edict.tools.report.JsonEvents;
import dev.edict.tools.report.Report;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.OrderView;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Turns happenings into entries. For one thread. */
final class EntryMaker {
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final Report lines = JsonEvents.lines(line);
  private final StringBuilder cells = new StringBuilder();

  RecordEntry entry(long position, Happening happening) {
    if (happening instanceof Happening.OfEvent given) {
      return event(position, given);
    } else if (happening instanceof Happening.OfRequest given) {
      Map<String, String> row = given.row();
      return new RecordEntry(
          position,
          given.timeNs(),
          RecordEntry.REQUEST,
          0,
          row.getOrDefault("instrument", ""),
          new RecordEntry.Owner(row.getOrDefault("id", ""), row.getOrDefault("trader", ""), ""),
          RecordEntry.Owner.NOBODY,
          given.actor(),
          json(row),
          "");
    } else if (happening instanceof Happening.Opening given) {
      ObjectNode body =
          Documents.object().put("requests", given.requests()).put("events", given.events());
      return RecordEntry.of(position, given.timeNs(), RecordEntry.OPENING, "", body.toString());
    }
    Happening.Other given = (Happening.Other) happening;
    return RecordEntry.of(
        position, given.timeNs(), given.kind(), given.id(), given.body().get().toString());
  }

  private RecordEntry event(long position, Happening.OfEvent given) {
    Event event = given.event();
    Participants known = given.participants();
    RecordEntry.Owner party;
    RecordEntry.Owner contra = RecordEntry.Owner.NOBODY;
    if (event.type() == EventType.TRADE) {
      party = owner(requireNonNull(event.buy()), known);
      contra = owner(requireNonNull(event.sell()), known);
    } else if (!event.ids().isEmpty() || !event.traders().isEmpty()) {
      party = owner(nth(event.ids(), 0), nth(event.traders(), 0), known);
      contra = owner(nth(event.ids(), 1), nth(event.traders(), 1), known);
    } else {
      OrderView order = event.order();
      boolean isSide = order != null && order.cross() && order.id().equals(event.id());
      party =
          isSide ? owner(requireNonNull(order), known) : owner(event.id(), event.trader(), known);
    }
    line.reset();
    lines.accept(event);
    lines.finish();
    return new RecordEntry(
        position,
        event.timeNs(),
        EnumNames.of(event.type()),
        event.seq(),
        event.instrument(),
        party,
        contra,
        given.actor(),
        given.row() == null ? "" : json(given.row()),
        new String(line.toByteArray(), 0, line.size() - 1, StandardCharsets.UTF_8));
  }

  private static String nth(List<String> all, int index) {
    return index < all.size() ? all.get(index) : "";
  }

  private static RecordEntry.Owner owner(OrderView order, Participants known) {
    if (order.isDerived()) {
      return RecordEntry.Owner.NOBODY;
    }
    String id = order.id();
    return owner(
        order.cross() && !order.isWholeCross() ? id.substring(0, id.lastIndexOf('/')) : id,
        order.trader(),
        known);
  }

  /** A trader that is not listed is a firm of its own. */
  private static RecordEntry.Owner owner(String id, String trader, Participants known) {
    String company = trader.isEmpty() ? "" : known.trader(trader).company();
    return new RecordEntry.Owner(id, trader, company.isEmpty() ? trader : company);
  }

  /** In order of name, since a map's own order can differ between nodes. */
  private String json(Map<String, String> row) {
    String[] names = row.keySet().toArray(new String[0]);
    Arrays.sort(names);
    cells.setLength(0);
    cells.append('{');
    for (String name : names) {
      String value = requireNonNull(row.get(name));
      if (!value.isEmpty()) {
        cells.append(cells.length() == 1 ? "\"" : ",\"");
        JsonStringEncoder.getInstance().quoteAsString(name, cells);
        cells.append("\":\"");
        JsonStringEncoder.getInstance().quoteAsString(value, cells);
        cells.append('"');
      }
    }
    return cells.append('}').toString();
  }
}
