package dev.edict.benchmarks.live;

import dev.edict.cli.Edict;
import dev.edict.live.node.DataFolder;
import dev.edict.live.ops.ApiClient;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.ConcurrentHistogram;
import org.HdrHistogram.Histogram;
import quickfix.ConfigError;
import quickfix.Message;

/**
 * FIX round trips to {@code edict serve}, with its log synced, beside the same with no record and
 * an acceptor that only acknowledges. Each is a process of its own, and the same client drives each
 * in turn. Requests are a new order and its cancel, alternately, so each gets one report.
 */
public final class RoundTrips implements AutoCloseable {
  private static final String LOGIN = "trader-1";
  private static final String OTHER_LOGIN = "trader-2";
  private static final int WINDOW = 2_000;
  private static final int TURNS = 3;

  private final String name;
  private final Initiator client;
  private final Semaphore window = new Semaphore(WINDOW);
  private final long[] dueNs = new long[WINDOW];
  private final Histogram micros = new ConcurrentHistogram(3);
  private final Histogram atRate = new Histogram(3);
  private final List<Double> rates = new ArrayList<>();
  private volatile String refusal = "";
  private long sent;
  private Wait settle = () -> {};

  private interface Wait {
    void run() throws InterruptedException;
  }

  private RoundTrips(String name, String login, String password, int port)
      throws ConfigError, InterruptedException {
    this.name = name;
    client =
        new Initiator(
            login,
            password,
            List.of(new InetSocketAddress(InetAddress.getLoopbackAddress(), port)),
            false,
            this::hear);
    client.start();
    Child.await("a Logon from " + name, client::isLoggedOn);
  }

  /** Takes the seconds that each measurement lasts, and the fixed rate. */
  public static void main(String[] args) throws Exception {
    double seconds = args.length > 0 ? Double.parseDouble(args[0]) : 3;
    int rate = args.length > 1 ? Integer.parseInt(args[1]) : 1_000;
    // Beside the build, so that the log is synced to a real disk even where temporary files are
    // not.
    Path folder =
        Files.createTempDirectory(
            Path.of(System.getProperty("edict.home", ""), "benchmarks", "target"), "fix-");
    int[] ports = freePorts();
    try (Child venue = serve(folder, "edict", List.of(), ports[0]);
        Child bare =
            serve(folder, "bare", List.of(ChangedBuild.NO_RECORD.compile(folder)), ports[2]);
        Child yardstick =
            new Child(
                Acknowledger.class,
                List.of(),
                List.of("" + ports[1], "yardstick"),
                folder.resolve("yardstick.out"))) {
      Path token = folder.resolve("edict/tokens/" + LOGIN);
      Path bareToken = folder.resolve("bare/tokens/" + OTHER_LOGIN);
      Child.await(
          "all three to start",
          () ->
              Files.exists(token)
                  && Files.exists(bareToken)
                  && venue.isAlive()
                  && bare.isAlive()
                  && yardstick.isAlive());
      try (RoundTrips edict =
              new RoundTrips("Edict", LOGIN, Files.readString(token).strip(), ports[0]);
          RoundTrips unrecorded =
              new RoundTrips(
                  "With no record", OTHER_LOGIN, Files.readString(bareToken).strip(), ports[2]);
          RoundTrips plain = new RoundTrips("Acknowledge only", "yardstick", "none", ports[1])) {
        ApiClient api =
            new ApiClient(
                Files.readString(folder.resolve("edict/address")),
                Files.readString(token).strip(),
                null);
        // A turn ends only once its record is written, so none of that work falls on the next.
        edict.settle =
            () ->
                Child.await(
                    "the record",
                    () ->
                        !api.get("/api/record/events?date=1970-01-01").path("behind").asBoolean());
        compare(edict, unrecorded, plain, folder.resolve("syncs"), seconds, rate);
      }
    }
    DataFolder.deleteTree(folder);
  }

  private static Child serve(Path folder, String name, List<Path> classes, int port)
      throws IOException {
    List<String> arguments =
        List.of(
            "serve",
            "--data=" + folder.resolve(name),
            "--http-port=0",
            "--fix-port=" + port,
            "--fix-rate=10000000");
    return new Child(
        List.of(), classes, Edict.class, List.of(), arguments, folder.resolve(name + ".out"));
  }

  private static void compare(
      RoundTrips edict,
      RoundTrips unrecorded,
      RoundTrips plain,
      Path disk,
      double seconds,
      int rate)
      throws InterruptedException, IOException {
    List<RoundTrips> all = List.of(edict, unrecorded, plain);
    for (RoundTrips one : all) {
      one.drive(3 * seconds, 0);
    }
    for (int turn = 0; turn < TURNS; turn++) {
      for (RoundTrips one : all) {
        one.rates.add(one.drive(seconds, 0));
      }
    }
    // Requests that come one at a time take other paths, which the JVM must first compile.
    for (RoundTrips one : all) {
      one.drive(3 * seconds, rate);
    }
    Histogram syncs = new Histogram(3);
    for (int turn = 0; turn < TURNS; turn++) {
      for (RoundTrips one : all) {
        one.drive(seconds / 3, rate);
        one.drive(seconds, rate);
        one.atRate.add(one.micros);
      }
      DiskSyncs.time(disk, seconds, rate, syncs);
    }
    System.out.printf(
        Locale.ROOT, "%-18s %12s   round trip in ms at %,d a second%n", "", "most a second", rate);
    System.out.printf(
        Locale.ROOT,
        "%-18s %13s %8s %8s %8s %8s %8s%n",
        "",
        "",
        "50%",
        "90%",
        "99%",
        "99.9%",
        "max");
    for (RoundTrips one : all) {
      print(one.name, String.format(Locale.ROOT, "%,.0f", one.most()), one.atRate);
    }
    print("The disk's sync", "", syncs);
    for (double percentile : List.of(99.0, 99.9)) {
      double ours = (double) edict.atRate.getValueAtPercentile(percentile);
      System.out.printf(
          Locale.ROOT,
          "At %s%%, Edict takes %.1f times as long as acknowledging only, and %.1f times the disk's sync.%n",
          percentile,
          ours / plain.atRate.getValueAtPercentile(percentile),
          ours / syncs.getValueAtPercentile(percentile));
    }
    System.out.printf(
        Locale.ROOT,
        "Edict sustains %.2f times the rate of the acceptor that only acknowledges.%n",
        edict.most() / plain.most());
    System.out.printf(
        Locale.ROOT,
        "Writing the record costs %.0f%% of the rate.%n",
        100 * (1 - edict.most() / unrecorded.most()));
  }

  private static void print(String name, String most, Histogram micros) {
    System.out.printf(Locale.ROOT, "%-18s %13s", name, most);
    for (double percentile : List.of(50.0, 90.0, 99.0, 99.9, 100.0)) {
      System.out.printf(Locale.ROOT, " %8.2f", micros.getValueAtPercentile(percentile) / 1e3);
    }
    System.out.println();
  }

  /**
   * Returns the requests answered in a second. With a rate of 0 it sends as fast as the window
   * allows. Otherwise a round trip runs from when its request was due, so a stall counts in full.
   */
  private double drive(double seconds, int rate) throws InterruptedException {
    micros.reset();
    long startNs = System.nanoTime();
    long count = 0;
    for (; System.nanoTime() - startNs < seconds * 1e9; count++) {
      long due = rate == 0 ? System.nanoTime() : startNs + count * 1_000_000_000L / rate;
      while (System.nanoTime() < due) {
        LockSupport.parkNanos(due - System.nanoTime());
      }
      take(1);
      dueNs[(int) (sent % WINDOW)] = due;
      client.send(request(sent++));
    }
    take(WINDOW);
    window.release(WINDOW);
    settle.run();
    return count * 1e9 / (System.nanoTime() - startNs);
  }

  private void take(int places) throws InterruptedException {
    if (!window.tryAcquire(places, 1, TimeUnit.MINUTES) || !refusal.isEmpty()) {
      throw new IllegalStateException(
          name + " stopped answering, or refused a request: " + refusal);
    }
  }

  static Message request(long id) {
    return id % 2 == 0
        ? Initiator.message(
            "D",
            11,
            id,
            55,
            FixTrader.SYMBOL,
            54,
            1,
            40,
            2,
            59,
            1,
            38,
            1,
            44,
            "26." + (10 + id % 80))
        : Initiator.message("F", 11, id, 41, id - 1, 55, FixTrader.SYMBOL, 54, 1);
  }

  private void hear(Message report) {
    if (!Set.of("0", "4").contains(Initiator.field(report, 150))) {
      refusal = report.toString();
    }
    long id = Long.parseLong(Initiator.field(report, 11));
    micros.recordValue((System.nanoTime() - dueNs[(int) (id % WINDOW)]) / 1_000);
    window.release();
  }

  /** The median of the turns. */
  private double most() {
    return rates.stream().sorted().toList().get(rates.size() / 2);
  }

  private static int[] freePorts() throws IOException {
    try (ServerSocket one = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket third = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return new int[] {one.getLocalPort(), other.getLocalPort(), third.getLocalPort()};
    }
  }

  @Override
  public void close() {
    client.close();
  }
}
