package dev.edict.cli;

import dev.edict.check.Check;
import dev.edict.check.Lock;
import dev.edict.input.InputException;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.policy.Pack;
import dev.edict.policy.RuleFiles;
import dev.edict.report.Lines;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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

  @Override
  public Integer call() {
    rules.packs.addAll(drafts);
    Problems problems = new Problems();
    List<RuleFiles> venues = rules.everyVenue();
    Lock lock = Lock.read(rules.policies, problems);
    Set<String> packs = new HashSet<>();
    for (RuleFiles files : venues) {
      for (Pack pack : Check.run(files, problems).policy().packs()) {
        packs.add(pack.id());
        lock.verify(pack, problems);
      }
    }
    if (participants != null) {
      SourceFile file = SourceFile.read(participants);
      try {
        Participants.read(file);
      } catch (InputException e) {
        problems.addAll(e);
      }
    }
    Check.Verdict verdict = Check.Verdict.of(problems.all(), strict);
    listing.write(
        edict,
        verdict,
        verdict.problems(),
        out -> {
          verdict.problems().forEach(problem -> out.raw(problem.render() + "\n"));
          out.line(
              "%s: %s in %s, with %s and %s"
                  .formatted(
                      verdict.passed() ? "ok" : "failed",
                      Lines.count(packs.size(), "pack"),
                      venues.stream().map(RuleFiles::venue).collect(Collectors.joining(", ")),
                      Lines.count(verdict.errors(), "error"),
                      Lines.count(verdict.warnings(), "warning")));
        });
    return verdict.passed() ? Edict.DONE : Edict.FAILED;
  }
}
