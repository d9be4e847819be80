package dev.edict.tools.scenario;

import dev.edict.drl.values.DeclaredFields;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Printable;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.policy.NoRulesException;
import dev.edict.policy.RuleFiles;
import dev.edict.tools.files.BadCell;
import io.cucumber.core.gherkin.Argument;
import io.cucumber.core.gherkin.DataTableArgument;
import io.cucumber.core.gherkin.DocStringArgument;
import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import io.cucumber.datatable.DataTable;
import io.cucumber.docstring.DocString;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs scenarios through the real engine. Runs share nothing, so any thread may start one. */
public final class Scenarios {
  private final ScenarioRulebooks library;
  private final Participants participants;
  private @Nullable SourceFile participantsFile;
  private final Coverage coverage = new Coverage();
  private Consumer<Trace> tracer = trace -> {};

  /** {@code participants} are for the scenarios that give none. */
  public Scenarios(ScenarioRulebooks library, Participants participants) {
    this.library = library;
    this.participants = participants;
  }

  /**
   * Takes its participants from a file, which may use the fields that its own rules declare, and
   * those of the packs that the scripts lie in.
   */
  public static Scenarios with(
      ScenarioRulebooks library, SourceFile participants, List<FeatureFile> scripts) {
    DeclaredFields fields =
        scripts.stream()
            .collect(
                Collectors.toMap(
                    script -> String.valueOf(script.pack()),
                    script -> script,
                    (first, later) -> first))
            .values()
            .stream()
            .map(
                script ->
                    new Setup(library, script, new ScenarioParticipants(Participants.NONE, null))
                        .fields())
            .reduce(DeclaredFields.NONE, DeclaredFields::and);
    Scenarios scenarios =
        new Scenarios(library, Participants.read(participants, fields, warning -> {}));
    scenarios.participantsFile = participants;
    return scenarios;
  }

  /**
   * Runs scenario texts against rules in memory. A scenario for another venue is skipped, and one
   * that names a file fails.
   *
   * @throws InputException if a text is not Gherkin, or the rules do not load
   */
  public static Results run(RuleFiles rules, List<SourceFile> features) {
    return new Scenarios(new ScenarioRulebooks(rules, null), Participants.NONE)
        .run(features.stream().map(FeatureFile::of).toList(), (name, tags) -> true, result -> {});
  }

  /**
   * Runs the scenarios that {@code wanted} takes, by name and tags. Every file is parsed first.
   *
   * @param progress hears of each result as it comes
   */
  public Results run(
      List<FeatureFile> scripts,
      BiPredicate<String, List<String>> wanted,
      Consumer<Result> progress) {
    Problems problems = new Problems();
    Map<FeatureFile, Feature> features = new LinkedHashMap<>();
    scripts.forEach(
        script ->
            Gherkin.parse(script.source(), problems)
                .ifPresent(feature -> features.put(script, feature)));
    problems.throwIfErrors();
    List<Result> results = new ArrayList<>();
    features.forEach(
        (script, feature) -> {
          for (Pickle pickle : feature.getPickles()) {
            if (wanted.test(pickle.getName(), pickle.getTags())) {
              Result result = play(script, feature.getName().orElse(""), pickle);
              results.add(result);
              progress.accept(result);
            }
          }
        });
    return new Results(List.copyOf(results), coverage);
  }

  /** Tells what each scenario did, once it has passed. */
  public Scenarios tracing(Consumer<Trace> listener) {
    tracer = listener;
    return this;
  }

  /** The stage for one scenario of a file. */
  ScenarioVenue stage(FeatureFile script) {
    return new ScenarioVenue(
        new Setup(library, script, new ScenarioParticipants(participants, participantsFile)),
        coverage);
  }

  private Result play(FeatureFile script, String feature, Pickle pickle) {
    long startNs = System.nanoTime();
    SourceFile source = script.source();
    int line = pickle.getLocation().getLine();
    Result.Status status = Result.Status.PASSED;
    String detail = "";
    String where = "";
    try (ScenarioVenue stage = stage(script)) {
      for (Step step : pickle.getSteps()) {
        where = source.name() + ":" + step.getLine() + ": " + step.getKeyword() + step.getText();
        StepCatalogue.run(stage, step.getText(), argument(step.getArgument()));
      }
      where = source.name() + ":" + line + ": " + pickle.getName();
      stage.finish();
      tracer.accept(stage.trace());
    } catch (BrokenRules e) {
      throw e.faults;
    } catch (OtherVenue e) {
      status = Result.Status.SKIPPED;
      detail = Printable.of(String.valueOf(e.getMessage()));
    } catch (StepFailure | BadValue | BadCell | InputException | NoRulesException e) {
      status = Result.Status.FAILED;
      detail =
          Printable.of(where)
              + explain(e, source)
                  .lines()
                  .map(text -> "\n  " + Printable.of(text))
                  .collect(Collectors.joining());
    }
    return new Result(
        source.name(),
        line,
        feature,
        pickle.getName(),
        status,
        detail,
        System.nanoTime() - startNs);
  }

  private static String explain(RuntimeException failure, SourceFile source) {
    RuntimeException explained =
        failure instanceof BadValue value
            ? StepFailure.of(List.of(value.at(source.start())))
            : failure instanceof BadCell cell
                ? StepFailure.of(List.of(cell.at("", 0, 0)))
                : failure;
    return String.valueOf(explained.getMessage());
  }

  private static @Nullable Object argument(@Nullable Argument argument) {
    if (argument instanceof DataTableArgument table) {
      return DataTable.create(table.cells());
    }
    return argument instanceof DocStringArgument text ? DocString.create(text.getContent()) : null;
  }
}
