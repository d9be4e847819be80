package dev.edict.core.selftrade;

import dev.edict.core.Ruling;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.core.Trader;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A taker's self-trade prevention: a ruling for each level in force, and what to do on a match. */
public final class SelfTrade {
  /** Keeps apart two orders to which {@code key} gives one text, unless that is empty. */
  public record Keyed(Function<Owned, String> key, SelfTradeAction action, Ruling ruling) {}

  private final int levels;
  private final List<Keyed> keys;
  private final Map<SelfTradeLevel, Ruling> rulings;
  private final SelfTradeAction action;

  /** Where a level and a key both apply, the level decides. */
  public SelfTrade(Map<SelfTradeLevel, Ruling> rulings, SelfTradeAction action, List<Keyed> keys) {
    this.keys = keys;
    this.levels = rulings.keySet().stream().mapToInt(SelfTradeLevel::bit).sum();
    this.rulings = Map.copyOf(rulings);
    this.action = action;
  }

  /** The rule that keeps the two orders from trading, or null if they may. */
  public @Nullable Ruling between(Owned taker, Owned resting) {
    Ruling ruling = byLevel(taker, resting);
    Keyed keyed = ruling == null ? byKey(taker, resting) : null;
    return keyed == null ? ruling : keyed.ruling();
  }

  /** Which of two orders that may not trade gives way. */
  public SelfTradeAction action(Owned taker, Owned resting) {
    Keyed keyed = byLevel(taker, resting) == null ? byKey(taker, resting) : null;
    return keyed == null ? action : keyed.action();
  }

  private @Nullable Keyed byKey(Owned taker, Owned resting) {
    for (int i = 0; i < keys.size(); i++) {
      Keyed keyed = keys.get(i);
      if (same(keyed.key().apply(taker), keyed.key().apply(resting))) {
        return keyed;
      }
    }
    return null;
  }

  private @Nullable Ruling byLevel(Owned taker, Owned resting) {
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
