package dev.edict.tools.check;

import dev.edict.drl.Rule;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.tree.Expr;
import dev.edict.drl.tree.Premise;
import dev.edict.input.Place;
import dev.edict.input.Problems;
import dev.edict.policy.Declared;
import dev.edict.policy.Filter;
import dev.edict.policy.Pack;
import dev.edict.policy.Policy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Warns of a declaration that nothing uses, and of a variable or a timer that nothing sets. */
final class IdleDeclarations {
  private final Problems problems;

  /** The names of what is read: fields, parameters, and the other declarations. */
  private final Set<String> fields = new HashSet<>();

  private final Set<String> parameters = new HashSet<>();
  private final Set<String> named = new HashSet<>();
  private final Set<String> set = new HashSet<>();
  private boolean anyTimer;

  IdleDeclarations(Policy policy, Problems problems) {
    this.problems = problems;
    for (Rule rule : policy.rules()) {
      named.addAll(rule.declarations());
      fields.addAll(rule.declarations());
      rule.expressions().forEach(this::read);
      rule.readings().forEach(reading -> parameters.add(reading.parameter()));
      anyTimer |= rule.names("Timer") && rule.comparedWith("Timer.name").isEmpty();
      rule.statements().stream()
          .filter(
              one ->
                  List.of("variables.set", "variables.add", "timers.start")
                      .contains(one.verb().id()))
          .forEach(one -> set.add(String.valueOf(one.arguments().get(0).text())));
    }
    policy.changes().forEach(change -> parameters.addAll(change.values().keySet()));
    for (Declared one : policy.declared().values()) {
      parameters.addAll(policy.vocabulary().parametersBehind(one.name()).keySet());
      if (one instanceof Declared.Measure gauge) {
        read(gauge.when());
        gauge.value().walk(this::read);
        gauge.seen().keys().forEach(key -> fields.add(key.name()));
      } else if (one instanceof Declared.OrderClass orders) {
        read(orders.when());
      } else if (one instanceof Declared.Kept kept) {
        kept.seen().keys().forEach(key -> fields.add(key.name()));
      }
    }
  }

  private void read(Filter filter) {
    for (Premise.Pattern pattern : filter.patterns()) {
      pattern.expressions().forEach(expr -> expr.walk(this::read));
      if (pattern.fact().source() instanceof Remembered one) {
        named.add(one.name());
      }
    }
  }

  private void read(Expr expr) {
    if (expr instanceof Expr.Read read
        && List.of("Order", "Counterparty", "Trader", "Company", "Account")
            .contains(read.fact().name())) {
      fields.add(read.field().name());
    }
  }

  void check(Pack pack) {
    // A shipped pack may be shared with venues that do use its parameters.
    pack.parameters().stream()
        .filter(one -> pack.files().draft() && !parameters.contains(one.name()))
        .forEach(one -> unused(one.place(), "parameter", one.name()));
    pack.fields().stream()
        .filter(one -> !fields.contains(one.name()))
        .forEach(one -> unused(one.declared().place(), "field", one.name()));
    for (Declared one : pack.declared()) {
      Place place = one.heading().place();
      if (!named.contains(one.name())) {
        boolean shown = one instanceof Declared.Measure gauge && gauge.scope() != null;
        if (!shown && !(anyTimer && one instanceof Declared.Scheduled)) {
          unused(place, one.kind(), one.name());
        }
      } else if (one instanceof Declared.Kept && !set.contains(one.name())) {
        boolean timer = one.kind().equals("timer");
        problems.add(
            place
                .warning(
                    "never-set",
                    "no rule "
                        + (timer ? "starts" : "sets")
                        + " the "
                        + one.kind()
                        + " `"
                        + one.name()
                        + "`")
                .withHelp(
                    timer
                        ? "call timers.start, or give it `every` or `at`"
                        : "call variables.set, or make it a parameter"));
      }
    }
  }

  private void unused(Place place, String kind, String name) {
    problems.add(
        place
            .warning("unused", "no rule uses the " + kind + " `" + name + "`")
            .withHelp("name it in a rule, or remove it"));
  }
}
