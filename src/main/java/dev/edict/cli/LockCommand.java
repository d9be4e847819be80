package dev.edict.cli;

import dev.edict.input.InputException;
import dev.edict.input.Place;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.policy.Pack;
import dev.edict.policy.RuleFiles;
import dev.edict.tools.check.Check;
import dev.edict.tools.check.Lock;
import dev.edict.tools.report.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code edict lock}. */
@Command(
    name = "lock",
    description = "Record each shipped pack's version and digest in " + Lock.FILE + ".",
    sortOptions = false)
final class LockCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Option(names = "--raise", description = "First raise the version of each pack that has changed.")
  boolean raise;

  @Option(
      names = "--policies",
      paramLabel = "DIR",
      description = "Use this folder in place of the shipped policies.")
  Path policies = Home.resolve("policies");

  @Override
  public Integer call() {
    Lines out = new Lines(edict.out);
    Problems problems = new Problems();
    Lock before = Lock.read(policies, problems);
    List<Pack> packs = read(problems);
    if (raise && !problems.hasErrors()) {
      packs.stream()
          .filter(pack -> pack.version() < before.lowestVersion(pack))
          .forEach(pack -> raise(pack, before.lowestVersion(pack)));
      packs = read(problems);
    }
    if (!problems.hasErrors()) {
      packs.forEach(pack -> before.verify(pack, problems));
    }
    Lock after = Lock.of(packs, problems);
    if (problems.hasErrors()) {
      problems.all().stream()
          .filter(Problem::isError)
          .forEach(problem -> out.raw(problem.render() + "\n"));
      out.line("failed: the lock is as it was");
    } else {
      Path file = policies.resolve(Lock.FILE);
      TextFiles.write(file, after.text());
      packs.stream()
          .filter(pack -> !before.holds(pack))
          .forEach(pack -> out.line("locked " + pack.id() + " at version " + pack.version()));
      out.line(SourceFile.display(file) + " holds " + Lines.count(packs.size(), "pack"));
    }
    out.flush();
    return problems.hasErrors() ? Edict.FAILED : Edict.DONE;
  }

  /** Every venue's packs, checked. One that several venues include comes once. */
  private List<Pack> read(Problems problems) {
    List<String> venues = RuleFiles.venues(policies);
    if (venues.isEmpty()) {
      throw new InputException(SourceFile.display(policies), "there is no venue in this folder");
    }
    Map<String, Pack> byFile = new LinkedHashMap<>();
    for (String venue : venues) {
      Check.run(RuleFiles.read(policies, venue), problems)
          .policy()
          .packs()
          .forEach(pack -> byFile.putIfAbsent(pack.files().yaml().name(), pack));
    }
    return List.copyOf(byFile.values());
  }

  /** Changes the digits alone, so that comments and line ends stay as they are. */
  private static void raise(Pack pack, long version) {
    Place place = pack.versionPlace();
    Path file = Path.of(place.file().name());
    try {
      String[] lines = Files.readString(file).split("(?<=\n)|(?<=\r)(?!\n)", -1);
      String line = lines[place.line() - 1];
      int at = place.column() - 1;
      lines[place.line() - 1] =
          line.substring(0, at) + line.substring(at).replaceFirst("\\d+", Long.toString(version));
      TextFiles.write(file, String.join("", lines));
    } catch (IOException e) {
      throw InputException.unreadable(place.file().name(), e);
    }
  }
}
