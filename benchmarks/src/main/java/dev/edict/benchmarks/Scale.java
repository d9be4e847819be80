package dev.edict.benchmarks;

import dev.edict.core.Request;
import dev.edict.input.InputException;
import dev.edict.policy.Rulebook;
import dev.edict.register.RegisterRequest;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Summary;
import dev.edict.venue.RequestSink;
import dev.edict.venue.Venue;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmarks/scale}: time against rows, and memory against live orders. */
@Command(
    name = "benchmarks/scale",
    mixinStandardHelpOptions = true,
    description =
        "Replays generated files under a 256 MB heap. They take about 65 bytes of temporary disk a row.")
public final class Scale implements Callable<Integer> {
  private static final int PARTS = 10;
  private static final int FEW_LIVE = 10_000;

  @Option(
      names = "--rows",
      paramLabel = "N",
      description = "Rows in the long file. Default 20000000.")
  int rows = 20_000_000;

  @Option(names = "--live", paramLabel = "N", description = "The most live orders. Default 400000.")
  int live = 400_000;

  /** A tenth of a file: the time that its rows took, and the heap in use at its end. */
  private record Part(double nanosARow, double megabytes) {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Scale()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    if (rows < 10 * FEW_LIVE || live < 4) {
      System.err.println("give at least " + 10 * FEW_LIVE + " rows and 4 live orders");
      return 2;
    }
    System.out.printf(Locale.ROOT, "heap of %d MB%n%n", Runtime.getRuntime().maxMemory() >> 20);
    try {
      List<Part> parts = run(rows, FEW_LIVE);
      System.out.println("        rows  ns a row  heap MB");
      for (int i = 0; i < parts.size(); i++) {
        Part part = parts.get(i);
        System.out.printf(
            Locale.ROOT,
            "%,12d %9.1f %8.1f%n",
            (i + 1L) * (rows / PARTS),
            part.nanosARow(),
            part.megabytes());
      }
      // The first tenth warms the JVM up.
      Part early = parts.get(1);
      Part last = parts.get(PARTS - 1);
      System.out.printf(
          Locale.ROOT,
          "last tenth over second: time ratio %.2f, heap ratio %.2f%n%n live orders  heap MB  bytes for each more%n",
          last.nanosARow() / early.nanosARow(),
          last.megabytes() / early.megabytes());
      double before = 0;
      for (int quarters = 1; quarters <= 4; quarters++) {
        int count = live / 4 * quarters;
        double megabytes =
            run(live * PARTS / (PARTS - 1) + PARTS, count).get(PARTS - 1).megabytes();
        String each =
            quarters == 1 ? "" : Long.toString(Math.round((megabytes - before) * (1 << 22) / live));
        System.out.printf(Locale.ROOT, "%,12d %8.1f %20s%n", count, megabytes, each);
        before = megabytes;
      }
      return 0;
    } catch (InputException e) {
      System.err.println(e.getMessage());
      return 2;
    }
  }

  private static List<Part> run(int rows, int resting) throws IOException {
    try (TempFolder scratch = new TempFolder()) {
      Workload workload =
          Generator.write(Generator.Shape.of("scale", rows, 500, resting), scratch.folder());
      Rulebook rulebook = workload.rulebook();
      Summary summary = new Summary(new Lines(OutputStream.nullOutputStream()));
      try (Venue venue = Venue.under(rulebook).participants(workload.known()).open(summary)) {
        Meter meter = new Meter(venue, rows / PARTS);
        workload.read(rulebook, meter);
        return meter.parts;
      }
    }
  }

  /** Passes requests on, and takes a reading after each part. */
  private static final class Meter implements RequestSink {
    private final Venue venue;
    private final int rowsAPart;
    private final List<Part> parts = new ArrayList<>();
    private int count;
    private long startNs = System.nanoTime();

    Meter(Venue venue, int rowsAPart) {
      this.venue = venue;
      this.rowsAPart = rowsAPart;
    }

    @Override
    public void submit(Request request) {
      venue.submit(request);
      if (++count == rowsAPart) {
        double nanos = (double) (System.nanoTime() - startNs);
        System.gc();
        double bytes = (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        parts.add(new Part(nanos / count, bytes / (1 << 20)));
        count = 0;
        startNs = System.nanoTime();
      }
    }

    @Override
    public void submit(RegisterRequest request) {
      venue.submit(request);
    }
  }
}
