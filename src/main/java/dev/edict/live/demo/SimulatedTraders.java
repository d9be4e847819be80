package dev.edict.live.demo;

import dev.edict.core.EnumNames;
import dev.edict.core.Phase;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.Order;
import dev.edict.live.access.FirmIds;
import dev.edict.live.log.Command;
import dev.edict.live.node.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The simulated traders. They send ordinary requests as ordinary users, and read their own orders
 * from the book each time, so they carry on after a restart. For one thread.
 */
final class SimulatedTraders {
  /** How many steps from the fair price they quote, and how far that price may wander. */
  private static final int LEVELS = 8;

  private static final int MOST_RESTING = 5 * LEVELS;
  private static final int LARGEST = 25;

  private record Own(String trader, String id) {}

  /** The crowd's orders in one book, each side's resting orders from the best to the worst. */
  private record View(Phase phase, List<Own> bids, List<Own> offers, int stops) {}

  private final Node node;
  private final DemoConfig script;
  private final Random random;
  private final Map<DemoConfig.Listing, Integer> drift = new HashMap<>();

  /** The rule set under which each market last refused a stop. */
  private final Map<DemoConfig.Listing, String> noStops = new HashMap<>();

  SimulatedTraders(Node node, DemoConfig script) {
    this.node = node;
    this.script = script;
    random = new Random(script.seed());
  }

  /** Fills a new market's ladder and places its stops. */
  void seed(DemoConfig.Listing market) {
    for (int level = 1; level <= LEVELS; level++) {
      for (Side side : Side.values()) {
        order(anyone(), market, side, "price", price(market, side, -level));
      }
    }
    for (int i = 0; i < market.stops(); i++) {
      stop(market, i % 2 == 0 ? Side.BUY : Side.SELL);
    }
  }

  /** One trader does one thing. */
  void act() {
    DemoConfig.Listing market = script.markets().get(random.nextInt(script.markets().size()));
    View view = view(market);
    Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
    List<Own> resting = side == Side.BUY ? view.bids : view.offers;
    int rollCall = random.nextInt(100);
    if (resting.size() > MOST_RESTING / 2) {
      Own old = resting.get(resting.size() - 1 - random.nextInt(resting.size() / 2));
      send(old.trader, "action", "cancel", "id", old.id);
    } else if (view.phase == Phase.PRE_OPEN) {
      order(anyone(), market, side, "price", price(market, side, 2 - random.nextInt(LEVELS)));
    } else if (view.phase == Phase.OPEN) {
      trade(market, side, rollCall, view.stops);
    }
  }

  private void trade(DemoConfig.Listing market, Side side, int rollCall, int stops) {
    if (rollCall < 70) {
      order(anyone(), market, side, "price", price(market, side, -1 - random.nextInt(LEVELS)));
    } else if (rollCall < 92) {
      drift.merge(
          market,
          side == Side.BUY ? 1 : -1,
          (was, move) -> Math.max(-LEVELS / 2, Math.min(LEVELS / 2, was + move)));
      order(anyone(), market, side, "price", price(market, side, 1), "tif", "ioc");
    } else if (rollCall < 98) {
      if (stops < market.stops() && !ruleSet().equals(noStops.get(market))) {
        stop(market, side);
      }
    } else if (rollCall == 98) {
      send(
          anyone(),
          "action",
          "cross",
          "id",
          id(),
          "instrument",
          market.instrument(),
          "quantity",
          quantity(),
          "price",
          price(market, side, 0));
    } else {
      arrange(market);
    }
  }

  /** Two traders agree a trade and enter it at once, which gives compliance something to find. */
  private void arrange(DemoConfig.Listing market) {
    String arrangement = id();
    int first = random.nextInt(script.traders().size());
    for (Side side : Side.values()) {
      String trader = script.traders().get((first + side.ordinal()) % script.traders().size());
      order(trader, market, side, "price", price(market, side, 0), "arrangement", arrangement);
    }
  }

  /** Beyond where the fair price wanders, so that only a visitor's large order elects it. */
  private void stop(DemoConfig.Listing market, Side side) {
    String trigger = price(market, side, 2 * LEVELS + random.nextInt(LEVELS));
    if (!order(anyone(), market, side, "type", "stop", "stop_price", trigger)) {
      noStops.put(market, ruleSet());
    }
  }

  /** So many steps from the fair price, toward the other side. */
  private String price(DemoConfig.Listing market, Side side, int steps) {
    long offset = (long) drift.getOrDefault(market, 0) + (side == Side.BUY ? steps : -steps);
    return market.price().add(market.step().multiply(BigDecimal.valueOf(offset))).toPlainString();
  }

  private boolean order(String trader, DemoConfig.Listing market, Side side, Object... terms) {
    Stream<Object> usual =
        Stream.of(
            "action",
            "new",
            "id",
            id(),
            "instrument",
            market.instrument(),
            "side",
            EnumNames.of(side),
            "quantity",
            quantity());
    return send(trader, Stream.concat(usual, Arrays.stream(terms)).toArray());
  }

  /** Whether the request was taken. */
  private boolean send(String trader, Object... cells) {
    return !node.call(Command.of(Command.Kind.REQUEST, trader, cells))
        .findValuesAsText("event")
        .contains("rejected");
  }

  private View view(DemoConfig.Listing market) {
    return node.read(
        machine -> {
          Book book = machine.market().book(market.instrument());
          List<Own> bids = new ArrayList<>();
          List<Own> offers = new ArrayList<>();
          List<Own> stops = new ArrayList<>();
          if (book == null) {
            return new View(Phase.CLOSED, bids, offers, 0);
          }
          for (Side side : Side.values()) {
            book.forEachResting(side, order -> keep(order, side == Side.BUY ? bids : offers));
            book.forEachWaiting(side, order -> keep(order, stops));
          }
          return new View(book.phase(), bids, offers, stops.size());
        });
  }

  private void keep(Order order, List<Own> own) {
    if (script.traders().contains(order.trader().name())) {
      own.add(new Own(order.trader().name(), FirmIds.own(order.id())));
    }
  }

  /** The count of requests never goes back, so no id is used twice. */
  private String id() {
    return "D" + (node.read(machine -> machine.market().requests()) + 1);
  }

  private String ruleSet() {
    return node.read(machine -> machine.history().current().digest());
  }

  private String anyone() {
    return script.traders().get(random.nextInt(script.traders().size()));
  }

  private int quantity() {
    return 1 + random.nextInt(LARGEST);
  }
}
