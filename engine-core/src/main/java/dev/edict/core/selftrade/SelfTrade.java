package dev.edict.core.selftrade;

import dev.edict.core.Ruling;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.core.Trader;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A taker's self-trade prevention: a ruling for each level in force, and what to do on a match. */
public final class SelfTrade {
  private final int levels;
  private final Map<SelfTradeLevel, Ruling> rulings;
  public final SelfTradeAction action;

  public SelfTrade(Map<SelfTradeLevel, Ruling> rulings, SelfTradeAction action) {
    this.levels = rulings.keySet().stream().mapToInt(SelfTradeLevel::bit).sum();
    this.rulings = new EnumMap<>(rulings);
    this.action = action;
  }

  /** The rule that keeps the two orders from trading, or null if they may. */
  public @Nullable Ruling between(Owned taker, Owned resting) {
    Trader one = taker.trader();
    Trader other = resting.trader();
    if (has(SelfTradeLevel.TRADER) && one.isSameAs(other)) {
      return rulings.get(SelfTradeLevel.TRADER);
    }
    if (has(SelfTradeLevel.ACCOUNT)
        && same(taker.account(), resting.account())
        && one.sharesCompanyWith(other)) {
      return rulings.get(SelfTradeLevel.ACCOUNT);
    }
    if (has(SelfTradeLevel.GROUP)
        && same(taker.group(), resting.group())
        && one.sharesParentWith(other)) {
      return rulings.get(SelfTradeLevel.GROUP);
    }
    if (has(SelfTradeLevel.COMPANY) && one.sharesCompanyWith(other)) {
      return rulings.get(SelfTradeLevel.COMPANY);
    }
    if (has(SelfTradeLevel.PARENT) && one.sharesParentWith(other)) {
      return rulings.get(SelfTradeLevel.PARENT);
    }
    return null;
  }

  private boolean has(SelfTradeLevel level) {
    return (levels & level.bit()) != 0;
  }

  private static boolean same(String one, String other) {
    return !one.isEmpty() && one.equals(other);
  }
}
