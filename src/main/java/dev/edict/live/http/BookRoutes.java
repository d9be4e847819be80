package dev.edict.live.http;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.Channel;
import dev.edict.core.EnumNames;
import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.Standing;
import dev.edict.core.TimeInForce;
import dev.edict.core.book.Book;
import dev.edict.core.book.Pause;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.RequestKind;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.trading.Depth;
import dev.edict.live.trading.LiveVenue;
import dev.edict.policy.InstrumentRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The public view of the books. */
final class BookRoutes {
  private static final int MOST_LEVELS = 500;

  private static final int BOOKS_AT_ONCE = 200;

  private final Node node;

  BookRoutes(Node node) {
    this.node = node;
  }

  void addTo(Routes routes) {
    routes
        .get(
            "/api/books",
            "Each market that has a price, a resting order or a phase other than open, to one level.")
        .gives("Book[]")
        .handle(call -> all());
    routes
        .get(
            "/api/books/{instrument}",
            "One market's shown quantity by price, with its price bands.")
        .query("depth", "How many levels a side; 20 unless given.")
        .gives("Book")
        .handle(
            call -> {
              int depth = (int) call.queryNumber("depth", 20, MOST_LEVELS);
              return node.read(machine -> one(machine.market(), call.path("instrument"), depth));
            });
  }

  /** A few books at a time, so that matching never waits for them all. */
  private JsonNode all() {
    List<Book> books = node.read(machine -> new ArrayList<>(machine.market().books()));
    books.sort(Comparator.comparing(Book::instrument));
    ArrayNode json = Documents.array();
    for (int i = 0; i < books.size(); i += BOOKS_AT_ONCE) {
      List<Book> some = books.subList(i, Math.min(books.size(), i + BOOKS_AT_ONCE));
      node.read(
              machine ->
                  some.stream()
                      .filter(BookRoutes::isVisible)
                      .map(book -> levels(book.instrument(), book, 1))
                      .toList())
          .forEach(json::add);
    }
    return json;
  }

  /** A book that only a hidden order has opened is not. */
  private static boolean isVisible(Book book) {
    return book.anchor() != Prices.NONE
        || book.best(Side.BUY) != Prices.NONE
        || book.best(Side.SELL) != Prices.NONE
        || book.phase() != Phase.OPEN;
  }

  private static JsonNode one(LiveVenue market, String symbol, int depth) {
    if (market.rulebook().policy().instrument(symbol) == null) {
      throw Refused.notFound("the venue does not list `" + symbol + "`");
    }
    Book book = market.book(symbol);
    ObjectNode json = levels(symbol, book, depth);
    if (book == null) {
      json.put("phase", EnumNames.of(market.phaseOfUnused(symbol)));
    }
    ArrayNode pauses = json.putArray("pauses");
    for (Pause pause : book == null ? List.<Pause>of() : book.pauses) {
      pauses
          .addObject()
          .put("phase", EnumNames.of(pause.phase()))
          .put("until", pause.untilNs() == Long.MAX_VALUE ? null : Documents.time(pause.untilNs()))
          .put("rule", pause.ruling().rule())
          .put("cite", pause.ruling().cite());
    }
    ArrayNode bands = json.putArray("bands");
    if (book != null) {
      band(bands, "price-band", book, book.anchor(), handling(book, OrderType.LIMIT).band());
      band(
          bands,
          "market-range",
          book,
          book.anchor(),
          handling(book, OrderType.MARKET).marketRange());
      band(bands, "daily-limit", book, book.settlement(), book.terms().dailyLimit());
    }
    return json;
  }

  private static ObjectNode levels(String symbol, @Nullable Book book, int depth) {
    ObjectNode json = Documents.object().put("instrument", symbol);
    boolean priced =
        book != null
            && (book.anchor() != Prices.NONE
                || book.best(Side.BUY) != Prices.NONE
                || book.best(Side.SELL) != Prices.NONE);
    json.put("phase", EnumNames.of(book == null ? Phase.OPEN : book.phase()));
    json.put("tick", priced ? price(book, requireNonNull(book).terms().tick().size()) : null);
    json.put("anchor", book == null ? null : price(book, book.anchor()));
    json.put("settlement", book == null ? null : price(book, book.settlement()));
    json.put("indicative", book == null ? null : price(book, book.indicativePrice()));
    for (Side side : Side.values()) {
      ArrayNode levels = json.putArray(side == Side.BUY ? "bids" : "offers");
      for (Depth.Level level : Depth.of(book, side, depth)) {
        ObjectNode one =
            level.implied()
                ? json.putObject(side == Side.BUY ? "implied_bid" : "implied_offer")
                : levels.addObject();
        one.put("price", level.price()).put("quantity", level.quantity());
        if (!level.implied()) {
          one.put("orders", level.orders());
        }
      }
    }
    return json;
  }

  /** For a plain day order from a trader with no settings. */
  private static Handling handling(Book book, OrderType type) {
    RequestKind kind =
        new RequestKind(
            RequestKind.Step.NEW, type, TimeInForce.DAY, false, Channel.API, false, Phase.OPEN);
    return InstrumentRules.of(book).askAfresh(kind, Standing.NONE);
  }

  private static void band(
      ArrayNode bands, String name, Book book, long centre, @Nullable Figure range) {
    if (range != null && centre != Prices.NONE) {
      bands
          .addObject()
          .put("name", name)
          .put("low", price(book, centre - range.value()))
          .put("high", price(book, centre + range.value()))
          .put("rule", range.ruling().rule())
          .put("cite", range.ruling().cite());
    }
  }

  private static @Nullable String price(@Nullable Book book, long price) {
    return book == null || price == Prices.NONE
        ? null
        : Prices.format(price, book.terms().tick().decimals());
  }
}
