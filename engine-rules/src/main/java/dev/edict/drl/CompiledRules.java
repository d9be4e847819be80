package dev.edict.drl;

import static java.util.Objects.requireNonNull;
import static org.drools.model.DSL.and;
import static org.drools.model.DSL.declarationOf;
import static org.drools.model.DSL.not;
import static org.drools.model.DSL.on;
import static org.drools.model.PatternDSL.alphaIndexedBy;
import static org.drools.model.PatternDSL.pattern;

import dev.edict.drl.tree.Match;
import dev.edict.drl.tree.Premise;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drools.model.DSL;
import org.drools.model.Index;
import org.drools.model.PatternDSL;
import org.drools.model.RuleItemBuilder;
import org.drools.model.Variable;
import org.drools.model.impl.ModelImpl;
import org.drools.model.view.ViewItemBuilder;
import org.drools.modelcompiler.KieBaseBuilder;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;

/**
 * Every rule of a rulebook, whatever its dates, as one Drools base. A rule starts from the fact
 * that it is asked, which Drools finds by an index, so one that is not asked costs nothing. Each
 * pattern draws its facts from the match so far, so they are tested in the order in which they are
 * written. Safe to share among threads.
 */
public final class CompiledRules {
  private static boolean started;

  private final Map<Rule, Integer> numbers = new HashMap<>();
  private final KieBase base;

  /**
   * Starts Drools, which takes as long as reading a rulebook and can be done beside it. A caller
   * that needs Drools meanwhile waits, so two threads never race through its static initialisers.
   */
  public static synchronized void startDrools() {
    if (!started) {
      KieBaseBuilder.createKieBaseFromModel(new ModelImpl()).newKieSession().dispose();
      started = true;
    }
  }

  public CompiledRules(List<Rule> rules) {
    startDrools();
    ModelImpl model = new ModelImpl();
    for (Rule rule : rules) {
      int number = numbers.size();
      numbers.put(rule, number);
      for (int i = 0; i < rule.branches().size(); i++) {
        model.addRule(new Translation(number, i).rule(rule.branches().get(i)));
      }
    }
    base = KieBaseBuilder.createKieBaseFromModel(model);
  }

  /** For one thread. */
  public RuleSession open() {
    return new RuleSession(this);
  }

  KieSession newSession() {
    return base.newKieSession();
  }

  /** Its place among the rules as they are written. */
  int numberOf(Rule rule) {
    return requireNonNull(numbers.get(rule));
  }

  /** One branch as one Drools rule. */
  private static final class Translation {
    private final int number;
    private final int branch;
    private final Variable<Asked> asked;
    private int names;

    Translation(int number, int branch) {
      this.number = number;
      this.branch = branch;
      asked = declarationOf(Asked.class, name());
    }

    /** Drools shares whatever has one name, and nothing here may be shared. */
    private String name() {
      return "r" + number + "b" + branch + "n" + names++;
    }

    org.drools.model.Rule rule(Rule.Branch written) {
      int own = number;
      int way = branch;
      List<ViewItemBuilder<?>> items = new ArrayList<>();
      items.add(
          pattern(asked)
              .expr(
                  "asked" + own,
                  one -> one.number == own,
                  alphaIndexedBy(
                      Integer.class,
                      Index.ConstraintType.EQUAL,
                      0,
                      (Asked one) -> one.number,
                      own)));
      Variable<Match> last = conditions(written.conditions(), null, items);
      List<RuleItemBuilder<?>> whole = new ArrayList<>(items);
      whole.add(
          last == null
              ? on(asked).execute(one -> one.fire(way, one.start))
              : on(asked, last).execute((one, match) -> one.fire(way, match)));
      return PatternDSL.rule("edict", name()).build(whole.toArray(RuleItemBuilder<?>[]::new));
    }

    /** Adds the conditions, and returns the match that they end with. */
    private @Nullable Variable<Match> conditions(
        List<Premise> conditions, @Nullable Variable<Match> start, List<ViewItemBuilder<?>> items) {
      Variable<Match> last = start;
      for (Premise condition : conditions) {
        if (condition instanceof Premise.Absent absent) {
          List<ViewItemBuilder<?>> inner = new ArrayList<>();
          conditions(absent.conditions(), last, inner);
          items.add(
              not(
                  inner.size() == 1
                      ? inner.get(0)
                      : and(
                          inner.get(0),
                          inner.stream().skip(1).toArray(ViewItemBuilder<?>[]::new))));
        } else {
          Premise.Pattern next = (Premise.Pattern) condition;
          last =
              declarationOf(
                  Match.class,
                  name(),
                  last == null
                      ? DSL.from(asked, one -> one.start.extend(next))
                      : DSL.from(last, match -> match.extend(next)));
          items.add(pattern(last).expr(name(), Match::passes));
        }
      }
      return last;
    }
  }
}
