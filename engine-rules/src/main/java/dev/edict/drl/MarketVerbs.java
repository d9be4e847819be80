package dev.edict.drl;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Action;
import dev.edict.core.EnumNames;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.events.Note;
import dev.edict.core.moments.Deed;
import dev.edict.core.moments.Key;
import dev.edict.core.moments.MarketEffect;
import dev.edict.core.moments.Situation;
import dev.edict.core.rules.Refusal;
import dev.edict.drl.facts.Topic;
import dev.edict.drl.facts.Vocabulary;
import dev.edict.input.Scalars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The actions on a market. */
final class MarketVerbs {
  private static final Map<Deed.Extent, String> TARGETS =
      Map.of(
          Deed.Extent.BOOK, "market", Deed.Extent.PRODUCT, "product", Deed.Extent.VENUE, "venue");

  private MarketVerbs() {}

  static List<Verb> all() {
    List<Verb> verbs =
        new ArrayList<>(
            List.of(
                verb(
                    "market",
                    "stopMatching",
                    "At a `NextTrade`: neither it nor any later trade of that order happens. The remainder rests if a rule also pauses the market, and is otherwise cancelled, as `matching-stopped` unless a reason and a message are given.",
                    MarketVerbs::stopMatching,
                    OrderVerbs.REASON.optional(),
                    OrderVerbs.MESSAGE),
                verb(
                    "market",
                    "reprice",
                    "Moves resting orders, chosen as for `cancel`, to this price. Each loses its place. One that would trade there, or pass the band or the daily limit, stays where it is. It is reported as `amended`, and rules and gauges see `repriced`. Nothing moves in a halted or a closed market.",
                    MarketVerbs::reprice,
                    OrderVerbs.PRICE,
                    Verb.Argument.naming("orders", Verb.Names.ORDERS).repeated()),
                new Verb(
                    "findings",
                    "raise",
                    Verb.Effects.FINDING,
                    List.of(OrderVerbs.REASON, OrderVerbs.MESSAGE),
                    "Records a finding under this rule's clause, and changes nothing. A conduct rule gives one for each pair of orders and reason.",
                    false,
                    MarketVerbs::raise)));
    verbs.addAll(MemoryVerbs.all());
    for (Deed.Extent extent : Deed.Extent.values()) {
      String target = requireNonNull(TARGETS.get(extent));
      verbs.addAll(
          List.of(
              verb(
                  target,
                  "phase",
                  "Pauses the market as `pre-open`, `halted` or `closed`, for a time or with no end, in place of any pause from this pack. `open` ends that pause. The strictest of a market's own phase and its pauses holds.",
                  f -> phase(f, extent),
                  Verb.Argument.word("phase", Phase.class),
                  OrderVerbs.DURATION.optional()),
              verb(
                  target,
                  "uncross",
                  "In the pre-open, trades what crosses at the opening's price, and stays in the pre-open.",
                  f -> deed(f, extent, "", "the book is uncrossed", new MarketEffect.Uncross())),
              verb(
                  target,
                  "anchor",
                  "Sets the anchor, as an `anchor` request does.",
                  f -> price(f, extent, Action.ANCHOR),
                  OrderVerbs.PRICE),
              verb(
                  target,
                  "settle",
                  "Sets the settlement, as a `settle` request does.",
                  f -> price(f, extent, Action.SETTLE),
                  OrderVerbs.PRICE),
              verb(
                  target,
                  "cancel",
                  "Cancels resting, waiting and held orders. Each of `orders` narrows that: a part of a key that they share with the moment, such as `\"trader\"` or `\"order\"`; a class; or a side, as `\"buy\"`, `\"sell\"` or a variable that holds one.",
                  f -> cancel(f, extent),
                  OrderVerbs.REASON,
                  OrderVerbs.MESSAGE,
                  Verb.Argument.naming("orders", Verb.Names.ORDERS).repeated()),
              verb(
                  target,
                  "notice",
                  "Publishes a `notice` event to everybody.",
                  f -> tell(f, extent, Note.Kind.NOTICE),
                  OrderVerbs.REASON,
                  OrderVerbs.MESSAGE)));
    }
    return verbs;
  }

  static Verb verb(
      String target, String name, String doc, Consumer<Firing> body, Verb.Argument... arguments) {
    return new Verb(target, name, Verb.Effects.MARKET, List.of(arguments), doc, false, body);
  }

  /** Two rules may not do different things about one {@code matter}, unless that is empty. */
  static void deed(Firing f, Deed.Extent extent, String matter, String words, MarketEffect effect) {
    f.make(
        matter.isEmpty() ? Decision.DEED : Decision.SETTING,
        matter,
        words,
        0,
        new Deed(effect, extent, f.situation().book, f.ruling));
  }

  private static void stopMatching(Firing f) {
    Refusal refusal =
        f.count() == 0
            ? Refusal.of(
                "matching-stopped",
                "its next trade, at "
                    + Prices.format(f.situation().price, f.decimals())
                    + ", was not allowed",
                f.ruling)
            : f.refusal(0);
    deed(f, Deed.Extent.BOOK, "", "matching stops", new MarketEffect.StopMatching(refusal));
  }

  private static void phase(Firing f, Deed.Extent extent) {
    Phase phase = f.word(0, Phase.class);
    long forNs = f.count() > 1 ? length(f, "a pause") : 0;
    if (phase == Phase.OPEN && forNs > 0) {
      throw new IllegalArgumentException("`open` ends a pause, so it takes no duration");
    }
    String words =
        "the "
            + TARGETS.get(extent)
            + " is "
            + EnumNames.of(phase)
            + (forNs == 0 ? "" : " for " + Scalars.showDuration(forNs, ""));
    deed(
        f,
        extent,
        "phase " + extent + " " + f.rule.pack(),
        words,
        new MarketEffect.SetPhase(phase, forNs));
  }

  static long length(Firing f, String what) {
    if (f.duration(1) == 0) {
      throw new IllegalArgumentException(what + " of no length would never let time pass");
    }
    return f.duration(1);
  }

  private static void price(Firing f, Deed.Extent extent, Action action) {
    String what = action == Action.SETTLE ? "settlement" : "anchor";
    deed(
        f,
        extent,
        what + " " + extent,
        "the " + what + " is " + Prices.format(f.price(0), f.decimals()),
        new MarketEffect.SetPrice(action, f.price(0)));
  }

  private static void cancel(Firing f, Deed.Extent extent) {
    MarketEffect.Orders orders = orders(f, 2);
    if (orders != null) {
      deed(
          f,
          extent,
          "",
          "orders are cancelled as " + f.reason(0),
          new MarketEffect.CancelOrders(orders, f.refusal(0)));
    }
  }

  private static void reprice(Firing f) {
    MarketEffect.Orders orders = orders(f, 1);
    if (orders != null) {
      deed(
          f,
          Deed.Extent.BOOK,
          "reprice " + f.texts(1) + orders.keys().values().stream().sorted().toList(),
          "orders move to " + Prices.format(f.price(0), f.decimals()),
          new MarketEffect.Reprice(orders, f.price(0)));
    }
  }

  /** Null if the moment's order lacks a part of a key that the others must share. */
  private static MarketEffect.@Nullable Orders orders(Firing f, int first) {
    Map<Key, String> shared = new HashMap<>();
    List<String> classes = new ArrayList<>();
    for (String word : f.texts(first)) {
      boolean side = word.isEmpty() || EnumNames.parse(Side.class, word) != null;
      Key key = f.vocabulary.keys().get(side ? "side" : word);
      if (key != null) {
        shared.put(key, side ? word : MemoryVerbs.needed(f, key));
      } else if (!word.equals(Vocabulary.ALL)) {
        classes.add(word);
      }
    }
    return shared.containsValue("") ? null : new MarketEffect.Orders(shared, classes);
  }

  private static void tell(Firing f, Deed.Extent extent, Note.Kind kind) {
    Situation now = f.situation();
    boolean finding = kind == Note.Kind.FINDING;
    List<String> ids =
        Stream.of(now.order, now.other)
            .filter(order -> finding && order != null)
            .map(order -> requireNonNull(order).id())
            .toList();
    List<String> traders =
        Stream.of("trader", "counterparty")
            .map(name -> f.match.key(requireNonNull(f.vocabulary.keys().get(name))))
            .filter(name -> finding && name != null && !name.isEmpty())
            .distinct()
            .toList();

    deed(
        f,
        extent,
        "",
        EnumNames.of(kind) + ": " + f.reason(0),
        new MarketEffect.Tell(
            new Note(kind, extent.of(now.book), f.reason(0), f.text(1), ids, traders, null)));
  }

  private static void raise(Firing f) {
    if (f.rule.topic() == Topic.CONDUCT) {
      f.write(Decision.FINDING, f.reason(0), 0, f.text(1));
    } else {
      tell(f, f.rule.extent(), Note.Kind.FINDING);
    }
  }
}
