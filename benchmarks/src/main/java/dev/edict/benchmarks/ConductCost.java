package dev.edict.benchmarks;

import dev.edict.input.InputException;
import dev.edict.policy.Rulebook;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Summary;
import dev.edict.venue.Venue;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/conduct}: what the conduct rules cost in time, and what they remember. */
@Command(
    name = "benchmarks/conduct",
    mixinStandardHelpOptions = true,
    description =
        "A replay with conduct on against one with it off, then conduct's memory at ten times the length. With no file, on three generated workloads.")
public final class ConductCost implements Callable<Integer> {
  private static final int LONGER = 10;

  @Parameters(paramLabel = "FILE", description = "Order files.")
  List<Path> files = new ArrayList<>();

  @Mixin WorkloadOptions options = new WorkloadOptions();

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Timed replays of each kind, taken in turn; the median counts. Default 3.")
  int rounds = 3;

  @Option(
      names = "--requests",
      paramLabel = "N",
      description = "The length of a generated workload. Default 2000000.")
  int requests = 2_000_000;

  public static void main(String[] args) {
    System.exit(new CommandLine(new ConductCost()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    try (TempFolder scratch = new TempFolder()) {
      double worst = 0;
      for (Path file : files) {
        worst = Math.max(worst, compare(options.of(file)));
      }
      for (Generator.Shape shape : files.isEmpty() ? Race.SHAPES : List.<Generator.Shape>of()) {
        worst = Math.max(worst, compare(Generator.write(shape.sized(requests), scratch.folder())));
      }
      memory();
      System.out.printf(Locale.ROOT, "worst ratio %.3f%n", worst);
      return 0;
    } catch (InputException e) {
      System.err.println(e.getMessage());
      return 2;
    }
  }

  /** Returns the time with conduct over the time without. The first round only warms up. */
  private double compare(Workload workload) {
    Rulebook rulebook = workload.rulebook();
    double[][] nanos = new double[2][Math.max(1, rounds)];
    for (int round = -1; round < nanos[0].length; round++) {
      for (int turn = 0; turn < 2; turn++) {
        int on = (round + turn) & 1;
        nanos[on][Math.max(0, round)] = (double) replayNs(workload, rulebook, on == 1);
      }
    }
    double with = Race.median(nanos[1]);
    double without = Race.median(nanos[0]);
    System.out.printf(
        Locale.ROOT,
        "%s: %.0f ms with conduct, %.0f ms without, ratio %.3f%n",
        workload.name(),
        with / 1e6,
        without / 1e6,
        with / without);
    return with / without;
  }

  /** As {@code replay --format summary}, the format that does least to hide conduct's share. */
  private static long replayNs(Workload workload, Rulebook rulebook, boolean conduct) {
    Summary summary = new Summary(new Lines(OutputStream.nullOutputStream()));
    try (Venue venue =
        Venue.under(rulebook).participants(workload.known()).conduct(conduct).open(summary)) {
      long startNs = System.nanoTime();
      workload.read(rulebook, venue);
      venue.finish();
      summary.finish();
      return System.nanoTime() - startNs;
    }
  }

  private void memory() {
    try (ArrangedFlow flow = new ArrangedFlow()) {
      ArrangedFlow.Held usual = flow.runTo(requests);
      ArrangedFlow.Held longer = flow.runTo((long) LONGER * requests);
      for (ArrangedFlow.Held held : List.of(usual, longer)) {
        System.out.printf(
            Locale.ROOT,
            "arranged flow: %,d requests, %,d findings; conduct remembers at most %,d orders and crosses; live heap %.1f MB%n",
            held.requests(),
            held.findings(),
            held.mostRemembered(),
            (double) held.heapBytes() / 1e6);
      }
      System.out.printf(
          Locale.ROOT,
          "at %d times the length: remembered ratio %.2f, heap ratio %.2f%n",
          LONGER,
          (double) longer.mostRemembered() / (double) usual.mostRemembered(),
          (double) longer.heapBytes() / (double) usual.heapBytes());
    }
  }
}
