package dev.edict.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** What a benchmark's order files run under. */
final class WorkloadOptions {
  @Option(names = "--pack", paramLabel = "DIR", description = "Add a draft pack. Repeatable.")
  List<String> packs = new ArrayList<>();

  @Option(
      names = "--participants",
      paramLabel = "FILE",
      description = "Companies, traders and accounts.")
  String participants = "";

  Workload of(Path file) {
    return new Workload(file.getFileName().toString(), file.toString(), "", participants, packs);
  }
}
