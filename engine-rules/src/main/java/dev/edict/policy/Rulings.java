package dev.edict.policy;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Ruling;
import dev.edict.drl.Rule;
import dev.edict.drl.tree.ParameterUse;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Works out the clause, the date and the values behind each rule in force for one instrument. */
final class Rulings {
  private final Policy policy;
  private final InForce inForce;
  private final Map<Rule, Ruling> known = new ConcurrentHashMap<>();

  Rulings(Policy policy, InForce inForce) {
    this.policy = policy;
    this.inForce = inForce;
  }

  Ruling of(Rule rule) {
    return known.computeIfAbsent(rule, this::workOut);
  }

  private Ruling workOut(Rule rule) {
    RuleInForce standing = requireNonNull(inForce.rules().get(rule.name()));
    LocalDate since = later(policy.venue().firstDate(), standing.change().from());
    Set<String> cites = new LinkedHashSet<>(List.of(standing.clause()));

    for (ParameterUse reading : rule.readings()) {
      Setting setting =
          (reading.uses("widest") ? inForce.widest() : inForce.settings()).get(reading.parameter());
      if (setting == null) {
        // Only while a faulty rulebook is being checked.
        continue;
      }
      Change change = setting.change();
      since = change == null ? since : later(since, change.from());
      if (setting.overridden() || (change != null && amends(change, standing.citedBy()))) {
        cites.add(setting.cite());
      }
    }
    return new Ruling(rule.id(), String.join("; ", cites), since, inForce.readBy(rule));
  }

  /**
   * Whether a value comes from a later pack than the rule's clause does, so that both must be
   * cited.
   */
  private boolean amends(Change value, Change clause) {
    if (value.pack().equals(clause.pack())) {
      return false;
    }
    LocalDate packStart =
        policy.changes().stream()
            .filter(change -> change.pack().equals(clause.pack()) && !change.isStanding())
            .map(Change::from)
            .findFirst()
            .orElse(LocalDate.MIN);
    return (value.isDraft() && !clause.isDraft())
        || value.from().isAfter(later(later(packStart, clause.from()), policy.venue().firstDate()));
  }

  private static LocalDate later(LocalDate one, LocalDate other) {
    return one.isAfter(other) ? one : other;
  }
}
