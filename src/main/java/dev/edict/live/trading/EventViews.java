package dev.edict.live.trading;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.FirmIds;
import dev.edict.live.access.User;
import dev.edict.live.log.Documents;
import dev.edict.tools.report.EventFields;
import dev.edict.tools.report.Field;
import dev.edict.venue.Event;
import dev.edict.venue.OrderView;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An event as one user may see it. Operators and compliance see all. A trader sees its own orders,
 * and of the rest only what is public. A public event has no {@code seq} or {@code request}, since
 * gaps in those would betray held orders, stops, and which RFQs came from crosses.
 */
public final class EventViews {
  /** What anybody may know of a notice. */
  public static final List<String> NOTICE_FIELDS =
      List.of("time", "event", "instrument", "reason", "message", "rule", "cite");

  private EventViews() {}

  /** Every field, as {@code replay --format jsonl} gives it. */
  public static ObjectNode whole(Event event) {
    ObjectNode json = Documents.object();
    try {
      new EventFields(new Tree(json)).write(event);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return json;
  }

  /** For the user whose request caused it, who may know that request's numbers. */
  public static @Nullable ObjectNode forSender(Event event, User user) {
    ObjectNode json = of(event, user);
    return json == null ? null : json.put("seq", event.seq()).put("request", event.request());
  }

  /** Null if the user may not know of it. */
  public static @Nullable ObjectNode of(Event event, User user) {
    if (user.oversees()) {
      return whole(event);
    }
    return switch (event.type()) {
      case FINDING, VARIABLE, TIMER, GAUGE -> null;
      case NOTICE -> whole(event).retain(NOTICE_FIELDS);
      case TRADE -> trade(event, user);
      case RFQ -> whole(event).retain("time", "event", "instrument", "quantity");
      case RULES -> whole(event).retain("time", "event", "trade_date", "digest");
      case ANCHOR, SETTLE, PHASE, INDICATIVE ->
          whole(event).retain("time", "event", "instrument", "price", "phase");
      case TRADE_ADJUSTED, TRADE_CANCELLED ->
          whole(event)
              .retain(
                  "time", "event", "instrument", "trade_id", "price", "quantity", "correction_id");
      default -> user.owns(event.trader(), event.id()) ? own(whole(event), user) : null;
    };
  }

  private static ObjectNode trade(Event event, User user) {
    ObjectNode json = whole(event);
    boolean bought = keepSide(json, "buy", event.buy(), user);
    boolean sold = keepSide(json, "sell", event.sell(), user);
    return bought || sold
        ? json
        : json.retain(
            "time",
            "event",
            "instrument",
            "trade_id",
            "price",
            "quantity",
            "buy_id",
            "sell_id",
            "aggressor",
            "implied");
  }

  private static boolean keepSide(
      ObjectNode json, String side, @Nullable OrderView order, User user) {
    if (order != null && user.owns(order.trader(), order.id()) && !order.isDerived()) {
      json.put(side + "_id", FirmIds.own(order.id()));
      return true;
    }
    json.put(side + "_id", "").remove(side + "_member");
    return false;
  }

  private static ObjectNode own(ObjectNode json, User user) {
    if (json.has("id")) {
      json.put("id", FirmIds.own(json.get("id").asText()));
    }
    if (json.has("message")) {
      json.put("message", FirmIds.ownIn(json.get("message").asText(), user.firm()));
    }
    return json;
  }

  private record Tree(ObjectNode json) implements EventFields.Sink {
    @Override
    public void text(Field field, String value) {
      json.put(field.label(), value);
    }

    @Override
    public void plain(Field field, String value) {
      json.put(field.label(), value);
    }

    @Override
    public void number(Field field, long value) {
      json.put(field.label(), value);
    }

    @Override
    public void flag(Field field, boolean value) {
      json.put(field.label(), value);
    }

    @Override
    public void list(Field field, List<String> values) {
      json.set(field.label(), Documents.strings(values));
    }
  }
}
