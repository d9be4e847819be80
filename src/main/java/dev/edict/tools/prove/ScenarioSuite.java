package dev.edict.tools.prove;

import dev.edict.tools.scenario.FeatureFile;
import dev.edict.tools.scenario.Result;
import dev.edict.tools.scenario.Results;
import dev.edict.tools.scenario.ScenarioRulebooks;
import dev.edict.tools.scenario.Scenarios;
import dev.edict.tools.scenario.Trace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** The scenarios that run on one venue's rules, to be run against change after change. */
final class ScenarioSuite {
  /** Stops a run at its first failure. */
  private static final class Caught extends RuntimeException {
    private static final long serialVersionUID = 1;

    Caught() {
      super(null, null, false, false);
    }
  }

  /** A file, and the names of those of its scenarios that count. */
  private record Part(FeatureFile file, Set<String> names) {}

  final Variant original;

  /** What those that count did. */
  final List<Script> precedents = new ArrayList<>();

  private final Function<ScenarioRulebooks, Scenarios> runner;

  /** The one that last caught a change comes first, since the next change is near it. */
  private final List<Part> parts = new ArrayList<>();

  ScenarioSuite(Variant original, Function<ScenarioRulebooks, Scenarios> runner) {
    this.original = original;
    this.runner = runner;
  }

  /**
   * Adds those of a file's scenarios that pass here, and returns the names of those that are for
   * another venue.
   *
   * @param control the same rules from other text, so that a scenario that reads the pack's files
   *     for itself is not taken to catch every change
   */
  Set<String> add(FeatureFile file, Predicate<String> wanted, Variant control) {
    FeatureFile alone = new FeatureFile(file.source(), file.folder(), null);
    Set<String> passed = new HashSet<>();
    Set<String> failed = new HashSet<>();
    Set<String> skipped = new HashSet<>();
    Consumer<Trace> keep =
        trace ->
            Optional.ofNullable(Precedents.of(trace, original.calendar()))
                .ifPresent(precedents::add);
    for (Result result : run(scenarios(control).tracing(keep), alone, wanted, one -> {}).all()) {
      (result.status() == Result.Status.PASSED
              ? passed
              : result.status() == Result.Status.FAILED ? failed : skipped)
          .add(result.name());
    }
    passed.removeAll(failed);
    if (!passed.isEmpty()) {
      parts.add(new Part(alone, passed));
    }
    return skipped;
  }

  boolean catches(Variant changed) {
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      try {
        run(
            scenarios(changed),
            part.file,
            part.names::contains,
            result -> {
              if (result.status() == Result.Status.FAILED) {
                throw new Caught();
              }
            });
      } catch (Caught caught) {
        parts.add(0, parts.remove(i));
        return true;
      }
    }
    return false;
  }

  private Scenarios scenarios(Variant rules) {
    return runner.apply(new ScenarioRulebooks(rules.rulebook));
  }

  private static Results run(
      Scenarios scenarios, FeatureFile file, Predicate<String> wanted, Consumer<Result> each) {
    return scenarios.run(List.of(file), (name, tags) -> wanted.test(name), each);
  }
}
