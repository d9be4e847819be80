package dev.edict.live.fix.gateway;

import dev.edict.drl.InstrumentKind;
import dev.edict.live.fix.state.Contract;
import dev.edict.policy.Policy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import quickfix.FieldMap;
import quickfix.Group;
import quickfix.field.CFICode;
import quickfix.field.LegRatioQty;
import quickfix.field.LegSymbol;
import quickfix.field.MaturityMonthYear;
import quickfix.field.NoLegs;
import quickfix.field.PutOrCall;
import quickfix.field.SecurityID;
import quickfix.field.SecurityIDSource;
import quickfix.field.SecurityType;
import quickfix.field.StrikePrice;
import quickfix.field.Symbol;
import quickfix.field.SymbolSfx;

/** Symbol names the instrument. Whatever else a message says of it must agree. */
final class InstrumentFields {
  private static final String EXCHANGE_SYMBOL = "8";

  private static final int[] DESCRIBING = {
    SecurityType.FIELD,
    CFICode.FIELD,
    MaturityMonthYear.FIELD,
    PutOrCall.FIELD,
    StrikePrice.FIELD,
    SymbolSfx.FIELD,
    SecurityID.FIELD,
    NoLegs.FIELD
  };

  private InstrumentFields() {}

  /** {@code holder} is the message, or the entry of a group, that has the Symbol. */
  static void check(RequestFields request, FieldMap holder, Policy policy) {
    Contract contract = null;
    for (int tag : DESCRIBING) {
      if (holder.isSetField(tag)) {
        if (contract == null) {
          contract = Contract.named(ReceivedMessage.text(holder, Symbol.FIELD), policy);
        }
        if (contract != null && !agrees(contract, holder, tag)) {
          request.refuse(
              "unknown-instrument", "tag " + tag + " does not describe " + contract.symbol(), "0");
        }
      }
    }
  }

  private static boolean agrees(Contract contract, FieldMap holder, int tag) {
    String value = ReceivedMessage.text(holder, tag);
    boolean option = contract.kind() == InstrumentKind.OPTION;
    if (!contract.isDated()) {
      return tag != SymbolSfx.FIELD && tag != NoLegs.FIELD;
    }
    return switch (tag) {
      case SecurityType.FIELD -> contract.isOfType(value);
      case CFICode.FIELD -> contract.isOfClass(value);
      case MaturityMonthYear.FIELD -> value.startsWith(contract.monthYear());
      // Some engines always write these two, with a strike of zero for "none".
      case PutOrCall.FIELD -> option ? value.equals(contract.putOrCall()) : isZero(holder);
      case StrikePrice.FIELD ->
          option
              ? FieldForms.isDecimal(value)
                  && new BigDecimal(value).compareTo(new BigDecimal(contract.strike())) == 0
              : isZero(holder);
      case SecurityID.FIELD ->
          !ReceivedMessage.text(holder, SecurityIDSource.FIELD).equals(EXCHANGE_SYMBOL)
              || value.equalsIgnoreCase(ReceivedMessage.text(holder, Symbol.FIELD));
      case NoLegs.FIELD -> hasItsLegs(contract, holder.getGroups(NoLegs.FIELD));
      default -> false;
    };
  }

  private static boolean isZero(FieldMap holder) {
    return ReceivedMessage.text(holder, StrikePrice.FIELD).matches("0+(\\.0*)?");
  }

  private static boolean hasItsLegs(Contract contract, List<Group> legs) {
    return legs.stream()
            .map(leg -> ReceivedMessage.text(leg, LegSymbol.FIELD).toUpperCase(Locale.ROOT))
            .toList()
            .equals(contract.legs())
        && legs.stream()
            .allMatch(leg -> ReceivedMessage.text(leg, LegRatioQty.FIELD).matches("|1(\\.0*)?"));
  }
}
