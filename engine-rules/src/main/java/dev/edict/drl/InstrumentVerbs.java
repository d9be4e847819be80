package dev.edict.drl;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.rules.Stage;
import dev.edict.core.rules.Tick;
import dev.edict.drl.facts.Vocabulary;
import dev.edict.drl.values.Exact;
import dev.edict.drl.values.Type;
import dev.edict.input.Scalars;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The actions that hold for a whole book. */
final class InstrumentVerbs {
  private static final Verb.Argument PRICE = Verb.Argument.of("price", Type.PRICE);
  private static final Verb.Argument REASONS =
      Verb.Argument.naming("reasons", Verb.Names.REASON).repeated();

  private InstrumentVerbs() {}

  static List<Verb> all() {
    return List.of(
        verb(
            "tick",
            "Sets the price grid, and the decimals that prices are written with. An instrument with no grid is not listed.",
            InstrumentVerbs::tick,
            PRICE),
        verb(
            "tickFrom",
            "Makes the tick `tick` from the price `from` up, as far as the next such price. The prices that the engine makes keep to it too.",
            InstrumentVerbs::tickFrom,
            Verb.Argument.of("from", Type.PRICE),
            Verb.Argument.of("tick", Type.PRICE)),
        verb(
            "anyPrice",
            "In place of a tick, takes any price with up to eight decimals.",
            f -> f.write(Decision.TICK, Prices.format(Prices.FINEST_TICK, 0), Prices.FINEST_TICK)),
        verb(
            "requirePositivePrices",
            "Refuses prices of zero and below.",
            Firing.yes(Decision.POSITIVE_PRICES)),
        verb(
            "lastTradeDate",
            "Ends the contract with this trade date, and every spread that has it as a leg: orders are cancelled as `expired`, later ones are refused as `contract-expired`, and the books are forgotten.",
            f ->
                f.write(
                    Decision.LAST_TRADE_DATE,
                    LocalDate.ofEpochDay(f.whole(0)).toString(),
                    f.whole(0)),
            Verb.Argument.of("date", Type.DATE)),
        verb(
            "unlist",
            "Leaves the contract unlisted, whatever its tick, and every spread that has it as a leg.",
            Firing.yes(Decision.UNLISTED)),
        verb(
            "dailyLimit",
            "Bars trading further than this from the last settlement.",
            Firing.distance(Decision.DAILY_LIMIT),
            PRICE),
        verb(
            "cascadeLimit",
            "Keeps a run of elected stops within this of the last price before it. With `stops`, only if that many were waiting in the book before the first was elected.",
            InstrumentVerbs::cascadeLimit,
            PRICE,
            Verb.Argument.of("stops", Type.NUMBER).optional()),
        verb(
            "capElectedStops",
            "Brings a protected stop's limit inside the daily limit again when it is elected, so that its remainder can rest.",
            Firing.yes(Decision.CAP_ELECTED_STOPS)),
        verb(
            "cancelWaitingStops",
            "Cancels the stops that are waiting when these rules come into force.",
            f -> f.write(Decision.CANCEL_WAITING_STOPS, f.reason(0), 0, f.text(1)),
            OrderVerbs.REASON,
            OrderVerbs.MESSAGE),
        verb(
            "allocate",
            "Adds a stage to the sharing of an order that wants less than is shown at the best price. The stage gives `share`, which is lots or a fraction of what is left, to a class of orders (or `all`) by a `method`: `first-in`, `last-in`, `largest-first`, `pro-rata` or `equal`. Shares round down, and one under `least` is dropped. One rule gives all the stages, in order; what they leave goes first in first out.",
            InstrumentVerbs::stage,
            Verb.Argument.naming("class", Verb.Names.CLASS),
            Verb.Argument.of("share", null),
            Verb.Argument.word("method", Stage.Method.class),
            Verb.Argument.of("least", Type.LOTS).optional()),
        verb(
                "matchFirstInFirstOut",
                "The same as `decide.allocate(\"all\", 100%, \"first-in\")`.",
                f -> allocation(f, List.of()))
            .asOlder(),
        verb(
                "matchProRata",
                "The same as `decide.allocate(\"all\", 100%, \"pro-rata\", count)`.",
                f -> allocation(f, List.of(proRata(Math.max(1, f.whole(0))))),
                Verb.Argument.of("count", Type.LOTS))
            .asOlder(),
        verb(
            "keepHours",
            "Keeps the market closed outside these local times, written as in `09:30`. Each is taken as the last before the next, so a pre-open may start the evening before.",
            InstrumentVerbs::hours,
            Verb.Argument.of("preOpen", Type.TEXT),
            Verb.Argument.of("open", Type.TEXT),
            Verb.Argument.of("close", Type.TEXT)),
        verb(
            "preOpenBeforeTurn",
            "With `keepHours`, lets a pre-open begin before its trade date does. Otherwise it begins at the turn.",
            Firing.yes(Decision.PRE_OPEN_BEFORE_TURN)),
        verb(
            "callMarket",
            "Keeps the market in its pre-open whenever it would be open, so that it trades only when a rule uncrosses it.",
            Firing.yes(Decision.CALL_MARKET)),
        verb(
            "linkPhases",
            "Halts a spread while either leg is halted, and lets a `phase` request name a whole product, or `*` for the venue.",
            Firing.yes(Decision.LINKED_PHASES)),
        verb(
            "implySpreads",
            "Lets a calendar spread and its two legs trade with each other, where all three have this and none has a hold.",
            Firing.yes(Decision.IMPLIED)),
        verb(
            "callTheBand",
            "Gives the venue's own name for its price band, which refusals then use.",
            f -> f.write(Decision.BAND_NAME, f.text(0), 0),
            Verb.Argument.of("name", Type.TEXT)),
        verb(
            "standBehind",
            "Gives this rule's clause to outcomes that the engine always enforces, such as `expired`.",
            each(Decision.CLAUSE),
            REASONS),
        verb(
            "oneBookPerStrike",
            "Reads an option's strike as a number, so that `C26.5` and `C26.50` are one book. It keeps the spelling that it was first given.",
            Firing.yes(Decision.ONE_BOOK_PER_STRIKE)),
        verb(
            "endGiveUpsAtClose",
            "Where the market keeps hours, refuses a give-up or its acceptance from the close on, and not only once the trade date has ended.",
            Firing.yes(Decision.GIVE_UPS_END_AT_CLOSE)),
        verb(
            "lookBack",
            "Keeps the entries for firms' own accounts for this long, at most 65,536 of them. When a cross with an `agreed` time is submitted, those since that time are seen beside its `Window`.",
            f -> f.writeDuration(Decision.LOOK_BACK),
            OrderVerbs.DURATION),
        verb(
            "errorTradesStandWithin",
            "An alleged error trade within this of its anchor stands.",
            Firing.distance(Decision.ERROR_RANGE),
            PRICE),
        verb(
            "refuseOrdersThatCause",
            "Refuses an arranged order whose trades would raise one of these findings.",
            each(Decision.ENFORCE),
            REASONS),
        verb(
            "allowSummaryFine",
            "A finding that cites one of these clauses can draw a summary fine, on these terms.",
            f ->
                f.write(
                    Decision.SUMMARY_FINE,
                    f.text(1),
                    0,
                    ((List<?>) f.value(0)).stream().map(String::valueOf).toArray(String[]::new)),
            Verb.Argument.of("clauses", Type.LIST),
            Verb.Argument.of("terms", Type.TEXT)));
  }

  private static Verb verb(
      String name, String doc, Consumer<Firing> body, Verb.Argument... arguments) {
    return Verb.decide(Verb.Effects.INSTRUMENT, name, doc, body, arguments);
  }

  private static Consumer<Firing> each(Decision decision) {
    return f -> IntStream.range(0, f.count()).forEach(i -> f.write(decision, f.reason(i), 0));
  }

  private static Tick grid(Firing f, int index) {
    return new Tick(
        f.price(index),
        Math.min(Prices.DECIMALS, Math.max(0, Exact.from(f.value(index)).toDecimal().scale())));
  }

  private static void tick(Firing f) {
    Tick tick = grid(f, 0);
    f.write(
        Decision.TICK,
        Prices.format(tick.size(), 0),
        tick.size(),
        Prices.format(tick.size(), tick.decimals()));
  }

  private static void tickFrom(Firing f) {
    Tick tick = grid(f, 1);
    String from = Prices.format(f.price(0), tick.decimals());
    f.make(
        Decision.TICK_BAND,
        Long.toString(f.price(0)),
        Prices.format(tick.size(), 0) + " from " + from,
        f.price(0),
        tick);
  }

  private static void cascadeLimit(Firing f) {
    long width = f.distance();
    long stops = f.count() > 1 ? Math.max(1, f.whole(1)) : 1;
    String when = stops > 1 ? ", if " + stops + " or more were waiting," : "";
    f.make(Decision.CASCADE_LIMIT, "", Prices.format(width, 0) + when, width, stops);
  }

  private static void hours(Firing f) {
    String[] times =
        f.texts(0).stream().map(time -> Scalars.timeOfDay(time).toString()).toArray(String[]::new);
    String before = times[0].equals(times[1]) ? "" : ", after a pre-open from " + times[0];
    f.write(Decision.HOURS, times[1] + " to " + times[2] + before, 0, times);
  }

  private static void stage(Firing f) {
    Exact share = Exact.from(f.value(1));
    boolean lots = !f.type(1).decimal() || f.type(1).is(Type.Unit.LOTS);
    if (share.signum() < 0 || (!lots && share.compareTo(Exact.from(1L)) > 0)) {
      throw new IllegalArgumentException(
          "a share is lots from zero up, or a fraction up to 100%, and this is " + share);
    }
    List<BigInteger> fraction = (lots ? Exact.from(1L) : share).ratio();
    f.stages.add(
        new Stage(
            f.text(0).equals(Vocabulary.ALL) ? "" : f.text(0),
            lots ? f.whole(1) : Long.MAX_VALUE,
            fraction.get(0).longValueExact(),
            fraction.get(1).longValueExact(),
            f.word(2, Stage.Method.class),
            f.count() > 3 ? Math.max(1, f.whole(3)) : 1));
  }

  private static Stage proRata(long least) {
    return new Stage("", Long.MAX_VALUE, 1, 1, Stage.Method.PRO_RATA, least);
  }

  static void allocation(Firing f, List<Stage> stages) {
    boolean plain =
        stages.stream()
            .allMatch(
                stage ->
                    stage.equals(new Stage("", Long.MAX_VALUE, 1, 1, Stage.Method.FIRST_IN, 1)));
    String words =
        plain
            ? "time"
            : stages.stream().map(InstrumentVerbs::describe).collect(Collectors.joining("; then "));
    f.make(
        Decision.MATCHING,
        "",
        "by price, then " + words,
        0,
        plain ? new Stage[0] : stages.toArray(Stage[]::new));
  }

  private static String describe(Stage stage) {
    String share =
        stage.mostLots() != Long.MAX_VALUE
            ? "up to " + stage.mostLots() + " lots "
            : stage.numerator() == stage.denominator()
                ? ""
                : Type.FRACTION.show(
                        Exact.from(100 * stage.numerator())
                            .dividedBy(Exact.from(stage.denominator())),
                        0)
                    + "% ";
    boolean shares = stage.method() == Stage.Method.PRO_RATA || stage.leastLots() > 1;
    return share
        + (stage.orderClass().isEmpty() ? "" : "to " + stage.orderClass() + " ")
        + EnumNames.of(stage.method()).replace('-', ' ')
        + (shares ? " in shares of " + stage.leastLots() + " or more" : "");
  }
}
