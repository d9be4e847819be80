package dev.edict.tools.prove;

import dev.edict.drl.Rule;
import dev.edict.input.Place;
import dev.edict.policy.Pack;
import dev.edict.policy.PackFiles;
import dev.edict.policy.RuleFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * One small change to a pack.
 *
 * @param label says what it is; no other change at its line has the same
 * @param edge whether it only moves the point at which a rule begins to apply
 */
record Mutant(Place place, String label, boolean edge, Supplier<PackFiles> files) {
  /** Every change to a pack, in the order of its files and lines. Some may not load. */
  static List<Mutant> of(Pack pack, Variant original) {
    List<Mutant> all = new ArrayList<>(new YamlMutants(pack, original).all());
    for (Rule rule : pack.rules().stream().filter(distinct()).toList()) {
      all.addAll(RuleMutants.of(rule, pack.files(), original.calendar()));
    }
    Map<String, Integer> uses = new HashMap<>();
    List<Mutant> labelled = new ArrayList<>();
    for (Mutant one : all) {
      int use = uses.merge(one.place + one.label, 1, Integer::sum);
      labelled.add(
          use == 1
              ? one
              : new Mutant(one.place, one.label + " (" + use + ")", one.edge, one.files));
    }
    return labelled;
  }

  /** A file that two changes bring in is read twice. */
  private static Predicate<Rule> distinct() {
    Set<String> seen = new HashSet<>();
    return rule -> seen.add(rule.place() + ":" + rule.place().column());
  }

  /** A rulebook's files, with another pack in place of one. */
  static RuleFiles swap(RuleFiles files, PackFiles pack, PackFiles other) {
    return new RuleFiles(
        files.venue(),
        files.venueFile(),
        files.packs().stream().map(one -> one.equals(pack) ? other : one).toList(),
        files.overrides());
  }
}
