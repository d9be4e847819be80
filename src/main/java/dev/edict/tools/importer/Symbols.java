package dev.edict.tools.importer;

import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.policy.TradingCalendar;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Gives a source's instruments the symbols that a venue reads: a product, a month letter and a year
 * of two digits. One that has no month, such as a share, is given one.
 */
final class Symbols {
  private static final int MOST = 20_000;

  /** An instrument's symbol in the order file, and its product's code. */
  record Symbol(String name, String product) {}

  private final Map<String, Symbol> bySource = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private int standIns;

  /** {@code timeNs} settles the decade of a year that has one digit. */
  Symbol of(String source, long timeNs) {
    Symbol symbol = bySource.get(source);
    if (symbol == null) {
      if (bySource.size() == MOST) {
        throw new InputException(
            Problem.in(
                "edict import",
                "too-large",
                "the file is past the limit of " + MOST + " instruments"));
      }
      LocalDate date = LocalDate.ofInstant(TradingCalendar.instant(timeNs), ZoneOffset.UTC);
      symbol = Contracts.read(source, date.getYear());
      if (symbol == null || (taken.contains(symbol.name()) && Contracts.namesADay(source))) {
        symbol = standIn(source, date);
      }
      taken.add(symbol.name());
      bySource.put(source, symbol);
    }
    return symbol;
  }

  private Symbol standIn(String source, LocalDate date) {
    String letters =
        source
            .replaceFirst("\\.[cnv]\\.\\d.*", "")
            .toUpperCase(Locale.ROOT)
            .replaceAll("[^A-Z0-9]", "");
    String product = letters.substring(0, Math.min(12, letters.length()));
    String month = Contracts.month(date.getYear(), date.getMonthValue());
    while (product.isEmpty() || taken.contains(product + month)) {
      product = letters.substring(0, Math.min(6, letters.length())) + "X" + ++standIns;
    }
    return new Symbol(product + month, product);
  }

  /** Each source name that had to change, with what it became. */
  List<String> renamed() {
    return bySource.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(entry.getValue().name()))
        .map(entry -> entry.getKey() + " is written as " + entry.getValue().name())
        .toList();
  }
}
