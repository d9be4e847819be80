package dev.edict.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.edict.cli.Edict;
import dev.edict.input.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/replay}: a whole replay against parsing alone. */
@Command(
    name = "benchmarks/replay",
    mixinStandardHelpOptions = true,
    description =
        "`edict replay` against a loop that only parses the same CSV. With no file, on a generated one.")
public final class Replay implements Callable<Integer> {
  private interface Pass {
    void run() throws IOException;
  }

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "An order file of plain CSV.")
  @Nullable Path file;

  @Mixin WorkloadOptions options = new WorkloadOptions();

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description =
          "Passes of each kind, taken in turn after one to warm up; the median counts. Default 5.")
  int rounds = 5;

  private long rows;

  public static void main(String[] args) {
    System.exit(new CommandLine(new Replay()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    try (TempFolder scratch = new TempFolder()) {
      Workload workload =
          file == null ? Generator.write(Race.SHAPES.get(1), scratch.folder()) : options.of(file);
      Path orders = Path.of(workload.file());
      Path opening = scratch.folder().resolve("opening.csv");
      try (Stream<String> lines = Files.lines(orders)) {
        Files.write(opening, lines.limit(2).toList());
      }
      List<Pass> passes =
          List.of(
              () -> parse(orders),
              () -> run(workload, "replay", orders, "--format", "summary"),
              () -> run(workload, "replay", orders, "--format", "jsonl"),
              () -> run(workload, "replay", opening, "--format", "summary"),
              () -> run(workload, "replay", orders, "--format", "table"),
              () ->
                  run(
                      workload,
                      "impact",
                      orders,
                      "--then-pack",
                      OrderRuleCost.COVERING.toString()));
      double[][] elapsed = new double[passes.size()][Math.max(1, rounds)];
      double[][] cpu = new double[passes.size()][Math.max(1, rounds)];
      for (int round = -1; round < elapsed[0].length; round++) {
        for (int i = 0; i < passes.size(); i++) {
          System.gc();
          long cpuStart = cpuNs();
          long start = System.nanoTime();
          passes.get(i).run();
          elapsed[i][Math.max(0, round)] = (double) (System.nanoTime() - start);
          cpu[i][Math.max(0, round)] = (double) (cpuNs() - cpuStart);
        }
      }
      System.out.printf(Locale.ROOT, "%s: %,d rows%n", workload.name(), rows);
      print("elapsed time", elapsed);
      print("CPU time of all threads (a replay parses on a second one)", cpu);
      return 0;
    } catch (InputException e) {
      System.err.println(e.getMessage());
      return 2;
    } catch (IOException e) {
      System.err.println(InputException.unreadable(String.valueOf(file), e).getMessage());
      return 2;
    }
  }

  private void print(String title, double[][] times) {
    double startUp = Race.median(times[3]);
    double parse = Race.median(times[0]);
    double summary = Race.median(times[1]) - startUp;

    System.out.printf(Locale.ROOT, "%s%n  parse only %7.1f ns a row%n", title, parse / rows);
    System.out.printf(
        Locale.ROOT,
        "  summary    %7.1f ns a row  ratio to parsing %.2f%n",
        summary / rows,
        summary / parse);
    for (int pass : new int[] {2, 4, 5}) {
      double time = Race.median(times[pass]) - startUp;
      System.out.printf(
          Locale.ROOT,
          "  %-10s %7.1f ns a row  ratio to summary %.2f%n",
          pass == 2 ? "jsonl" : pass == 4 ? "table" : "impact",
          time / rows,
          time / summary);
    }
  }

  private static long cpuNs() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
  }

  /** The library's ordinary use: a record of strings for each row. */
  private void parse(Path orders) throws IOException {
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(orders)) {
      for (CsvRecord record : csv) {
        rows = record.getStartingLineNumber() - 1;
      }
    }
  }

  /** The whole command, in this process, with its results thrown away. */
  private static void run(Workload workload, String command, Path orders, String... more) {
    List<String> args = new ArrayList<>(List.of(command, orders.toString()));
    args.addAll(List.of(more));
    workload.packs().forEach(pack -> args.addAll(List.of("--pack", pack)));
    if (!workload.participants().isEmpty()) {
      args.addAll(List.of("--participants", workload.participants()));
    }
    if (Edict.run(
            args.toArray(String[]::new), System.in, OutputStream.nullOutputStream(), System.err)
        != 0) {
      throw new InputException(workload.file(), command + " failed");
    }
  }
}
