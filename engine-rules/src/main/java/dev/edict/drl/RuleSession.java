package dev.edict.drl;

import dev.edict.core.Ruling;
import dev.edict.drl.facts.Question;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;

/**
 * Puts questions to Drools. It keeps nothing from one question to the next, and never throws for a
 * rule's fault. For one thread.
 */
public final class RuleSession implements AutoCloseable {
  /** How often one rule may fire on one question, unless it goes through the keys of something. */
  public static final int MOST_FIRINGS = 100;

  /** Firing order never matters, so matches are taken in one order whatever Drools' own. */
  private static final Comparator<Asked.Fired> AS_WRITTEN =
      Comparator.comparingInt(Asked.Fired::branch)
          .thenComparing(fired -> fired.match().choices(), Arrays::compare);

  private final CompiledRules compiled;
  private @Nullable KieSession session;

  RuleSession(CompiledRules compiled) {
    this.compiled = compiled;
  }

  /** A rule that fails has decided nothing. */
  public Answer ask(List<Rule> rules, Question question, Function<Rule, Ruling> rulings) {
    if (rules.isEmpty()) {
      return Answer.SILENT;
    }
    List<Decided> decided = new ArrayList<>();
    List<Rule> fired = new ArrayList<>();
    List<Answer.Failure> failures = new ArrayList<>();
    for (Asked asked : match(rules, question)) {
      if (!asked.fired.isEmpty() || asked.start.fault() != null) {
        fired.add(asked.rule);
        try {
          decided.addAll(act(asked, rulings.apply(asked.rule)));
        } catch (RuntimeException e) {
          String why = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
          failures.add(
              new Answer.Failure(
                  asked.rule, null, "the rule \"" + asked.rule.id() + "\" failed: " + why));
        }
      }
    }
    decided.removeIf(one -> fired.stream().anyMatch(rule -> rule.overrides(one.rule())));
    findDisagreements(decided, failures);
    return new Answer(decided, fired, failures);
  }

  /** In the order in which the rules are written. */
  private List<Asked> match(List<Rule> rules, Question question) {
    KieSession open = session == null ? compiled.newSession() : session;
    session = open;
    List<Asked> all = new ArrayList<>(rules.size());
    List<FactHandle> handles = new ArrayList<>(rules.size());
    for (Rule rule : rules) {
      Asked asked = new Asked(compiled.numberOf(rule), rule, question);
      all.add(asked);
      handles.add(open.insert(asked));
    }
    open.fireAllRules();
    handles.forEach(open::delete);
    all.sort(Comparator.comparingInt(asked -> asked.number));
    return all;
  }

  private static List<Decided> act(Asked asked, Ruling ruling) {
    RuntimeException fault = asked.start.fault();
    if (fault != null) {
      throw fault;
    } else if (asked.fired.size() > MOST_FIRINGS
        && asked.fired.stream().filter(one -> !one.match().isOneOfMany()).count() > MOST_FIRINGS) {
      throw new IllegalStateException("it fired more than " + MOST_FIRINGS + " times");
    }
    asked.fired.sort(AS_WRITTEN);
    List<Decided> decided = new ArrayList<>();
    for (Asked.Fired one : asked.fired) {
      Firing firing = new Firing(asked.rule, one.match(), ruling);
      firing.run(asked.rule.branches().get(one.branch()).statements());
      decided.addAll(firing.decided);
    }
    return decided;
  }

  private static void findDisagreements(List<Decided> decided, List<Answer.Failure> failures) {
    Map<List<Object>, Decided> first = new HashMap<>();
    Set<Rule> blamed = new HashSet<>();
    for (Decided one : decided) {
      List<Object> matter = one.matter();
      Decided earlier = matter == null ? null : first.putIfAbsent(matter, one);
      if (earlier != null && !earlier.value().equals(one.value()) && blamed.add(one.rule())) {
        String message =
            "rules disagree: \""
                + one.rule().id()
                + "\" says "
                + one.describe()
                + ", and \""
                + earlier.rule().id()
                + "\" says "
                + earlier.describe();
        failures.add(new Answer.Failure(one.rule(), earlier.rule(), message));
      }
    }
  }

  /** Frees Drools' memory. Asking again starts a new session. */
  @Override
  public void close() {
    if (session != null) {
      session.dispose();
      session = null;
    }
  }
}
