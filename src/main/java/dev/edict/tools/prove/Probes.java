package dev.edict.tools.prove;

import dev.edict.drl.Rule;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.Value;
import dev.edict.policy.PackFiles;
import dev.edict.policy.RuleInForce;
import dev.edict.tools.explain.Diff;
import dev.edict.tools.explain.Subject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rule sets that are near the second of two, which tie an example to one of their differences. */
record Probes(Variant first, Variant second, Diff.Entry entry, Focus focus) {
  /** Narrows a goal to scripts whose outcome turns on this difference, and not only on others. */
  Goal isolate(Goal goal) {
    if (entry.kind() == Subject.CLAUSE) {
      return goal.through(Lens.clauseOf(entry.name()));
    }
    Rule removed = entry.kind() == Subject.RULE && entry.afterText().isEmpty() ? rule(first) : null;
    Variant without =
        removed == null
            ? null
            : Variant.load(RuleMutants.replace(first.policy(), removed, ""), first.asOf);
    if (without != null) {
      return new Goal(goal.subject(), goal.rivals(), goal.lens(), Goal.of(first, without));
    }
    Variant undone = undone();
    return undone == null ? goal : goal.and(undone);
  }

  /** The second rule set with this difference alone taken back; null if that cannot be written. */
  private @Nullable Variant undone() {
    Rule rule = entry.kind() == Subject.RULE ? rule(second) : null;
    if (rule != null) {
      return Variant.load(
          RuleMutants.replace(second.policy(), rule, entry.beforeText()), second.asOf);
    }
    Declaration declared = declared();
    if (declared == null) {
      return null;
    }
    String before =
        entry.before().equals(Value.NONE.text()) && !declared.type().isFigure()
            ? declared.initial().text()
            : entry.before();
    return before.equals(entry.after()) ? null : set(before);
  }

  /** The second rule set with the edge of this difference moved by a step, each way. */
  List<Variant> edges(int most) {
    Declaration declared = declared();
    if (declared != null && declared.type().isFigure()) {
      long tick = Nudges.tick(second, focus.instruments().subList(0, 1), focus.date());
      return Nudges.of(declared, entry.after(), tick, second.calendar()).stream()
          .flatMap(value -> Stream.ofNullable(set(value)))
          .toList();
    }
    Rule rule = entry.kind() == Subject.RULE ? rule(second) : null;
    if (rule == null) {
      return List.of();
    }
    PackFiles pack = RuleMutants.packOf(second.policy(), rule);
    return RuleMutants.of(rule, pack, second.calendar()).stream()
        .filter(Mutant::edge)
        // The edge of a comparison with a parameter is shown with that parameter.
        .filter(mutant -> rule.readings().isEmpty() || mutant.label().matches("change \\d.*"))
        .limit(most)
        .map(mutant -> Mutant.swap(second.policy().files(), pack, mutant.files().get()))
        .flatMap(files -> Stream.ofNullable(Variant.load(files, second.asOf)))
        .toList();
  }

  private @Nullable Declaration declared() {
    return entry.kind() == Subject.VALUE ? second.policy().parameters().get(entry.name()) : null;
  }

  private @Nullable Variant set(String value) {
    return Variant.load(
        second.policy().files().withOverrides(Map.of(entry.name(), value)), second.asOf);
  }

  private @Nullable Rule rule(Variant variant) {
    RuleInForce standing =
        variant
            .policy()
            .inForce(focus.instruments().get(0), variant.rulesDate(focus.date()))
            .rules()
            .get(entry.name());
    return standing == null ? null : standing.rule();
  }
}
