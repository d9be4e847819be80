package dev.edict.register;

import dev.edict.core.Side;

/**
 * One trade as it was made. Nothing alters it.
 *
 * @param anchor the anchor that it traded against, or {@link Prices#NONE}
 * @param errorRange how far from that anchor it stands if alleged, or {@link Prices#NONE}
 */
public record TradeRecord(
    long tradeDay,
    String instrument,
    long price,
    long quantity,
    long anchor,
    long errorRange,
    String buyTrader,
    String sellTrader,
    String buyMember,
    String sellMember) {

  String trader(Side side) {
    return side == Side.BUY ? buyTrader : sellTrader;
  }

  String member(Side side) {
    return side == Side.BUY ? buyMember : sellMember;
  }
}
