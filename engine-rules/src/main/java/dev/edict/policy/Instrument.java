package dev.edict.policy;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.rules.ContractTerms;
import dev.edict.drl.InstrumentKind;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a symbol names.
 *
 * @param month empty for a spread, and for a symbol that has none
 */
public record Instrument(String product, String group, InstrumentKind kind, String month) {
  /** The months' letters, from January. */
  public static final String LETTERS = "FGHJKMNQUVXZ";

  public static final String MONTH = "[" + LETTERS + "]\\d\\d";
  static final String PRODUCT = "[A-Z0-9]{1,12}";

  private static final Pattern OUTRIGHT =
      Pattern.compile("(" + PRODUCT + "?)(" + MONTH + ")([CP]-?\\d{1,10}(?:\\.\\d{1,9})?)?");
  private static final Pattern SPREAD =
      Pattern.compile("(" + PRODUCT + ")(" + MONTH + ")-\\1(?!\\2)" + MONTH);

  /**
   * Reads a future, a calendar spread or an option, with no group yet. Null if it is none of those.
   */
  static @Nullable Instrument parse(String symbol) {
    Matcher spread = SPREAD.matcher(symbol);
    if (spread.matches()) {
      return new Instrument(spread.group(1), "", InstrumentKind.SPREAD, "");
    }
    Matcher outright = OUTRIGHT.matcher(symbol);
    if (!outright.matches()) {
      return null;
    }
    InstrumentKind kind = outright.group(3) == null ? InstrumentKind.FUTURE : InstrumentKind.OPTION;
    return new Instrument(outright.group(1), "", kind, outright.group(2));
  }

  /** A symbol's contract, with no last trade date. */
  ContractTerms contract(String symbol) {
    Matcher outright = OUTRIGHT.matcher(symbol);
    if (kind == InstrumentKind.OPTION && outright.matches()) {
      String option = outright.group(3);
      BigDecimal strike = new BigDecimal(option.substring(1));
      boolean fits = strike.abs().compareTo(Prices.toDecimal(Prices.MAX)) <= 0;
      return new ContractTerms(
          product,
          month,
          List.of(),
          product + month,
          option.startsWith("C") ? "call" : "put",
          fits ? Prices.of(strike) : Prices.NONE,
          Prices.NONE);
    }
    return new ContractTerms(
        product,
        month,
        kind == InstrumentKind.SPREAD ? List.of(symbol.split("-", -1)) : List.of(),
        "",
        "",
        Prices.NONE,
        Prices.NONE);
  }

  /** The first day of its month, in the century that starts twenty years before a date. */
  @Nullable LocalDate firstDay(LocalDate seenFrom) {
    if (month.isEmpty()) {
      return null;
    }
    int earliest = seenFrom.getYear() - 20;
    return LocalDate.of(
        earliest + Math.floorMod(Integer.parseInt(month.substring(1)) - earliest, 100),
        LETTERS.indexOf(month.charAt(0)) + 1,
        1);
  }

  public Instrument inMonth(String other) {
    return new Instrument(product, group, kind, other);
  }

  /** For people, as in "XY futures" or "XY H26 options". */
  public String describe() {
    return product + (month.isEmpty() ? "" : " " + month) + " " + EnumNames.of(kind) + "s";
  }
}
