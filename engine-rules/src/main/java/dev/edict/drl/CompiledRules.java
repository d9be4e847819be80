package dev.edict.drl;

import dev.edict.input.InputException;
import dev.edict.input.Problems;
import dev.edict.input.Sha256;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final List<KiePackage> packages;
  private final KieBase base;
  private final Map<Set<Rule>, KieBase> narrowed = new HashMap<>();
  private final boolean fromCache;

  private CompiledRules(List<Rule> rules, Collection<KiePackage> packages, boolean fromCache) {
    this.rules = List.copyOf(rules);
    this.fromCache = fromCache;
    this.packages = List.copyOf(packages);
    base = build();
  }

  private KieBase build() {
    KieBaseConfiguration configuration = RuleBaseFactory.newKnowledgeBaseConfiguration();
    // Drools would otherwise compile busy conditions again, on a thread of its own, in mid-run.
    configuration.setOption(ConstraintJittingThresholdOption.get(-1));
    InternalKnowledgeBase built =
        KnowledgeBaseFactory.newKnowledgeBase(RuleBaseFactory.newRuleBase("edict", configuration));
    built.addPackages(packages);
    return built;
  }

  /**
   * A base of these rules alone. Drools tests every rule's conditions, in force or not, so a
   * session moves to this when one that is not in force throws.
   */
  private synchronized KieBase only(Set<Rule> inForce) {
    return narrowed.computeIfAbsent(
        inForce,
        unused -> {
          KieBase narrow = build();
          for (KiePackage compiled : packages) {
            compiled.getRules().stream()
                .map(rule -> rule.getName())
                .filter(name -> !inForce.contains(rules.get(DrlText.indexOf(name))))
                .toList()
                .forEach(name -> narrow.removeRule(compiled.getName(), name));
          }
          return narrow;
        });
  }

  /** Throws {@link InputException} if a rule does not compile. */
  public static CompiledRules of(List<Rule> rules, RuleCache cache) {
    try {
      return load(rules, cache);
    } catch (RuleCompiler.Faults faults) {
      throw new InputException(faults.problems());
    }
  }

  private static CompiledRules load(List<Rule> rules, RuleCache cache) throws RuleCompiler.Faults {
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

  /** Compiles the rules that can be, and adds the faults of the others to {@code problems}. */
  public static CompiledRules ofSound(List<Rule> rules, RuleCache cache, Problems problems) {
    try {
      return load(rules, cache);
    } catch (RuleCompiler.Faults faults) {
      faults.problems().forEach(problems::add);
      return ofSound(faults.sound(), cache, problems);
    }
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
    return new RuleSession(base, () -> only(inForce), rules, inForce, standingFacts);
  }
}
