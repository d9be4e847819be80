package dev.edict.live.ops;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.live.log.Documents;
import dev.edict.participants.Participants;
import dev.edict.policy.Pack;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import dev.edict.tools.impact.Impact;
import dev.edict.tools.prove.ChangeExamples;
import dev.edict.tools.prove.Effort;
import dev.edict.tools.prove.ExampleFinder;
import dev.edict.tools.prove.FlowTrial;
import dev.edict.tools.prove.MutationReport;
import dev.edict.tools.prove.MutationRun;
import dev.edict.tools.report.Records;
import dev.edict.tools.scenario.FeatureFile;
import dev.edict.tools.scenario.Scenarios;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The evidence that an approver gets beyond the author's own scenarios: examples of the change,
 * changes that those scenarios miss, and a trial on made-up flow. None of it can stop a staging.
 */
final class DraftProof {
  /** The system property that gives the seconds for all three; with 0 there are none. */
  private static final String LIMIT = "edict.proof.seconds";

  private static final int SECONDS = 20;
  private static final int TRIAL_REQUESTS = 2_000;
  private static final int MOST_LISTED = 50;

  private DraftProof() {}

  /** Runs on the caller's thread, and reads nothing of the live venue. */
  static ObjectNode of(
      Rulebook current, Rulebook next, LocalDate today, List<SourceFile> features) {
    return of(
        current, next, today, features, Duration.ofSeconds(Integer.getInteger(LIMIT, SECONDS)));
  }

  static ObjectNode of(
      Rulebook current, Rulebook next, LocalDate today, List<SourceFile> features, Duration limit) {
    ObjectNode json = Documents.object().put("seconds", limit.toSeconds());
    if (limit.isZero() || limit.isNegative()) {
      return json;
    }
    Effort effort = Effort.of(Effort.SEED, Effort.TRIES);
    // Each part may use what those before it left.
    Effort forTrial = effort.within(limit.dividedBy(5));
    Effort forExamples = effort.within(limit.multipliedBy(3).dividedBy(5));
    Effort forMutation = effort.within(limit);
    json.set("trial", part(() -> trial(current, next, today, forTrial)));
    json.set("examples", part(() -> examples(current, next, today, forExamples)));
    json.set("mutation", part(() -> mutation(current, next, features, forMutation)));
    return json;
  }

  private static ObjectNode part(Supplier<ObjectNode> work) {
    try {
      return work.get();
    } catch (InputException e) {
      return Documents.object().put("summary", e.problems().get(0).message());
    }
  }

  private static ObjectNode trial(Rulebook current, Rulebook next, LocalDate today, Effort effort) {
    FlowTrial done =
        FlowTrial.run(
            new Impact.Side("in force", current, null),
            new Impact.Side("staged", next, null),
            today,
            TRIAL_REQUESTS,
            0,
            effort);
    return ((ObjectNode) Records.tree(done.trial())).put("summary", done.impact().headline());
  }

  private static ObjectNode examples(
      Rulebook current, Rulebook next, LocalDate today, Effort effort) {
    ChangeExamples examples = ExampleFinder.ofDraft(current, next, today, any -> true, effort);
    ObjectNode json =
        Documents.object().put("summary", examples.summary()).put("feature", examples.feature());
    return json.set(
        "unshown",
        Documents.strings(examples.unshown().stream().map(ChangeExamples.Example::title).toList()));
  }

  private static ObjectNode mutation(
      Rulebook current, Rulebook next, List<SourceFile> features, Effort effort) {
    Set<String> standing =
        current.policy().packs().stream().map(Pack::digest).collect(Collectors.toSet());
    RuleFiles files = next.policy().files();
    List<FeatureFile> scenarios = features.stream().map(FeatureFile::of).toList();
    List<MutationRun.Task> tasks =
        next.policy().packs().stream()
            .filter(pack -> !standing.contains(pack.digest()))
            .map(pack -> new MutationRun.Task(pack.files(), List.of(files), files, scenarios))
            .toList();
    MutationReport report =
        MutationRun.run(tasks, books -> new Scenarios(books, Participants.NONE), effort);
    ObjectNode json = ((ObjectNode) Records.tree(report)).put("summary", report.summary());
    return json.set(
        "survivors", Records.tree(report.survivors().stream().limit(MOST_LISTED).toList()));
  }
}
