package dev.edict.tools.scenario;

import dev.edict.input.Scalars;
import dev.edict.tools.files.Times;
import dev.edict.tools.report.EventFields;
import dev.edict.tools.report.Field;
import dev.edict.tools.report.Narrator;
import dev.edict.venue.Event;
import dev.edict.venue.OrderView;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One event as a row of a table: the fields of its JSON form, and a trade's two traders. */
final class Observed implements CellSink {
  static final List<String> COLUMNS =
      Stream.concat(Stream.of("buyer", "seller"), Arrays.stream(Field.values()).map(Field::label))
          .toList();

  private static final String ANYTHING = "*";
  private static final List<String> TIMES = List.of("time", "until");

  private final Map<String, String> cells = new HashMap<>();
  private final ZoneId zone;

  Observed(Event event, ZoneId zone) {
    this.zone = zone;
    try {
      new EventFields(this).write(event);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    event.fields().forEach(cells::putIfAbsent);
    OrderView buy = event.buy();
    OrderView sell = event.sell();
    if (buy != null && sell != null) {
      cells.put("buyer", buy.trader());
      cells.put("seller", sell.trader());
    }
  }

  /** The cells for people, with times in the venue's zone. */
  Map<String, String> shown() {
    Map<String, String> shown = new HashMap<>(cells);
    TIMES.forEach(
        column ->
            shown.computeIfPresent(
                column, (unused, utc) -> new Narrator(zone).clock(new Times(zone).parse(utc), 3)));
    return shown;
  }

  boolean matches(Map<String, String> expected) {
    return expected.entrySet().stream().allMatch(cell -> matches(cell.getKey(), cell.getValue()));
  }

  private boolean matches(String column, String expected) {
    String actual = cells.getOrDefault(column, "");
    if (expected.equals(ANYTHING) || expected.equals(actual)) {
      return true;
    }
    if (expected.isEmpty() || actual.isEmpty()) {
      return false;
    }
    return switch (column) {
      case "price", "stop_price" -> Scalars.price(expected) == Scalars.price(actual);
      case "time", "until" -> isAt(expected, new Times(zone).parse(actual));
      case "summary_fine" -> Scalars.flag(expected) == Scalars.flag(actual);
      case "ids", "traders" -> items(expected).equals(items(actual));
      case "message" -> actual.contains(expected);
      case "cite" -> cites(actual, expected);
      case "rule" ->
          actual.startsWith(expected + "/")
              || actual.substring(actual.indexOf('/') + 1).equals(expected);
      default -> false;
    };
  }

  /** Whether a citation names a clause or a part of it. Clause 1 is no part of clause 12. */
  static boolean cites(String citation, String clause) {
    return Pattern.compile("(?<![\\w.])" + Pattern.quote(clause) + "(?!\\w)")
        .matcher(citation)
        .find();
  }

  private boolean isAt(String expected, long timeNs) {
    return ScenarioVenue.isTimeOfDay(expected)
        ? Scalars.timeOfDay(expected).equals(new Narrator(zone).local(timeNs).toLocalTime())
        : new Times(zone).parse(expected) == timeNs;
  }

  private static List<String> items(String list) {
    return Arrays.stream(list.split(",", -1)).map(String::strip).sorted().toList();
  }

  @Override
  public void text(Field field, String value) {
    cells.put(field.label(), value);
  }
}
