package dev.edict.tools.prove;

import dev.edict.policy.TradingCalendar;
import dev.edict.tools.report.EventFields;
import dev.edict.tools.report.Field;
import dev.edict.tools.report.Narrator;
import dev.edict.tools.scenario.CellSink;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.OrderView;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One event, in the columns of a scenario's tables. */
final class EventCells implements CellSink {
  private static final Set<Field> UNCOMPARED =
      EnumSet.of(Field.SEQ, Field.REQUEST, Field.TRADE_ID, Field.CORRECTION_ID);
  private static final Set<Field> WORDS = EnumSet.of(Field.MESSAGE, Field.RULE, Field.CITE);
  private static final Set<EventType> MEMORY =
      EnumSet.of(EventType.VARIABLE, EventType.TIMER, EventType.GAUGE);

  final EventType type;
  private final Map<String, String> cells = new HashMap<>();
  private final StringBuilder outcome = new StringBuilder();
  private final StringBuilder words = new StringBuilder();
  private final Event event;
  private final ZoneId zone;

  EventCells(Event event, ZoneId zone) {
    this.event = event;
    this.zone = zone;
    type = event.type();
    try {
      new EventFields(this).write(event);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    OrderView buy = event.buy();
    OrderView sell = event.sell();
    if (buy != null && sell != null) {
      cells.put("buyer", buy.trader());
      cells.put("seller", sell.trader());
    }
  }

  String get(String column) {
    return cells.getOrDefault(column, "");
  }

  /** What happened, however it is worded; null if only the rules' own memory changed. */
  @Nullable String outcome() {
    return MEMORY.contains(type) ? null : outcome.toString();
  }

  /** All that a scenario can check. */
  String wording() {
    return outcome.toString() + words;
  }

  /** The name of the rule that decided it, without its pack; empty if none did. */
  String ruleName() {
    return get("rule").substring(get("rule").indexOf('/') + 1);
  }

  /** For people. */
  String line() {
    Narrator narrator = new Narrator(zone);
    return narrator.clock(event.timeNs(), 3) + " " + narrator.line(event);
  }

  @Override
  public void text(Field field, String value) {
    if (UNCOMPARED.contains(field)) {
      return;
    }
    String cell =
        switch (field) {
          case TIME -> local(event.timeNs());
          case UNTIL -> local(event.untilNs());
          case PRICE, STOP_PRICE -> value.contains(".") ? value.replaceFirst("\\.?0*$", "") : value;
          default -> value;
        };
    cells.put(field.label(), field == Field.TIME || field == Field.UNTIL ? cell : value);
    (WORDS.contains(field) ? words : outcome)
        .append(field.ordinal())
        .append('=')
        .append(cell)
        .append('\n');
  }

  private String local(long timeNs) {
    return DateTimeFormatter.ISO_LOCAL_TIME.format(TradingCalendar.instant(timeNs).atZone(zone));
  }
}
