package dev.edict.venue;

import dev.edict.core.Api;
import dev.edict.core.Fields;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.events.Cause;
import dev.edict.core.rules.Handling;
import dev.edict.policy.InstrumentRules;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened. It does not change once a sink has it. A field that does not apply to
 * its type is empty, null or {@link Prices#NONE}.
 */
@Api
public final class Event {
  private final EventType type;
  private final long seq;
  private final long timeNs;
  long request;
  String instrument = "";
  String id = "";
  String trader = "";
  @Nullable OrderView order;
  @Nullable Side side;
  long price = Prices.NONE;
  long quantity = Prices.NONE;
  long shown = Prices.NONE;
  long untilNs = Prices.NONE;
  long tradeId;
  @Nullable OrderView buy;
  @Nullable OrderView sell;
  String buyMember = "";
  String sellMember = "";
  String member = "";
  long correctionId;
  String reason = "";
  @Nullable Ruling ruling;
  List<String> ids = List.of();
  List<String> traders = List.of();
  @Nullable String fine;
  @Nullable Phase phase;
  @Nullable LocalDate tradeDate;
  String digest = "";
  Fields fields = Fields.NONE;
  int decimals;
  String message = "";
  @Nullable Cause cause;
  @Nullable InstrumentRules rules;
  @Nullable Handling handling;

  Event(EventType type, long seq, long timeNs, long request) {
    this.type = type;
    this.seq = seq;
    this.timeNs = timeNs;
    this.request = request;
  }

  public EventType type() {
    return type;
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
    return instrument;
  }

  /** The order's id, or the refused request's. */
  public String id() {
    return id;
  }

  /** The order's trader, or the refused request's. */
  public String trader() {
    return trader;
  }

  /** The order that it is about. */
  public @Nullable OrderView order() {
    return order;
  }

  /** The declared fields of the order that it is about, by name, as they were given. */
  public Map<String, String> fields() {
    return fields.asMap();
  }

  /** The order's side, a trade's aggressor, or the side given up. */
  public @Nullable Side side() {
    return side;
  }

  public long price() {
    return price;
  }

  public long quantity() {
    return quantity;
  }

  /** What the market sees of a resting order. */
  public long shown() {
    return shown;
  }

  /** When a delayed request is due. */
  public long untilNs() {
    return untilNs;
  }

  /** From 1; 0 if it is about no trade. */
  public long tradeId() {
    return tradeId;
  }

  /** A trade's buyer. */
  public @Nullable OrderView buy() {
    return buy;
  }

  /** A trade's seller. */
  public @Nullable OrderView sell() {
    return sell;
  }

  /**
   * Whether a trade is one of the three of an implied match, so that its buyer or its seller is
   * derived.
   */
  public boolean isImplied() {
    return buy != null && sell != null && (buy.isDerived() || sell.isDerived());
  }

  /** The clearing member of a trade's buyer. */
  public String buyMember() {
    return buyMember;
  }

  /** The clearing member of a trade's seller. */
  public String sellMember() {
    return sellMember;
  }

  /** The clearing member that a side is given up to. */
  public String member() {
    return member;
  }

  /** From 1; 0 if it is no correction. */
  public long correctionId() {
    return correctionId;
  }

  /**
   * Why it was refused, cancelled, found or published; the verdict; or the name of a variable, a
   * timer or a gauge.
   */
  public String reason() {
    return reason;
  }

  /** The rule that decided it. */
  public @Nullable Ruling ruling() {
    return ruling;
  }

  /** A finding's orders. */
  public List<String> ids() {
    return ids;
  }

  /** The traders that a finding is about. */
  public List<String> traders() {
    return traders;
  }

  /** The terms of the summary fine that a finding can draw. */
  public @Nullable String fine() {
    return fine;
  }

  /** The market's phase, after an anchor, a settlement or a change of phase. */
  public @Nullable Phase phase() {
    return phase;
  }

  /** The date whose rules are now in force. */
  public @Nullable LocalDate tradeDate() {
    return tradeDate;
  }

  /** Their digest. */
  public String digest() {
    return digest;
  }

  /** A sentence with the numbers. */
  public String message() {
    return cause == null ? message : Sentences.of(this, cause);
  }

  /** The decimals of its instrument's tick. */
  public int decimals() {
    return decimals;
  }

  /** A price written with the decimals of this event's tick; empty for {@link Prices#NONE}. */
  public String show(long price) {
    return price == Prices.NONE ? "" : Prices.format(price, decimals);
  }

  /**
   * What the rules decided for an order that was accepted, amended or elected. Call it on the
   * venue's thread.
   */
  public List<InstrumentRules.Explained> decisions() {
    return rules == null || handling == null ? List.of() : rules.explain(handling);
  }
}
