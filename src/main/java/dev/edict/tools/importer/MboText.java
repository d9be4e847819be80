package dev.edict.tools.importer;

import dev.edict.core.Prices;
import dev.edict.input.BadValue;
import dev.edict.input.Scalars;
import dev.edict.tools.files.Times;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** Reads a market-by-order record from the named fields that CSV and JSON both have. */
final class MboText {
  static final List<String> NEEDED =
      List.of("ts_event", "action", "side", "price", "size", "order_id");

  private static final String NO_TIME = Long.toUnsignedString(-1);

  private final Times eventTimes = new Times(ZoneOffset.UTC);
  private final Times receivedTimes = new Times(ZoneOffset.UTC);

  /**
   * Throws {@link BadValue} for the field that it asked for last.
   *
   * @param field empty for one that is absent
   * @param billionths whether the price is raw
   */
  Mbo read(UnaryOperator<String> field, boolean billionths) {
    long receivedNs = time(receivedTimes, field.apply("ts_recv"));
    String event = field.apply("ts_event");
    long eventNs = receivedNs == Mbo.NO_TIME ? eventTimes.parse(event) : time(eventTimes, event);
    return new Mbo(
        eventNs,
        receivedNs,
        (int) optional(field.apply("publisher_id"), 0xffff),
        optional(field.apply("instrument_id"), 0xffffffffL),
        field.apply("symbol"),
        letter(field.apply("action"), "AMCRTFN"),
        Mbo.side(letter(field.apply("side"), "ABN")),
        TextRows.id(field.apply("order_id")),
        price(field.apply("price"), billionths),
        TextRows.whole(field.apply("size"), 0, 0xffffffffL),
        (int) optional(field.apply("flags"), 0xff));
  }

  private static long time(Times times, String text) {
    return text.isEmpty() || text.equals(NO_TIME) ? Mbo.NO_TIME : times.parse(text);
  }

  private static long optional(String text, long most) {
    return text.isEmpty() ? 0 : TextRows.whole(text, 0, most);
  }

  private static long price(String text, boolean billionths) {
    if (text.isEmpty() || text.equalsIgnoreCase("nan")) {
      return Prices.NONE;
    }
    return billionths
        ? Mbo.price(TextRows.whole(text, Long.MIN_VALUE, Long.MAX_VALUE))
        : Scalars.price(text);
  }

  private static char letter(String text, String known) {
    String letter = text.toUpperCase(Locale.ROOT);
    if (letter.length() != 1 || !known.contains(letter)) {
      throw BadValue.not("one of the letters " + known, text, "");
    }
    return letter.charAt(0);
  }
}
