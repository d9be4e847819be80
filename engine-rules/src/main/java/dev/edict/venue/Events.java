package dev.edict.venue;

import dev.edict.core.Action;
import dev.edict.core.Fields;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.Trader;
import dev.edict.core.book.Book;
import dev.edict.core.book.Cross;
import dev.edict.core.book.Order;
import dev.edict.core.events.Cause;
import dev.edict.core.events.CauseCode;
import dev.edict.core.events.Fill;
import dev.edict.core.events.Listener;
import dev.edict.core.events.Note;
import dev.edict.core.phases.Phases;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Stamp;
import dev.edict.policy.Finding;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.RuleSet;
import dev.edict.register.Outcome;
import dev.edict.register.Register;
import dev.edict.register.RegisterRequest;
import dev.edict.register.TradeRecord;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns what the engine, conduct and the register report into numbered {@link Event}s. */
final class Events implements Listener {
  private static final Cause REQUESTED = new Cause().of(CauseCode.REQUESTED, null);

  private final Consumer<Event> sink;
  private final Function<Trader, String> clearingMember;
  private final Register register;
  private final Listener conduct;

  private final boolean heapLimited;

  /** The one event that the sink is given, or null if each is new. */
  private final @Nullable Event reused;

  private final EventDetails ofTrade = new EventDetails();
  private final EventDetails ofRefusal = new EventDetails();
  private final EventDetails ofDelay = new EventDetails();

  /** The number of the last event. */
  long seq;

  /** {@code conduct} hears of each event after the sink has, so a finding follows its cause. */
  Events(
      Consumer<Event> sink,
      Function<Trader, String> clearingMember,
      Register register,
      Listener conduct,
      boolean reuse,
      boolean heapLimited) {
    reused = reuse ? new Event() : null;
    this.heapLimited = heapLimited;
    this.sink = sink;
    this.clearingMember = clearingMember;
    this.register = register;
    this.conduct = conduct;
  }

  @Override
  public void accepted(Stamp stamp, Order order, Handling handling) {
    Event event = handled(about(EventType.ACCEPTED, stamp, order), handling);
    event.ruling = order.changedBy();
    sink.accept(event);
    conduct.accepted(stamp, order, handling);
  }

  @Override
  public void amended(Stamp stamp, Order order, Handling handling, long restedAt) {
    Event event = handled(about(EventType.AMENDED, stamp, order), handling);
    Ruling usual =
        order.state() == Order.State.RUNNING
            ? order.book().terms().matching()
            : handling.reductionKeepsPlace();
    event.ruling = order.changedBy() == null ? usual : order.changedBy();
    sink.accept(event);
    conduct.amended(stamp, order, handling, restedAt);
  }

  @Override
  public void revised(Stamp stamp, Order order, long addedLots, boolean repriced) {
    conduct.revised(stamp, order, addedLots, repriced);
  }

  @Override
  public void elected(Stamp stamp, Order order, Handling handling, @Nullable Ruling cascade) {
    Event event = handled(about(EventType.ELECTED, stamp, order), handling);
    event.ruling = cascade == null ? InstrumentRules.of(order.book()).clause("elected") : cascade;
    sink.accept(event);
  }

  @Override
  public void rested(Stamp stamp, Order order) {
    conduct.rested(stamp, order);
  }

  @Override
  public void traded(Stamp stamp, Fill fill) {
    Event event = in(EventType.TRADE, stamp, fill.buy().book());
    event.price = fill.price();
    event.quantity = fill.quantity();
    event.ruling = fill.ruling();
    EventDetails trade = details(event, ofTrade);
    trade.tradeId = fill.id();
    trade.side = fill.aggressor();
    trade.implied = fill.isImplied();
    trade.buyMember = clearingMember.apply(fill.buy().trader());
    trade.sellMember = clearingMember.apply(fill.sell().trader());
    if (reused == null) {
      trade.buy = OrderView.of(fill.buy());
      trade.sell = OrderView.of(fill.sell());
    } else {
      trade.fill = fill;
    }
    register.record(fill, trade.buyMember, trade.sellMember);
    sink.accept(event);
    conduct.traded(stamp, fill);
  }

  @Override
  public void cancelled(Stamp stamp, Order order, Cause cause) {
    sink.accept(because(about(EventType.CANCELLED, stamp, order), cause));
    conduct.cancelled(stamp, order, cause);
  }

  @Override
  public void rejected(Stamp stamp, Request request, @Nullable Order order, Cause cause) {
    Event event =
        order == null ? start(EventType.REJECTED, stamp) : about(EventType.REJECTED, stamp, order);
    if (order == null) {
      event.instrument = request.instrument;
      EventDetails refusal = details(event, ofRefusal);
      refusal.id = request.id;
      refusal.key = request.key;
      refusal.trader = request.trader.name();
    }
    because(event, cause);
    if (heapLimited) {
      HeapLimits.stopIfFull(event, cause);
    }
    sink.accept(event);
  }

  @Override
  public void delayed(Stamp stamp, Order order, long untilNs, @Nullable Ruling ruling) {
    Event event = about(EventType.DELAYED, stamp, order);
    details(event, ofDelay).untilNs = untilNs;
    event.ruling = ruling;
    sink.accept(event);
    conduct.delayed(stamp, order, untilNs, ruling);
  }

  @Override
  public void quotesRequested(Stamp stamp, Order rfq) {
    Event event = in(EventType.RFQ, stamp, rfq.book());
    event.quantity = rfq.open();
    sink.accept(event);
    conduct.quotesRequested(stamp, rfq);
  }

  @Override
  public void crossEnded(Stamp stamp, Cross cross) {
    conduct.crossEnded(stamp, cross);
  }

  @Override
  public void marketSet(Stamp stamp, Book book, Action action, @Nullable Ruling ruling) {
    EventType type =
        action == Action.PHASE
            ? EventType.PHASE
            : action == Action.SETTLE ? EventType.SETTLE : EventType.ANCHOR;
    Event event = in(type, stamp, book);
    details(event).phase = book.phase();
    event.price = action == Action.PHASE ? Prices.NONE : book.anchor();
    event.ruling = ruling;
    sink.accept(event);
  }

  @Override
  public void indicated(Stamp stamp, Book book, long price, long volume) {
    Event event = in(EventType.INDICATIVE, stamp, book);
    event.price = price;
    event.quantity = volume;
    event.ruling = book.terms().opening();
    sink.accept(event);
  }

  @Override
  public void productSet(Stamp stamp, String product, Phase phase, Ruling ruling) {
    Event event = start(EventType.PHASE, stamp);
    event.instrument = product.isEmpty() ? Phases.WHOLE_VENUE : product;
    details(event).phase = phase;
    event.ruling = ruling;
    sink.accept(event);
  }

  @Override
  public void noted(Stamp stamp, Note note, Ruling ruling) {
    Event event = start(EventType.valueOf(note.kind().name()), stamp);
    event.instrument = note.subject();
    details(event).reason = note.name();
    details(event).message = note.message();
    event.ruling = ruling;
    details(event).fine = note.fine();
    details(event).ids = note.ids();
    details(event).traders = note.traders();
    sink.accept(event);
  }

  void found(Stamp stamp, Book book, Finding finding, List<String> ids, List<String> traders) {
    Event event = in(EventType.FINDING, stamp, book);
    details(event).reason = finding.reason();
    details(event).message = finding.message();
    event.ruling = finding.ruling();
    details(event).fine = finding.fine();
    details(event).ids = ids;
    details(event).traders = traders;
    sink.accept(event);
  }

  void inForce(Stamp stamp, LocalDate tradeDate, RuleSet rules) {
    Event event = start(EventType.RULES, stamp);
    details(event).tradeDate = tradeDate;
    details(event).digest = rules.digest();
    sink.accept(event);
  }

  void registered(Stamp stamp, RegisterRequest request, Outcome outcome, int decimals) {
    EventType type =
        switch (request.step()) {
          case GIVE_UP -> EventType.GIVEN_UP;
          case ACCEPT_GIVE_UP -> EventType.GIVE_UP_ACCEPTED;
          case ALLEGE_ERROR -> EventType.VERDICT;
          case ADJUST_TRADE -> EventType.TRADE_ADJUSTED;
          case CANCEL_TRADE -> EventType.TRADE_CANCELLED;
        };
    Event event = start(outcome.refused() ? EventType.REJECTED : type, stamp);
    details(event).id = request.id();
    details(event).trader = request.trader();
    details(event).reason = outcome.reason();
    details(event).message = outcome.message();
    event.ruling = outcome.ruling();
    TradeRecord trade = outcome.trade();
    if (trade != null) {
      details(event).tradeId = Long.parseLong(request.tradeId());
      event.instrument = trade.instrument();
      details(event).decimals = decimals;
      event.price = outcome.price();
      event.quantity = trade.quantity();
      details(event).correctionId = outcome.correction();
      if (outcome.correction() != 0) {
        details(event).traders = List.of(trade.buyTrader(), trade.sellTrader());
      }
      if (type == EventType.GIVEN_UP || type == EventType.GIVE_UP_ACCEPTED) {
        details(event).side = request.side();
        details(event).member = request.member();
      }
    }
    sink.accept(event);
  }

  /** Reports a resting order or a waiting stop. It is put down to the request that entered it. */
  void listed(Stamp stamp, Order order) {
    boolean resting = order.state() == Order.State.RESTING;
    Event event = about(resting ? EventType.RESTING : EventType.WAITING, stamp, order);
    event.request = order.entry();
    details(event).shown = resting ? order.shown() : Prices.NONE;
    sink.accept(event);
  }

  private Event next(EventType type, Stamp stamp) {
    return (reused == null ? new Event() : reused).start(type, ++seq, stamp);
  }

  /** Begins an event that is about no order. */
  private Event start(EventType type, Stamp stamp) {
    Event event = next(type, stamp);
    event.live = null;
    event.instrument = "";
    event.rules = null;
    event.price = Prices.NONE;
    event.quantity = Prices.NONE;
    return event;
  }

  private Event in(EventType type, Stamp stamp, Book book) {
    Event event = start(type, stamp);
    event.instrument = book.instrument();
    event.rules = book.decisions();
    return event;
  }

  @SuppressWarnings("ReferenceEquality") // No fields are always the one instance.
  private Event about(EventType type, Stamp stamp, Order order) {
    Event event = next(type, stamp);
    event.price = order.price();
    event.quantity = order.open();
    if (reused != null) {
      event.live = order;
      return event;
    }
    event.order = OrderView.of(order);
    event.instrument = order.book().instrument();
    event.rules = order.book().decisions();
    if (order.fields() != Fields.NONE || order.cross() != null) {
      details(event).fields = order.fields();
      details(event).wholeCross = Event.isWholeCross(order);
    }
    return event;
  }

  private static EventDetails details(Event event) {
    if (event.details == null) {
      event.details = new EventDetails();
    }
    return event.details;
  }

  /** For a frequent event, which always sets the same details and so may use {@code kept} again. */
  private EventDetails details(Event event, EventDetails kept) {
    if (reused != null) {
      event.details = kept;
    }
    return details(event);
  }

  private static Event handled(Event event, Handling handling) {
    event.handling = handling;
    return event;
  }

  private Event because(Event event, Cause cause) {
    event.cause =
        reused != null
            ? cause
            : cause.code() == CauseCode.REQUESTED && cause.ruling() == null
                ? REQUESTED
                : cause.copy();
    return event;
  }
}
