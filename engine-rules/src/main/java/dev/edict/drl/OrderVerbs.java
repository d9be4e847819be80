package dev.edict.drl;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.core.rules.Restrictions;
import dev.edict.drl.values.Type;
import java.util.List;
import java.util.function.Consumer;

/** The actions on a request: on all of one kind, or on one alone. */
final class OrderVerbs {
  static final Verb.Argument REASON = Verb.Argument.naming("reason", Verb.Names.REASON);
  static final Verb.Argument MESSAGE = Verb.Argument.of("message", Type.TEXT);
  static final Verb.Argument DURATION = Verb.Argument.of("duration", Type.DURATION);
  static final Verb.Argument PRICE = Verb.Argument.of("price", Type.PRICE);

  private static final Verb.Argument ACTION = Verb.Argument.of("action", Type.TEXT);

  private OrderVerbs() {}

  static List<Verb> all() {
    return List.of(
        admission(
            "refuse",
            "Refuses the request, or cancels an order that is elected or released. Of several reasons the published order picks one, and a pack's own come last.",
            f -> f.write(Decision.REFUSE, f.reason(0), 0, f.text(1)),
            REASON,
            MESSAGE),
        admission(
            "delay",
            "Holds an order, an amendment or a cancel, whether or not it would trade. Only later requests about the same order wait behind it. The longest of several applies. A stop that waits is not held.",
            f -> unlessZero(f, Decision.DELAY),
            DURATION),
        admission(
            "hold",
            "Holds a request that would meet the book, and those that follow it on its side. A cancel is held as by `delay`.",
            f -> unlessZero(f, Decision.HOLD),
            DURATION),
        admission(
            "holdTakersOnly",
            "With `hold`, lets a request that would not meet the book pass those that are held, unless one is about the same order.",
            Firing.yes(Decision.HOLD_TAKERS_ONLY)),
        admission(
            "holdTakersCancels",
            "With `hold`, for an amendment that would meet the book on arrival: while it is held, a cancel of its order is held like any request on that side.",
            Firing.yes(Decision.HOLD_TAKERS_CANCELS)),
        admission(
            "countFromArrival",
            "Makes a request that waits count from its arrival. A held order or amendment that comes to rest has its place in the queue from then, and a cross's trade cites the rule that then set its window.",
            Firing.yes(Decision.COUNT_FROM_ARRIVAL)),
        running(
            "bound",
            "Lets the order trade no further than this price. If its own limit is further, what is left is cancelled. The tightest of several applies.",
            f -> limit(f, Decision.BOUND, Prices.format(f.price(0), f.decimals()), f.price(0)),
            PRICE,
            REASON,
            MESSAGE),
        running(
            "requireQuantity",
            "Cancels the order, with no trade, unless this much can trade at once. Reserve quantity counts, and self-trades do not.",
            f -> limit(f, Decision.LEAST, Long.toString(f.whole(0)), f.whole(0)),
            Verb.Argument.of("count", Type.LOTS),
            REASON,
            MESSAGE),
        running(
            "allOrNone",
            "Cancels the order, as `fok`, unless it can trade whole.",
            Firing.yes(Decision.ALL_OR_NONE)),
        running(
            "cancelRemainder",
            "Cancels what does not trade at once: as `ioc`, unless a reason and a message are given.",
            OrderVerbs::cancelRemainder,
            REASON.optional(),
            MESSAGE),
        running(
            "keepApart",
            "Keeps the order from trading with one that has the same `key`, such as a declared field, unless that is empty. `action` is as for `onSelfTrade`. Where a level of `preventSelfTrade` also applies, that decides.",
            OrderVerbs::keepApart,
            Verb.Argument.naming("key", Verb.Names.KEY),
            ACTION),
        running(
            "preventSelfTrade",
            "Keeps the order from trading with one that shares this level: `trader`, `account`, `group`, `company` or `parent`. Levels add up. A group is shared only under one parent company.",
            f ->
                f.write(
                    Decision.SELF_TRADE_LEVEL, EnumNames.of(f.word(0, SelfTradeLevel.class)), 0),
            Verb.Argument.of("level", Type.TEXT)),
        running(
            "onSelfTrade",
            "Says which order gives way: `reject-taking`, `reject-resting` or `reject-both`.",
            f ->
                f.write(
                    Decision.SELF_TRADE_ACTION, EnumNames.of(f.word(0, SelfTradeAction.class)), 0),
            ACTION),
        Verb.decide(
            Verb.Effects.TERMS,
            "reprice",
            "Gives the order this limit in place of its own, which makes a market order a limit order. Of several, the one least likely to trade applies.",
            f -> f.write(Decision.REPRICE, Prices.format(f.price(0), f.decimals()), f.price(0)),
            PRICE),
        Verb.decide(
            Verb.Effects.TERMS,
            "reduceTo",
            "Cuts the order's open quantity to at most this. The smallest of several applies.",
            f -> f.write(Decision.REDUCE, Long.toString(f.whole(0)), f.whole(0)),
            Verb.Argument.of("count", Type.LOTS)),
        entry(
            "maxQuantity",
            "Sets the largest quantity.",
            f -> f.write(Decision.MAX_QUANTITY, Long.toString(f.whole(0)), f.whole(0)),
            Verb.Argument.of("count", Type.LOTS)),
        entry(
            "priceBand",
            "Refuses a limit order or a cross priced further than this from the anchor, and bounds every priced order.",
            Firing.distance(Decision.BAND),
            PRICE),
        entry(
            "admitIfExecutableInsideBand",
            "Takes an order priced beyond the band if it can trade inside it.",
            Firing.yes(Decision.ADMIT_INSIDE_BAND)),
        entry(
            "askForConfirmation",
            "Refuses an order so taken with `needs-confirmation`.",
            Firing.yes(Decision.CONFIRM)),
        entry(
            "marketRange",
            "Bounds a market order at this from the anchor.",
            Firing.distance(Decision.MARKET_RANGE),
            PRICE),
        entry(
            "limitMarketOrder",
            "Makes a market order a limit order, this far past the best opposite price, so that its remainder rests. With no opposite order it is refused.",
            Firing.distance(Decision.MARKET_LIMIT),
            PRICE),
        entry(
            "stopWidth",
            "Sets the most from a stop price to its limit, and a protected stop's own distance.",
            Firing.distance(Decision.STOP_WIDTH),
            PRICE),
        entry(
            "requireStopBehindMarket",
            "Requires a stop price beyond the best opposite price, or else the anchor, and a limit at or beyond the stop price.",
            Firing.yes(Decision.STOP_BEHIND_MARKET)),
        entry(
            "crossWindow",
            "Keeps a cross out of the book for this long.",
            f -> f.writeDuration(Decision.CROSS_WINDOW),
            DURATION),
        entry(
            "oneCrossAtATime",
            "Refuses a cross whose submitter has one pending.",
            Firing.yes(Decision.ONE_CROSS)),
        entry(
            "keepPlaceOnReduction",
            "Lets an amendment that adds nothing keep its place in the queue.",
            Firing.yes(Decision.KEEP_PLACE)));
  }

  private static Verb entry(
      String name, String doc, Consumer<Firing> body, Verb.Argument... arguments) {
    return Verb.decide(Verb.Effects.ENTRY, name, doc, body, arguments);
  }

  private static Verb admission(
      String name, String doc, Consumer<Firing> body, Verb.Argument... arguments) {
    return Verb.decide(Verb.Effects.ADMISSION, name, doc, body, arguments);
  }

  private static Verb running(
      String name, String doc, Consumer<Firing> body, Verb.Argument... arguments) {
    return Verb.decide(Verb.Effects.RUNNING, name, doc, body, arguments);
  }

  private static void unlessZero(Firing f, Decision decision) {
    if (f.duration(0) != 0) {
      f.writeDuration(decision);
    }
  }

  private static void limit(Firing f, Decision decision, String shown, long value) {
    f.make(decision, "", shown, value, new Restrictions.Limit(value, f.refusal(1)));
  }

  private static void cancelRemainder(Firing f) {
    if (f.count() == 0) {
      f.write(Decision.CANCEL_REMAINDER, "", 0);
    } else {
      f.make(Decision.REMAINDER, "", f.reason(0), 0, f.refusal(0));
    }
  }

  private static void keepApart(Firing f) {
    f.make(
        Decision.KEEP_APART,
        "",
        f.text(0),
        f.word(1, SelfTradeAction.class).ordinal(),
        requireNonNull(f.vocabulary.keys().get(f.text(0))));
  }
}
