package dev.edict.drl.facts;

import dev.edict.core.EnumNames;
import dev.edict.core.book.Order;
import dev.edict.core.moments.Situation;
import dev.edict.core.rules.Moment;
import dev.edict.drl.values.Type;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The facts that say when a market rule is asked. Such a rule names exactly one of them. */
final class MomentFacts {
  static final Set<Moment> EVENTS = EnumSet.range(Moment.ACCEPTED, Moment.FIRST_USE);

  private static final Set<Topic> MARKET = Set.of(Topic.MARKET);
  private static final List<String> WORDS = EnumNames.all(Moment.class);

  private MomentFacts() {}

  static List<FactType> all(List<String> timers) {
    FactField aggressor =
        FactField.<Situation>word(
            "aggressor",
            OrderFacts.SIDES,
            "The side that takes; empty if neither does.",
            (s, x) -> s.aggressor == null ? "" : OrderFacts.SIDES.get(s.aggressor.ordinal()));
    return List.of(
        moment(
            "Event",
            "Something that has just happened in the book. A `trade` is seen once, and then a `fill` for each of its sides. What the rule does waits until the running order has finished.",
            EVENTS,
            FactField.<Situation>word(
                    "type",
                    EVENTS.stream().map(EnumNames::of).toList(),
                    "What happened. `first-use` comes before a book's first request.",
                    (s, x) -> WORDS.get(s.moment.ordinal()))
                .knownBy(
                    question -> question.moment() == null ? null : EnumNames.of(question.moment())),
            FactField.<Situation>text(
                "reason", "A cancel's or a refusal's; otherwise empty.", (s, x) -> s.name),
            FactField.<Situation>optional(
                "price",
                Type.PRICE,
                "The trade's price, the order's limit, or the new anchor or settlement.",
                (s, x) -> s.price),
            FactField.<Situation>number(
                "quantity",
                Type.LOTS,
                "The trade's quantity, or the order's open quantity; otherwise 0.",
                (s, x) -> Math.max(0, s.quantity)),
            FactField.<Situation>number(
                "time", Type.INSTANT, "When it happened.", (s, x) -> s.nowNs()),
            FactField.<Situation>optional(
                "earlierPrice",
                Type.PRICE,
                "The limit, the anchor or the settlement that it replaces.",
                (s, x) -> s.earlierPrice),
            FactField.<Situation>word(
                "earlierPhase",
                MarketFacts.PHASES,
                "The phase before. `Market` has the phase now.",
                (s, x) -> MarketFacts.PHASES.get(s.earlierPhase.ordinal())),
            aggressor,
            FactField.<Situation>flag(
                "resting",
                "Whether the order was resting in the book.",
                (s, x) -> s.order != null && s.order.state() == Order.State.RESTING),
            FactField.<Situation>flag(
                "improves",
                "Whether the order has just rested alone at its side's best price.",
                (s, x) ->
                    s.moment == Moment.RESTED
                        && s.order != null
                        && s.order.state() == Order.State.RESTING
                        && s.book.isSoleBest(s.order))),
        moment(
            "NextTrade",
            "A trade that an incoming order is about to make. An opening has none.",
            Set.of(Moment.NEXT_TRADE),
            FactField.<Situation>number("price", Type.PRICE, "Its price.", (s, x) -> s.price),
            FactField.<Situation>number(
                "quantity", Type.LOTS, "Its quantity.", (s, x) -> s.quantity),
            aggressor),
        moment(
            "Finished",
            "An order has run, and its trades have yet to elect stops. After a cross, an opening or an implied trade there is one with no `Order` in each book that traded.",
            Set.of(Moment.FINISHED),
            FactField.<Situation>number(
                "traded", Type.LOTS, "What it traded in this book.", (s, x) -> s.quantity),
            FactField.<Situation>optional(
                "low", Type.PRICE, "Its lowest price; null if it traded nothing.", (s, x) -> s.low),
            FactField.<Situation>optional(
                "high",
                Type.PRICE,
                "Its highest price; null if it traded nothing.",
                (s, x) -> s.high)),
        moment(
            "Changed",
            "The book's orders, its anchor, its settlement or its phase changed, and all that followed is done: its stops have run, and the indicative price is up to date. It comes once for any number of changes, with no `Order`.",
            Set.of(Moment.CHANGED)),
        moment(
            "Timer",
            "A timer has come. One that is kept by order has its `Order`.",
            Set.of(Moment.TIMER),
            FactField.<Situation>word("name", timers, "Its declared name.", (s, x) -> s.name)),
        moment(
            "Turn",
            "The trade date ends. The rule sees the old date's rules, orders, gauges and variables, and what it does falls on the new date.",
            Set.of(Moment.TURN)),
        moment(
            "NewRules",
            "A rule set has come into force, the first included.",
            Set.of(Moment.NEW_RULES)));
  }

  private static FactType moment(
      String name, String doc, Set<Moment> moments, FactField... fields) {
    return FactType.of(
            name,
            doc,
            MARKET,
            new FactType.Present(s -> moments.contains(s.moment) ? s : null),
            List.of(fields))
        .at(moments);
  }
}
