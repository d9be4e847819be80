package dev.edict.benchmarks.live;

import dev.edict.live.log.Command;
import dev.edict.live.node.DataFolder;
import dev.edict.live.node.Node;
import dev.edict.live.ops.ApiClient;
import dev.edict.live.server.Server;
import dev.edict.live.server.Settings;
import dev.edict.policy.RuleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.TimeUnit;

/** A lone node in this process, filled through its log and asked over HTTP. */
final class LocalVenue implements AutoCloseable {
  static final LocalDate FIRST_DATE = LocalDate.of(2025, 9, 3);

  final Path data;
  private Server server;

  LocalVenue() throws IOException {
    // Beside the build, so that it is on a real disk even where temporary files are not.
    data = Files.createTempDirectory(Child.inCheckout("benchmarks/target"), "venue-");
    server = start();
  }

  /** The one number that a command line may give. Exits with status 2 on anything else. */
  static int size(String usage, int usual, String... args) {
    if (args.length > 1 || (args.length == 1 && !args[0].matches("[1-9]\\d{2,8}"))) {
      System.err.println("usage: benchmarks/" + usage + ", a number from 100");
      System.exit(2);
    }
    return args.length == 0 ? usual : Integer.parseInt(args[0]);
  }

  private Server start() {
    Settings settings =
        new Settings(data, () -> RuleFiles.read(Child.inCheckout("policies"), null));
    settings.clock = FIRST_DATE + "T09:00:00";
    return new Server(settings).awaitOpen();
  }

  /** Returns the seconds from the start until it takes orders. */
  double restart() {
    server.close();
    long startNs = System.nanoTime();
    server = start();
    return FaultRun.seconds(startNs);
  }

  Node node() {
    return server.node();
  }

  ApiClient operator() throws IOException {
    return new ApiClient(
        server.url(), Files.readString(data.resolve("tokens/operator")).strip(), null);
  }

  /** Sends a row, as names and values in turn, and does not wait for it. */
  void send(String trader, Object... cells) {
    node().queue(Command.of(Command.Kind.REQUEST, trader, cells));
    node().flush();
  }

  void order(String trader, String id, String instrument, String side, String price, String tif) {
    send(
        trader,
        "action",
        "new",
        "id",
        id,
        "instrument",
        instrument,
        "side",
        side,
        "quantity",
        1,
        "price",
        price,
        "tif",
        tif);
  }

  /** Waits until all that was sent is applied and recorded. */
  void settle() {
    node().call(Command.of(Command.Kind.HELLO, ""));
    if (!node().record().writer().catchUp(TimeUnit.MINUTES.toMillis(10))) {
      throw new IllegalStateException("the record did not catch up");
    }
  }

  /** Moves the clock to the morning of the next trade date. */
  void turn() {
    long timeNs =
        node().read(state -> state.market().calendar().endOf(state.market().tradeDate()))
            + TimeUnit.HOURS.toNanos(15);
    node().call(Command.of(Command.Kind.SET_CLOCK, "operator", "time", timeNs));
  }

  @Override
  public void close() throws IOException {
    server.close();
    DataFolder.deleteTree(data);
  }
}
