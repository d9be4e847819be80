package dev.edict.benchmarks;

import dev.edict.cli.Home;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmarks/start-up}: the whole of a small replay, through the launcher. */
@Command(
    name = "benchmarks/start-up",
    mixinStandardHelpOptions = true,
    description =
        "A small replay with an empty rule cache, with a full one, and after a change to YAML alone.")
public final class StartUp implements Callable<Integer> {
  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Runs of each, taken in turn; the median counts. Default 7.")
  int rounds = 7;

  public static void main(String[] args) {
    System.exit(new CommandLine(new StartUp()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (TempFolder scratch = new TempFolder()) {
      // Untimed: the launcher may have to build, and to record its classes.
      replay(scratch.folder().resolve("first"));
      long[] cold = new long[rounds];
      long[] cached = new long[rounds];
      long[] edited = new long[rounds];
      for (int round = 0; round < rounds; round++) {
        Path cache = scratch.folder().resolve("cache-" + round);
        cold[round] = replay(cache);
        cached[round] = replay(cache);
        edited[round] =
            replay(cache, "--pack", Home.resolve("benchmarks/packs/product").toString());
      }
      System.out.printf(Locale.ROOT, "Whole commands; median of %d runs%n", rounds);
      print("empty cache", cold, cold);
      print("rules cached", cached, cold);
      print("cached, with new YAML", edited, cold);
      return 0;
    }
  }

  private static long replay(Path cache, String... options)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Home.resolve("edict").toAbsolutePath().toString(),
                "replay",
                Home.resolve("examples/2014-reasonability.csv").toString()));
    command.addAll(List.of(options));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("EDICT_CACHE", cache.toString());
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException("this failed: " + String.join(" ", command));
    }
    return System.nanoTime() - start;
  }

  private static void print(String name, long[] times, long[] cold) {
    System.out.printf(
        Locale.ROOT,
        "  %-22s %6.2f s  %5.2f x%n",
        name,
        median(times) / 1e9,
        median(times) / median(cold));
  }

  private static double median(long[] times) {
    return (double) Arrays.stream(times).sorted().toArray()[times.length / 2];
  }
}
