package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Phase;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.live.log.Command;
import dev.edict.live.log.SnapshotItem;
import dev.edict.live.trading.LiveVenue;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import quickfix.field.BusinessRejectReason;
import quickfix.field.HighPx;
import quickfix.field.LastPx;
import quickfix.field.LowPx;
import quickfix.field.MsgType;
import quickfix.field.SecurityStatusReqID;
import quickfix.field.SecurityTradingStatus;
import quickfix.field.Symbol;
import quickfix.field.Text;
import quickfix.field.TradSesEndTime;
import quickfix.field.TradSesReqID;
import quickfix.field.TradSesStartTime;
import quickfix.field.TradSesStatus;
import quickfix.field.TradingSessionID;
import quickfix.field.TransactTime;
import quickfix.field.UnsolicitedIndicator;

/**
 * SecurityStatus and TradingSessionStatus. The trading sessions are each product, and the venue as
 * a whole. Subscriptions end with their connection.
 */
final class FixMarketStatus {
  private static final int MOST_WATCHES = 2_000;

  /** One subscription, and the state that it was last told of. */
  private static final class Watch {
    final FixSession session;
    final String id;

    /** Whether {@link #subject} is a symbol, and not a trading session. */
    final boolean security;

    final String subject;
    String told = "";

    Watch(FixSession session, String id, boolean security, String subject) {
      this.session = session;
      this.id = id;
      this.security = security;
      this.subject = subject;
    }
  }

  final LastTrades lastTrades = new LastTrades();
  private final FixSessions desk;
  private final Listings listings;
  private final List<Watch> watches = new ArrayList<>();

  FixMarketStatus(FixSessions desk) {
    this.desk = desk;
    listings = desk.listings;
  }

  static boolean movesPhases(List<Event> events) {
    for (Event event : events) {
      if (event.type() == EventType.PHASE || event.type() == EventType.RULES) {
        return true;
      }
    }
    return false;
  }

  void request(Command request, FixSession session) {
    boolean security = request.text("msg").equals(MsgType.SECURITY_STATUS_REQUEST);
    String mode = request.text("subscribe");
    String named = request.text(security ? "instrument" : "trading_session");
    Watch watch =
        new Watch(
            session,
            request.text("request_id"),
            security,
            named.isEmpty() ? FixSessions.COMP_ID : named);
    Predicate<Watch> same =
        one -> one.session == session && one.security == security && one.id.equals(watch.id);
    int code = BusinessRejectReason.OTHER;
    String refusal = request.text("refusal");
    if (mode.equals("2")) {
      code = BusinessRejectReason.UNKNOWN_ID;
      refusal =
          watches.removeIf(same) ? "" : "no-such-subscription: nothing is subscribed under this id";
    } else if (named.isEmpty() && mode.equals("0") && refusal.isEmpty()) {
      code = BusinessRejectReason.UNSUPPORTED_MESSAGE_TYPE;
      refusal =
          "unsupported: the sessions are not listed; name a product, or "
              + FixSessions.COMP_ID
              + ", in TradingSessionID (336)";
    } else if (refusal.isEmpty() && !isKnown(watch)) {
      code = security ? BusinessRejectReason.UNKNOWN_SECURITY : BusinessRejectReason.UNKNOWN_ID;
      refusal = "unknown-instrument: the venue does not list " + watch.subject;
    } else if (refusal.isEmpty() && mode.equals("1")) {
      refusal = add(watch, same);
    }
    if (!refusal.isEmpty()) {
      FixReports.businessReject(session, request, code, refusal);
    } else if (!mode.equals("2")) {
      tell(watch, false, List.of());
    }
  }

  /** Tells a session that follows an instrument's data, unless it has asked for this itself. */
  void announce(FixSession session, String symbol, List<Event> events) {
    if (watches.stream()
        .noneMatch(one -> one.session == session && one.security && one.subject.equals(symbol))) {
      tell(new Watch(session, "", true, symbol), true, events);
    }
  }

  void publish(List<Event> events, boolean anyBook) {
    if (!watches.isEmpty() && (anyBook || movesPhases(events))) {
      watches.forEach(watch -> update(watch, events));
    }
  }

  /** A market with no book yet follows its hours with no event, so a heartbeat looks too. */
  void review(FixSession session) {
    watches.stream().filter(one -> one.session == session).forEach(one -> update(one, List.of()));
  }

  void forget(FixSession session) {
    watches.removeIf(watch -> watch.session == session);
  }

  /** Returns why it could not be added, or nothing. */
  private String add(Watch watch, Predicate<Watch> same) {
    if (watches.stream().anyMatch(same)) {
      return "duplicate-id: this request id is in use";
    } else if (watches.stream().filter(one -> one.session == watch.session).count()
        >= MOST_WATCHES) {
      return "capacity: a session can follow " + MOST_WATCHES + " statuses";
    }
    watches.add(watch);
    return "";
  }

  private boolean isKnown(Watch watch) {
    return watch.security
        ? listings.contract(watch.subject) != null
        : watch.subject.equals(FixSessions.COMP_ID)
            || listings.policy().products().containsKey(watch.subject);
  }

  private void update(Watch watch, List<Event> events) {
    if (!state(watch, phase(watch)).equals(watch.told)) {
      tell(watch, true, events);
    }
  }

  private Phase phase(Watch watch) {
    if (watch.security) {
      return listings.phase(listings.spelling(watch.subject));
    }
    return watch.subject.equals(FixSessions.COMP_ID)
        ? listings.phaseOfVenue()
        : listings.phaseOfProduct(watch.subject);
  }

  private String state(Watch watch, Phase phase) {
    return EnumNames.of(phase)
        + (watch.security ? "" : ": trade date " + desk.market.get().tradeDate());
  }

  private void tell(Watch watch, boolean unsolicited, List<Event> events) {
    Phase phase = phase(watch);
    watch.told = state(watch, phase);
    FixBody body = watch.security ? security(watch, phase) : tradingSession(watch, phase);
    body.put(UnsolicitedIndicator.FIELD, unsolicited ? 'Y' : 'N');
    // FIX 4.2 gives a SecurityStatus no Text.
    if (!watch.security || !watch.session.is42) {
      body.put(Text.FIELD, watch.told + cause(watch, phase, events));
    }
    watch.session.inform(
        watch.security ? MsgType.SECURITY_STATUS : MsgType.TRADING_SESSION_STATUS, body.toString());
  }

  private FixBody security(Watch watch, Phase phase) {
    int code =
        switch (phase) {
          case OPEN -> 17;
          case HALTED -> 2;
          case CLOSED -> 18;
          case PRE_OPEN -> watch.session.is42 ? 1 : 21;
        };
    FixBody body =
        new FixBody()
            .put(SecurityStatusReqID.FIELD, watch.id)
            .put(Symbol.FIELD, watch.subject)
            .put(SecurityTradingStatus.FIELD, code);
    Book book = desk.market.get().book(listings.spelling(watch.subject));
    if (book != null) {
      MarketEntry last = lastTrades.of(book.instrument());
      body.put(HighPx.FIELD, MarketEntry.limit(book, Side.BUY))
          .put(LowPx.FIELD, MarketEntry.limit(book, Side.SELL))
          .put(LastPx.FIELD, last == null ? "" : last.price());
    }
    return body.time(TransactTime.FIELD, desk.market.get().timeNs());
  }

  private FixBody tradingSession(Watch watch, Phase phase) {
    int code =
        switch (phase) {
          case HALTED -> 1;
          case OPEN -> 2;
          case CLOSED -> 3;
          case PRE_OPEN -> 4;
        };
    LiveVenue venue = desk.market.get();
    return new FixBody()
        .put(TradSesReqID.FIELD, watch.id)
        .put(TradingSessionID.FIELD, watch.subject)
        .put(TradSesStatus.FIELD, code)
        .time(TradSesStartTime.FIELD, venue.calendar().startOf(venue.tradeDate()))
        .time(TradSesEndTime.FIELD, venue.calendar().endOf(venue.tradeDate()));
  }

  /** The clause of the rule that moved it, if one did. */
  private String cause(Watch watch, Phase phase, List<Event> events) {
    String book = listings.spelling(watch.subject);
    return events.stream()
        .filter(event -> event.type() == EventType.PHASE && event.phase() == phase)
        .filter(event -> !watch.security || book.contains(event.instrument()))
        .map(FixReports::clause)
        .reduce("", (earlier, later) -> later);
  }

  void save(SnapshotItem.Writer out) throws IOException {
    lastTrades.save(out);
    for (Watch watch : watches) {
      out.write(
          "fix-watch", watch.session.key(), watch.id, watch.security, watch.subject, watch.told);
    }
  }

  boolean restore(SnapshotItem in) {
    switch (in.kind()) {
      case "fix-last-trade" -> lastTrades.restore(in);
      case "fix-watch" -> {
        Watch watch =
            new Watch(
                requireNonNull(desk.sessions.get(in.text())), in.text(), in.flag(), in.text());
        watch.told = in.text();
        watches.add(watch);
      }
      default -> {
        return false;
      }
    }
    return true;
  }
}
