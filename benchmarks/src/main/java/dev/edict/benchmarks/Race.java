package dev.edict.benchmarks;

import dev.edict.input.InputException;
import dev.edict.policy.Rulebook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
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
        "Edict, through its public API, against exchange-core and Parity. With no file, on three generated workloads.")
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
      description = "JVMs for each line; the median counts. Default 3.")
  int forks = 3;

  @Option(
      names = "--bare-venue",
      paramLabel = "NAME",
      description = "A venue with no rules of its own, under which Edict also runs.")
  String bareVenue = "";

  private final Map<String, Double> worst = new LinkedHashMap<>();

  public static void main(String[] args) {
    System.exit(new CommandLine(new Race()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    try (TempFolder scratch = new TempFolder()) {
      List<Workload> workloads = new ArrayList<>();
      files.forEach(file -> workloads.add(options.of(file).under(venue)));
      for (Generator.Shape shape : files.isEmpty() ? SHAPES : List.<Generator.Shape>of()) {
        workloads.add(Generator.write(shape, scratch.folder()).under(venue));
      }
      boolean agreed = true;
      for (Workload workload : workloads) {
        agreed &= check(workload);
        race("reused events, numeric ids", workload, EdictVenue.Use.REUSED);
        race(
            "the same, under an order rule",
            workload.with(OrderRuleCost.COVERING),
            EdictVenue.Use.REUSED);
        race("immutable events, text ids", workload, EdictVenue.Use.IMMUTABLE);
        if (!bareVenue.isEmpty()) {
          race(
              "reused events, under " + bareVenue,
              workload.under(bareVenue),
              EdictVenue.Use.REUSED);
        }
      }
      worst.forEach(
          (label, ratio) ->
              System.out.printf(Locale.ROOT, "worst ratio %.2f with %s%n", ratio, label));
      return agreed ? 0 : 1;
    } catch (InputException e) {
      System.err.println(e.getMessage());
      return 2;
    }
  }

  /** Returns whether all make the same trades. */
  private static boolean check(Workload workload) {
    Rulebook rulebook = workload.rulebook();
    DecodedOrders tape = workload.tape(rulebook, true);
    if (tape.size == 0) {
      throw new InputException(workload.file(), "it holds no request that the peers can run");
    }
    EdictVenue edict = new EdictVenue(tape, workload.latest(rulebook), EdictVenue.Use.REUSED);
    TradeHash ours = edict.run();
    System.out.printf(
        Locale.ROOT,
        "%s: %,d requests (%,d left out), %,d trades%n",
        workload.name(),
        tape.size,
        tape.leftOut,
        ours.count);
    Map<String, Contender> others = new LinkedHashMap<>();
    others.put(ExchangeCore.NAME, new ExchangeCore(tape));
    others.put(Parity.NAME, new Parity(tape));
    others.put(
        "edict with immutable events",
        new EdictVenue(tape, workload.latest(rulebook), EdictVenue.Use.IMMUTABLE));
    Workload covered = workload.with(OrderRuleCost.COVERING);
    others.put(
        "edict under an order rule",
        new EdictVenue(tape, covered.latest(covered.rulebook()), EdictVenue.Use.REUSED));
    boolean agreed = true;
    for (Map.Entry<String, Contender> other : others.entrySet()) {
      other.getValue().reset();
      TradeHash theirs = other.getValue().run();
      if (theirs.count != ours.count || theirs.hash != ours.hash) {
        System.out.printf(
            Locale.ROOT, "  %s makes DIFFERENT trades: %,d%n", other.getKey(), theirs.count);
        agreed = false;
      }
    }
    // Parity can take ten times as long as the others, so it has one pass.
    System.out.printf(
        Locale.ROOT,
        "  %s; Parity takes %.0f ns a request; with reused events Edict allocates %.3f bytes a request once warm%n",
        agreed ? "all make the same trades" : "the times cannot be compared",
        Turns.passNs(new Parity(tape)) / tape.size,
        edict.bytesWhenWarm());
    return agreed;
  }

  private void race(String label, Workload workload, EdictVenue.Use use) throws IOException {
    List<Turns> heats = new ArrayList<>();
    while (heats.size() < Math.max(1, forks)) {
      heats.add(Heat.run(workload, use));
    }
    heats.sort(Comparator.comparingDouble(Turns::ratio));
    Turns middle = heats.get((heats.size() - 1) / 2);
    System.out.printf(
        Locale.ROOT,
        "  %-30s %6.1f ns a request, exchange-core %6.1f  ratio %.2f (forks %.2f to %.2f)%n",
        label,
        middle.firstNs(),
        middle.secondNs(),
        middle.ratio(),
        heats.get(0).ratio(),
        heats.get(heats.size() - 1).ratio());
    worst.merge(label, middle.ratio(), Math::min);
  }

  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
