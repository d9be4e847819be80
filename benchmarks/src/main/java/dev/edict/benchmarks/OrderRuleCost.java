package dev.edict.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.edict.cli.Home;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * {@code benchmarks/order-rule}: what an order rule costs where it applies, and where it does not.
 */
@Command(
    name = "benchmarks/order-rule",
    mixinStandardHelpOptions = true,
    description =
        "The core with no order rule, with one for another product, and with one for the product that trades.")
public final class OrderRuleCost implements Callable<Integer> {
  private static final int WARM_UP_ROUNDS = 5;

  @Option(
      names = "--requests",
      paramLabel = "N",
      description = "Requests in the generated workload. Default 500,000.")
  int requests = 500_000;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Timed rounds, taken in turn; the median counts. Default 9.")
  int rounds = 9;

  public static void main(String[] args) {
    System.exit(new CommandLine(new OrderRuleCost()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    try (TempFolder scratch = new TempFolder()) {
      Workload plain =
          Generator.write(
              Generator.Shape.of("calm", requests, 20, Math.min(5_000, requests)),
              scratch.folder());
      DecodedOrders tape = plain.tape(plain.rulebook(), false);
      Map<String, EdictCore> cores = new LinkedHashMap<>();
      cores.put("no order rule", new EdictCore(tape, plain.rulebook()));
      cores.put(
          "rule for another product", new EdictCore(tape, with(plain, "size-cap").rulebook()));
      cores.put(
          "rule for this product",
          new EdictCore(tape, with(with(plain, "size-cap"), "size-cap-here").rulebook()));

      Map<String, long[]> times = new LinkedHashMap<>();
      cores.keySet().forEach(name -> times.put(name, new long[rounds]));
      List<Map.Entry<String, EdictCore>> order = new ArrayList<>(cores.entrySet());
      Random random = new Random(1);
      Set<Long> outcomes = new HashSet<>();
      for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
        // Each takes its turn at following the slow one, which leaves the caches cold.
        Collections.shuffle(order, random);
        for (Map.Entry<String, EdictCore> entry : order) {
          long elapsed = time(entry.getValue());
          outcomes.add(entry.getValue().heard);
          // The timed rounds write over the warm-up's figure.
          requireNonNull(times.get(entry.getKey()))[Math.max(0, round)] = elapsed;
        }
      }
      if (outcomes.size() != 1) {
        System.err.println(
            "the three rulebooks gave different events, so their times cannot be compared");
        return 1;
      }
      report(times, tape.size);
      return 0;
    }
  }

  private static Workload with(Workload base, String pack) {
    List<String> packs = new ArrayList<>(base.packs());
    packs.add(Home.resolve("benchmarks/packs/" + pack).toString());
    return new Workload(base.name(), base.file(), base.venue(), base.participants(), packs);
  }

  /** Collects first, so that no contender pays for another's garbage. */
  private static long time(EdictCore core) {
    core.reset();
    core.heard = 0;
    System.gc();
    long start = System.nanoTime();
    core.run();
    return System.nanoTime() - start;
  }

  private void report(Map<String, long[]> times, int size) {
    System.out.printf(Locale.ROOT, "%,d requests; median of %d rounds in one JVM%n", size, rounds);
    times.values().forEach(Arrays::sort);
    double base = (double) times.values().iterator().next()[rounds / 2];
    times.forEach(
        (name, sorted) ->
            System.out.printf(
                Locale.ROOT,
                "  %-26s %9.1f ns a request  %7.2f x%n",
                name,
                (double) sorted[rounds / 2] / size,
                sorted[rounds / 2] / base));
  }
}
