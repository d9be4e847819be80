package dev.edict.cli;

import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.policy.PackFiles;
import dev.edict.policy.RuleFiles;
import dev.edict.tools.prove.MutationReport;
import dev.edict.tools.prove.MutationRun;
import dev.edict.tools.report.Lines;
import dev.edict.tools.scenario.FeatureFile;
import dev.edict.tools.scenario.ScenarioRulebooks;
import dev.edict.tools.scenario.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code edict test --mutate}. */
final class MutationOptions {
  @Option(
      names = "--mutate",
      description =
          "Change the packs a little at a time, and fail if the scenarios still pass. It changes the packs in PATH and each --pack, or else the shipped ones.")
  boolean wanted;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description =
          "With --mutate, add the scenarios that catch the survivors to this feature file.")
  @Nullable Path save;

  @Mixin SearchOptions search = new SearchOptions();

  /** The folders of the packs that some paths name or hold, or that scenario files lie in. */
  static List<Path> packsIn(List<Path> paths, List<FeatureFile> scripts) {
    Set<Path> folders = new LinkedHashSet<>();
    for (Path path : paths) {
      try (Stream<Path> files = Files.walk(path)) {
        files
            .filter(PackFiles::isYaml)
            .sorted()
            .forEach(file -> folders.add(file.toAbsolutePath().normalize().resolveSibling("")));
      } catch (IOException e) {
        throw InputException.unreadable(SourceFile.display(path), e);
      }
    }
    scripts.forEach(script -> Optional.ofNullable(script.pack()).ifPresent(folders::add));
    return List.copyOf(folders);
  }

  /** Whether any of these packs is shipped, so that the shipped scenarios are its own. */
  static boolean anyShipped(List<Path> folders, RuleOptions rules) {
    Path policies = rules.policies.toAbsolutePath().normalize();
    return folders.stream().anyMatch(folder -> folder.startsWith(policies));
  }

  MutationReport run(
      Edict edict,
      RuleOptions rules,
      List<Path> paths,
      List<FeatureFile> scripts,
      Function<ScenarioRulebooks, Scenarios> runner) {
    RuleFiles home = rules.files();
    List<RuleFiles> venues =
        Stream.concat(Stream.of(home), rules.everyVenue().stream()).distinct().toList();
    List<Path> folders =
        packsIn(
            Stream.concat(paths.stream(), rules.packs.stream()).toList(),
            paths.isEmpty() ? List.of() : scripts);
    List<MutationRun.Task> tasks = new ArrayList<>();
    if (folders.isEmpty()) {
      venues.stream()
          .flatMap(venue -> venue.packs().stream())
          .distinct()
          .forEach(pack -> tasks.add(task(pack, venues, home, scripts, null)));
    }
    for (Path folder : folders) {
      PackFiles read = PackFiles.read(folder, true);
      PackFiles known =
          venues.stream()
              .flatMap(venue -> venue.packs().stream())
              .filter(pack -> texts(pack).equals(texts(read)))
              .reduce((shipped, draft) -> draft)
              .orElse(null);
      RuleFiles with = home.withDrafts(List.of(folder));
      tasks.add(
          known == null
              ? task(read, List.of(with), with, scripts, folder)
              : task(known, venues, home, scripts, folder));
    }
    try (Progress.Meter meter = new Progress.Meter(edict.err)) {
      MutationReport report = MutationRun.run(tasks, runner, search.effort(meter));
      if (save != null && !report.scenarios().isEmpty()) {
        save(save, report);
      }
      return report;
    }
  }

  /** Scenarios that lie in another pack's folder are that pack's, unless it is in force too. */
  private static MutationRun.Task task(
      PackFiles pack,
      List<RuleFiles> venues,
      RuleFiles home,
      List<FeatureFile> scripts,
      @Nullable Path folder) {
    return new MutationRun.Task(
        pack,
        venues.stream().filter(venue -> venue.packs().contains(pack)).toList(),
        home,
        scripts.stream()
            .filter(
                script ->
                    script.pack() == null
                        || script.pack().equals(folder)
                        || home.packs().stream()
                            .map(MutationOptions::texts)
                            .anyMatch(texts(PackFiles.read(script.pack(), true))::equals))
            .toList());
  }

  private static List<String> texts(PackFiles pack) {
    return Stream.concat(Stream.of(pack.yaml()), pack.rules().values().stream())
        .map(SourceFile::text)
        .toList();
  }

  private static void save(Path file, MutationReport report) {
    try {
      boolean begun = Files.exists(file) && Files.size(file) > 0;
      Files.writeString(
          file,
          begun ? "\n" + String.join("\n", report.scenarios()) : report.feature(),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new InputException(
          file.toString(), "cannot save the scenarios: " + InputException.describe(e));
    }
  }

  void write(MutationReport report, Lines out) {
    out.blank();
    report.write(out, save == null);
    int found = report.scenarios().size();
    if (found > 0) {
      out.line(
          save == null
              ? "--save FILE adds "
                  + (found == 1 ? "that scenario" : "those " + found + " scenarios")
                  + " to a feature file"
              : "added "
                  + Lines.count(found, "scenario")
                  + " to "
                  + save
                  + "; read them, and run this again");
    }
  }
}
