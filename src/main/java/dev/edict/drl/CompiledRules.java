package dev.edict.drl;

import dev.edict.input.Sha256;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.definition.KiePackage;
import org.kie.internal.conf.ConstraintJittingThresholdOption;

/**
 * Every rule of a rulebook, whatever its dates, compiled together. Dates and scopes are applied
 * when a session is opened, so a change to YAML alone needs no compile. Safe to share among
 * threads.
 */
public final class CompiledRules {
  private final List<Rule> rules;
  private final KieBase base;
  private final boolean fromCache;

  private CompiledRules(List<Rule> rules, Collection<KiePackage> packages, boolean fromCache) {
    this.rules = List.copyOf(rules);
    this.fromCache = fromCache;
    KieBaseConfiguration configuration = RuleBaseFactory.newKnowledgeBaseConfiguration();
    // Drools would otherwise compile busy conditions again, on a thread of its own, in mid-run.
    configuration.setOption(ConstraintJittingThresholdOption.get(-1));
    InternalKnowledgeBase built =
        KnowledgeBaseFactory.newKnowledgeBase(RuleBaseFactory.newRuleBase("edict", configuration));
    built.addPackages(packages);
    base = built;
  }

  /** Throws {@link InputException} if a rule does not compile. */
  public static CompiledRules of(List<Rule> rules, RuleCache cache) {
    DrlText drl = DrlText.of(rules);
    String vocabulary =
        FactModel.facts().values().stream()
                .map(fact -> fact.fields().toString())
                .collect(Collectors.joining())
            + FactModel.verbs();
    String key =
        Sha256.of(drl.text() + vocabulary + KieBase.class.getPackage().getImplementationVersion());
    List<KiePackage> cached = cache.load(key);
    if (cached != null) {
      return new CompiledRules(rules, cached, true);
    }
    Collection<KiePackage> packages = RuleCompiler.compile(rules, drl);
    cache.store(key, packages);
    return new CompiledRules(rules, packages, false);
  }

  /** Whether they were loaded ready-made. */
  public boolean isFromCache() {
    return fromCache;
  }

  /**
   * Opens a session, for one thread, in which only {@code inForce} can fire.
   *
   * @param standingFacts the facts that hold for every question in it
   */
  public RuleSession open(Set<Rule> inForce, List<Object> standingFacts) {
    return new RuleSession(base, rules, inForce, standingFacts);
  }
}
