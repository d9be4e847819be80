package dev.edict.live.fix.state;

import dev.edict.drl.InstrumentKind;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A symbol, in the terms by which FIX describes an instrument.
 *
 * @param symbol as the engine spells it
 * @param month its code and year; a spread's front leg's; empty for a symbol that has none
 * @param legs a spread's front and back
 */
public record Contract(
    String symbol, String product, InstrumentKind kind, String month, List<String> legs) {
  static final String MONTH_CODES = "FGHJKMNQUVXZ";

  /** Null if the venue has no such product. */
  public static @Nullable Contract named(String text, Policy policy) {
    String symbol = text.toUpperCase(Locale.ROOT);
    Instrument named = policy.instrument(symbol);
    if (named != null && named.kind() == InstrumentKind.SPREAD) {
      List<String> legs = List.of(symbol.split("-", -1));
      String month = legs.get(0).substring(named.product().length());
      return new Contract(symbol, named.product(), named.kind(), month, legs);
    }
    if (named != null && !named.month().isEmpty()) {
      return new Contract(symbol, named.product(), named.kind(), named.month(), List.of());
    }
    // Only a contract's symbol is put in capitals.
    named = text.isEmpty() ? null : policy.instrument(text);
    return named == null ? null : new Contract(text, named.product(), named.kind(), "", List.of());
  }

  /** Whether its symbol says what it is. A venue that takes any symbol has some that do not. */
  public boolean isDated() {
    return !month.isEmpty();
  }

  /** MaturityMonthYear (200); empty if it has no month. */
  public String monthYear() {
    if (!isDated()) {
      return "";
    }
    int number = MONTH_CODES.indexOf(month.charAt(0)) + 1;
    return "20" + month.substring(1) + (number < 10 ? "0" : "") + number;
  }

  /** PutOrCall (201); empty unless it is an option. */
  public String putOrCall() {
    return kind != InstrumentKind.OPTION ? "" : symbol.charAt(strikeAt() - 1) == 'C' ? "1" : "0";
  }

  /** Empty unless it is an option. */
  public String strike() {
    return kind == InstrumentKind.OPTION ? symbol.substring(strikeAt()) : "";
  }

  /** SecurityType (167). FIX 4.2 has none for a spread. */
  String securityType(boolean is42) {
    return kind == InstrumentKind.OPTION ? "OPT" : legs.isEmpty() || is42 ? "FUT" : "MLEG";
  }

  /** Whether a client could call it by this SecurityType. */
  public boolean isOfType(String type) {
    return switch (type) {
      case "FUT" -> kind != InstrumentKind.OPTION;
      case "MLEG" -> kind == InstrumentKind.SPREAD;
      case "OPT", "OOF", "FOP" -> kind == InstrumentKind.OPTION;
      default -> false;
    };
  }

  /** Whether a CFICode (461) could be its own. Only the letters that the symbol bears on count. */
  public boolean isOfClass(String code) {
    return switch (kind) {
      case OPTION ->
          code.startsWith("O") && !code.startsWith(putOrCall().equals("1") ? "OP" : "OC");
      case SPREAD -> code.startsWith("F") || code.startsWith("M") || code.startsWith("K");
      case FUTURE -> code.startsWith("F");
    };
  }

  private int strikeAt() {
    return product.length() + month.length() + 1;
  }
}
