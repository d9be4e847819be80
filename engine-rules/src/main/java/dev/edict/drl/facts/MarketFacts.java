package dev.edict.drl.facts;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.EnumNames;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.Ladder;
import dev.edict.core.book.Order;
import dev.edict.core.moments.Key;
import dev.edict.core.moments.Situation;
import dev.edict.core.rules.ContractTerms;
import dev.edict.core.rules.Figure;
import dev.edict.drl.values.Type;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The facts of a book, of the books around it, and of the time. */
final class MarketFacts {
  /** How many prices from the top a rule can see. */
  static final int DEPTH = 10;

  static final List<String> PHASES = EnumNames.all(Phase.class);

  private static final List<String> DAYS = EnumNames.all(DayOfWeek.class);
  private static final List<String> ROLES = List.of("front", "back", "underlying");
  private static final List<String> DEPTHS =
      IntStream.rangeClosed(1, DEPTH).mapToObj(Integer::toString).toList();

  private MarketFacts() {}

  static List<FactType> all() {
    List<FactField> leg =
        new ArrayList<>(
            List.of(
                FactField.<Found>word("role", ROLES, "Which it is.", (s, f) -> f.key[0]),
                FactField.<Found>text("symbol", "Its symbol.", (s, f) -> f.text)));
    leg.addAll(MarketFacts.<Found>prices(found -> found.book));
    List<FactField> market = new ArrayList<>(MarketFacts.<Book>prices(book -> book));
    market.add(
        FactField.<Book>optional(
            "rank",
            Type.NUMBER,
            "Its `Future.rank`; null unless it is a future with an anchor.",
            OtherFutures::rankOf));
    return List.of(
        FactType.of(
            "Market",
            "The top of the book. A price that does not exist is null.",
            OrderFacts.LIVE,
            new FactType.Present(s -> s.book),
            market),
        FactType.of(
            "Level",
            "One price in the book, among the best "
                + DEPTH
                + " of its side. Choose it with `side ==` and `depth ==`, or the rule goes through them all.",
            OrderFacts.LIVE,
            new Choice(
                List.of("side", "depth"),
                List.of(OrderFacts.SIDES, DEPTHS),
                MarketFacts::findLevel),
            List.of(
                FactField.<Found>word("side", OrderFacts.SIDES, "Its side.", (s, f) -> f.key[0]),
                FactField.<Found>number(
                    "depth",
                    Type.NUMBER,
                    "1 for the best.",
                    (s, f) -> DEPTHS.indexOf(f.key[1]) + 1),
                FactField.<Found>number("price", Type.PRICE, "Its price.", (s, f) -> f.value),
                FactField.<Found>number(
                    "quantity", Type.LOTS, "What is shown there.", (s, f) -> f.lots),
                FactField.<Found>number(
                    "total",
                    Type.LOTS,
                    "What is shown there and at every better price.",
                    MarketFacts::shownDownTo),
                FactField.<Found>number(
                    "orders", Type.NUMBER, "How many orders rest there.", (s, f) -> f.orders))),
        FactType.of(
            "Contract",
            "What the book trades.",
            OrderFacts.LIVE,
            new FactType.Present(s -> s.book),
            List.of(
                FactField.<Book>text("symbol", "Its symbol.", (s, b) -> b.instrument()),
                FactField.<Book>word(
                    "right",
                    List.of("call", "put"),
                    "An option's; otherwise empty.",
                    (s, b) -> b.contract.right()),
                FactField.<Book>optional(
                    "strike",
                    Type.PRICE,
                    "An option's; otherwise null.",
                    (s, b) -> b.contract.strike()),
                FactField.<Book>optional(
                    "lastTradeDate",
                    Type.DATE,
                    "Null unless a rule gives it one. A spread has its earlier leg's.",
                    (s, b) -> b.contract.lastDay()))),
        FactType.of(
            "Leg",
            "A spread's leg or an option's future, and the top of its book. Choose it with `role ==`.",
            OrderFacts.LIVE,
            new Choice(List.of("role"), List.of(ROLES), MarketFacts::findLeg),
            leg),
        OtherFutures.fact(),
        FactType.of(
            "Clock",
            "The time of the moment.",
            OrderFacts.LIVE,
            new FactType.Present(s -> s),
            List.of(
                FactField.<Situation>number(
                    "time",
                    Type.TIME,
                    "The time of day, in the venue's zone. Compare it with a text, as in `time >= \"12:55\"`.",
                    (s, x) -> s.calendar.timeOfDay(s.nowNs())),
                FactField.<Situation>number(
                    "date",
                    Type.DATE,
                    "The trade date. Compare it with a text, as in `date < \"2030-01-02\"`.",
                    (s, x) -> s.context.tradeDay),
                FactField.<Situation>word(
                    "weekday",
                    DAYS,
                    "The trade date's.",
                    (s, x) ->
                        DAYS.get(
                            Math.floorMod(
                                s.context.tradeDay + DayOfWeek.THURSDAY.ordinal(), DAYS.size()))),
                FactField.<Situation>number(
                    "now", Type.INSTANT, "The instant.", (s, x) -> s.nowNs()),
                FactField.<Situation>number(
                    "untilTurn",
                    Type.DURATION,
                    "What is left of the trade date.",
                    (s, x) -> s.context.turnNs - s.nowNs()))));
  }

  static <T> List<FactField> prices(Function<T, Book> book) {
    return List.of(
        FactField.<T>optional(
            "bid", Type.PRICE, "The best bid.", (s, t) -> book.apply(t).best(Side.BUY)),
        FactField.<T>optional(
            "offer", Type.PRICE, "The best offer.", (s, t) -> book.apply(t).best(Side.SELL)),
        FactField.<T>optional("anchor", Type.PRICE, "The anchor.", (s, t) -> book.apply(t).anchor),
        FactField.<T>optional(
            "settlement", Type.PRICE, "The last settlement.", (s, t) -> book.apply(t).settlement()),
        FactField.<T>optional(
            "dailyLimit",
            Type.PRICE,
            "How far from the settlement anything may now trade.",
            (s, t) -> dailyLimit(book.apply(t))),
        FactField.<T>optional(
            "indicative",
            Type.PRICE,
            "In the pre-open, the last published price at which it would open.",
            (s, t) -> book.apply(t).indicativePrice()),
        FactField.<T>number(
            "indicativeQuantity",
            Type.LOTS,
            "What would trade at that price; otherwise 0.",
            (s, t) -> indicativeQuantity(book.apply(t))),
        FactField.<T>number(
            "imbalance",
            Type.LOTS,
            "The lots that would buy at that price, less those that would sell; otherwise 0.",
            (s, t) -> imbalance(book.apply(t))),
        FactField.<T>flag(
            "crossed",
            "Whether the best bid is at or above the best offer.",
            (s, t) -> isCrossed(book.apply(t))),
        FactField.<T>word(
            "phase",
            PHASES,
            "Its phase; empty for a leg that has not been used.",
            (s, t) -> book.apply(t) == Book.NONE ? "" : PHASES.get(book.apply(t).phase.ordinal())));
  }

  private static long dailyLimit(Book book) {
    Figure limit = book == Book.NONE ? null : book.terms().dailyLimit();
    return limit == null ? Prices.NONE : limit.value();
  }

  private static long indicativeQuantity(Book book) {
    return book.auction == null ? 0 : book.auction.volume;
  }

  private static long imbalance(Book book) {
    long price = book.indicativePrice();
    return price == Prices.NONE
        ? 0
        : openAt(book, Side.BUY, price) - openAt(book, Side.SELL, price);
  }

  /** All that a side has open at this price or a better one, reserve included. */
  private static long openAt(Book book, Side side, long price) {
    long lots = 0;
    Order order = book.side(side).resting.first();
    for (; order != null && !side.beyond(price, order.price); order = Ladder.after(order)) {
      lots += order.open;
    }
    return lots;
  }

  private static boolean isCrossed(Book book) {
    long offer = book.best(Side.SELL);
    return offer != Prices.NONE && book.best(Side.BUY) >= offer;
  }

  private static boolean findLevel(Situation situation, Found found) {
    int side = OrderFacts.SIDES.indexOf(found.key[0]);
    int depth = DEPTHS.indexOf(found.key[1]);
    Order order =
        side < 0 || depth < 0
            ? null
            : situation.book.side(side == 0 ? Side.BUY : Side.SELL).resting.first();
    for (; order != null && depth > 0; depth--) {
      order = Ladder.afterLevelOf(order);
    }
    found.lots = 0;
    found.orders = 0;
    for (; order != null; order = order.next) {
      found.value = order.price;
      found.lots += order.shown();
      found.orders++;
    }
    return found.orders > 0;
  }

  private static long shownDownTo(Situation situation, Found level) {
    Side side = level.key[0].equals(OrderFacts.SIDES.get(0)) ? Side.BUY : Side.SELL;
    long lots = 0;
    Order order = situation.book.side(side).resting.first();
    for (; order != null && !side.beyond(level.value, order.price); order = Ladder.after(order)) {
      lots += order.shown();
    }
    return lots;
  }

  private static boolean findLeg(Situation situation, Found found) {
    ContractTerms contract = situation.book.contract;
    int role = ROLES.indexOf(found.key[0]);
    found.text =
        role == 2
            ? contract.underlying()
            : role < 0 || contract.legs().isEmpty() ? "" : contract.legs().get(role);
    found.book = requireNonNullElse(situation.books.find(found.text), Book.NONE);
    return !found.text.isEmpty();
  }

  /** A lookup whose parts each have a few fixed values, and which no moment gives. */
  private record Choice(
      List<String> names, List<List<String>> values, BiPredicate<Situation, Found> finder)
      implements FactType.Lookup {
    @Override
    public List<Key> keys() {
      return names.stream().map(name -> new Key(name, false, s -> null)).toList();
    }

    @Override
    public Found blank(Circumstances circumstances) {
      return new Found(names.size());
    }

    @Override
    public boolean find(Situation situation, Found found) {
      return finder.test(situation, found);
    }

    @Override
    public List<String[]> choices(Situation situation, @Nullable String[] parts) {
      List<List<String>> keys = List.of(List.of());
      for (int i = 0; i < parts.length; i++) {
        String part = parts[i];
        List<String> options = part == null ? values.get(i) : List.of(part);
        keys =
            keys.stream()
                .flatMap(
                    key ->
                        options.stream()
                            .map(option -> Stream.concat(key.stream(), Stream.of(option)).toList()))
                .toList();
      }
      return keys.stream().map(key -> key.toArray(String[]::new)).toList();
    }
  }
}
