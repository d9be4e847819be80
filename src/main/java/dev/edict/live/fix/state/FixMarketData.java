package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Phase;
import dev.edict.core.book.Book;
import dev.edict.live.log.Command;
import dev.edict.live.log.SnapshotItem;
import dev.edict.live.trading.LiveVenue;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import quickfix.field.MDEntryType;
import quickfix.field.MDReqID;
import quickfix.field.MDReqRejReason;
import quickfix.field.MDUpdateAction;
import quickfix.field.MsgType;
import quickfix.field.NoMDEntries;
import quickfix.field.Symbol;
import quickfix.field.Text;

/**
 * Market data by price. An increment is the difference between two public views of a book, so it
 * can tell nothing that a snapshot would not. Subscriptions end with their connection.
 */
final class FixMarketData {
  static final int MOST_LEVELS = 50;
  private static final int MOST_FEEDS = 200;

  /**
   * What a subscription asks of one instrument.
   *
   * @param symbol as its client spelt it
   * @param book as the engine does
   */
  private record Interest(
      String id, String symbol, String book, String types, int levels, boolean incremental) {}

  private static final class Feed {
    final FixSession session;
    final Interest in;
    List<MarketEntry> published = List.of();
    Phase phase = Phase.OPEN;

    Feed(FixSession session, Interest interest) {
      this.session = session;
      in = interest;
    }

    boolean wantsTrades() {
      return in.types.indexOf(MDEntryType.TRADE) >= 0;
    }
  }

  private final FixSessions desk;
  private final Supplier<LiveVenue> market;
  private final FixMarketStatus status;
  private final Map<String, List<Feed>> feeds = new TreeMap<>();

  FixMarketData(FixSessions desk, FixMarketStatus status) {
    this.desk = desk;
    this.status = status;
    market = desk.market;
  }

  void request(Command request, FixSession session) {
    String id = request.text("request_id");
    String mode = request.text("subscribe");
    List<String> symbols = request.text("symbols").lines().distinct().toList();
    List<Feed> own = all().filter(feed -> feed.session == session).toList();
    boolean known = own.stream().anyMatch(feed -> feed.in.id.equals(id));
    Optional<String> unlisted = symbols.stream().filter(one -> !isListed(one)).findFirst();
    if (mode.equals("2") && known) {
      remove(feed -> feed.session == session && feed.in.id.equals(id));
    } else if (mode.equals("2")) {
      refuse(
          session, request, "", "no-such-subscription: nothing is subscribed under this MDReqID");
    } else if (!request.text("refusal").isEmpty()) {
      refuse(session, request, request.text("refusal_code"), request.text("refusal"));
    } else if (unlisted.isPresent()) {
      refuse(
          session, request, "0", "unknown-instrument: the venue does not list " + unlisted.get());
    } else if (known) {
      refuse(session, request, "1", "duplicate-id: this MDReqID is in use");
    } else if (own.size() + symbols.size() > MOST_FEEDS) {
      refuse(
          session, request, "2", "capacity: a session can follow " + MOST_FEEDS + " instruments");
    } else {
      symbols.forEach(symbol -> open(request, session, symbol));
    }
  }

  void forget(FixSession session) {
    remove(feed -> feed.session == session);
  }

  void publish(List<Event> events, boolean anyBook) {
    if (desk.version.isCurrent()) {
      events.forEach(status.lastTrades::note);
    }
    if (feeds.isEmpty()) {
      return;
    }
    boolean phases = desk.version.isCurrent() && (anyBook || FixMarketStatus.movesPhases(events));
    Set<String> touched = new TreeSet<>(anyBook || phases ? feeds.keySet() : Set.of());
    for (Event event : events) {
      touched.add(event.instrument());
      Book book = market.get().book(event.instrument());
      if (book != null) {
        book.linked().forEach(other -> touched.add(other.instrument()));
      }
    }
    for (String symbol : touched) {
      List<Feed> following = feeds.getOrDefault(symbol, List.of());
      following.forEach(feed -> update(feed, events));
      if (phases && !following.isEmpty()) {
        announce(following, desk.listings.phase(symbol), events);
      }
    }
  }

  private boolean isListed(String symbol) {
    return desk.version.isCurrent()
        ? desk.listings.contract(symbol) != null
        : desk.listings.policy().instrument(symbol) != null;
  }

  private void open(Command request, FixSession session, String symbol) {
    long asked = request.number("depth");
    Interest interest =
        new Interest(
            request.text("request_id"),
            symbol,
            desk.version.isCurrent() ? desk.listings.spelling(symbol) : symbol,
            request.text("types"),
            asked <= 0 || asked > MOST_LEVELS ? MOST_LEVELS : (int) asked,
            request.flag("incremental"));
    Feed feed = new Feed(session, interest);
    feed.published = view(feed);
    snapshot(feed, List.of());
    if (request.text("subscribe").equals("1")) {
      add(feed);
      if (desk.version.isCurrent()) {
        announce(List.of(feed), desk.listings.phase(interest.book), List.of());
      }
    }
  }

  /** Each session hears once of a phase that is new to it. */
  private void announce(List<Feed> following, Phase phase, List<Event> events) {
    Set<FixSession> told = new HashSet<>();
    for (Feed feed : following) {
      if (feed.phase != phase && told.add(feed.session)) {
        status.announce(feed.session, feed.in.symbol, events);
      }
      feed.phase = phase;
    }
  }

  private void update(Feed feed, List<Event> events) {
    List<MarketEntry> trades =
        events.stream()
            .filter(event -> event.type() == EventType.TRADE && feed.wantsTrades())
            .filter(trade -> trade.instrument().equals(feed.in.book))
            .map(MarketEntry::of)
            .toList();
    List<MarketEntry> before = feed.published;
    feed.published = view(feed);
    if (trades.isEmpty() && before.equals(feed.published)) {
      return;
    }
    if (!feed.in.incremental) {
      snapshot(feed, trades);
      return;
    }
    List<String> entries = new ArrayList<>();
    trades.forEach(trade -> entries.add(change(MDUpdateAction.NEW, trade, feed)));
    for (MarketEntry entry : before) {
      if (withKeyOf(entry, feed.published) == null) {
        entries.add(change(MDUpdateAction.DELETE, entry, feed));
      }
    }
    for (MarketEntry entry : feed.published) {
      MarketEntry was = withKeyOf(entry, before);
      if (!entry.equals(was)) {
        entries.add(change(was == null ? MDUpdateAction.NEW : MDUpdateAction.CHANGE, entry, feed));
      }
    }
    send(feed, MsgType.MARKET_DATA_INCREMENTAL_REFRESH, "", entries);
  }

  private void snapshot(Feed feed, List<MarketEntry> trades) {
    List<MarketEntry> entries = new ArrayList<>(feed.published);
    entries.addAll(trades);
    MarketEntry last = status.lastTrades.of(feed.in.book);
    if (trades.isEmpty() && last != null && feed.wantsTrades()) {
      entries.add(last);
    }
    send(
        feed,
        MsgType.MARKET_DATA_SNAPSHOT_FULL_REFRESH,
        feed.in.symbol,
        entries.stream().map(entry -> entry.write(new FixBody(), "")).toList());
  }

  private static void send(Feed feed, String type, String symbol, List<String> entries) {
    FixBody body = new FixBody().put(MDReqID.FIELD, feed.in.id).put(Symbol.FIELD, symbol);
    body.put(NoMDEntries.FIELD, entries.size());
    entries.forEach(body::fields);
    feed.session.inform(type, body.toString());
  }

  private static String change(char action, MarketEntry entry, Feed feed) {
    return entry.write(new FixBody().put(MDUpdateAction.FIELD, action), feed.in.symbol);
  }

  private static @Nullable MarketEntry withKeyOf(MarketEntry entry, List<MarketEntry> entries) {
    for (MarketEntry other : entries) {
      if (other.hasKeyOf(entry)) {
        return other;
      }
    }
    return null;
  }

  private List<MarketEntry> view(Feed feed) {
    return MarketEntry.of(market.get().book(feed.in.book), feed.in.types, feed.in.levels);
  }

  private static void refuse(FixSession session, Command request, String code, String text) {
    FixBody body =
        new FixBody()
            .fields(request.text("route"))
            .put(MDReqID.FIELD, request.text("request_id"))
            .put(MDReqRejReason.FIELD, code);
    session.report(MsgType.MARKET_DATA_REQUEST_REJECT, body.put(Text.FIELD, text).toString());
  }

  private Stream<Feed> all() {
    return feeds.values().stream().flatMap(List::stream);
  }

  private void add(Feed feed) {
    feeds.computeIfAbsent(feed.in.book, unused -> new ArrayList<>()).add(feed);
  }

  private void remove(Predicate<Feed> unwanted) {
    feeds.values().forEach(list -> list.removeIf(unwanted));
    feeds.values().removeIf(List::isEmpty);
  }

  void save(SnapshotItem.Writer out) throws IOException {
    for (Feed feed : all().toList()) {
      Interest in = feed.in;
      out.write(
          "fix-feed",
          feed.session.key(),
          in.id,
          in.symbol,
          in.types,
          in.levels,
          in.incremental,
          in.book,
          feed.phase.name());
    }
  }

  boolean restore(SnapshotItem in) {
    if (!in.kind().equals("fix-feed")) {
      return false;
    }
    FixSession session = requireNonNull(desk.sessions.get(in.text()));
    String id = in.text();
    String symbol = in.text();
    String types = in.text();
    String book = in.text();
    String phase = in.text();
    Feed feed =
        new Feed(
            session,
            new Interest(id, symbol, book.isEmpty() ? symbol : book, types, in.count(), in.flag()));
    feed.phase = phase.isEmpty() ? Phase.OPEN : Phase.valueOf(phase);
    add(feed);
    return true;
  }

  /** What was last published is always the book as it stands, so a snapshot need not hold it. */
  void restored() {
    all().forEach(feed -> feed.published = view(feed));
  }
}
