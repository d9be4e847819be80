package dev.edict.live.trading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.live.log.Documents;
import dev.edict.register.RegisteredTrade;
import dev.edict.register.TradeHistory;
import dev.edict.register.TradeRecord;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A trade of the register as JSON, for the record and for the command that brings it back. */
public final class TradeText {
  private TradeText() {}

  public static ObjectNode of(RegisteredTrade registered) {
    TradeRecord trade = registered.trade();
    TradeHistory history = registered.history();
    ObjectNode json = Documents.object().put("trade_id", Long.toString(registered.id()));
    json.put("trade_date", LocalDate.ofEpochDay(trade.tradeDay()).toString())
        .put("instrument", trade.instrument());
    put(json, "price", trade.price()).put("quantity", trade.quantity());
    put(json, "anchor", trade.anchor());
    put(json, "error_range", trade.errorRange());
    json.put("buy_trader", trade.buyTrader()).put("sell_trader", trade.sellTrader());
    json.put("buy_member", trade.buyMember()).put("sell_member", trade.sellMember());
    history.offeredTo.forEach(
        (side, member) -> json.put(EnumNames.of(side) + "_offered_to", member));
    history.acceptedBy.forEach(
        (side, member) -> json.put(EnumNames.of(side) + "_accepted_by", member));
    return put(json, "adjusted_price", history.adjustedPrice)
        .put("alleged", history.alleged)
        .put("cancelled", history.cancelled);
  }

  public static RegisteredTrade read(JsonNode json) {
    TradeHistory history = new TradeHistory();
    history.adjustedPrice = price(json, "adjusted_price");
    history.alleged = json.path("alleged").asBoolean();
    history.cancelled = json.path("cancelled").asBoolean();
    for (Side side : Side.values()) {
      history.offeredTo.compute(
          side, (key, none) -> json.path(EnumNames.of(side) + "_offered_to").textValue());
      history.acceptedBy.compute(
          side, (key, none) -> json.path(EnumNames.of(side) + "_accepted_by").textValue());
    }
    return new RegisteredTrade(
        json.path("trade_id").asLong(),
        new TradeRecord(
            LocalDate.parse(json.path("trade_date").asText()).toEpochDay(),
            json.path("instrument").asText(),
            price(json, "price"),
            json.path("quantity").asLong(),
            price(json, "anchor"),
            price(json, "error_range"),
            json.path("buy_trader").asText(),
            json.path("sell_trader").asText(),
            json.path("buy_member").asText(),
            json.path("sell_member").asText()),
        history);
  }

  private static ObjectNode put(ObjectNode json, String name, long price) {
    return price == Prices.NONE ? json : json.put(name, Prices.format(price, 0));
  }

  private static long price(JsonNode json, String name) {
    return json.has(name)
        ? new BigDecimal(json.get(name).asText()).movePointRight(Prices.DECIMALS).longValueExact()
        : Prices.NONE;
  }
}
