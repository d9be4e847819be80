package dev.edict.benchmarks;

import dev.edict.cli.Home;
import dev.edict.participants.Participants;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.files.Column;
import dev.edict.tools.files.RowReader;
import dev.edict.venue.EventType;
import dev.edict.venue.Venue;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * An endless seeded flow that keeps conduct busy. Among ordinary orders come crosses, RFQs inside
 * their windows, and arranged pairs that trade too soon and leave an order resting for a while.
 */
final class ArrangedFlow implements AutoCloseable {
  /** What the venue was holding after a number of requests. */
  record Held(long requests, long findings, int mostRemembered, long heapBytes) {}

  private static final long START_NS = TradingCalendar.nanos(Instant.parse("2026-03-04T15:00:00Z"));
  private static final long GAP_NS = 1_000_000;
  private static final int RESTING = 5_000;
  private static final int ORDERS_PER_ARRANGEMENT = 100;
  private static final int MIDDLE = 1_000_000;

  private final Random random = new Random(23);
  private final Deque<String> live = new ArrayDeque<>();
  private final Map<Column, String> cells = new EnumMap<>(Column.class);
  private final RowReader rows = new RowReader(Participants.NONE, ZoneOffset.UTC);
  private final Venue venue;
  private long requests;
  private long findings;
  private int mostRemembered;

  ArrangedFlow() {
    RuleFiles files =
        RuleFiles.read(Home.resolve("policies"), null)
            .withDrafts(List.of(Home.resolve("benchmarks/packs/product")));
    venue =
        Venue.under(Rulebook.load(files))
            .open(event -> findings += event.type() == EventType.FINDING ? 1 : 0);
  }

  Held runTo(long total) {
    while (requests < total) {
      if (live.size() > RESTING) {
        cells.put(Column.ID, live.remove());
        submit("cancel");
      } else if (random.nextInt(ORDERS_PER_ARRANGEMENT) > 0) {
        boolean buy = random.nextBoolean();
        order("BMH30", buy, 10, MIDDLE + (buy ? -1 : 1) * (random.nextInt(50) - 1));
      } else if (random.nextBoolean()) {
        arrangedPair();
      } else {
        cross();
      }
    }
    ManagementFactory.getMemoryMXBean().gc();
    return new Held(
        requests,
        findings,
        mostRemembered,
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
  }

  /** Each pair is priced above the last, so that it meets no earlier buyer, who is left resting. */
  private void arrangedPair() {
    String arrangement = "p" + requests;
    cells.put(Column.ARRANGEMENT, arrangement);
    order("BMK30", false, 5, MIDDLE + requests);
    cells.put(Column.ARRANGEMENT, arrangement);
    order("BMK30", true, 10, MIDDLE + requests);
  }

  private void cross() {
    String broker = "broker" + requests;
    for (String action : List.of("cross", "rfq")) {
      cells.put(Column.TRADER, broker);
      terms("BMN30", 10, MIDDLE);
      submit(action);
    }
  }

  private void order(String instrument, boolean buy, int quantity, long price) {
    live.add(terms(instrument, quantity, price));
    cells.put(Column.SIDE, buy ? "buy" : "sell");
    submit("new");
  }

  /** Returns the id that it gives the request. */
  private String terms(String instrument, int quantity, long price) {
    String id = Long.toString(requests);
    cells.put(Column.ID, id);
    cells.put(Column.INSTRUMENT, instrument);
    cells.put(Column.QUANTITY, Integer.toString(quantity));
    cells.put(Column.PRICE, Long.toString(price));
    return id;
  }

  private void submit(String action) {
    cells.put(Column.ACTION, action);
    rows.submit(column -> cells.getOrDefault(column, ""), START_NS + GAP_NS * requests++, venue);
    cells.clear();
    mostRemembered = Math.max(mostRemembered, venue.conductMemory());
  }

  @Override
  public void close() {
    venue.close();
  }
}
