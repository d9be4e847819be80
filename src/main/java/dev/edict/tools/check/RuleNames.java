package dev.edict.tools.check;

import dev.edict.drl.Rule;
import dev.edict.input.Place;
import dev.edict.input.Problems;
import dev.edict.policy.Change;
import dev.edict.policy.Policy;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * Warns of a name that no rule has. It is no error, since the rule's pack may have been removed.
 */
final class RuleNames {
  private RuleNames() {}

  static void check(Policy policy, Problems problems) {
    Set<String> known = policy.rules().stream().map(Rule::name).collect(Collectors.toSet());
    BiConsumer<String, Place> named =
        (name, place) -> {
          if (!known.contains(name)) {
            problems.add(
                place
                    .warning("unknown-rule", "no pack has a rule named \"" + name + "\"")
                    .suggesting(name, known));
          }
        };
    for (Change change : policy.changes()) {
      change.retired().forEach(named);
      change.cites().forEach((name, item) -> named.accept(name, item.place()));
    }
    for (Rule rule : policy.rules()) {
      rule.overrides().forEach(name -> named.accept(name.unquoted(), name.place()));
    }
  }
}
