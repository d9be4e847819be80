package dev.edict.model;

import dev.edict.core.Action;
import dev.edict.core.Channel;
import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.core.Side;
import dev.edict.core.Standing;
import dev.edict.core.TimeInForce;
import dev.edict.core.Trader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Seeded requests in one product's books, crowded together so that every rule meets every other.
 */
final class RandomOrders {
  private static final long MILLISECOND = 1_000_000;
  private static final List<String> PRODUCTS = List.of("PL", "HD", "TK", "IM", "PR", "HR");

  /** Each is the trade date before a change of rules, or of the clocks. */
  private static final List<String> DATES =
      List.of("2011-01-24", "2013-10-31", "2019-02-22", "2025-09-01", "2026-03-06");

  private static final List<Trader> TRADERS =
      List.of(
          Trader.NOBODY,
          trader("none", "A", "", Standing.NONE),
          trader("algo", "A", "", new Standing(true, true, true, null, null)),
          trader(
              "resting",
              "B",
              "G",
              new Standing(
                  false, false, false, SelfTradeLevel.TRADER, SelfTradeAction.REJECT_RESTING)),
          trader(
              "account",
              "B",
              "",
              new Standing(true, true, true, SelfTradeLevel.ACCOUNT, SelfTradeAction.REJECT_BOTH)),
          trader(
              "group",
              "C",
              "G",
              new Standing(
                  false, false, false, SelfTradeLevel.GROUP, SelfTradeAction.REJECT_RESTING)),
          trader(
              "company", "C", "", new Standing(false, false, false, SelfTradeLevel.COMPANY, null)),
          trader(
              "parent",
              "C",
              "",
              new Standing(
                  false, false, false, SelfTradeLevel.PARENT, SelfTradeAction.REJECT_RESTING)));

  final LocalDate firstDate;
  private final Random random;
  private final List<String> symbols;
  private final long level;
  private final List<Request> sent = new ArrayList<>();
  private long timeNs;

  RandomOrders(int seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    String product = PRODUCTS.get(seed % PRODUCTS.size());
    firstDate = LocalDate.parse(DATES.get(seed % DATES.size()));
    timeNs = Model.at(firstDate, pick(List.of("04:14:40", "13:29:00", "17:59:40")));
    List<String> all =
        Stream.of("%H26", "%K26", "%H26-%K26", "%K26-%H26", "%N26", "%K26-%N26")
            .map(symbol -> symbol.replace("%", product))
            .toList();
    symbols =
        all.subList(
            0, seed % PRODUCTS.size() < 3 ? pick(List.of(1, 1, 3)) : pick(List.of(3, 4, 6)));
    level = pick(List.of(100, 100, 7));
  }

  private static Trader trader(String name, String company, String group, Standing standing) {
    return new Trader(name, company, company.equals("A") ? "A" : "P", group, standing);
  }

  Request next(long tradeDay) {
    timeNs +=
        chance(1)
            ? random.nextInt(10) * 3_600_000L * MILLISECOND
            : chance(12)
                ? random.nextInt(3) * 1000L * MILLISECOND
                : random.nextInt(3) * MILLISECOND;
    Request request = new Request();
    request.timeNs = timeNs;
    request.channel = chance(20) ? Channel.SCREEN : Channel.API;
    request.confirmed = chance(30);
    int roll = random.nextInt(100);
    if (roll < 22 && !sent.isEmpty()) {
      return change(request, roll < 10 ? Action.CANCEL : Action.AMEND);
    }
    request.instrument = pick(symbols);
    request.side = pick(List.of(Side.values()));
    if (roll > 93) {
      request.action =
          pick(List.of(Action.ANCHOR, Action.ANCHOR, Action.SETTLE, Action.PHASE, Action.PHASE));
      request.price = price(request, 0);
      request.phase =
          chance(70)
              ? Phase.OPEN
              : pick(List.of(Phase.HALTED, Phase.CLOSED, Phase.PRE_OPEN, Phase.PRE_OPEN));
      return request;
    }
    request.action = roll > 90 ? Action.CROSS : roll == 90 ? Action.RFQ : Action.NEW;
    request.id("o" + (chance(3) ? random.nextInt(sent.size() + 1) : sent.size()));
    request.trader = pick(TRADERS);
    request.account = pick(List.of("", "x", "y"));
    request.contraTrader = pick(TRADERS);
    request.quantity = quantity();
    request.price = price(request, request.action == Action.NEW ? -1 : 0);
    request.display =
        chance(request.action == Action.NEW ? 15 : 5) ? random.nextInt(5) : Prices.NONE;
    if (request.action == Action.NEW) {
      vary(request, tradeDay);
    }
    sent.add(request);
    return request;
  }

  private void vary(Request request, long tradeDay) {
    request.type =
        chance(72)
            ? OrderType.LIMIT
            : pick(List.of(OrderType.MARKET, OrderType.STOP, OrderType.STOP_LIMIT));
    request.tif =
        chance(65)
            ? pick(List.of(TimeInForce.DAY, TimeInForce.GTC))
            : pick(List.of(TimeInForce.values()));
    request.expiresDay =
        request.tif == TimeInForce.GTD ? tradeDay - 1 + random.nextInt(4) : Prices.NONE;
    if (request.tif == TimeInForce.FOK) {
      request.price = price(request, 3);
    }
    if (request.type.isStop()) {
      request.stopPrice = price(request, 3);
      request.price = request.stopPrice + request.side.sign * (random.nextInt(7) - 1L) * Prices.ONE;
    }
    if (request.type == OrderType.MARKET || request.type == OrderType.STOP) {
      request.price = Prices.NONE;
    }
  }

  private Request change(Request request, Action action) {
    Request earlier = sent.get(Math.max(0, sent.size() - 1 - random.nextInt(chance(50) ? 2 : 25)));
    request.action = action;
    request.trader = chance(90) ? earlier.trader : pick(TRADERS);
    if (action == Action.AMEND) {
      request.quantity = chance(60) ? quantity() : Prices.NONE;
      request.price = chance(50) ? price(earlier, 0) : Prices.NONE;
    }
    return request.id(earlier.id());
  }

  private long quantity() {
    return chance(2) ? pick(List.of(0, 51)) : 1 + random.nextInt(chance(30) ? 40 : 8);
  }

  private long price(Request request, long lean) {
    long ticks =
        (request.instrument.contains("-") ? 0 : level)
            + request.side.sign * lean
            + Math.round(random.nextGaussian() * (chance(15) ? 9 : 2));
    return ticks * Prices.ONE + (chance(1) ? Prices.ONE / 2 : 0);
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
