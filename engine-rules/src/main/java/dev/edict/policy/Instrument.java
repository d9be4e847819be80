package dev.edict.policy;

import dev.edict.core.EnumNames;
import dev.edict.drl.InstrumentKind;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a symbol names.
 *
 * @param month empty for a spread, and for a symbol that has none
 */
public record Instrument(String product, String group, InstrumentKind kind, String month) {
  static final String MONTH = "[FGHJKMNQUVXZ]\\d\\d";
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

  Instrument inMonth(String other) {
    return new Instrument(product, group, kind, other);
  }

  /** For people, as in "XY futures" or "XY H26 options". */
  public String describe() {
    return product + (month.isEmpty() ? "" : " " + month) + " " + EnumNames.of(kind) + "s";
  }
}
