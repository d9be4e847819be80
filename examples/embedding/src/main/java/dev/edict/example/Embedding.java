package dev.edict.example;

import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.venue.Event;
import dev.edict.venue.Venue;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Sends three orders to a venue: {@code Embedding POLICIES INSTRUMENT PRICE}. */
public final class Embedding {
  private Embedding() {}

  public static void main(String[] args) {
    run(
        Path.of(args[0]),
        args[1],
        Prices.of(new BigDecimal(args[2])),
        Instant.now(),
        System.out::println);
  }

  static void run(
      Path policies, String instrument, long price, Instant time, Consumer<String> out) {
    try (Venue venue = Venue.under(policies, null).open(event -> out.accept(describe(event)))) {
      // The venue keeps no reference to a request, so one can be filled again and again.
      Request order = new Request();
      order.timeNs = TimeUnit.SECONDS.toNanos(time.getEpochSecond());
      order.instrument = instrument;
      order.quantity = 5;
      order.price = price;

      order.side = Side.SELL;
      venue.submit(order.id("offer"));
      order.side = Side.BUY;
      venue.submit(order.id("bid"));
      order.price = 2 * price;
      venue.submit(order.id("slip"));
    }
  }

  private static String describe(Event event) {
    Ruling ruling = event.ruling();
    return switch (event.type()) {
      case TRADE -> "traded " + event.quantity() + " at " + event.show(event.price());
      case REJECTED -> event.message() + (ruling == null ? "" : ", under " + ruling.cite());
      default -> (event.type() + " " + event.id()).strip();
    };
  }
}
