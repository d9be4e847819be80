package dev.edict.benchmarks.live;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.cli.Edict;
import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.live.log.Documents;
import dev.edict.live.node.ClusterConfig;
import dev.edict.live.node.DataFolder;
import dev.edict.live.ops.ApiClient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code edict serve} processes of one venue, numbered from 1. */
final class Cluster implements AutoCloseable {
  /** Long enough that faults find requests that are being held. */
  private static final String HOLD = "pop.delay=200ms";

  /** To try another {@code failover-after} than the usual one. */
  private static final @Nullable String FAILOVER = System.getenv("FAILOVER_AFTER");

  final ClusterConfig layout;
  final List<Integer> nodes;
  int restartsWhenStuck;

  /** Gives the words to put before a node's command. */
  IntFunction<List<String>> launchers = node -> List.of();

  /** The quick compiler alone, as the nodes and their clients share the machine. */
  List<String> javaFlags = List.of("-XX:TieredStopAtLevel=1", "-Xmx1g", "-Dedict.proof.seconds=0");

  /** More for {@code edict serve}. */
  List<String> options =
      List.of("--set=" + HOLD, "--pack=" + Child.inCheckout("benchmarks/packs/fault-rules"));

  private final Path folder;
  private final List<ChangedBuild> broken;
  private final Map<ChangedBuild, Path> builds = new EnumMap<>(ChangedBuild.class);
  private final Map<Integer, FaultyMachine> machines = new HashMap<>();
  private final Map<Integer, Child> running = new HashMap<>();
  private final Map<String, String> tokens = new HashMap<>();
  private final Map<String, ApiClient> clients = new HashMap<>();

  /** Every node runs with the {@code broken} guards. */
  Cluster(Path folder, String clusterFile, List<ChangedBuild> broken) throws IOException {
    this.folder = folder;
    this.broken = broken;
    Files.writeString(
        folder.resolve("cluster.yaml"),
        clusterFile
            + (clusterFile.contains("snapshot-every") ? "" : "snapshot-every: 1min\n")
            + (FAILOVER == null ? "" : "failover-after: " + FAILOVER + "\n"));
    layout = ClusterConfig.read(SourceFile.read(folder.resolve("cluster.yaml")));
    nodes = IntStream.rangeClosed(1, layout.members().size()).boxed().toList();
  }

  /** It needs a C compiler. */
  void useFaultyMachines() throws IOException, InterruptedException {
    Path library = FaultyMachine.compile(folder);
    for (int node : nodes) {
      machines.put(node, new FaultyMachine(library, data(node), layout.member(node).host()));
    }
    launchers = node -> machine(node).launcher();
  }

  FaultyMachine machine(int node) {
    return requireNonNull(machines.get(node));
  }

  /** Starts them all, and keeps the first tokens, since a fault may empty their folder. */
  void found() throws IOException, InterruptedException {
    startTheDead();
    Path written = data(1).resolve(DataFolder.TOKENS);
    Child.await(
        "the first start",
        () -> {
          requireAlive();
          return Files.exists(written) && !Files.exists(data(1).resolve("tokens.new"));
        });
    for (String user : List.of("author", "operator", "trader-1", "trader-2")) {
      tokens.put(user, Files.readString(written.resolve(user)).strip());
    }
  }

  Path data(int node) {
    return folder.resolve("node-" + node);
  }

  Child process(int node) {
    return requireNonNull(running.get(node));
  }

  synchronized ApiClient api(int node, String user) {
    ClusterConfig.Member member = layout.member(node);
    return clients.computeIfAbsent(
        user + node,
        unused ->
            new ApiClient(
                "http://" + member.host() + ":" + member.httpPort(),
                requireNonNull(tokens.get(user)),
                null));
  }

  /** Every node's FIX address, beginning with this one's. */
  List<InetSocketAddress> fixAddressesFrom(int node) {
    return nodes.stream()
        .map(step -> layout.member((node + step - 2) % nodes.size() + 1))
        .map(member -> new InetSocketAddress(member.host(), member.fixPort()))
        .toList();
  }

  /** All at once, as one power cut would. */
  void kill(List<Integer> victims) {
    victims.stream().map(node -> process(node).kill()).toList().forEach(CompletableFuture::join);
  }

  /** Waits for a node to stop by itself, with status 2 and these words. */
  void awaitStop(int node, String why) throws IOException, InterruptedException {
    Child.await("node " + node + " to stop", () -> !process(node).isAlive());
    if (process(node).status() != 2 || !process(node).output().contains(why)) {
      throw new IllegalStateException("node " + node + " stopped without saying `" + why + "`");
    }
  }

  void startTheDead() throws IOException {
    for (int node : nodes) {
      if (!running.containsKey(node) || !process(node).isAlive()) {
        start(node, List.of());
      }
    }
  }

  void start(int node, List<ChangedBuild> changes) throws IOException {
    List<Path> classes = new ArrayList<>();
    for (ChangedBuild change : Stream.concat(broken.stream(), changes.stream()).toList()) {
      if (!builds.containsKey(change)) {
        builds.put(change, change.compile(folder));
      }
      classes.add(builds.get(change));
    }
    if (machines.containsKey(node) && !Files.exists(data(node))) {
      machine(node).forget();
    }
    List<String> arguments =
        List.of(
            "serve",
            "--cluster=" + folder.resolve("cluster.yaml"),
            "--node=" + node,
            "--data=" + data(node),
            "--listen=" + layout.member(node).host(),
            "--clock=2025-09-03T09:00:00");
    Child before =
        running.put(
            node,
            new Child(
                launchers.apply(node),
                classes,
                Edict.class,
                javaFlags,
                Stream.concat(arguments.stream(), options.stream()).toList(),
                folder.resolve("node-" + node + ".out")));
    if (before != null) {
      before.close();
    }
  }

  /** Waits for all to report from one position of the log, and gives their reports. */
  JsonNode awaitRollCall() throws InterruptedException {
    JsonNode[] reports = {Documents.array()};
    Child.await(
        "every node to report",
        () -> {
          requireAlive();
          try {
            // A roll call has every node hash its state, which would slow one that is catching up.
            nodes.forEach(node -> api(node, "operator").get("/health"));
            reports[0] = api(1, "operator").get("/api/status?fresh=true").path("nodes");
            return reports[0].findValues("hash").size() == nodes.size()
                && reports[0].findValuesAsText("role").contains("leader");
          } catch (InputException notYet) {
            return false;
          }
        });
    return reports[0];
  }

  /** A node that says that it is stuck is started again, as a supervisor would. */
  private void requireAlive() {
    for (int node : nodes) {
      if (process(node).isAlive()) {
        continue;
      }
      if (process(node).output().contains("has been stuck for")) {
        restartsWhenStuck++;
        try {
          start(node, List.of());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      } else {
        throw new IllegalStateException(
            "node "
                + node
                + " stopped by itself: "
                + process(node).output().strip().lines().reduce("", (earlier, last) -> last));
      }
    }
  }

  @Override
  public void close() {
    running.values().forEach(Child::close);
  }
}
