package dev.edict.tools.report;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.tools.files.Times;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;

/** Says which fields each event has, for every format that is read by machines. */
public final class EventFields {
  /** Takes one event's fields. */
  public interface Sink {
    /** Text that a user or an author wrote. */
    void text(Field field, String value) throws IOException;

    /** A price, a time or a fixed word: safe as it is in any format. */
    void plain(Field field, String value) throws IOException;

    /** These three let a format write a value without making a String of it first. */
    default void time(Field field, long timeNs, Times times) throws IOException {
      plain(field, times.utc(timeNs));
    }

    default void price(Field field, long price, int decimals) throws IOException {
      plain(field, Prices.format(price, decimals));
    }

    default void word(Field field, Enum<?> value) throws IOException {
      plain(field, EnumNames.of(value));
    }

    void number(Field field, long value) throws IOException;

    void flag(Field field, boolean value) throws IOException;

    void list(Field field, List<String> values) throws IOException;

    /** Texts by name. A format with no better way gives a list of {@code name=text}. */
    default void pairs(Field field, Map<String, String> values) throws IOException {
      list(
          field,
          values.entrySet().stream().map(one -> one.getKey() + "=" + one.getValue()).toList());
    }
  }

  private final Times times = new Times(ZoneOffset.UTC);
  private final Sink sink;

  public EventFields(Sink sink) {
    this.sink = sink;
  }

  public void write(Event event) throws IOException {
    sink.number(Field.SEQ, event.seq());
    sink.time(Field.TIME, event.timeNs(), times);
    sink.word(Field.EVENT, event.type());
    sink.number(Field.REQUEST, event.request());
    textIfAny(Field.INSTRUMENT, event.instrument());
    switch (event.type()) {
      case ACCEPTED, AMENDED, ELECTED, CANCELLED, RESTING, WAITING -> order(event);
      case TRADE -> trade(event);
      case REJECTED -> {
        sink.text(Field.ID, event.id());
        tradeId(event);
        textIfAny(Field.TRADER, event.trader());
      }
      case DELAYED -> {
        sink.text(Field.ID, event.id());
        sink.time(Field.UNTIL, event.untilNs(), times);
      }
      case RFQ -> sink.number(Field.QUANTITY, event.quantity());
      case FINDING -> {
        sink.list(Field.IDS, event.ids());
        sink.list(Field.TRADERS, event.traders());
        sink.flag(Field.SUMMARY_FINE, event.fine() != null);
      }
      case NOTICE, VARIABLE, TIMER, GAUGE -> {}
      case RULES -> {
        sink.plain(Field.TRADE_DATE, String.valueOf(event.tradeDate()));
        sink.plain(Field.DIGEST, event.digest());
      }
      case ANCHOR, SETTLE -> price(Field.PRICE, event, event.price());
      case INDICATIVE -> {
        price(Field.PRICE, event, event.price());
        sink.number(Field.QUANTITY, event.quantity());
      }
      case PHASE -> sink.plain(Field.PHASE, EnumNames.of(requireNonNull(event.phase())));
      case GIVEN_UP, GIVE_UP_ACCEPTED, VERDICT, TRADE_ADJUSTED, TRADE_CANCELLED ->
          registered(event);
    }
    textIfAny(Field.REASON, event.reason());
    textIfAny(Field.MESSAGE, event.message());
    Ruling ruling = event.ruling();
    if (ruling != null) {
      sink.text(Field.RULE, ruling.rule());
      sink.text(Field.CITE, ruling.cite());
    }
  }

  private void order(Event event) throws IOException {
    sink.text(Field.ID, event.id());
    side(event);
    price(Field.PRICE, event, event.price());
    price(Field.STOP_PRICE, event, requireNonNull(event.order()).stopPrice());
    sink.number(Field.QUANTITY, event.quantity());
    if (event.shown() != Prices.NONE) {
      sink.number(Field.SHOWN, event.shown());
    }
    textIfAny(Field.TRADER, event.trader());
    if (event.type() == EventType.ACCEPTED && !event.fields().isEmpty()) {
      sink.pairs(Field.FIELDS, event.fields());
    }
  }

  private void trade(Event event) throws IOException {
    tradeId(event);
    price(Field.PRICE, event, event.price());
    sink.number(Field.QUANTITY, event.quantity());
    sink.text(Field.BUY_ID, requireNonNull(event.buy()).id());
    sink.text(Field.SELL_ID, requireNonNull(event.sell()).id());
    sink.plain(Field.AGGRESSOR, event.side() == null ? "none" : EnumNames.of(event.side()));
    textIfAny(Field.BUY_MEMBER, event.buyMember());
    textIfAny(Field.SELL_MEMBER, event.sellMember());
    if (event.isImplied()) {
      sink.flag(Field.IMPLIED, true);
    }
  }

  private void registered(Event event) throws IOException {
    textIfAny(Field.ID, event.id());
    tradeId(event);
    side(event);
    price(Field.PRICE, event, event.price());
    sink.number(Field.QUANTITY, event.quantity());
    textIfAny(Field.MEMBER, event.member());
    if (event.correctionId() != 0) {
      sink.plain(Field.CORRECTION_ID, Long.toString(event.correctionId()));
    }
  }

  private void tradeId(Event event) throws IOException {
    if (event.tradeId() != 0) {
      sink.plain(Field.TRADE_ID, Long.toString(event.tradeId()));
    }
  }

  private void side(Event event) throws IOException {
    if (event.side() != null) {
      sink.word(Field.SIDE, event.side());
    }
  }

  private void price(Field field, Event event, long price) throws IOException {
    if (price != Prices.NONE) {
      sink.price(field, price, event.decimals());
    }
  }

  private void textIfAny(Field field, String value) throws IOException {
    if (!value.isEmpty()) {
      sink.text(field, value);
    }
  }
}
