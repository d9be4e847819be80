package dev.edict.tools.importer;

import dev.edict.core.Prices;
import dev.edict.input.Scalars;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import dev.edict.policy.Setting;
import dev.edict.policy.TradingCalendar;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.BiFunction;

/** What the venue that will replay an import says of its dates and of the symbols that it lists. */
record ImportedListings(TradingCalendar calendar, BiFunction<String, LocalDate, Ranges> bySymbol) {
  /** Each is {@link Prices#NONE} where the venue sets none. */
  record Ranges(long tick, long band, long stopWidth) {
    static final Ranges UNLISTED = new Ranges(Prices.NONE, Prices.NONE, Prices.NONE);
  }

  static ImportedListings of(Policy policy) {
    return new ImportedListings(
        policy.venue().calendar(), (symbol, date) -> ranges(policy, symbol, date));
  }

  private static Ranges ranges(Policy policy, String symbol, LocalDate date) {
    Instrument instrument = policy.instrument(symbol);
    if (instrument == null) {
      return Ranges.UNLISTED;
    }
    LocalDate first = policy.venue().firstDate();
    Map<String, Setting> settings =
        policy.inForce(instrument, date.isBefore(first) ? first : date).settings();
    return new Ranges(
        price(settings, "price.tick"),
        price(settings, "price.reasonability-limit"),
        price(
            settings, symbol.contains("-") ? "stops.spread-range" : "price.no-cancellation-range"));
  }

  private static long price(Map<String, Setting> settings, String parameter) {
    Setting setting = settings.get(parameter);
    String text = setting == null ? "" : setting.value().text();
    return text.matches("[\\d.]+") ? Scalars.price(text) : Prices.NONE;
  }
}
