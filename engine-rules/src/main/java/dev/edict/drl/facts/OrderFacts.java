package dev.edict.drl.facts;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.Standing;
import dev.edict.core.TimeInForce;
import dev.edict.core.book.MatchPreview;
import dev.edict.core.book.Order;
import dev.edict.core.moments.Key;
import dev.edict.core.moments.Situation;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.RequestKind;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.DeclaredFields;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.drl.values.Type;
import dev.edict.drl.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The facts of an order and of those behind it, and the keys that they give. */
final class OrderFacts {
  static final Set<Topic> LIVE = Set.of(Topic.ORDER, Topic.MARKET);
  static final List<String> SIDES = EnumNames.all(Side.class);

  private static final List<String> TYPES = EnumNames.all(OrderType.class);
  private static final List<String> TIFS = EnumNames.all(TimeInForce.class);

  private final DeclaredFields declared;

  OrderFacts(DeclaredFields declared) {
    this.declared = declared;
  }

  List<FactType> all() {
    return List.of(
        trader(),
        FactType.of(
            "Order",
            "The order that the moment is about: as it would be if accepted, at a request; the taker, or else the buyer, in a trade. A cross is seen once for each side. It also has the fields that packs declare for orders.",
            LIVE,
            new FactType.Present(s -> s.order),
            orderFields()),
        FactType.of(
            "Counterparty",
            "The other order of a trade; in a class, the incoming order that is being shared out. It has the same fields as `Order`, and also those that packs declare for traders, companies and accounts.",
            Set.of(Topic.MARKET),
            new FactType.Present(s -> s.other),
            counterpartyFields()),
        FactType.of(
            "Company",
            "The company of the order's trader, if it has one, with the fields that packs declare for companies.",
            LIVE,
            new FactType.Present(
                s -> s.order == null || s.order.trader.company().isEmpty() ? null : s.order),
            with(
                FieldDeclaration.Holder.COMPANY,
                text("name", "Its name.", (s, o) -> o.trader.company()),
                text(
                    "parent",
                    "The company at the top of its ownership.",
                    (s, o) -> o.trader.parent()))),
        FactType.of(
            "Account",
            "The order's account, if it has one, with the fields that packs declare for accounts.",
            LIVE,
            new FactType.Present(
                s -> s.order == null || s.order.account.isEmpty() ? null : s.order),
            with(
                FieldDeclaration.Holder.ACCOUNT,
                text("name", "Its name.", (s, o) -> o.account),
                text(
                    "owner",
                    "Its owner; the account itself if it is not listed.",
                    (s, o) -> s.accounts.owner(o.account)),
                text(
                    "customerOf",
                    "The firm whose customer it is; empty if none.",
                    (s, o) -> s.accounts.customerOf(o.account)))));
  }

  private FactType trader() {
    Map<String, FactField.Reader> live =
        Map.of(
            "proprietary", number((s, o) -> o.trader.standing().proprietary() ? 1 : 0),
            "directAccess", number((s, o) -> o.trader.standing().directAccess() ? 1 : 0),
            "algorithmic", number((s, o) -> o.trader.standing().algorithmic() ? 1 : 0),
            "stpLevel", word(Standing::level),
            "stpAction", word(Standing::action));
    List<FactField> fields = new ArrayList<>();
    for (FactField given : GivenFacts.STANDING.fields().values()) {
      fields.add(
          new FactField(
              given.name(),
              given.type(),
              given.words(),
              given.doc(),
              false,
              requireNonNull(live.get(given.name())),
              question -> {
                Facts.Trader standing = question.given(Facts.Trader.class);
                return standing == null ? null : given.value(question, standing);
              }));
    }
    fields.addAll(
        with(
            FieldDeclaration.Holder.TRADER,
            text(
                "name", "Its name; empty if the order has no trader.", (s, o) -> o.trader.name())));
    return FactType.of(
        "Trader",
        "The order's trader, from the participants file, with the fields that packs declare for traders. Those, and `name`, make a rule an order rule.",
        Set.of(Topic.HANDLING, Topic.ORDER, Topic.MARKET),
        new FactType.Present(s -> s.order, question -> question.given(Facts.Trader.class)),
        fields);
  }

  private static FactField.NumberReader<Order> number(FactField.NumberReader<Order> reader) {
    return reader;
  }

  private static FactField.TextReader<Order> word(Function<Standing, @Nullable Enum<?>> choice) {
    return (s, o) -> {
      Enum<?> chosen = choice.apply(o.trader.standing());
      return chosen == null ? "" : EnumNames.of(chosen);
    };
  }

  private List<FactField> counterpartyFields() {
    return Stream.concat(
            orderFields().stream(),
            declared.all().stream()
                .filter(field -> field.holder() != FieldDeclaration.Holder.ORDER)
                .map(this::field))
        .toList();
  }

  private List<FactField> orderFields() {
    return with(
        FieldDeclaration.Holder.ORDER,
        FactField.<Order>word(
                "side",
                SIDES,
                "Its side; empty for an RFQ.",
                (s, o) -> SIDES.get(o.side().ordinal()))
            .knownBy(question -> isRfq(question) ? "" : null),
        FactField.<Order>word(
            "opposite",
            SIDES,
            "The other side.",
            (s, o) -> SIDES.get(o.side().opposite().ordinal())),
        FactField.<Order>number(
            "quantity",
            Type.LOTS,
            "Its open quantity.",
            (s, o) -> s.moment == Moment.REJECTED ? Math.max(0, o.open) : o.open),
        FactField.<Order>optional(
            "price",
            Type.PRICE,
            "Its limit; null for a market order.",
            (s, o) -> o.type() == OrderType.MARKET ? Prices.NONE : o.price),
        FactField.<Order>optional(
            "stopPrice",
            Type.PRICE,
            "Its stop price; null unless it is a stop.",
            (s, o) -> o.stopPrice()),
        FactField.<Order>number(
            "display",
            Type.LOTS,
            "The quantity that it would show.",
            (s, o) -> Math.max(0, o.display() == Prices.NONE ? o.open : o.display())),
        FactField.<Order>word("type", TYPES, "Its type.", (s, o) -> TYPES.get(o.type().ordinal())),
        FactField.<Order>word(
            "tif", TIFS, "Its time in force.", (s, o) -> TIFS.get(o.tif().ordinal())),
        FactField.<Order>optional(
            "goodTill",
            Type.DATE,
            "The last trade date of a `gtd` order; otherwise null.",
            (s, o) -> o.tif() == TimeInForce.GTD ? o.expiresDay() : Prices.NONE),
        text("id", "Its id.", (s, o) -> o.id()),
        text("trader", "Its trader; empty if none.", (s, o) -> o.trader.name()),
        text("company", "The trader's company; empty if none.", (s, o) -> o.trader.company()),
        text(
            "parent",
            "The company at the top of that one's ownership; empty if none.",
            (s, o) -> o.trader.parent()),
        text("account", "Its account; empty if none.", (s, o) -> o.account),
        text(
            "owner",
            "That account's owner; the account itself if it is not listed.",
            (s, o) -> s.accounts.owner(o.account)),
        text(
            "customerOf",
            "The firm whose customer that account is; empty if none.",
            (s, o) -> s.accounts.customerOf(o.account)),
        text("group", "Its group id; empty if none.", (s, o) -> o.group()),
        FactField.<Order>flag(
            "cross", "Whether it is a side of a cross.", (s, o) -> o.cross() != null),
        FactField.<Order>flag(
            "derived",
            "Whether nobody entered it: it is the other side of an implied trade.",
            (s, o) -> o.state() == Order.State.DERIVED),
        FactField.<Order>flag(
            "meets",
            "At a request: whether the best opposite price, real or implied, is within its reach.",
            OrderFacts::meets),
        FactField.<Order>number("filled", Type.LOTS, "What it has traded.", (s, o) -> o.filled),
        FactField.<Order>number(
            "age",
            Type.DURATION,
            "The time since it was accepted.",
            (s, o) -> s.nowNs() - o.acceptedNs),
        FactField.<Order>number(
            "acceptedAt", Type.INSTANT, "When it was accepted.", (s, o) -> o.acceptedNs),
        FactField.<Order>optional(
            "place",
            Type.NUMBER,
            "A number that rises each time that any order takes a place in a queue; null unless it is resting.",
            (s, o) -> o.state() == Order.State.RESTING ? o.place : Prices.NONE),
        FactField.<Order>optional(
            "earlierPrice",
            Type.PRICE,
            "At an amendment: its limit before; otherwise null.",
            (s, o) -> s.earlierPrice),
        FactField.<Order>optional(
            "earlierQuantity",
            Type.LOTS,
            "At an amendment: its open quantity before; otherwise null.",
            (s, o) -> s.earlierLots),
        FactField.<Order>number(
            "added",
            Type.LOTS,
            "Its open quantity, less what was open before an amendment.",
            (s, o) -> Math.max(0, o.open) - Math.max(0, s.earlierLots)));
  }

  private static boolean isRfq(Question question) {
    Facts.Request request = question.given(Facts.Request.class);
    return request != null && request.step().equals(EnumNames.of(RequestKind.Step.RFQ));
  }

  private static boolean meets(Situation situation, Order order) {
    if (situation.handling == null || order.type().isStop()) {
      return false;
    }
    long best = order.book().bestFor(order.side());
    return best != Prices.NONE
        && !order.side().beyond(best, MatchPreview.bound(order, situation.handling));
  }

  private static FactField text(String name, String doc, FactField.TextReader<Order> reader) {
    return FactField.text(name, doc, reader);
  }

  private List<FactField> with(FieldDeclaration.Holder holder, FactField... own) {
    return Stream.concat(Stream.of(own), declared.of(holder).stream().map(this::field)).toList();
  }

  private FactField field(FieldDeclaration field) {
    Declaration about = field.declared();
    BiFunction<Situation, Order, Value> value = reader(field);
    if (about.inRules().is(Type.Unit.TEXT)) {
      return FactField.<Order>word(
          field.name(), about.choices(), about.description(), (s, o) -> textOf(value.apply(s, o)));
    }
    FactField.NumberReader<Order> number = (s, o) -> value.apply(s, o).number();
    return about.initial().isNone()
        ? FactField.optional(field.name(), about.inRules(), about.description(), number)
        : FactField.number(field.name(), about.inRules(), about.description(), number);
  }

  private BiFunction<Situation, Order, Value> reader(FieldDeclaration field) {
    int index = declared.all().indexOf(field);
    return switch (field.holder()) {
      case ORDER -> (s, o) -> declared.value(o.fields(), index);
      case TRADER -> (s, o) -> declared.value(o.trader.fields(), index);
      case COMPANY -> (s, o) -> declared.value(o.trader.companyFields(), index);
      case ACCOUNT -> (s, o) -> declared.value(s.accounts.fields(o.account), index);
    };
  }

  private static String textOf(Value value) {
    return value.isNone() ? "" : value.text();
  }

  private static String priceAsKey(Situation situation) {
    Order order = situation.order();
    return order.type() == OrderType.MARKET || order.price == Prices.NONE
        ? "market"
        : Prices.format(order.price, 0);
  }

  /** Everything that a gauge, a variable or a timer can be kept by. */
  List<Key> keys() {
    List<Key> keys =
        new ArrayList<>(
            List.of(
                new Key(Key.INSTRUMENT, false, s -> s.book.instrument()),
                new Key(Key.PRODUCT, false, s -> s.book.contract.product()),
                new Key("month", false, s -> s.book.contract.month()),
                new Key("side", true, s -> SIDES.get(s.order().side().ordinal())),
                new Key(Key.ORDER, true, s -> s.order().id()),
                new Key("trader", true, s -> s.order().trader.name()),
                new Key("company", true, s -> s.order().trader.company()),
                new Key("parent", true, s -> s.order().trader.parent()),
                new Key("group", true, s -> s.order().group()),
                new Key("account", true, s -> s.order().account),
                new Key("owner", true, s -> s.accounts.owner(s.order().account)),
                new Key("orderPrice", true, OrderFacts::priceAsKey),
                new Key(
                    "orderQuantity",
                    true,
                    s -> Long.toString(Math.max(0, s.order().open) + s.order().filled)),
                new Key("counterparty", true, s -> s.other == null ? "" : s.other.trader.name())));
    for (FieldDeclaration field : declared.all()) {
      BiFunction<Situation, Order, Value> value = reader(field);
      keys.add(new Key(field.name(), true, s -> textOf(value.apply(s, s.order()))));
    }
    return keys;
  }
}
