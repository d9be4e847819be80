package dev.edict.cli;

import dev.edict.input.InputException;
import dev.edict.input.Printable;
import dev.edict.input.Problem;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.policy.PackFiles;
import dev.edict.tools.check.Warnings;
import dev.edict.tools.prove.MutationReport;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Records;
import dev.edict.tools.scenario.FeatureFile;
import dev.edict.tools.scenario.JunitReport;
import dev.edict.tools.scenario.Result;
import dev.edict.tools.scenario.Results;
import dev.edict.tools.scenario.ScenarioRulebooks;
import dev.edict.tools.scenario.Scenarios;
import dev.edict.tools.scenario.StepCatalogue;
import dev.edict.tools.scenario.TextReport;
import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code edict test}. */
@Command(name = "test", description = "Run Gherkin scenarios.", sortOptions = false)
final class TestCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Parameters(
      paramLabel = "PATH",
      description =
          "Scenario files, or folders of them. One that lies in a pack's folder runs with that pack. The default is the shipped scenarios, and those of each --pack.")
  List<Path> paths = new ArrayList<>();

  @Mixin RuleOptions rules = new RuleOptions();

  @Option(
      names = "--participants",
      paramLabel = "FILE",
      description = "Companies, traders and accounts, for the scenarios that give none.")
  @Nullable Path participants;

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "Run only the scenarios whose names hold this text.")
  String name = "";

  @Option(
      names = "--tags",
      paramLabel = "EXPRESSION",
      description = "Run only those with these tags, as in \"@a and not @b\".")
  String tags = "";

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write the results as JUnit XML.")
  @Nullable Path junit;

  @Option(
      names = "--coverage",
      description = "List the rules that never fired and the changes that no scenario reads.")
  boolean coverage;

  @Option(names = "--require-coverage", description = "List them, and fail if there are any.")
  boolean requireCoverage;

  @Option(
      names = {"-q", "--quiet"},
      description = "Give only the failures and the totals.")
  boolean quiet;

  @Option(
      names = "--steps",
      description = "List the steps that a scenario can use, and run nothing.")
  boolean steps;

  @Mixin MutationOptions mutation = new MutationOptions();

  @Option(
      names = "--watch",
      description = "Check the drafts and run again each time that a file is saved.")
  boolean watch;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default, for people), json, or jsonl (the same on one line).")
  Format format = Format.TABLE;

  enum Format {
    TABLE,
    JSON,
    JSONL
  }

  /** The JSON form. {@code mutation} is null unless it was asked for and the scenarios passed. */
  record Verdict(
      boolean passed, String summary, List<Result> scenarios, @Nullable MutationReport mutation) {}

  @Override
  public Integer call() {
    Lines out = new Lines(edict.out);
    if (steps) {
      StepCatalogue.write(out);
      out.flush();
      return Edict.DONE;
    }
    if (mutation.save != null && !mutation.wanted) {
      throw new InputException("--save", "it goes with --mutate");
    }
    if (mutation.wanted && !(name.isEmpty() && tags.isEmpty())) {
      throw new InputException(
          "--mutate", "it runs whole files, so choose them by PATH and not by --name or --tags");
    }
    if (watch) {
      List<Path> watched = new ArrayList<>(roots());
      watched.addAll(rules.packs);
      watched.add(rules.policies);
      Optional.ofNullable(participants).ifPresent(watched::add);
      scripts().forEach(script -> Optional.ofNullable(script.pack()).ifPresent(watched::add));
      Watch.run(watched.stream().distinct().toList(), edict, this::checkAndRun);
      return Edict.DONE;
    }
    return run(format == Format.TABLE ? out : new Lines(OutputStream.nullOutputStream()));
  }

  private void checkAndRun() {
    Lines out = new Lines(format == Format.TABLE ? edict.out : OutputStream.nullOutputStream());
    out.blank();
    List<Path> drafts = MutationOptions.packsIn(paths, scripts());
    for (Problem problem : Watch.check(rules, drafts)) {
      edict.err.println(problem.render());
    }
    run(out);
  }

  private int run(Lines out) {
    Expression tagged = tagged();
    String named = name.toLowerCase(Locale.ROOT);
    List<FeatureFile> scripts = scripts();
    TextReport report = new TextReport(out, quiet);
    ScenarioRulebooks library =
        new ScenarioRulebooks(rules.files(), rules.venue == null ? rules.policies : null);
    SourceFile known = participants == null ? null : SourceFile.read(participants);
    Function<ScenarioRulebooks, Scenarios> runner =
        books ->
            known == null
                ? new Scenarios(books, Participants.NONE)
                : Scenarios.with(books, known, scripts);
    Results results =
        runner
            .apply(library)
            .run(
                scripts,
                (title, its) ->
                    title.toLowerCase(Locale.ROOT).contains(named) && tagged.evaluate(its),
                report);
    report.finish(results);
    out.flush();
    results.coverage().policies().stream()
        .flatMap(policy -> Warnings.ofDrafts(policy).stream())
        .distinct()
        .forEach(edict::warn);
    boolean passed = results.passed();
    if (coverage || requireCoverage) {
      // A draft's own scenarios are not there to cover the shipped packs.
      boolean draftsOnly = !paths.isEmpty() && results.coverage().hasDrafts();
      boolean covered = results.coverage().write(out, gap -> gap.draft() || !draftsOnly);
      passed &= covered || !requireCoverage;
    }
    out.flush();
    MutationReport missed = null;
    // A pack with no scenario yet can be given its first ones.
    if (mutation.wanted && results.failures().isEmpty()) {
      missed = mutation.run(edict, rules, paths, scripts, runner);
      mutation.write(missed, out);
      passed &= missed.passed();
    } else if (mutation.wanted) {
      out.line("nothing was changed, since --mutate needs scenarios that pass");
    }
    out.flush();
    if (format != Format.TABLE) {
      Verdict verdict = new Verdict(passed, results.summary(), results.all(), missed);
      Lines json = new Lines(edict.out);
      json.raw(format == Format.JSON ? Records.document(verdict) : Records.line(verdict));
      json.flush();
    }
    if (!(rules.packs.isEmpty() && rules.overrides.isEmpty()) && !library.otherVenues().isEmpty()) {
      edict.err.println(
          "note: --pack and --set reach one venue, so they were not applied to the scenarios for "
              + Printable.of(String.join(", ", library.otherVenues()))
              + "; --venue chooses it");
    }
    if (junit != null) {
      save(junit, JunitReport.of(results));
    }
    return passed ? Edict.DONE : Edict.FAILED;
  }

  private Expression tagged() {
    try {
      return TagExpressionParser.parse(tags);
    } catch (TagExpressionException e) {
      throw new InputException("--tags", String.valueOf(e.getMessage()));
    }
  }

  private List<Path> roots() {
    List<Path> roots = new ArrayList<>(paths);
    if (roots.isEmpty()) {
      roots.add(Home.resolve("features"));
      rules.packs.stream()
          .map(pack -> PackFiles.isYaml(pack) ? pack.toAbsolutePath().resolveSibling("") : pack)
          .filter(Files::isDirectory)
          .forEach(roots::add);
    }
    if (mutation.wanted
        && MutationOptions.anyShipped(MutationOptions.packsIn(paths, List.of()), rules)) {
      roots.add(Home.resolve("features"));
    }
    return roots;
  }

  private List<FeatureFile> scripts() {
    Set<Path> seen = new HashSet<>();
    return roots().stream()
        .flatMap(
            root ->
                FeatureFile.under(root).stream()
                    .filter(file -> seen.add(file.toAbsolutePath().normalize()))
                    .map(file -> FeatureFile.read(file, root)))
        .toList();
  }

  private static void save(Path file, String text) {
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new InputException(
          file.toString(), "cannot write the report: " + InputException.describe(e));
    }
  }
}
