package dev.edict.policy;

import dev.edict.core.Channel;
import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.core.Standing;
import dev.edict.core.TimeInForce;
import dev.edict.core.rules.RequestKind;
import dev.edict.drl.Rule;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A first question is slow, since Drools and the guards load their code as they need it. This puts
 * every rule set through the usual questions, so that an engine's thread is never the first to ask.
 */
public final class WarmUp {
  private WarmUp() {}

  /** Call it on any thread but the engine's. */
  public static Rulebook of(Rulebook rulebook) {
    List<Instrument> samples = rulebook.policy().samples();
    List<Standing> traders =
        List.of(
            Standing.NONE,
            new Standing(true, true, true, SelfTradeLevel.TRADER, SelfTradeAction.REJECT_BOTH));
    Set<Set<Rule>> asked = new HashSet<>();
    for (LocalDate date : rulebook.policy().dates()) {
      try (RuleSet set = rulebook.on(date, Usage.NONE)) {
        for (Instrument sample : samples) {
          if (asked.add(
              rulebook.policy().inForce(sample, date).rules().values().stream()
                  .map(RuleInForce::rule)
                  .collect(Collectors.toSet()))) {
            traders.forEach(trader -> ask(set.rulesFor(sample), trader));
          }
        }
      }
    }
    return rulebook;
  }

  private static void ask(InstrumentRules rules, Standing trader) {
    for (RequestKind.Step step : RequestKind.Step.values()) {
      for (OrderType type : OrderType.values()) {
        rules.askAfresh(
            new RequestKind(step, type, TimeInForce.DAY, false, Channel.API, false, Phase.OPEN),
            trader);
      }
    }
  }
}
