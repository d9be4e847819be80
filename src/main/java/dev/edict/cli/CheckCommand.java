package dev.edict.cli;

import dev.edict.drl.values.DeclaredFields;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.policy.Pack;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import dev.edict.tools.check.Check;
import dev.edict.tools.check.Lock;
import dev.edict.tools.report.Lines;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code edict check}. */
@Command(
    name = "check",
    description =
        "Find every fault in the packs: of the venue that is named, or else of every venue.",
    sortOptions = false)
final class CheckCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Parameters(paramLabel = "DIR", description = "Draft packs, as with --pack.")
  List<Path> drafts = new ArrayList<>();

  @Mixin RuleOptions rules = new RuleOptions();

  @Option(
      names = "--participants",
      paramLabel = "FILE",
      description = "Check this participants file too.")
  @Nullable Path participants;

  @Option(names = "--strict", description = "Fail on a warning too.")
  boolean strict;

  @Mixin Listing listing = new Listing();

  private final Set<String> packs = new HashSet<>();
  private final List<String> venues = new ArrayList<>();
  private DeclaredFields fields = DeclaredFields.NONE;

  @Override
  public Integer call() {
    rules.packs.addAll(drafts);
    Check.Verdict verdict = Check.Verdict.of(faults(), strict);
    listing.write(edict, verdict, verdict.problems(), out -> table(verdict, out));
    return verdict.passed() ? Edict.DONE : Edict.FAILED;
  }

  /** A fault that stops the reading is still a finding, unless a file could not be read at all. */
  private List<Problem> faults() {
    Problems problems = new Problems();
    try {
      checkPacks(problems);
      if (participants != null) {
        Participants.read(SourceFile.read(participants), fields, problems::add);
      }
      return problems.all();
    } catch (InputException e) {
      if (e.problems().stream().allMatch(problem -> problem.line() == 0)) {
        throw e;
      }
      return Stream.concat(problems.all().stream(), e.problems().stream()).distinct().toList();
    }
  }

  private void checkPacks(Problems problems) {
    Lock lock = Lock.read(rules.policies, problems);
    for (RuleFiles files : rules.everyVenue()) {
      venues.add(files.venue());
      Policy policy = Check.run(files, problems).policy();
      fields = fields.and(policy.fields());
      for (Pack pack : policy.packs()) {
        packs.add(pack.id());
        lock.verify(pack, problems);
      }
    }
  }

  private void table(Check.Verdict verdict, Lines out) {
    verdict.problems().forEach(problem -> out.raw(problem.render() + "\n"));
    out.line(
        "%s: %s and %s in %s%s"
            .formatted(
                verdict.passed() ? "ok" : "failed",
                Lines.count(verdict.errors(), "error"),
                Lines.count(verdict.warnings(), "warning"),
                Lines.count(packs.size(), "pack"),
                venues.isEmpty() ? "" : " (" + String.join(", ", venues) + ")"));
  }
}
