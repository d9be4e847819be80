package dev.edict.benchmarks;

import dev.edict.cli.Home;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.files.Times;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Writes seeded order files. Most orders are cancelled soon after they arrive, as in real markets.
 */
final class Generator {
  private static final long SEED = 23;
  private static final int TRADERS_A_SIDE = 500;
  private static final long START_NS = TradingCalendar.nanos(Instant.parse("2026-03-04T15:00:00Z"));
  static final long MIDDLE = 1_000_000;
  private static final String MONTHS = "FGHJKMNQUVXZ";

  /**
   * The shape of a workload.
   *
   * @param drift the most that the middle price moves between orders, in ticks
   * @param spacing the ticks between the prices that orders use
   * @param depth how many prices deep orders are placed
   * @param resting how many orders are placed first and then kept in number
   * @param mixed adds holds, stops, reserve orders and crosses, which only Edict can run
   * @param cancelsAny makes every live order as likely to be amended or cancelled as the latest
   */
  record Shape(
      String name,
      int requests,
      int books,
      double drift,
      long spacing,
      int depth,
      int resting,
      boolean mixed,
      boolean cancelsAny) {
    static Shape of(String name, int requests, int depth, int resting) {
      return new Shape(name, requests, 1, 0, 1, depth, resting, false, false);
    }

    Shape sized(int count) {
      return new Shape(name, count, books, drift, spacing, depth, resting, mixed, cancelsAny);
    }

    Shape drifting(double ticks) {
      return new Shape(name, requests, books, ticks, spacing, depth, resting, mixed, cancelsAny);
    }

    Shape inBooks(String newName, int count) {
      return new Shape(newName, requests, count, drift, spacing, depth, resting, mixed, cancelsAny);
    }

    Shape spacedBy(String newName, long ticks) {
      return new Shape(newName, requests, books, drift, ticks, depth, resting, mixed, cancelsAny);
    }

    /** In four books, of which one has a hold. */
    Shape mixed(String newName) {
      return new Shape(newName, requests, 4, drift, spacing, depth, resting, true, cancelsAny);
    }

    Shape cancellingAny(String newName) {
      return new Shape(newName, requests, books, drift, spacing, depth, resting, mixed, true);
    }
  }

  /** An order that has been sent and not yet cancelled. */
  private record Sent(long id, boolean buy, long price) {}

  private final Shape shape;
  private final Writer out;
  private final Random random = new Random(SEED);
  private final Times times = new Times(ZoneOffset.UTC);
  private final List<Sent> live = new ArrayList<>();
  private double middle = (double) MIDDLE;
  private long rows;
  private long orders;

  private Generator(Shape shape, Writer out) {
    this.shape = shape;
    this.out = out;
  }

  /** Writes the order file and its participants into {@code folder}. */
  static Workload write(Shape shape, Path folder) throws IOException {
    Path file = folder.resolve(shape.name().replace(' ', '-') + ".csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      new Generator(shape, out).run();
    }
    StringBuilder traders = new StringBuilder("traders:\n");
    for (int i = 0; i < 2 * TRADERS_A_SIDE; i++) {
      traders
          .append("  t")
          .append(i)
          .append(": {company: FIRM, proprietary: true, direct_access: true, algorithmic: true}\n");
    }
    Path participants = Files.writeString(folder.resolve("participants.yaml"), traders);
    List<String> packs =
        Stream.of("product", "delay")
            .limit(shape.mixed() ? 2 : 1)
            .map(name -> Home.resolve("benchmarks/packs/" + name).toString())
            .toList();
    return new Workload(shape.name(), file.toString(), "", participants.toString(), packs);
  }

  private void run() throws IOException {
    out.write("time,action,id,instrument,side,quantity,price,tif,trader,type,stop_price,display\n");
    while (live.size() < shape.resting()) {
      place();
    }
    for (long end = rows + shape.requests(); rows < end; ) {
      middle += shape.drift() * (2 * random.nextDouble() - 1);
      int roll = random.nextInt(100);
      if (shape.mixed() && roll < 4) {
        special(roll);
      } else if (roll < 10) {
        boolean buy = random.nextBoolean();
        order(buy, price(buy, -3), "ioc", ",,");
      } else if (roll < 20 && !live.isEmpty()) {
        Sent sent = live.get(pick());
        row(
            "amend,"
                + sent.id()
                + ",,,"
                + quantity()
                + ","
                + (sent.price() + (sent.buy() ? -1 : 1) * shape.spacing())
                + ",,,,,");
      } else if (live.size() > shape.resting()) {
        Collections.swap(live, pick(), live.size() - 1);
        row("cancel," + live.remove(live.size() - 1).id() + ",,,,,,,,,");
      } else {
        place();
      }
    }
  }

  /** Nine times in ten one of the latest orders, otherwise any. */
  private int pick() {
    return live.size()
        - 1
        - random.nextInt(
            shape.cancelsAny() || random.nextInt(10) == 0
                ? live.size()
                : Math.min(live.size(), 16));
  }

  private void place() throws IOException {
    boolean buy = random.nextBoolean();
    long price = price(buy, 1 + random.nextInt(shape.depth()));
    order(buy, price, "", shape.mixed() && random.nextInt(10) == 0 ? ",,1" : ",,");
    live.add(new Sent(orders, buy, price));
  }

  private void special(int roll) throws IOException {
    boolean buy = random.nextBoolean();
    if (roll == 0 && random.nextInt(10) == 0) {
      row(
          "cross,"
              + ++orders
              + ","
              + instrument()
              + ",,"
              + quantity()
              + ","
              + price(buy, 0)
              + ",,,,,");
    } else {
      long stop = price(buy, -2 - random.nextInt(8));
      order(buy, stop, "", "stop-limit," + stop + ",");
      live.add(new Sent(orders, buy, stop));
    }
  }

  /**
   * Buyers and sellers differ, so self-trade prevention is checked on every match and never fires.
   */
  private void order(boolean buy, long price, String tif, String rest) throws IOException {
    String trader = "t" + (random.nextInt(TRADERS_A_SIDE) + (buy ? 0 : TRADERS_A_SIDE));
    row(
        String.join(
            ",",
            "new",
            Long.toString(++orders),
            instrument(),
            buy ? "buy" : "sell",
            quantity(),
            Long.toString(price),
            tif,
            trader,
            rest));
  }

  private long price(boolean buy, int behind) {
    return (Math.round(middle) + (buy ? -behind : behind)) * shape.spacing();
  }

  private String quantity() {
    return Integer.toString(1 + random.nextInt(100));
  }

  private String instrument() {
    int book = random.nextInt(shape.books());
    return "BM" + MONTHS.charAt(book % MONTHS.length()) + (10 + book / MONTHS.length());
  }

  private void row(String cells) throws IOException {
    out.write(times.utc(START_NS + 20_000 * rows++) + "," + cells + "\n");
  }
}
