package dev.edict.live.fix.state;

import dev.edict.core.Prices;
import dev.edict.core.rules.Tick;
import dev.edict.live.log.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import quickfix.field.InstrAttribType;
import quickfix.field.InstrAttribValue;
import quickfix.field.LastFragment;
import quickfix.field.LegRatioQty;
import quickfix.field.LegSide;
import quickfix.field.LegSymbol;
import quickfix.field.MaturityDate;
import quickfix.field.MaturityMonthYear;
import quickfix.field.MsgType;
import quickfix.field.NoInstrAttrib;
import quickfix.field.NoLegs;
import quickfix.field.NoRelatedSym;
import quickfix.field.PutOrCall;
import quickfix.field.RatioQty;
import quickfix.field.SecurityDesc;
import quickfix.field.SecurityReqID;
import quickfix.field.SecurityRequestResult;
import quickfix.field.SecurityResponseID;
import quickfix.field.SecurityResponseType;
import quickfix.field.SecurityType;
import quickfix.field.StrikePrice;
import quickfix.field.Symbol;
import quickfix.field.Text;
import quickfix.field.TotNoRelatedSym;
import quickfix.field.TradingSessionID;
import quickfix.field.UnderlyingSymbol;

/**
 * SecurityList and SecurityDefinition, from the packs in force. Neither version has a field for a
 * tick, so each fact is also given as {@code name=value}: in Text and, in 4.4, as an attribute.
 */
final class ReferenceData {
  private static final int MOST_IN_A_LIST = 50;
  private static final int TEXT_ATTRIBUTE = 99;

  private final Listings listings;

  ReferenceData(Listings listings) {
    this.listings = listings;
  }

  /** Answers a SecurityListRequest. */
  void list(Command request, FixSession session) {
    String scope = request.text("scope");
    boolean valid =
        request.text("refusal").isEmpty()
            && switch (scope) {
              case "0" -> has(request, "instrument");
              case "1" -> has(request, "security_type") || has(request, "cfi");
              case "3" -> has(request, "trading_session");
              default -> scope.equals("4");
            };
    List<Contract> found =
        !valid ? List.of() : scope.equals("4") ? listings.all() : chosen(request, true);
    for (int from = 0; from < Math.max(1, found.size()); from += MOST_IN_A_LIST) {
      List<Contract> part = found.subList(from, Math.min(found.size(), from + MOST_IN_A_LIST));
      FixBody body =
          answer(request, session)
              .put(SecurityRequestResult.FIELD, !valid ? 1 : found.isEmpty() ? 2 : 0)
              .put(TotNoRelatedSym.FIELD, found.size())
              .put(LastFragment.FIELD, from + part.size() == found.size() ? 'Y' : 'N');
      if (!part.isEmpty()) {
        body.put(NoRelatedSym.FIELD, part.size());
        part.forEach(contract -> describe(body, contract, false));
      }
      session.inform(MsgType.SECURITY_LIST, body.toString());
    }
  }

  /** Answers a SecurityDefinitionRequest: for one symbol, or with a message for each of a list. */
  void define(Command request, FixSession session) {
    boolean many = request.text("scope").equals("3");
    String refusal = request.text("refusal");
    if (refusal.isEmpty()
        && !many
        && !(request.text("scope").matches("[01]") && has(request, "instrument"))) {
      refusal = "unsupported: SecurityRequestType (321) is 3 for a list, or 0 or 1 with a Symbol";
    }
    List<Contract> found = refusal.isEmpty() ? chosen(request, many) : List.of();
    for (Contract contract : found) {
      FixBody body = definition(request, session, many ? 4 : 1, found.size());
      describe(body, contract, session.is42);
      session.inform(MsgType.SECURITY_DEFINITION, body.toString());
    }
    if (found.isEmpty()) {
      FixBody body =
          definition(request, session, refusal.isEmpty() ? 6 : 5, 0)
              .put(Symbol.FIELD, request.text("instrument"))
              .put(
                  Text.FIELD,
                  refusal.isEmpty()
                      ? "unknown-instrument: the venue lists no such instrument"
                      : refusal);
      session.inform(MsgType.SECURITY_DEFINITION, body.toString());
    }
  }

  /**
   * In a list, Symbol may be a product's code, and stands for all of that product's instruments.
   */
  private List<Contract> chosen(Command request, boolean many) {
    String symbol = request.text("instrument");
    String product = symbol.toUpperCase(Locale.ROOT);
    boolean byProduct = many && listings.policy().products().containsKey(product);
    String session = request.text("trading_session");
    return (symbol.isEmpty() || byProduct
            ? listings.all().stream()
            : Stream.ofNullable(listings.contract(symbol)))
        .filter(one -> !byProduct || one.product().equals(product))
        .filter(one -> List.of("", FixSessions.COMP_ID, one.product()).contains(session))
        .filter(
            one -> !has(request, "security_type") || one.isOfType(request.text("security_type")))
        .filter(one -> !has(request, "cfi") || one.isOfClass(request.text("cfi")))
        .filter(one -> !has(request, "month") || request.text("month").startsWith(one.monthYear()))
        .toList();
  }

  private static FixBody answer(Command request, FixSession session) {
    return new FixBody()
        .fields(request.text("route"))
        .put(SecurityReqID.FIELD, request.text("request_id"))
        .put(SecurityResponseID.FIELD, session.nextExecId());
  }

  private static FixBody definition(Command request, FixSession session, int type, int total) {
    FixBody body = answer(request, session).put(SecurityResponseType.FIELD, type);
    return session.is42 ? body.put(TotNoRelatedSym.FIELD, total) : body;
  }

  /** The fields are in the order that a 4.4 group needs. */
  private void describe(FixBody body, Contract contract, boolean is42) {
    dev.edict.policy.Product product = listings.policy().products().get(contract.product());
    List<String> facts = facts(contract);
    body.put(Symbol.FIELD, contract.symbol())
        .put(SecurityType.FIELD, contract.securityType(is42))
        .put(MaturityMonthYear.FIELD, contract.monthYear())
        .put(MaturityDate.FIELD, is42 ? "" : listings.lastTradeDate(contract.symbol()))
        .put(PutOrCall.FIELD, contract.putOrCall())
        .put(StrikePrice.FIELD, contract.strike())
        .put(SecurityDesc.FIELD, product == null ? "" : product.name());
    if (!is42) {
      body.put(NoInstrAttrib.FIELD, facts.size());
      facts.forEach(
          fact ->
              body.put(InstrAttribType.FIELD, TEXT_ATTRIBUTE).put(InstrAttribValue.FIELD, fact));
    }
    if (!contract.legs().isEmpty()) {
      body.put(is42 ? NoRelatedSym.FIELD : NoLegs.FIELD, contract.legs().size());
      for (int leg = 0; leg < contract.legs().size(); leg++) {
        body.put(is42 ? UnderlyingSymbol.FIELD : LegSymbol.FIELD, contract.legs().get(leg))
            .put(is42 ? RatioQty.FIELD : LegRatioQty.FIELD, 1)
            .put(is42 ? quickfix.field.Side.FIELD : LegSide.FIELD, leg + 1);
      }
    }
    body.put(TradingSessionID.FIELD, contract.product()).put(Text.FIELD, String.join("; ", facts));
  }

  private List<String> facts(Contract contract) {
    List<String> facts = new ArrayList<>();
    Tick tick = listings.tick(contract.symbol());
    facts.add("tick=" + Prices.format(tick.size(), tick.decimals()));
    for (Tick.Band band : tick.bands()) {
      facts.add(
          "tick-from="
              + Prices.format(band.from(), tick.decimals())
              + ":"
              + Prices.format(band.size(), tick.decimals()));
    }
    String last = listings.lastTradeDate(contract.symbol());
    if (!last.isEmpty()) {
      facts.add("last-trade-date=" + last);
    }
    return facts;
  }

  private static boolean has(Command request, String field) {
    return !request.text(field).isEmpty();
  }
}
