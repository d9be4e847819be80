package dev.edict.tools.check;

import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.policy.Change;
import dev.edict.policy.Declared;
import dev.edict.policy.Filter;
import dev.edict.policy.Pack;
import dev.edict.policy.Policy;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The slips that can be seen in packs with nothing compiled. */
public final class Warnings {
  private Warnings() {}

  /** Those in the drafts' own files, for a command that is about to use them. */
  public static List<Problem> ofDrafts(Policy policy) {
    List<Pack> drafts = policy.packs().stream().filter(pack -> pack.files().draft()).toList();
    if (drafts.isEmpty()) {
      return List.of();
    }
    Problems problems = new Problems();
    policy.warnings().forEach(problems::add);
    new Effects(policy, problems).check(true, Change::isDraft);
    find(policy, drafts, problems);
    Set<String> files =
        drafts.stream()
            .flatMap(
                pack ->
                    Stream.concat(
                        Stream.of(pack.files().yaml()), pack.files().rules().values().stream()))
            .map(SourceFile::name)
            .collect(Collectors.toSet());
    return problems.all().stream().filter(problem -> files.contains(problem.file())).toList();
  }

  /** For a policy that was read whole. */
  static void find(Policy policy, List<Pack> packs, Problems problems) {
    RuleNames.check(policy, problems);
    UndoneDrafts.check(policy, problems);
    Occasions occasions = new Occasions(policy);
    UnknownNames names = new UnknownNames(policy, problems);
    DeadRules dead = new DeadRules(policy, occasions, problems);
    IdleDeclarations idle = new IdleDeclarations(policy, problems);
    for (Pack pack : packs) {
      pack.rules().forEach(rule -> dead.check(rule, names.check(rule)));
      for (Declared one : pack.declared()) {
        Filter when =
            one instanceof Declared.Measure gauge
                ? gauge.when()
                : one instanceof Declared.OrderClass orders ? orders.when() : null;
        if (when != null) {
          names.check(when.patterns());
          dead.check(one, when);
        }
      }
      idle.check(pack);
    }
    Clashes clashes = new Clashes(problems);
    Loops loops = new Loops(problems);
    Outlook.forEach(
        policy,
        packs.stream().map(Pack::id).collect(Collectors.toSet()),
        occasions,
        (outlooks, where) -> {
          clashes.review(outlooks, where);
          loops.review(outlooks, where);
        });
  }
}
