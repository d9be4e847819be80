package dev.edict.tools.importer;

import dev.edict.core.Prices;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** What a source's orders show of its products, and the pack that lets a venue take them. */
final class Products {
  private static final class Seen {
    /** A short file can show prices that are far apart, so the tick is never taken as above 1. */
    long tick = Prices.ONE;

    long farthest = Prices.ONE;
    boolean notPositive;
    long quantity = 1_000_000;

    Settings settings() {
      long range = Math.min(Prices.MAX / Prices.ONE, roundUp(2 * (farthest / Prices.ONE + 1)));
      return new Settings(tick, notPositive, range, roundUp(quantity));
    }
  }

  /** Limits are round, so that thousands of products need only a few changes between them. */
  private record Settings(long tick, boolean negative, long range, long quantity) {}

  private static final int CODES_ON_A_LINE = 8;
  private static final long MOST_QUANTITY = 100_000_000_000L;

  private final Map<String, Seen> byCode = new TreeMap<>();

  void note(Symbols.Symbol symbol, long price, long quantity) {
    Seen seen = seen(symbol);
    seen.quantity = Math.max(seen.quantity, quantity);
    if (price != Prices.NONE) {
      if (price % seen.tick != 0 && price % Prices.FINEST_TICK == 0) {
        seen.tick = BigInteger.valueOf(price).gcd(BigInteger.valueOf(seen.tick)).longValue();
      }
      seen.farthest = Math.max(seen.farthest, Math.abs(price));
      seen.notPositive |= price <= 0 && !symbol.name().contains("-");
    }
  }

  /** A sell stop's limit is its price less the range, which here is below zero. */
  void allowNegative(Symbols.Symbol symbol) {
    seen(symbol).notPositive = true;
  }

  /** The tick that fits the prices so far. */
  long tick(Symbols.Symbol symbol) {
    return seen(symbol).tick;
  }

  private Seen seen(Symbols.Symbol symbol) {
    return byCode.computeIfAbsent(symbol.product(), code -> new Seen());
  }

  Set<String> codes() {
    return byCode.keySet();
  }

  /** The text of pack.yaml. A product that the venue lists keeps the venue's own values. */
  String pack(String source, LocalDate from, Predicate<String> listed) {
    StringBuilder products = new StringBuilder();
    Map<Settings, List<String>> alike = new LinkedHashMap<>();
    byCode.forEach(
        (code, seen) -> {
          if (!listed.test(code)) {
            products.append("  \"%s\": {name: \"%s\", group: imported}\n".formatted(code, code));
            alike.computeIfAbsent(seen.settings(), key -> new ArrayList<>()).add(code);
          }
        });
    StringBuilder changes = new StringBuilder();
    alike.forEach((settings, codes) -> changes.append(change(codes, settings, from)));
    String first = byCode.keySet().stream().findFirst().orElse("none");
    return """
        id: imported-%s
        version: 1
        title: Imported products
        source: "%s"
        notes: >
          Written by `edict import`. Each tick is the largest step, up to 1, that fits every price
          in the source. The ranges are not the exchange's: they are wide enough to refuse no price.
        """
            .formatted(first.toLowerCase(Locale.ROOT), source.replaceAll("[^\\w .,()+-]", "_"))
        + (products.isEmpty() ? "" : "products:\n" + products + "changes:\n" + changes);
  }

  /** To a power of ten. */
  private static long roundUp(long number) {
    long round = 1;
    while (round < number && round < MOST_QUANTITY) {
      round *= 10;
    }
    return round;
  }

  private static String change(List<String> codes, Settings settings, LocalDate from) {
    StringBuilder list = new StringBuilder();
    for (int i = 0; i < codes.size(); i++) {
      list.append(i == 0 ? "" : i % CODES_ON_A_LINE == 0 ? ",\n      " : ", ");
      list.append('"').append(codes.get(i)).append('"');
    }
    return """
          - from: %s
            where: {product: [%s]}
            cite: Imported data
            set:
              price.tick: %s
              price.allow-negative: %s
              price.reasonability-limit: %5$s
              price.no-cancellation-range: %5$s
              stops.spread-range: %5$s
              orders.max-quantity: %6$s
        """
        .formatted(
            from,
            list,
            Prices.format(settings.tick(), 0),
            settings.negative(),
            settings.range(),
            settings.quantity());
  }
}
