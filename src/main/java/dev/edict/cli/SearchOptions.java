package dev.edict.cli;

import dev.edict.input.InputException;
import dev.edict.tools.prove.Effort;
import picocli.CommandLine.Option;

/** The options that bound a search for scenarios. */
final class SearchOptions {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed the search. The default is " + Effort.SEED + ".")
  long seed = Effort.SEED;

  @Option(
      names = "--tries",
      paramLabel = "N",
      description =
          "Try this many sequences of requests for each scenario that is sought. The default is "
              + Effort.TRIES
              + ".")
  int tries = Effort.TRIES;

  Effort effort(Progress.Meter meter) {
    if (tries < 0) {
      throw new InputException("--tries", "it cannot be below zero");
    }
    return new Effort(seed, tries, () -> false, meter);
  }
}
