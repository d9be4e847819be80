package dev.edict.drl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.ConsequenceException;
import org.kie.api.runtime.rule.FactHandle;
import org.kie.api.runtime.rule.Match;

/**
 * Puts questions to Drools. It keeps nothing from one question to the next, and never throws for a
 * rule's fault.
 */
public final class RuleSession implements AutoCloseable {
  /** How often one rule may fire on one question. */
  public static final int MOST_FIRINGS = 100;

  private static final Pattern NAMED_RULE = Pattern.compile("Rule \"?([rc]\\d+)");

  private final Supplier<KieBase> inForceOnly;
  private final Map<Topic, Set<Class<?>>> named = new EnumMap<>(Topic.class);
  private final List<Rule> rules;
  private final Set<Rule> inForce;
  private final List<Object> standingFacts;
  private final Sheet sheet = new Sheet();
  private KieBase base;
  private @Nullable KieSession session;

  RuleSession(
      KieBase base,
      Supplier<KieBase> inForceOnly,
      List<Rule> rules,
      Set<Rule> inForce,
      List<Object> standingFacts) {
    this.base = base;
    this.inForceOnly = inForceOnly;
    this.rules = rules;
    this.inForce = inForce;
    this.standingFacts = standingFacts;
  }

  public Answer ask(Topic topic, List<?> facts) {
    sheet.decided.clear();
    sheet.fired.clear();
    try {
      KieSession open = session == null ? start() : session;
      List<FactHandle> handles = new ArrayList<>(facts.size() + 1);
      Set<Class<?>> wanted = named.computeIfAbsent(topic, this::factsNamedOn);
      for (Object fact : facts) {
        if (wanted.contains(fact.getClass())) {
          handles.add(open.insert(fact));
        }
      }
      handles.add(open.insert(new Facts.Asked(topic.name())));
      open.fireAllRules(match -> inForce.contains(ruleOf(match)));
      handles.forEach(open::delete);
    } catch (RuntimeException e) {
      close();
      Rule rule = blame(e);
      if (rule != null && inForce.contains(rule)) {
        return failed(rule, e);
      }
      KieBase narrow = inForceOnly.get();
      if (narrow == base) {
        throw e;
      }
      base = narrow;
      return ask(topic, facts);
    }
    return sheet.fired.isEmpty() ? new Answer(List.of(), List.of(), null) : settle();
  }

  /** A fact that no rule on the topic names would only cost Drools the time to sort it. */
  private Set<Class<?>> factsNamedOn(Topic topic) {
    Topic written = topic == Topic.COVER ? Topic.ORDER : topic;
    return Arrays.stream(Facts.class.getClasses())
        .filter(
            type ->
                inForce.stream()
                    .anyMatch(rule -> rule.topic() == written && rule.names(type.getSimpleName())))
        .collect(Collectors.toSet());
  }

  private KieSession start() {
    KieSession fresh = base.newKieSession();
    session = fresh;
    fresh.setGlobal("decide", new Decide(sheet));
    fresh.setGlobal("findings", new Findings(sheet));
    fresh.setGlobal("show", new Show());
    fresh.addEventListener(
        new DefaultAgendaEventListener() {
          @Override
          public void beforeMatchFired(BeforeMatchFiredEvent event) {
            Rule rule = ruleOf(event.getMatch());
            sheet.fired.add(rule);
            if (Collections.frequency(sheet.fired, rule) > MOST_FIRINGS) {
              throw new IllegalStateException("it fired more than " + MOST_FIRINGS + " times");
            }
          }
        });
    standingFacts.forEach(fresh::insert);
    return fresh;
  }

  private Rule ruleOf(Match match) {
    return rules.get(DrlText.indexOf(match.getRule().getName()));
  }

  /**
   * Drops what overridden rules said, and looks for two rules that gave one decision different
   * values.
   */
  private Answer settle() {
    Set<String> overridden = new HashSet<>();
    sheet.fired.forEach(rule -> rule.overrides().forEach(name -> overridden.add(name.unquoted())));
    List<Decided> decided =
        sheet.decided.stream()
            .filter(one -> !overridden.contains(one.rule().name()))
            .sorted(Comparator.comparingInt(one -> rules.indexOf(one.rule())))
            .toList();
    List<Rule> fired = List.copyOf(sheet.fired);
    Map<Decision, Decided> first = new EnumMap<>(Decision.class);
    for (Decided one : decided) {
      Decided earlier =
          one.decision().accumulates() ? null : first.putIfAbsent(one.decision(), one);
      if (earlier != null && !earlier.value().equals(one.value())) {
        String message =
            "rules disagree: \""
                + one.rule().id()
                + "\" says "
                + one.describe()
                + ", and \""
                + earlier.rule().id()
                + "\" says "
                + earlier.describe();
        return new Answer(decided, fired, new Answer.Failure(one.rule(), earlier.rule(), message));
      }
    }
    return new Answer(decided, fired, null);
  }

  /**
   * A condition that throws is named in Drools' message. Anything else is the fault of the rule
   * that was firing.
   */
  private @Nullable Rule blame(RuntimeException e) {
    Matcher name = NAMED_RULE.matcher(String.valueOf(e.getMessage()));
    if (!(e instanceof ConsequenceException) && name.find()) {
      return rules.get(DrlText.indexOf(name.group(1)));
    }
    return sheet.fired.isEmpty() ? null : sheet.firing();
  }

  private static Answer failed(Rule rule, RuntimeException e) {
    Throwable cause = e;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String why =
        cause instanceof NullPointerException
            ? "it used a value that is missing"
            : String.valueOf(cause.getMessage());
    String message = "the rule \"" + rule.id() + "\" failed: " + why.lines().findFirst().orElse("");
    return new Answer(List.of(), List.of(rule), new Answer.Failure(rule, null, message));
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
