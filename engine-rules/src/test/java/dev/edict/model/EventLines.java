package dev.edict.model;

import dev.edict.core.EnumNames;
import dev.edict.venue.Event;
import java.util.Arrays;

/** Events as lines of text, in one form for the model and the engine. */
final class EventLines {
  private EventLines() {}

  static String of(long timeNs, long request, Object... words) {
    return timeNs + " #" + request + " " + Arrays.toString(words);
  }

  /** Null for an event that the model has no part in. */
  static String of(Event e) {
    String type = EnumNames.of(e.type());
    Long price = ModelOrder.given(e.price());
    Object[] words =
        switch (e.type()) {
          case ACCEPTED, AMENDED, ELECTED -> new Object[] {type, e.id(), price, e.quantity()};
          case CANCELLED -> new Object[] {type, e.id(), price, e.quantity(), e.reason()};
          case TRADE ->
              new Object[] {
                type, e.instrument(), e.buy().id(), e.sell().id(), price, e.quantity(), e.side()
              };
          case REJECTED -> new Object[] {type, e.id(), e.reason()};
          case DELAYED -> new Object[] {type, e.id(), e.untilNs()};
          case RFQ -> new Object[] {type, e.instrument(), e.quantity()};
          case PHASE -> new Object[] {type, e.instrument(), e.phase()};
          case INDICATIVE -> new Object[] {type, e.instrument(), price, e.quantity()};
          default -> null;
        };
    return words == null ? null : of(e.timeNs(), e.request(), words);
  }
}
