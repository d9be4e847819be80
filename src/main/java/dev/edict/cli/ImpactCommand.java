package dev.edict.cli;

import static java.util.Objects.requireNonNullElse;

import dev.edict.input.InputException;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import dev.edict.tools.check.Warnings;
import dev.edict.tools.impact.Impact;
import dev.edict.tools.impact.ImpactPage;
import dev.edict.tools.impact.ImpactReport;
import dev.edict.tools.impact.ImpactTable;
import dev.edict.tools.prove.FlowTrial;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Records;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code edict impact}. */
@Command(
    name = "impact",
    description =
        "Replay under two rule sets and report what changed. The second is the first, with the --then options on top.",
    sortOptions = false)
final class ImpactCommand implements Callable<Integer> {
  private static final int TERMINAL_ROWS = 20;

  enum Format {
    TABLE,
    SUMMARY,
    JSON,
    JSONL,
    CSV,
    HTML
  }

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Mixin RunOptions run = new RunOptions();
  @Mixin TrialOptions trial = new TrialOptions();

  @Option(
      names = "--then-as-of",
      paramLabel = "DATE",
      description = "The second run uses this trade date's rules throughout.")
  @Nullable LocalDate thenAsOf;

  @Option(
      names = "--then-pack",
      paramLabel = "DIR",
      description = "The second run adds this draft pack. Repeatable.")
  List<Path> thenPacks = new ArrayList<>();

  @Option(
      names = "--then-set",
      paramLabel = "NAME=VALUE",
      description = "The second run overrides this parameter. Repeatable.")
  Map<String, String> thenOverrides = new LinkedHashMap<>();

  @Option(
      names = "--then-policies",
      paramLabel = "DIR",
      description = "The second run uses this folder of policies.")
  @Nullable Path thenPolicies;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "table (the default), summary, json, jsonl (the same on one line), html (one page, with charts) or csv (the changed orders).")
  Format format = Format.TABLE;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description =
          "List at most this many changes; all are counted. The default is "
              + TERMINAL_ROWS
              + " in a table, and otherwise "
              + Impact.LISTED
              + ".")
  @Nullable Integer limit;

  @Override
  public Integer call() {
    if (trial.wanted && run.participantsFile != null) {
      throw new InputException("--participants", "--generate makes up its own participants");
    }
    if (trial.wanted && hasNoSecond()) {
      // With nothing else to compare, the draft is the change.
      thenPacks = run.rules.packs;
      thenOverrides = run.rules.overrides;
      run.rules.packs = List.of();
      run.rules.overrides = Map.of();
    }
    if (hasNoSecond()) {
      throw new InputException(
          "edict impact",
          "name the second rule set with --then-as-of, --then-pack, --then-set or --then-policies");
    }
    int listed = requireNonNullElse(limit, format == Format.TABLE ? TERMINAL_ROWS : Impact.LISTED);
    if (listed < 0) {
      throw new InputException("--limit", "it cannot be below zero");
    }
    InputStream in = trial.wanted ? InputStream.nullInputStream() : run.open(edict);
    RuleFiles files = run.rules.files();
    Impact.Side first = side(files, run.asOf, "", run.rules.packs);
    if (thenPolicies != null) {
      files =
          RuleFiles.read(thenPolicies, files.venue())
              .withDrafts(run.rules.packs)
              .withOverrides(files.overrides());
    }
    Impact.Side second =
        side(
            files.withDrafts(thenPacks).withOverrides(thenOverrides),
            thenAsOf == null ? run.asOf : thenAsOf,
            thenPolicies == null ? "" : " in " + thenPolicies,
            Stream.concat(run.rules.packs.stream(), thenPacks.stream()).toList());
    Stream.of(first, second)
        .flatMap(side -> Warnings.ofDrafts(side.rulebook().policy()).stream())
        .distinct()
        .forEach(edict::warn);
    if (trial.wanted) {
      write(trial.run(edict, first, second, listed), listed);
      return Edict.DONE;
    }
    run.fields = second.rulebook().policy().fields().and(first.rulebook().policy().fields());
    try (Impact impact = new Impact(first, second, run.participants(), listed)) {
      run.read(
          edict,
          Progress.watch(in, run.isStandardInput() ? null : run.file, edict.err),
          impact.zone(),
          impact);
      write(impact.finish(), listed);
    }
    return Edict.DONE;
  }

  private boolean hasNoSecond() {
    return thenAsOf == null
        && thenPacks.isEmpty()
        && thenOverrides.isEmpty()
        && thenPolicies == null;
  }

  private Impact.Side side(
      RuleFiles files, @Nullable LocalDate asOf, String folder, List<Path> drafts) {
    StringBuilder name =
        new StringBuilder(
            files.venue()
                + folder
                + (asOf == null
                    ? (trial.wanted ? "" : " on the file's own dates")
                    : " as of " + asOf));
    drafts.forEach(draft -> name.append(", with ").append(draft));
    files
        .overrides()
        .forEach(
            (parameter, value) ->
                name.append(", with ").append(parameter).append('=').append(value));
    return new Impact.Side(name.toString(), Rulebook.load(files), asOf);
  }

  private void write(FlowTrial done, int listed) {
    Lines out = new Lines(edict.out);
    String note = done.trial().note();
    switch (format) {
      case TABLE -> {
        out.line(note);
        out.blank();
        ImpactTable.write(done.impact(), listed, out);
        ImpactTable.write(done.trial().sections(), out);
      }
      case SUMMARY -> out.line(done.impact().headline() + " " + note);
      case JSON -> out.raw(Records.document(done.document()));
      case JSONL -> out.raw(Records.line(done.document()));
      case HTML -> out.raw(ImpactPage.html(done.impact(), note, done.trial().sections()));
      case CSV -> {
        edict.err.println(note);
        write(done.impact(), listed);
      }
    }
    out.flush();
  }

  private void write(ImpactReport report, int listed) {
    Lines out = new Lines(edict.out);
    switch (format) {
      case TABLE -> ImpactTable.write(report, listed, out);
      case SUMMARY -> out.line(report.headline());
      case JSON -> out.raw(Records.document(report));
      case JSONL -> out.raw(Records.line(report));
      case HTML -> out.raw(ImpactPage.html(report));
      case CSV -> {
        Listing.csv(edict, report.changed());
        if (report.changedOrders() > listed) {
          edict.err.println(
              "listed "
                  + listed
                  + " of "
                  + report.changedOrders()
                  + " changed orders; --limit N lists more");
        }
      }
    }
    out.flush();
  }
}
