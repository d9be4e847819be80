package dev.edict.tools.importer;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.input.BadValue;
import dev.edict.tools.report.Lines;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns LOBSTER's messages into requests, in step with the order-book file if there is one. */
final class LobsterBook {
  private static final int MOST_FILLS = 100_000;
  private static final int READ_AHEAD = 100_000;

  /** With so many rows close together at odds with their messages, the two files are not a pair. */
  private static final int MOST_DISAGREEMENTS = 5;

  private final Output out;
  private final FeedBook book;
  private final UnannouncedOrders unannounced;
  private final Deque<LobsterMessage> ahead = new ArrayDeque<>();
  private final boolean followsDepth;
  private @Nullable LobsterDepth depth;

  /** The book before the next message, if the order-book file shows it. */
  private LobsterDepth.@Nullable Levels before;

  private long written;
  private int disagreements;
  private @Nullable Incoming incoming;
  private long incomingNs;

  LobsterBook(Output out, Symbols.Symbol symbol, @Nullable LobsterDepth depth) {
    this.out = out;
    this.depth = depth;
    followsDepth = depth != null;
    book = new FeedBook(out, symbol, new HashSet<>());
    book.continuous = true;
    unannounced = new UnannouncedOrders(out, book);
  }

  void add(LobsterMessage message) {
    unannounced.expect(message);
    ahead.add(message);
    if (ahead.size() > READ_AHEAD) {
      write(ahead.remove());
    }
  }

  void finish() {
    while (!ahead.isEmpty()) {
      write(ahead.remove());
    }
    endIncoming();
    follow();
  }

  private void write(LobsterMessage message) {
    LobsterDepth.Levels after = nextRow(message);
    int type = message.type();
    if (message.timeNs() != incomingNs
        || (type != LobsterMessage.FILL && type != LobsterMessage.HIDDEN_FILL)) {
      endIncoming();
    }
    if (written++ == 0) {
      out.at(message.timeNs());
      before = after == null ? null : undo(message, after);
    }
    if (incoming == null) {
      follow();
    }
    out.at(message.timeNs());
    switch (type) {
      case LobsterMessage.ENTER ->
          book.set(message.id(), message.side(), message.price(), message.size());
      case LobsterMessage.REDUCE -> book.reduce(idFor(message), message.size());
      case LobsterMessage.DELETE -> {
        long id = idFor(message);
        book.reduce(id, id == message.id() ? Long.MAX_VALUE : message.size());
      }
      case LobsterMessage.FILL -> fill(message);
      case LobsterMessage.HIDDEN_FILL -> out.leftOut.count("trades of hidden orders");
      case LobsterMessage.AUCTION -> out.leftOut.count("auction trades");
      default -> {
        out.leftOut.count("messages that halt or resume trading");
        book.continuous = message.price() > 0;
      }
    }
    book.release();
    unannounced.pass(message);
    before = after;
  }

  private long idFor(LobsterMessage message) {
    return followsDepth ? unannounced.idFor(message) : message.id();
  }

  private LobsterDepth.@Nullable Levels nextRow(LobsterMessage message) {
    if (depth == null) {
      return null;
    }
    LobsterDepth.Levels after;
    try {
      after = depth.next();
    } catch (BadValue e) {
      giveUp(depth.file + ":" + depth.line() + ": " + e.getMessage());
      return null;
    }
    if (after == null) {
      giveUp(
          depth.file + " ends after " + Lines.count(written, "row") + ", before the messages do");
    } else if (before != null && message.change() != 0) {
      LobsterDepth.Ladder was = before.of(message.side());
      LobsterDepth.Ladder is = after.of(message.side());
      long price = message.price();
      boolean agrees =
          !was.shows(price)
              || !is.shows(price)
              || was.sizeAt(price) + message.change() == is.sizeAt(price);
      disagreements = agrees ? Math.max(0, disagreements - 1) : disagreements + 2;
      if (disagreements >= 2 * MOST_DISAGREEMENTS) {
        giveUp(depth.file + " does not follow these messages, by its line " + depth.line());
        return null;
      }
    }
    return after;
  }

  private void giveUp(String fault) {
    out.warnOfFlaw(
        "other-book",
        fault,
        "it is not used from there on; it needs one row for each message, and --book names another");
    depth = null;
  }

  private static LobsterDepth.Levels undo(LobsterMessage message, LobsterDepth.Levels after) {
    LobsterDepth.Ladder ladder = after.of(message.side());
    Map<Long, Long> sizes = new LinkedHashMap<>(ladder.sizes());
    if (message.change() != 0 && ladder.shows(message.price())) {
      sizes.put(message.price(), Math.max(0, ladder.sizeAt(message.price()) - message.change()));
    }
    LobsterDepth.Ladder undone = new LobsterDepth.Ladder(ladder.side(), sizes, ladder.edge());
    return message.side() == Side.BUY
        ? new LobsterDepth.Levels(undone, after.asks())
        : new LobsterDepth.Levels(after.bids(), undone);
  }

  /** Both sides lose what has gone before either gains, so that the book never crosses. */
  private void follow() {
    if (before != null && !before.isCrossed()) {
      List<LobsterDepth.Ladder> ladders = List.of(before.bids(), before.asks());
      ladders.forEach(ladder -> unannounced.trim(ladder, ladder.side().sign * (Prices.MAX + 1)));
      ladders.forEach(ladder -> unannounced.fill(ladder, ladder.side().sign * (Prices.MAX + 1)));
    }
  }

  private void fill(LobsterMessage message) {
    Side side = message.side().opposite();
    if (incoming != null && incoming.side == side && before != null) {
      // An order that sweeps the book brings prices into view as it goes.
      long reached = incoming.fills.get(incoming.fills.size() - 1).price();
      unannounced.trim(before.of(message.side()), reached);
      unannounced.fill(before.of(message.side()), reached);
    }
    if (incoming != null
        && (incoming.side != side
            || idFor(message) != message.id()
            || !incoming.couldAlsoHave(asFill(message))
            || incoming.fills.size() == MOST_FILLS)) {
      endIncoming();
      follow();
    }
    if (incoming == null) {
      incoming = new Incoming(side, 0);
      incomingNs = message.timeNs();
    }
    incoming.add(asFill(message));
  }

  private Incoming.Fill asFill(LobsterMessage message) {
    return new Incoming.Fill(idFor(message), message.price(), message.size());
  }

  private void endIncoming() {
    if (incoming != null) {
      book.trade(incoming);
      // One message is both the fill and the change to the book.
      for (Incoming.Fill fill : incoming.fills) {
        if (book.has(fill.restingId())) {
          book.reduce(fill.restingId(), fill.quantity());
        }
      }
      incoming = null;
    }
  }
}
