package dev.edict.register;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import java.util.EnumMap;
import java.util.Map;

/** What has happened to one trade since it was made. Only the register changes it. */
public final class TradeHistory {
  public final Map<Side, String> offeredTo = new EnumMap<>(Side.class);
  public final Map<Side, String> acceptedBy = new EnumMap<>(Side.class);
  public boolean alleged;
  public boolean cancelled;
  public long adjustedPrice = Prices.NONE;

  TradeHistory copy() {
    TradeHistory copy = new TradeHistory();
    copy.offeredTo.putAll(offeredTo);
    copy.acceptedBy.putAll(acceptedBy);
    copy.alleged = alleged;
    copy.cancelled = cancelled;
    copy.adjustedPrice = adjustedPrice;
    return copy;
  }
}
