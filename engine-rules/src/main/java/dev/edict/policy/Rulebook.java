package dev.edict.policy;

import dev.edict.drl.CompiledRules;
import java.time.LocalDate;

/**
 * A venue's packs with their rules compiled: all that an engine needs, for any date. Safe to share
 * among threads.
 *
 * @param quick whether answers are kept and guards are used; the events are the same without
 */
public record Rulebook(Policy policy, CompiledRules compiled, boolean quick, SpareSets spares) {
  public Rulebook(Policy policy) {
    this(policy, new CompiledRules(policy.rules()), true, new SpareSets());
  }

  /** Throws {@link InputException} with every error in the files. */
  public static Rulebook load(RuleFiles files) {
    return new Rulebook(Policy.read(files));
  }

  /** The same rules, with Drools asked at every moment. */
  public Rulebook afresh() {
    return new Rulebook(policy, compiled, false, new SpareSets());
  }

  /** The rules of one trade date, for one thread. */
  public RuleSet on(LocalDate tradeDate, Usage usage) {
    return new RuleSet(this, policy.startOf(tradeDate), usage);
  }
}
