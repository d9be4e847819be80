package dev.edict.live.node;

import dev.edict.drl.Rule;
import dev.edict.drl.tree.Expr;
import dev.edict.live.machine.Observer;
import dev.edict.live.machine.StateMachine;
import dev.edict.live.rulehistory.RuleHistory;
import dev.edict.live.rulehistory.RulebookCache;
import dev.edict.policy.Policy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Names the rules of an old folder whose conditions calculate. The first release got some such sums
 * wrong, so its log may now give other events than traders were told.
 */
final class OldSums {
  private OldSums() {}

  /** Call it once the record reaches the last snapshot. */
  static void warn(Path data, RulebookCache rulebooks, Consumer<String> notes) throws IOException {
    LogIndex index = LogIndex.read(data);
    Recording log = index.log();
    if (log == null) {
      return;
    }
    Set<String> rules = new TreeSet<>();
    long[] steps = {0};
    Observer counter =
        new Observer() {
          @Override
          public void submitted(long timeNs, Map<String, String> row) {
            steps[0]++;
          }
        };
    try (StateMachine machine = new StateMachine(rulebooks, counter)) {
      if (!index.snapshots().isEmpty()) {
        Snapshots.load(machine, index, index.snapshots().get(index.snapshots().size() - 1));
      }
      LogReplay replay =
          new LogReplay(new Steps(machine, new SetAside(data), actor -> {}, fault -> {}));
      for (Recording.Cursor cursor = log.cursor(index.lastSnapshot(), Long.MAX_VALUE);
          cursor.next() && !machine.version().isCurrent(); ) {
        replay.apply(cursor);
      }
      machine.history().activations().stream()
          .map(RuleHistory.Activation::digest)
          .distinct()
          .flatMap(digest -> Policy.read(machine.history().stored(digest).files()).rules().stream())
          .filter(OldSums::calculates)
          .forEach(rule -> rules.add(rule.id()));
    }
    if (!rules.isEmpty()) {
      notes.accept(
          data
              + ": the first release could get the sums in these rules wrong: "
              + String.join(", ", rules)
              + ". The books and trades of the last snapshot stand. "
              + (steps[0] == 0
                  ? "No request came after it."
                  : "The "
                      + steps[0]
                      + " requests after it run again with exact sums, so check their orders."));
    }
  }

  private static boolean calculates(Rule rule) {
    return rule.patterns().stream()
        .flatMap(pattern -> pattern.expressions().stream())
        .anyMatch(
            expr ->
                expr.has(part -> part instanceof Expr.Call call && call.operator().calculates()));
  }
}
