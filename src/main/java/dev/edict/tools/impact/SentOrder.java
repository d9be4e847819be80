package dev.edict.tools.impact;

import dev.edict.core.Action;
import dev.edict.core.EnumNames;
import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.policy.TradingCalendar;
import org.jspecify.annotations.Nullable;

/** An order or a cross as it was sent, and what has become of it in each run. */
final class SentOrder {
  final long request;
  private final long timeNs;
  private final String id;
  private final String instrument;
  private final String trader;
  private final @Nullable Side side;
  private final OrderType type;
  private final long quantity;
  private final long price;
  private final long stopPrice;
  private final OrderOutcome first;
  private final OrderOutcome second;

  SentOrder(long number, Request sent) {
    request = number;
    timeNs = sent.timeNs;
    id = sent.id();
    instrument = sent.instrument;
    trader = sent.trader.name();
    side = sent.action == Action.CROSS ? null : sent.side;
    type = sent.type;
    quantity = sent.quantity;
    price = sent.price;
    stopPrice = sent.stopPrice;
    first = new OrderOutcome(side == null, quantity);
    second = new OrderOutcome(side == null, quantity);
  }

  /** Run 0 is the first. */
  OrderOutcome outcome(int run) {
    return run == 0 ? first : second;
  }

  boolean hasEnded() {
    return first.hasEnded() && second.hasEnded();
  }

  ImpactReport.ChangedOrder describe() {
    Ruling ruling = second.decidedBy(first);
    ruling = ruling == null ? first.decidedBy(second) : ruling;
    return new ImpactReport.ChangedOrder(
        request,
        TradingCalendar.instant(timeNs),
        id,
        instrument,
        trader,
        terms(),
        first.describe(),
        second.describe(),
        ruling == null ? "" : ruling.rule(),
        ruling == null ? "" : ruling.cite());
  }

  private String terms() {
    int decimals = Math.max(first.decimals(), second.decimals());
    return (side == null ? "cross" : EnumNames.of(side))
        + (quantity == Prices.NONE ? "" : " " + quantity)
        + (type == OrderType.MARKET
            ? " at market"
            : price == Prices.NONE ? "" : " at " + Prices.format(price, decimals))
        + (stopPrice == Prices.NONE ? "" : ", stop " + Prices.format(stopPrice, decimals));
  }
}
