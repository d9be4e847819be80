package dev.edict.tools.importer;

import dev.edict.core.Prices;
import java.math.BigInteger;
import java.time.LocalDate;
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
  }

  private final Map<String, Seen> byCode = new TreeMap<>();

  void note(Symbols.Symbol symbol, long price, long quantity) {
    Seen seen = byCode.computeIfAbsent(symbol.product(), code -> new Seen());
    seen.quantity = Math.max(seen.quantity, quantity);
    if (price != Prices.NONE) {
      if (price % seen.tick != 0 && price % Prices.FINEST_TICK == 0) {
        seen.tick = BigInteger.valueOf(price).gcd(BigInteger.valueOf(seen.tick)).longValue();
      }
      seen.farthest = Math.max(seen.farthest, Math.abs(price));
      seen.notPositive |= price <= 0 && !symbol.name().contains("-");
    }
  }

  Set<String> codes() {
    return byCode.keySet();
  }

  /** The text of pack.yaml. A product that the venue lists keeps the venue's own values. */
  String pack(String source, LocalDate from, Predicate<String> listed) {
    StringBuilder products = new StringBuilder();
    StringBuilder changes = new StringBuilder();
    byCode.forEach(
        (code, seen) -> {
          if (!listed.test(code)) {
            products.append("  \"%s\": {name: \"%s\", group: imported}\n".formatted(code, code));
            changes.append(change(code, seen, from));
          }
        });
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

  private static String change(String code, Seen seen, LocalDate from) {
    long whole = Math.min(Prices.MAX, 2 * seen.farthest + Prices.ONE - 1) / Prices.ONE;
    return """
          - from: %s
            where: {product: ["%s"]}
            cite: Imported data
            set:
              price.tick: %s
              price.allow-negative: %s
              price.reasonability-limit: %5$s
              price.no-cancellation-range: %5$s
              stops.spread-range: %5$s
              orders.max-quantity: %6$s
        """
        .formatted(from, code, Prices.format(seen.tick, 0), seen.notPositive, whole, seen.quantity);
  }
}
