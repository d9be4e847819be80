package dev.edict.model;

import dev.edict.core.EnumNames;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.Trader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** How the model answers requests, at once or when they come due. */
final class ModelRequests {
  /** Something that waits for a time. */
  record Due(long timeNs, long request, Runnable work) {}

  final List<Due> pending = new ArrayList<>();
  private final ModelBooks pit;
  private final ModelMatching matching;
  private final Refusals refusals;
  private final Set<String> submitters = new HashSet<>();

  ModelRequests(ModelBooks pit, ModelMatching matching) {
    this.pit = pit;
    this.matching = matching;
    refusals = new Refusals(pit);
  }

  void enter(Request request, long tradeDay) {
    ModelOrder order = new ModelOrder(request, pit.request);
    if (refused(order.id, refusals.order(order, request, tradeDay))) {
      return;
    }
    pit.live.put(order.id, order);
    pit.tell("accepted", order);
    order.held = !order.type.isStop() && holds(order, meets(order), () -> release(order));
    if (!order.held) {
      start(order);
    }
  }

  private void release(ModelOrder order) {
    order.held = false;
    ModelBook market = pit.of(order);
    String reason = Refusals.phase(market, order.canRest());
    if (reason == null) {
      start(order);
    } else {
      pit.cancel(order, reason);
    }
  }

  private void start(ModelOrder order) {
    if (order.type.isStop()) {
      pit.of(order).waiting.add(order);
    } else {
      matching.run(order, false);
      matching.electStops();
    }
  }

  void cancel(Request request) {
    ModelOrder order = owned(request);
    Runnable cancel = () -> pit.cancel(order, "requested");
    if (order != null
        && !((order.held || order.taking > 0)
            && holds(order, false, unlessFinished(order, cancel)))) {
      cancel.run();
    }
  }

  void amend(Request request) {
    ModelOrder order = owned(request);
    if (order == null) {
      return;
    }
    ModelBook market = pit.of(order);
    ModelOrder next = proposed(order, request);
    boolean checked = order.type.isStop() || !Objects.equals(next.price, order.price);
    if (refused(
        order.id,
        Refusals.first(
            Refusals.phase(market, true),
            Refusals.when(!order.canRest(), "not-amendable"),
            refusals.quantity(next),
            checked ? refusals.prices(next, request) : null))) {
      return;
    }
    int takes = !order.type.isStop() && meets(next) ? 1 : 0;
    Runnable later =
        () -> {
          order.taking -= takes;
          if (!refused(order.id, Refusals.phase(market, true))) {
            apply(order, proposed(order, request));
          }
        };
    if (order.type.isStop() || !holds(order, meets(next), unlessFinished(order, later))) {
      apply(order, next);
    } else {
      order.taking += takes;
    }
  }

  private static ModelOrder proposed(ModelOrder order, Request request) {
    ModelOrder next = order.clone();
    next.price = request.price == Prices.NONE ? order.price : Long.valueOf(request.price);
    next.open = request.quantity == Prices.NONE ? order.open : request.quantity;
    return next;
  }

  private void apply(ModelOrder order, ModelOrder next) {
    boolean keepsPlace =
        next.price.equals(order.price)
            && next.open <= order.open
            && pit.of(order).terms.on("amend.reduce-keeps-priority");
    order.price = next.price;
    order.open = next.open;
    order.shown = Math.min(order.shown, order.open);
    pit.tell("amended", order);
    if (!keepsPlace) {
      pit.lift(order);
      start(order);
    }
  }

  void askForQuotes(Request request) {
    ModelOrder rfq = new ModelOrder(request, pit.request);
    if (!refused(
        rfq.id, Refusals.first(Refusals.phase(pit.of(rfq), false), refusals.quantity(rfq)))) {
      pit.say("rfq", rfq.symbol, rfq.open);
    }
  }

  void cross(Request request) {
    ModelOrder whole = new ModelOrder(request, pit.request);
    whole.crossing = true;
    if (refused(
        whole.id,
        refusals.cross(
            whole, whole.trader.isNamed() && submitters.contains(whole.trader.name())))) {
      return;
    }
    ModelOrder buy = side(whole, Side.BUY, request.trader, request.account);
    ModelOrder sell =
        side(
            whole,
            Side.SELL,
            request.contraTrader.isNamed() ? request.contraTrader : request.trader,
            request.contraAccount);
    List.of(whole, buy, sell).forEach(order -> pit.live.put(order.id, order));
    submitters.add(whole.trader.name());
    pit.tell("accepted", whole);
    pit.say("rfq", whole.symbol, whole.open);
    long lastPlace = pit.lastPlace;
    pending.add(
        new Due(
            pit.now + pit.of(whole).terms.number("crossing.window"),
            pit.request,
            () -> activate(whole, buy, sell, lastPlace)));
  }

  private static ModelOrder side(ModelOrder whole, Side side, Trader trader, String account) {
    ModelOrder order = whole.clone();
    order.id = whole.id + "/" + EnumNames.of(side);
    order.side = side;
    order.trader = trader;
    order.account = account;
    return order;
  }

  private void activate(ModelOrder whole, ModelOrder buy, ModelOrder sell, long lastPlace) {
    submitters.remove(whole.trader.name());
    pit.end(whole);
    boolean open = pit.of(whole).phase == Phase.OPEN;
    List<ModelOrder> left =
        Stream.of(buy, sell)
            .filter(side -> !open || matching.sweep(side, side.price, lastPlace))
            .toList();
    if (open && left.size() == 2) {
      pit.trade(buy, sell, whole.price, Math.min(buy.open, sell.open), null);
    }
    left.stream()
        .filter(side -> side.open > 0)
        .forEach(side -> pit.cancel(side, open ? "cross-remainder" : "market-not-open"));
    matching.electStops();
  }

  private boolean meets(ModelOrder order) {
    ModelBook market = pit.of(order);
    ModelOrder best = market.best(order.side.opposite());
    return market.phase != Phase.PRE_OPEN
        && best != null
        && !ModelBook.past(order.side, best.price, market.bound(order));
  }

  private boolean holds(ModelOrder order, boolean meets, Runnable onRelease) {
    ModelBook market = pit.of(order);
    int side = order.side == Side.BUY ? 0 : 1;
    long delay = market.terms.number("pop.delay");
    long due =
        Math.max(
            market.lastDue[side], meets || pit.now < market.holdEnds[side] ? pit.now + delay : 0);
    if (meets) {
      market.holdEnds[side] = pit.now + delay;
    }
    if (due > pit.now) {
      market.lastDue[side] = due;
      long place = ++pit.lastPlace;
      Runnable release =
          () -> {
            order.keptPlace = place;
            onRelease.run();
            order.keptPlace = 0;
          };
      pending.add(new Due(due, pit.request, release));
      pit.say("delayed", order.id, due);
    }
    return due > pit.now;
  }

  private Runnable unlessFinished(ModelOrder order, Runnable work) {
    return () -> {
      if (!refused(order.id, Refusals.when(pit.live.get(order.id) != order, "too-late"))) {
        work.run();
      }
    };
  }

  private ModelOrder owned(Request request) {
    ModelOrder order = pit.live.get(request.id());
    String reason =
        order == null
            ? "no-such-order"
            : Refusals.first(
                Refusals.when(order.crossing, "cross-locked"),
                Refusals.when(
                    request.trader.isNamed() && !request.trader.name().equals(order.trader.name()),
                    "not-owner"));
    return refused(request.id(), reason) ? null : order;
  }

  private boolean refused(String id, String reason) {
    if (reason != null) {
      pit.say("rejected", id, reason);
    }
    return reason != null;
  }
}
