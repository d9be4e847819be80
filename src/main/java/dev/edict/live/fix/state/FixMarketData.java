package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.live.log.Command;
import dev.edict.live.log.SnapshotItem;
import dev.edict.live.trading.Depth;
import dev.edict.live.trading.LiveVenue;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.io.IOException;
import java.util.ArrayList;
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
import quickfix.field.MDEntryPx;
import quickfix.field.MDEntrySize;
import quickfix.field.MDEntryType;
import quickfix.field.MDReqID;
import quickfix.field.MDReqRejReason;
import quickfix.field.MDUpdateAction;
import quickfix.field.MsgType;
import quickfix.field.NoMDEntries;
import quickfix.field.NumberOfOrders;
import quickfix.field.Symbol;
import quickfix.field.Text;

/**
 * Market data by price. An increment is the difference between two public views of a book, so it
 * can tell nothing that a snapshot would not. Subscriptions end with their connection.
 */
final class FixMarketData {
  static final int MOST_LEVELS = 50;
  private static final int MOST_FEEDS = 200;

  /** One subscription's interest in one instrument. */
  private static final class Feed {
    final FixSession session;
    final String id;
    final String symbol;
    final String types;
    final int levels;
    final boolean incremental;
    List<Depth.Level> published = List.of();

    Feed(
        FixSession session,
        String id,
        String symbol,
        String types,
        int levels,
        boolean incremental) {
      this.session = session;
      this.id = id;
      this.symbol = symbol;
      this.types = types;
      this.levels = levels;
      this.incremental = incremental;
    }

    boolean wants(char type) {
      return types.indexOf(type) >= 0;
    }
  }

  private final Supplier<LiveVenue> market;
  private final Map<String, FixSession> sessions;
  private final Map<String, List<Feed>> feeds = new TreeMap<>();

  FixMarketData(Supplier<LiveVenue> market, Map<String, FixSession> sessions) {
    this.market = market;
    this.sessions = sessions;
  }

  void request(Command request, FixSession session) {
    String id = request.text("request_id");
    String mode = request.text("subscribe");
    List<String> symbols = request.text("symbols").lines().distinct().toList();
    List<Feed> own = all().filter(feed -> feed.session == session).toList();
    boolean known = own.stream().anyMatch(feed -> feed.id.equals(id));
    Optional<String> unlisted =
        symbols.stream()
            .filter(one -> market.get().rulebook().policy().instrument(one) == null)
            .findFirst();
    if (mode.equals("2") && known) {
      remove(feed -> feed.session == session && feed.id.equals(id));
    } else if (mode.equals("2")) {
      refuse(session, id, "", "no-such-subscription: nothing is subscribed under this MDReqID");
    } else if (!request.text("refusal").isEmpty()) {
      refuse(session, id, "", request.text("refusal"));
    } else if (unlisted.isPresent()) {
      refuse(session, id, "0", "unknown-instrument: the venue does not list " + unlisted.get());
    } else if (known) {
      refuse(session, id, "1", "duplicate-id: this MDReqID is in use");
    } else if (own.size() + symbols.size() > MOST_FEEDS) {
      refuse(session, id, "2", "capacity: a session can follow " + MOST_FEEDS + " instruments");
    } else {
      long asked = request.number("depth");
      int levels = asked <= 0 || asked > MOST_LEVELS ? MOST_LEVELS : (int) asked;
      for (String symbol : symbols) {
        Feed feed =
            new Feed(
                session, id, symbol, request.text("types"), levels, request.flag("incremental"));
        feed.published = view(feed);
        snapshot(feed, List.of());
        if (mode.equals("1")) {
          add(feed);
        }
      }
    }
  }

  void forget(FixSession session) {
    remove(feed -> feed.session == session);
  }

  void publish(List<Event> events, boolean anyBook) {
    if (feeds.isEmpty()) {
      return;
    }
    Set<String> touched = new TreeSet<>(anyBook ? feeds.keySet() : Set.of());
    for (Event event : events) {
      touched.add(event.instrument());
      Book book = market.get().book(event.instrument());
      if (book != null) {
        book.linked().forEach(other -> touched.add(other.instrument()));
      }
    }
    for (String symbol : touched) {
      for (Feed feed : feeds.getOrDefault(symbol, List.of())) {
        update(feed, events);
      }
    }
  }

  private void update(Feed feed, List<Event> events) {
    List<Event> trades =
        events.stream()
            .filter(e -> e.type() == EventType.TRADE && feed.wants(MDEntryType.TRADE))
            .filter(trade -> trade.instrument().equals(feed.symbol))
            .toList();
    List<Depth.Level> before = feed.published;
    feed.published = view(feed);
    if (trades.isEmpty() && before.equals(feed.published)) {
      return;
    }
    if (!feed.incremental) {
      snapshot(feed, trades);
      return;
    }
    List<String> entries = new ArrayList<>();
    trades.forEach(trade -> entries.add(trade(change(MDUpdateAction.NEW), trade, feed.symbol)));
    for (Depth.Level level : before) {
      if (samePlace(level, feed.published) == null) {
        entries.add(level(change(MDUpdateAction.DELETE), level, feed.symbol));
      }
    }
    for (Depth.Level level : feed.published) {
      Depth.Level was = samePlace(level, before);
      if (!level.equals(was)) {
        entries.add(
            level(
                change(was == null ? MDUpdateAction.NEW : MDUpdateAction.CHANGE),
                level,
                feed.symbol));
      }
    }
    send(feed, MsgType.MARKET_DATA_INCREMENTAL_REFRESH, "", entries);
  }

  private static void snapshot(Feed feed, List<Event> trades) {
    List<String> entries = new ArrayList<>();
    feed.published.forEach(level -> entries.add(level(new FixBody(), level, "")));
    trades.forEach(trade -> entries.add(trade(new FixBody(), trade, "")));
    send(feed, MsgType.MARKET_DATA_SNAPSHOT_FULL_REFRESH, feed.symbol, entries);
  }

  private static void send(Feed feed, String type, String symbol, List<String> entries) {
    FixBody body = new FixBody().put(MDReqID.FIELD, feed.id).put(Symbol.FIELD, symbol);
    body.put(NoMDEntries.FIELD, entries.size());
    entries.forEach(body::fields);
    feed.session.inform(type, body.toString());
  }

  private static FixBody change(char action) {
    return new FixBody().put(MDUpdateAction.FIELD, action);
  }

  private static String level(FixBody entry, Depth.Level level, String symbol) {
    entry.put(MDEntryType.FIELD, typeOf(level.side())).put(Symbol.FIELD, symbol);
    entry.put(MDEntryPx.FIELD, level.price()).put(MDEntrySize.FIELD, level.quantity());
    return (level.implied()
            ? entry.put(Text.FIELD, "implied")
            : entry.put(NumberOfOrders.FIELD, level.orders()))
        .toString();
  }

  private static String trade(FixBody entry, Event trade, String symbol) {
    return entry
        .put(MDEntryType.FIELD, MDEntryType.TRADE)
        .put(Symbol.FIELD, symbol)
        .put(MDEntryPx.FIELD, trade.show(trade.price()))
        .put(MDEntrySize.FIELD, trade.quantity())
        .put(Text.FIELD, trade.isImplied() ? "implied" : "")
        .toString();
  }

  private static Depth.@Nullable Level samePlace(Depth.Level level, List<Depth.Level> levels) {
    for (Depth.Level other : levels) {
      if (other.side() == level.side()
          && other.implied() == level.implied()
          && other.price().equals(level.price())) {
        return other;
      }
    }
    return null;
  }

  private List<Depth.Level> view(Feed feed) {
    List<Depth.Level> levels = new ArrayList<>();
    for (Side side : Side.values()) {
      if (feed.wants(typeOf(side))) {
        levels.addAll(Depth.of(market.get().book(feed.symbol), side, feed.levels));
      }
    }
    return levels;
  }

  private static char typeOf(Side side) {
    return side == Side.BUY ? MDEntryType.BID : MDEntryType.OFFER;
  }

  private static void refuse(FixSession session, String id, String code, String text) {
    FixBody body = new FixBody().put(MDReqID.FIELD, id).put(MDReqRejReason.FIELD, code);
    session.report(MsgType.MARKET_DATA_REQUEST_REJECT, body.put(Text.FIELD, text).toString());
  }

  private Stream<Feed> all() {
    return feeds.values().stream().flatMap(List::stream);
  }

  private void add(Feed feed) {
    feeds.computeIfAbsent(feed.symbol, unused -> new ArrayList<>()).add(feed);
  }

  private void remove(Predicate<Feed> unwanted) {
    feeds.values().forEach(list -> list.removeIf(unwanted));
    feeds.values().removeIf(List::isEmpty);
  }

  void save(SnapshotItem.Writer out) throws IOException {
    for (Feed feed : all().toList()) {
      out.write(
          "fix-feed",
          feed.session.key(),
          feed.id,
          feed.symbol,
          feed.types,
          feed.levels,
          feed.incremental);
    }
  }

  boolean restore(SnapshotItem in) {
    if (!in.kind().equals("fix-feed")) {
      return false;
    }
    add(
        new Feed(
            requireNonNull(sessions.get(in.text())),
            in.text(),
            in.text(),
            in.text(),
            in.count(),
            in.flag()));
    return true;
  }

  /** What was last published is always the book as it stands, so a snapshot need not hold it. */
  void restored() {
    all().forEach(feed -> feed.published = view(feed));
  }
}
