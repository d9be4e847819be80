package dev.edict.benchmarks;

import dev.edict.input.InputException;
import dev.edict.policy.Rulebook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run}: Edict against its peers. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    description =
        "Edict's core against exchange-core and Parity. With no file, on three generated workloads.")
public final class Race implements Callable<Integer> {
  private static final int REQUESTS = 2_000_000;

  static final List<Generator.Shape> SHAPES =
      List.of(
          Generator.Shape.of("calm", REQUESTS, 20, 5_000),
          Generator.Shape.of("drifting", REQUESTS, 500, 5_000).drifting(2),
          Generator.Shape.of("wild", REQUESTS, 10_000, 5_000).drifting(20));

  @Parameters(
      paramLabel = "FILE",
      description = "Order files. Requests that the peers cannot run are left out for everyone.")
  List<Path> files = new ArrayList<>();

  @Mixin WorkloadOptions options = new WorkloadOptions();

  @Option(names = "--venue", paramLabel = "NAME", description = "The venue, if not the default.")
  String venue = "";

  @Option(
      names = "--forks",
      paramLabel = "N",
      description = "JVMs for each contender, taken in turn; the median counts. Default 3.")
  int forks = 3;

  @Option(
      names = "--bare-venue",
      paramLabel = "NAME",
      description = "A venue with no rules of its own, under which the core also runs.")
  String bareVenue = "";

  public static void main(String[] args) {
    System.exit(new CommandLine(new Race()).execute(args));
  }

  @Override
  public Integer call() throws IOException, RunnerException {
    try (TempFolder scratch = new TempFolder()) {
      List<Workload> workloads = new ArrayList<>();
      files.forEach(file -> workloads.add(options.of(file).under(venue)));
      for (Generator.Shape shape : files.isEmpty() ? SHAPES : List.<Generator.Shape>of()) {
        workloads.add(Generator.write(shape, scratch.folder()).under(venue));
      }
      boolean agreed = true;
      double worst = Double.MAX_VALUE;
      for (Workload workload : workloads) {
        Checked checked = check(workload);
        agreed &= checked.agreed();
        worst = Math.min(worst, race(workload, checked.requests()));
      }
      System.out.printf(Locale.ROOT, "worst ratio %.2f%n", worst);
      return agreed ? 0 : 1;
    } catch (InputException e) {
      System.err.println(e.getMessage());
      return 2;
    }
  }

  private record Checked(int requests, boolean agreed) {}

  /** Compares the contenders' trades, and measures Edict's allocation. */
  private static Checked check(Workload workload) {
    Rulebook rulebook = workload.rulebook();
    DecodedOrders tape = workload.tape(rulebook, true);
    if (tape.size == 0) {
      throw new InputException(workload.file(), "it holds no request that the peers can run");
    }
    EdictCore edict = new EdictCore(tape, rulebook);
    TradeHash ours = edict.run();
    System.out.printf(
        Locale.ROOT,
        "%s: %,d requests (%,d left out), %,d trades%n",
        workload.name(),
        tape.size,
        tape.leftOut,
        ours.count);
    boolean agreed = true;
    for (String name : List.of(ExchangeCore.NAME, Parity.NAME)) {
      Contender peer = Contender.named(name, tape, rulebook);
      peer.reset();
      TradeHash theirs = peer.run();
      boolean same = theirs.count == ours.count && theirs.hash == ours.hash;
      System.out.printf(
          Locale.ROOT,
          "  %s makes %s%n",
          name,
          same ? "the same trades" : "DIFFERENT trades: " + theirs.count);
      agreed &= same;
    }
    System.out.printf(
        Locale.ROOT, "  edict allocates %,d bytes in a warm pass%n", Allocation.ofWarmPass(edict));
    return new Checked(tape.size, agreed);
  }

  /** One line of the results. */
  private record Runner(String label, Workload workload, String contender, int forks) {}

  /** Returns Edict's throughput over exchange-core's. */
  private double race(Workload workload, int requests) throws RunnerException {
    int rounds = Math.max(1, forks);
    List<Runner> runners = new ArrayList<>();
    runners.add(new Runner(EdictCore.NAME, workload, EdictCore.NAME, rounds));
    runners.add(new Runner(ExchangeCore.NAME, workload, ExchangeCore.NAME, rounds));
    // Parity can take ten times as long as the others, and does not enter the last line.
    runners.add(new Runner(Parity.NAME, workload, Parity.NAME, 1));
    if (runsBare(workload)) {
      runners.add(
          new Runner("edict, " + bareVenue, workload.under(bareVenue), EdictCore.NAME, rounds));
    }
    double[][] passes =
        runners.stream().map(runner -> new double[runner.forks()]).toArray(double[][]::new);
    for (int fork = 0; fork < rounds; fork++) {
      for (int i = 0; i < passes.length; i++) {
        if (fork < passes[i].length) {
          passes[i][fork] =
              Matching.passNs(runners.get(i).workload(), runners.get(i).contender(), 0, true);
        }
      }
    }
    double ours = median(passes[0]);
    for (int i = 0; i < passes.length; i++) {
      double theirs = median(passes[i]);
      DoubleSummaryStatistics forked = Arrays.stream(passes[i]).summaryStatistics();
      String ratio = i == 0 ? "" : String.format(Locale.ROOT, "  ratio %.2f", theirs / ours);
      System.out.printf(
          Locale.ROOT,
          "  %-14s %7.1f ns a request (forks %.1f to %.1f)%s%n",
          runners.get(i).label(),
          theirs / requests,
          forked.getMin() / requests,
          forked.getMax() / requests,
          ratio);
    }
    return median(passes[1]) / ours;
  }

  /** A draft may set parameters that only the real venue declares. */
  private boolean runsBare(Workload workload) {
    try {
      return !bareVenue.isEmpty()
          && !workload.under(bareVenue).rulebook().policy().packs().isEmpty();
    } catch (InputException e) {
      System.out.println(
          "  its packs do not load under " + bareVenue + ", so that run is left out");
      return false;
    }
  }

  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
