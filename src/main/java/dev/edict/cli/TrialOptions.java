package dev.edict.cli;

import dev.edict.input.InputException;
import dev.edict.tools.impact.Impact;
import dev.edict.tools.prove.Effort;
import dev.edict.tools.prove.FlowTrial;
import java.time.LocalDate;
import java.util.Map;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code edict impact --generate}. */
final class TrialOptions {
  private static final int MOST_REQUESTS = 1_000_000;

  @Option(
      names = "--generate",
      preprocessor = InPlaceOfFile.class,
      description =
          "In place of a FILE, make up flow that suits what differs, and also report each rule's firings and the cost.")
  boolean wanted;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed that flow. The default is " + Effort.SEED + ".")
  long seed = Effort.SEED;

  @Option(
      names = "--requests",
      paramLabel = "N",
      description = "Make up this many. The default is " + FlowTrial.REQUESTS + ".")
  int requests = FlowTrial.REQUESTS;

  /** Stands in for the FILE that every other replay needs, so that a second one is refused. */
  static final class InPlaceOfFile implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's own type
    public boolean preprocess(
        java.util.Stack<String> args,
        CommandSpec command,
        ArgSpec option,
        Map<String, Object> info) {
      args.push("-");
      return false;
    }
  }

  FlowTrial run(Edict edict, Impact.Side first, Impact.Side second, int listed) {
    if (requests < 1 || requests > MOST_REQUESTS) {
      throw new InputException("--requests", "it is from 1 to " + MOST_REQUESTS);
    }
    LocalDate since = ExampleOptions.since(first.rulebook().policy(), second.rulebook().policy());
    try (Progress.Meter meter = new Progress.Meter(edict.err)) {
      return FlowTrial.run(
          first, second, since, requests, listed, new Effort(seed, 0, () -> false, meter));
    }
  }
}
