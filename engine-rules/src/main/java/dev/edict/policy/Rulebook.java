package dev.edict.policy;

import dev.edict.drl.CompiledRules;
import dev.edict.drl.RuleCache;
import java.time.LocalDate;

/**
 * A venue's packs with their rules compiled: all that an engine needs, for any date. Safe to share
 * among threads.
 */
public record Rulebook(Policy policy, CompiledRules compiled) {
  /**
   * Throws {@link InputException} with every error in the files. Compiles unless the cache has
   * these rules.
   */
  public static Rulebook load(RuleFiles files) {
    Policy policy = Policy.read(files);
    return new Rulebook(policy, CompiledRules.of(policy.rules(), RuleCache.standard()));
  }

  /** The rules of one trade date, for one thread. */
  public RuleSet on(LocalDate tradeDate, Usage usage) {
    return new RuleSet(this, policy.startOf(tradeDate), usage);
  }
}
