package dev.edict.venue;

import dev.edict.core.Api;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.TextKey;
import dev.edict.core.book.Cross;
import dev.edict.core.book.Order;
import dev.edict.core.events.Cause;
import dev.edict.core.events.CauseCode;
import dev.edict.core.events.Fill;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Stamp;
import dev.edict.policy.InstrumentRules;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened. It does not change once a sink has it, unless the venue {@linkplain
 * Venue.Builder#reuseEvents reuses events}. A field that does not apply to its type is empty, null
 * or {@link Prices#NONE}.
 */
@Api
public final class Event {
  private static final EventType[] TYPES = EventType.values();

  private int type;
  private long seq;
  private long timeNs;
  long request;
  long price = Prices.NONE;
  long quantity = Prices.NONE;

  /** In a reused event, the order itself, which stands for the next three. */
  @Nullable Order live;

  @Nullable OrderView order;
  String instrument = "";
  @Nullable Decisions rules;

  @Nullable Ruling ruling;
  @Nullable Cause cause;
  @Nullable Handling handling;
  @Nullable EventDetails details;

  Event() {}

  /** Begins an event, forgetting the last if this one is reused. */
  Event start(EventType newType, long newSeq, Stamp stamp) {
    type = newType.ordinal();
    seq = newSeq;
    timeNs = stamp.timeNs();
    request = stamp.request();
    ruling = null;
    cause = null;
    handling = null;
    details = null;
    return this;
  }

  static boolean isWholeCross(Order order) {
    Cross cross = order.cross();
    return cross != null && cross.whole() == order;
  }

  private EventDetails more() {
    return details == null ? EventDetails.NONE : details;
  }

  @Nullable InstrumentRules rules() {
    return (InstrumentRules) (live == null ? rules : live.book().decisions());
  }

  public EventType type() {
    return TYPES[type];
  }

  /** Its number, from 1. */
  public long seq() {
    return seq;
  }

  public long timeNs() {
    return timeNs;
  }

  /** The number, from 1, of the request that caused it, however much later. */
  public long request() {
    return request;
  }

  /** What a rule does to a whole product has that product here. */
  public String instrument() {
    return live == null ? instrument : live.book().instrument();
  }

  /** The order's id, or the refused request's. */
  public String id() {
    return live != null
        ? live.id()
        : order != null ? order.id() : TextKey.text(more().id, more().key);
  }

  /** The order's trader, or the refused request's. */
  public String trader() {
    return live != null ? live.trader().name() : order != null ? order.trader() : more().trader;
  }

  /** The order that it is about. */
  public @Nullable OrderView order() {
    return live == null ? order : OrderView.of(live);
  }

  /** The declared fields of the order that it is about, by name, as they were given. */
  public Map<String, String> fields() {
    return (live == null ? more().fields : live.fields()).asMap();
  }

  /** The order's side, a trade's aggressor, or the side given up. */
  public @Nullable Side side() {
    if (live != null) {
      return isWholeCross(live) ? null : live.side();
    }
    return order == null ? more().side : more().wholeCross ? null : order.side();
  }

  public long price() {
    return price;
  }

  public long quantity() {
    return quantity;
  }

  /** What the market sees of a resting order. */
  public long shown() {
    return more().shown;
  }

  /** When a delayed request is due. */
  public long untilNs() {
    return more().untilNs;
  }

  /** From 1; 0 if it is about no trade. */
  public long tradeId() {
    return more().tradeId;
  }

  /** A trade's buyer. */
  public @Nullable OrderView buy() {
    Fill fill = more().fill;
    return fill == null ? more().buy : OrderView.of(fill.buy());
  }

  /** A trade's seller. */
  public @Nullable OrderView sell() {
    Fill fill = more().fill;
    return fill == null ? more().sell : OrderView.of(fill.sell());
  }

  /**
   * Whether a trade is one of the three of an implied match, so that its buyer or its seller is
   * derived.
   */
  public boolean isImplied() {
    return more().implied;
  }

  /** The clearing member of a trade's buyer. */
  public String buyMember() {
    return more().buyMember;
  }

  /** The clearing member of a trade's seller. */
  public String sellMember() {
    return more().sellMember;
  }

  /** The clearing member that a side is given up to. */
  public String member() {
    return more().member;
  }

  /** From 1; 0 if it is no correction. */
  public long correctionId() {
    return more().correctionId;
  }

  /**
   * Why it was refused, cancelled, found or published; the verdict; or the name of a variable, a
   * timer or a gauge.
   */
  public String reason() {
    return cause == null ? more().reason : cause.reason();
  }

  /** The rule that decided it. */
  public @Nullable Ruling ruling() {
    return cause == null ? ruling : cause.ruling();
  }

  /** A finding's orders. */
  public List<String> ids() {
    return more().ids;
  }

  /** The traders that a finding is about. */
  public List<String> traders() {
    return more().traders;
  }

  /** The terms of the summary fine that a finding can draw. */
  public @Nullable String fine() {
    return more().fine;
  }

  /** The market's phase, after an anchor, a settlement or a change of phase. */
  public @Nullable Phase phase() {
    return more().phase;
  }

  /** The date whose rules are now in force. */
  public @Nullable LocalDate tradeDate() {
    return more().tradeDate;
  }

  /** Their digest. */
  public String digest() {
    return more().digest;
  }

  /** A sentence with the numbers. */
  public String message() {
    return cause == null || cause.code() == CauseCode.REQUESTED
        ? more().message
        : Sentences.of(this, cause);
  }

  /** The decimals of its instrument's tick. */
  public int decimals() {
    InstrumentRules own = rules();
    return own == null ? more().decimals : own.terms().tick().decimals();
  }

  /** A price written with the decimals of this event's tick; empty for {@link Prices#NONE}. */
  public String show(long price) {
    return price == Prices.NONE ? "" : Prices.format(price, decimals());
  }

  /**
   * What the rules decided for an order that was accepted, amended or elected. Call it on the
   * venue's thread.
   */
  public List<InstrumentRules.Explained> decisions() {
    InstrumentRules own = rules();
    return own == null || handling == null ? List.of() : own.explain(handling);
  }
}
