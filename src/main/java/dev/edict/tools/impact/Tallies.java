package dev.edict.tools.impact;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Phase;
import dev.edict.core.Ruling;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Both runs' figures by product, by trader and by reason, and their price paths. */
final class Tallies {
  private enum Measure {
    VOLUME,
    TRADES,
    REFUSALS,
    CANCELS,
    DELAYS,
    FINDINGS
  }

  private static final int MEASURES = Measure.values().length;

  private record Why(EventType event, String reason) {}

  private final List<Policy> policies;
  private final long[] total = new long[2 * MEASURES];
  private final Map<String, long[]> products = new HashMap<>();
  private final Map<String, long[]> productBySymbol = new HashMap<>();
  private final Map<String, long[]> traders = new HashMap<>();
  private final Map<Why, long[]> reasons = new HashMap<>();
  private final Map<String, PricePath[]> paths = new HashMap<>();

  Tallies(Policy first, Policy second) {
    policies = List.of(first, second);
  }

  void add(int run, Event event) {
    switch (event.type()) {
      case TRADE -> trade(run, event);
      case REJECTED -> count(run, event, Measure.REFUSALS);
      case CANCELLED -> count(run, event, Measure.CANCELS);
      case DELAYED -> count(run, event, Measure.DELAYS);
      case FINDING -> count(run, event, Measure.FINDINGS);
      case NOTICE, PHASE, SETTLE, ANCHOR -> deed(run, event);
      default -> {}
    }
  }

  /** What a rule does to a market is counted among the reasons. */
  private void deed(int run, Event event) {
    Ruling ruling = event.ruling();
    if (ruling != null) {
      Phase phase = event.type() == EventType.PHASE ? event.phase() : null;
      String reason =
          phase != null
              ? EnumNames.of(phase)
              : event.reason().isEmpty() ? ruling.rule() : event.reason();
      reason(event.type(), reason)[run]++;
    }
  }

  /** A trader's volume counts each side that it was on. */
  private void trade(int run, Event event) {
    long[] buyer = trader(requireNonNull(event.buy()).trader());
    long[] seller = trader(requireNonNull(event.sell()).trader());
    for (long[] row : List.of(total, product(event.instrument()), buyer, seller)) {
      row[run * MEASURES + Measure.VOLUME.ordinal()] += event.quantity();
      row[run * MEASURES + Measure.TRADES.ordinal()]++;
    }
    paths
        .computeIfAbsent(
            event.instrument(), unused -> new PricePath[] {new PricePath(), new PricePath()})[run]
        .add(event);
  }

  private void count(int run, Event event, Measure measure) {
    int cell = run * MEASURES + measure.ordinal();
    total[cell]++;
    product(event.instrument())[cell]++;
    if (measure == Measure.FINDINGS && !event.traders().isEmpty()) {
      event.traders().forEach(name -> trader(name)[cell]++);
    } else {
      trader(measure == Measure.FINDINGS ? "" : event.trader())[cell]++;
    }
    if (measure != Measure.DELAYS) {
      reason(event.type(), event.reason())[run]++;
    }
  }

  private long[] reason(EventType event, String reason) {
    return reasons.computeIfAbsent(new Why(event, reason), unused -> new long[2]);
  }

  private long[] trader(String name) {
    long[] row = traders.get(name);
    return row != null ? row : traders.computeIfAbsent(name, unused -> new long[2 * MEASURES]);
  }

  private long[] product(String symbol) {
    return productBySymbol.computeIfAbsent(
        symbol,
        unused -> {
          String code =
              policies.stream()
                  .flatMap(policy -> Stream.ofNullable(policy.instrument(symbol)))
                  .map(Instrument::product)
                  .findFirst()
                  .orElse(
                      policies.stream().anyMatch(policy -> policy.products().containsKey(symbol))
                          ? symbol
                          : "");
          return products.computeIfAbsent(code, absent -> new long[2 * MEASURES]);
        });
  }

  ImpactReport.Row total() {
    return row("all", total);
  }

  List<ImpactReport.Row> products() {
    return rows(products);
  }

  List<ImpactReport.Row> traders() {
    return rows(traders);
  }

  List<ImpactReport.ReasonRow> reasons() {
    return reasons.entrySet().stream()
        .map(
            one ->
                new ImpactReport.ReasonRow(
                    EnumNames.of(one.getKey().event()),
                    one.getKey().reason(),
                    one.getValue()[0],
                    one.getValue()[1]))
        .sorted(
            Comparator.comparing(ImpactReport.ReasonRow::event)
                .thenComparing(ImpactReport.ReasonRow::reason))
        .toList();
  }

  List<ImpactReport.PricePaths> paths() {
    return paths.entrySet().stream()
        .sorted(
            Comparator.<Map.Entry<String, PricePath[]>, Boolean>comparing(
                    one -> one.getValue()[0].isSameAs(one.getValue()[1]))
                .thenComparingLong(one -> -one.getValue()[0].trades() - one.getValue()[1].trades())
                .thenComparing(Map.Entry::getKey))
        .map(
            one ->
                new ImpactReport.PricePaths(
                    one.getKey(),
                    !one.getValue()[0].isSameAs(one.getValue()[1]),
                    one.getValue()[0].points(),
                    one.getValue()[1].points()))
        .toList();
  }

  /** Those that differ come first, the largest change in volume leading. */
  private static List<ImpactReport.Row> rows(Map<String, long[]> cells) {
    return cells.entrySet().stream()
        .map(one -> row(one.getKey(), one.getValue()))
        .sorted(
            Comparator.<ImpactReport.Row, Boolean>comparing(row -> !row.differs())
                .thenComparingLong(row -> -Math.abs(row.first().volume() - row.second().volume()))
                .thenComparingLong(row -> -row.first().volume())
                .thenComparing(ImpactReport.Row::name))
        .toList();
  }

  private static ImpactReport.Row row(String name, long[] cells) {
    return new ImpactReport.Row(name, totals(cells, 0), totals(cells, MEASURES));
  }

  private static ImpactReport.Totals totals(long[] cells, int at) {
    return new ImpactReport.Totals(
        cells[at], cells[at + 1], cells[at + 2], cells[at + 3], cells[at + 4], cells[at + 5]);
  }
}
