package dev.edict.language;

import dev.edict.core.Action;
import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.venue.Venue;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded requests of every kind, crowded into a few books so that the example packs all act. */
final class RandomFlow {
  static final String PARTICIPANTS =
      """
      companies: {NORTH: {}, EAST: {credit_limit: 3000000}}
      traders:
        t0: {company: NORTH, market_maker: true}
        t1: {company: EAST, market_maker: true, stp: {level: trader, action: reject-resting}}
        t2: {company: EAST}
        t3: {company: NORTH}
      """;

  /** A book, its usual price, and the step by which prices vary. */
  private record Place(String symbol, long middle, long step) {}

  private static final List<Place> PLACES =
      Stream.of(
              "SBH27 26.00 0.10",
              "SBK27 26.00 0.10",
              "SBH27-SBK27 0.00 0.05",
              "SBH27C26.00 1.00 0.02",
              "MFSH27 100 1.5",
              "MFSM27 100 1.5",
              "CTH27 70 0.5",
              "CCH27 3000 2",
              "KCH27 300 0.05",
              "DXH27 100 0.01",
              "AUDG27 3500 0.5")
          .map(line -> line.split(" "))
          .map(parts -> new Place(parts[0], Draft.price(parts[1]), Draft.price(parts[2])))
          .toList();
  private static final long[] GAPS_NS = {
    0, 0, 0, 1_000_000, 20_000_000, 50_000_000, 100_000_000, 250_000_000
  };

  private final Random random;
  private final List<Place> places = new ArrayList<>(PLACES.subList(0, 3));
  private final Request[] recent = new Request[12];
  private final long longestGapNs;
  private long nowNs = Draft.START_NS;
  private long ids;

  /** It starts a little before the settlement window or the turn of the date. */
  RandomFlow(long seed, long longestGapNs) {
    random = new Random(seed);
    this.longestGapNs = longestGapNs;
    nowNs += (random.nextBoolean() ? 175 * 60 : 8 * 3600) * Draft.SECOND - 40 * Draft.SECOND;
    for (int i = 0; i < 3; i++) {
      places.add(PLACES.get(random.nextInt(PLACES.size())));
    }
  }

  Request next(Venue venue) {
    nowNs +=
        random.nextInt(60) == 0
            ? random.nextLong(longestGapNs)
            : GAPS_NS[random.nextInt(GAPS_NS.length)];
    Place place = places.get(random.nextInt(places.size()));
    Request request = new Request();
    request.timeNs = nowNs;
    int roll = random.nextInt(100);
    Request earlier = recent[random.nextInt(recent.length)];
    if (roll < 28 && earlier != null) {
      request.action = roll < 16 ? Action.CANCEL : Action.AMEND;
      request.quantity = random.nextBoolean() ? lots() : Prices.NONE;
      request.price =
          random.nextBoolean()
              ? price(
                  places.stream()
                      .filter(one -> one.symbol().equals(earlier.instrument))
                      .findFirst()
                      .orElseThrow())
              : Prices.NONE;
      request.byVenue = roll == 0;
      return request.id(earlier.id());
    }
    request.instrument = place.symbol();
    request.price = price(place);
    if (roll >= 94) {
      request.action = roll < 96 ? Action.ANCHOR : roll < 98 ? Action.SETTLE : Action.PHASE;
      request.phase = random.nextInt(4) > 0 ? Phase.OPEN : Phase.values()[random.nextInt(4)];
      request.instrument =
          request.action == Action.PHASE && random.nextInt(3) == 0
              ? List.of("SB", "*").get(random.nextInt(2))
              : place.symbol();
      return request;
    }
    request.action = roll == 93 ? Action.CROSS : Action.NEW;
    order(request, venue);
    recent[(int) (ids % recent.length)] = request.id(Long.toString(++ids));
    return request;
  }

  private void order(Request request, Venue venue) {
    request.side = random.nextBoolean() ? Side.BUY : Side.SELL;
    request.quantity = lots();
    request.trader = venue.trader(List.of("t0", "t1", "t2", "t3", "").get(random.nextInt(5)));
    request.account = List.of("A", "B", "").get(random.nextInt(3));
    request.tif =
        List.of(TimeInForce.GTC, TimeInForce.IOC, TimeInForce.FOK, TimeInForce.DAY)
            .get(Math.min(3, random.nextInt(10)));
    switch (random.nextInt(16)) {
      case 0 -> request.type = OrderType.MARKET;
      case 1, 2 -> {
        request.type = random.nextBoolean() ? OrderType.STOP : OrderType.STOP_LIMIT;
        request.stopPrice = request.price;
      }
      case 3 -> request.display = 2;
      case 4 -> request.field("post_only", "true");
      case 5 -> request.field("min_quantity", Integer.toString(random.nextInt(12)));
      case 6, 7 ->
          request
              .field("stp_id", Integer.toString(random.nextInt(2)))
              .field("stp_action", random.nextBoolean() ? "reject-resting" : "");
      case 8 -> request.field("at_close", "true");
      case 9, 10 -> request.field("pegged", "true");
      case 11 -> request.field("short_sale", "true");
      default -> {}
    }
    request.fields = venue.rulebook().policy().fields().known(request.fields);
  }

  private long lots() {
    return random.nextInt(25) == 0 ? 100 : 1 + random.nextInt(15);
  }

  private long price(Place place) {
    return place.middle()
        + (random.nextInt(8) == 0 ? random.nextInt(-9, 10) : random.nextInt(-3, 4)) * place.step();
  }
}
