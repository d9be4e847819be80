package dev.edict.tools.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.cli.Run;
import dev.edict.core.Side;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Four firms trade on a small exchange that answers late. Whichever part of its log is imported, a
 * replay must make each of that part's trades once, and refuse nothing. Only a whole log shows when
 * a stop ran among the other orders, so only that has stops.
 */
final class SimulatedFixLogTest {
  private static final int REQUESTS = 3_000;

  private static final class Placed extends Queues.Entry {
    final String firm;
    String name;
    int type;
    long limit;
    long stop;
    long total;
    long filled;
    boolean immediate;
    boolean waiting;

    Placed(String id, Side side, String firm) {
      super(id, side);
      this.firm = firm;
      name = id;
    }
  }

  private record Line(String firm, boolean answer, String text) {}

  @TempDir Path folder;

  private final Random random = new Random(7);
  private final Queues<Placed> book = new Queues<>();
  private final List<Placed> placed = new ArrayList<>();
  private final Deque<Runnable> onTheWire = new ArrayDeque<>();
  private final List<Line> log = new ArrayList<>();
  private final List<List<String>> trades = new ArrayList<>();
  private Instant now = Instant.parse("2025-09-02T14:00:00Z");
  private String symbol = "";
  private int types;
  private long last = 2_650;

  @ParameterizedTest
  @CsvSource({
    "SBH26, f0, true, false",
    "XYH26, f[12], false, false",
    "XYH26, f., true, true",
    "XYH26, f., false, true"
  })
  void everyTradeIsMadeOnce(
      String instrument, String firms, boolean withRequests, boolean withStops) throws IOException {
    types = withStops ? 4 : 2;
    symbol = instrument;
    for (int n = 0; n < REQUESTS; n++) {
      ask("o" + n);
      while (!onTheWire.isEmpty() && random.nextInt(3) > 0) {
        now = now.plusMillis(1);
        onTheWire.remove().run();
      }
    }
    onTheWire.forEach(Runnable::run);
    Predicate<String> shown = firm -> firm.matches(firms);
    Path file =
        Files.write(
            folder.resolve("fix.log"),
            log.stream()
                .filter(line -> shown.test(line.firm()) && (withRequests || line.answer()))
                .map(Line::text)
                .toList());

    Run run = Run.edict("import", file.toString(), "--out", folder.resolve("out").toString());

    long fills = trades.stream().flatMap(List::stream).filter(shown).count();
    assertThat(fills).isGreaterThan(200);
    assertThat(run.out())
        .contains(
            String.format(
                Locale.ROOT,
                "reproduces %,d of %1$,d reported fills, and makes %,d trades",
                fills,
                trades.stream().filter(sides -> sides.stream().anyMatch(shown)).count()))
        .doesNotContain("refused in the replay");
    assertThat(run.err()).isEmpty();
  }

  private void ask(String id) {
    now = now.plusMillis(random.nextInt(400));
    int choice = placed.isEmpty() ? 0 : random.nextInt(10);
    Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
    if (choice < 6) {
      Placed order = new Placed(id, side, "f" + random.nextInt(4));
      // Before its first trade a replay has no anchor for a market order that gets no fill.
      order.type = trades.size() > 20 && random.nextInt(4) == 0 ? 1 + random.nextInt(types) : 2;
      order.immediate = order.type == 2 && random.nextInt(8) == 0;
      order.stop = last + side.sign * (1L + random.nextInt(4));
      order.limit =
          order.type == 2
              ? last + side.sign * (random.nextInt(9) - 6L)
              : order.stop + side.sign * 2L;
      order.total = 1L + random.nextInt(9);
      placed.add(order);
      send(order, false, "D|11=" + id + terms(order));
      onTheWire.add(() -> enter(order));
      return;
    }
    Placed order = placed.get(Math.max(0, placed.size() - 1 - random.nextInt(30)));
    String names = "|11=" + id + "|41=" + order.name;
    long limit = last + order.side.sign * (random.nextInt(9) - 6L);
    long total = 1L + random.nextInt(9);
    boolean cancel = choice < 8 || order.type != 2;
    send(order, false, cancel ? "F" + names : "G" + names + "|38=" + total + "|44=" + price(limit));
    onTheWire.add(
        () -> {
          if ((order.open == 0 && !order.waiting) || (!cancel && total <= order.filled)) {
            send(order, true, "9" + names);
          } else if (cancel) {
            book.remove(order);
            order.waiting = false;
            report(order, "4|41=" + order.name + "|11=" + id);
          } else {
            replace(order, id, limit, total);
          }
        });
  }

  private void enter(Placed order) {
    Placed best = book.facing(order.side, order.side.sign * 1_000_000L);
    boolean behind = order.side.beyond(order.stop, best == null ? last : best.price);
    if (random.nextInt(20) == 0 || (order.type > 2 && !behind)) {
      report(order, "8");
      return;
    }
    report(order, "0");
    order.waiting = order.type > 2;
    if (!order.waiting) {
      run(order);
    }
  }

  private void replace(Placed order, String id, long limit, long total) {
    boolean keepsPlace = limit == order.limit && total <= order.total;
    String before = order.name;
    order.name = id;
    order.limit = limit;
    order.total = total;
    report(order, "5|41=" + before);
    if (keepsPlace) {
      order.open = total - order.filled;
    } else {
      book.remove(order);
      run(order);
    }
  }

  private void run(Placed first) {
    Deque<Placed> running = new ArrayDeque<>(List.of(first));
    for (Placed order = running.poll(); order != null; order = running.poll()) {
      boolean unlimited = order.type % 2 == 1;
      long limit = unlimited ? order.side.sign * 1_000_000L : order.limit;
      List<Queues.Hit<Placed>> hits = book.sweep(order.side, limit, order.total - order.filled);
      for (Queues.Hit<Placed> hit : hits) {
        last = hit.price();
        trades.add(List.of(hit.order().firm, order.firm));
        for (Placed party : List.of(hit.order(), order)) {
          party.filled += hit.quantity();
          report(party, "F|880=" + trades.size() + "|31=" + price(last) + "|32=" + hit.quantity());
        }
      }
      if (order.filled < order.total && (unlimited || order.immediate)) {
        report(order, "4");
      } else if (order.filled < order.total) {
        book.add(order, limit, order.total - order.filled);
      }
      placed.stream()
          .filter(stop -> stop.waiting)
          .filter(stop -> hits.stream().anyMatch(hit -> !stop.side.beyond(stop.stop, hit.price())))
          .sorted(
              Comparator.<Placed, Boolean>comparing(stop -> stop.side == Side.SELL)
                  .thenComparing(stop -> stop.side.sign * stop.stop))
          .forEach(
              stop -> {
                stop.waiting = false;
                running.add(stop);
              });
    }
  }

  private String terms(Placed order) {
    return "|55=%s|54=%s|38=%s|40=%s|59=%s"
            .formatted(
                symbol,
                order.side == Side.BUY ? 1 : 2,
                order.total,
                order.type,
                order.immediate ? 3 : 0)
        + (order.type % 2 == 0 ? "|44=" + price(order.limit) : "")
        + (order.type > 2 ? "|99=" + price(order.stop) : "");
  }

  private void report(Placed order, String what) {
    send(
        order,
        true,
        "8|150=%s|11=%s|37=%s|17=%s|14=%s%s"
            .formatted(what, order.name, order.id, log.size(), order.filled, terms(order)));
  }

  private void send(Placed order, boolean answer, String tags) {
    String text = "8=FIX.4.4|35=%s|%s=%s|52=%s|10=000|";
    log.add(new Line(order.firm, answer, text.formatted(tags, answer ? 56 : 49, order.firm, now)));
  }

  private static String price(long ticks) {
    return BigDecimal.valueOf(ticks, 2).toPlainString();
  }
}
