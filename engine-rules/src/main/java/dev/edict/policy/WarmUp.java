package dev.edict.policy;

import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.Standing;
import dev.edict.core.TimeInForce;
import dev.edict.core.Trader;
import dev.edict.core.rules.RequestKind;
import dev.edict.drl.InstrumentKind;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Asks the usual questions of the latest rule sets and leaves the answers for a venue to take, so
 * that no request waits for them.
 */
public final class WarmUp {
  /** The set in force, and one that is staged. */
  private static final int SETS = 2;

  private WarmUp() {}

  /** Call it on any thread but the engine's. */
  public static void of(Rulebook rulebook, Collection<Trader> traders) {
    Map<Standing, Trader> distinct = new HashMap<>(Map.of(Standing.NONE, Trader.NOBODY));
    traders.forEach(trader -> distinct.putIfAbsent(trader.standing(), trader));
    List<Instrument> samples = rulebook.policy().samples();
    for (LocalDate date : rulebook.policy().dates().descendingSet().stream().limit(SETS).toList()) {
      RuleSet set = rulebook.spares().take(rulebook, date, Usage.NONE);
      for (Instrument sample : samples) {
        InstrumentRules rules = set.rulesFor(sample);
        if (rules.isListed() && sample.kind() == InstrumentKind.FUTURE) {
          distinct.values().forEach(trader -> ask(rules, trader));
        }
      }
      SpareSets.giveBack(set);
    }
  }

  private static void ask(InstrumentRules rules, Trader trader) {
    for (RequestKind.Step step : List.of(RequestKind.Step.NEW, RequestKind.Step.AMEND)) {
      for (TimeInForce tif : List.of(TimeInForce.DAY, TimeInForce.GTC, TimeInForce.IOC)) {
        rules.handling(RequestKind.index(step, Phase.OPEN, 0, OrderType.LIMIT, tif), trader);
      }
    }
  }
}
