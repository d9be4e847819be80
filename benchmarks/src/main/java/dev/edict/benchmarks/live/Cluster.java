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
import dev.edict.live.server.TrialCluster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Three {@code edict serve} processes, numbered from 1. */
final class Cluster implements AutoCloseable {
  static final List<Integer> NODES = List.of(1, 2, 3);

  /** Long enough that faults find requests that are being held. */
  private static final String HOLD = "pop.delay=200ms";

  final ClusterConfig layout;

  private final Path folder;
  private final Map<Integer, Child> running = new HashMap<>();
  private final Map<String, String> tokens = new HashMap<>();
  private final Map<String, ApiClient> clients = new HashMap<>();

  Cluster(Path folder) throws IOException {
    this.folder = folder;
    Files.writeString(
        folder.resolve("cluster.yaml"), TrialCluster.clusterFile(0, 0) + "snapshot-every: 1min\n");
    layout = ClusterConfig.read(SourceFile.read(folder.resolve("cluster.yaml")));
  }

  /** Starts all three, and keeps the first tokens, since a fault may empty their folder. */
  void found() throws IOException, InterruptedException {
    startTheDead();
    Path written = data(1).resolve(DataFolder.TOKENS);
    Child.await(
        "the first start",
        () -> Files.exists(written) && !Files.exists(data(1).resolve("tokens.new")));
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

  String token(String user) {
    return requireNonNull(tokens.get(user));
  }

  synchronized ApiClient api(int node, String user) {
    return clients.computeIfAbsent(
        user + node,
        unused ->
            new ApiClient(
                "http://" + ClusterConfig.LOOPBACK + ":" + layout.member(node).httpPort(),
                token(user),
                null));
  }

  /** Every node's FIX port, beginning with this one's. */
  List<Integer> fixPortsFrom(int node) {
    return NODES.stream()
        .map(step -> layout.member((node + step - 2) % NODES.size() + 1).fixPort())
        .toList();
  }

  void startTheDead() throws IOException {
    for (int node : NODES) {
      if (!running.containsKey(node) || !process(node).isAlive()) {
        List<String> arguments =
            List.of(
                "serve",
                "--cluster",
                folder.resolve("cluster.yaml").toString(),
                "--node",
                "" + node,
                "--data",
                data(node).toString(),
                "--clock",
                "2025-09-03T09:00:00",
                "--set",
                HOLD);
        // The quick compiler alone, as three nodes and their clients share the machine.
        Child before =
            running.put(
                node,
                new Child(
                    Edict.class,
                    List.of("-XX:TieredStopAtLevel=1", "-Xmx1g"),
                    arguments,
                    folder.resolve("node-" + node + ".out")));
        if (before != null) {
          before.close();
        }
      }
    }
  }

  /** Waits for all three to report from one position of the log, and gives their reports. */
  JsonNode awaitRollCall() throws InterruptedException {
    JsonNode[] nodes = {Documents.array()};
    Child.await(
        "all three nodes to report",
        () -> {
          for (int node : NODES) {
            if (!process(node).isAlive()) {
              throw new IllegalStateException("node " + node + " stopped by itself");
            }
          }
          try {
            // A roll call has every node hash its state, which would slow one that is catching up.
            NODES.forEach(node -> api(node, "operator").get("/health"));
            nodes[0] = api(1, "operator").get("/api/status?fresh=true").path("nodes");
            return nodes[0].findValues("hash").size() == NODES.size()
                && nodes[0].findValuesAsText("role").contains("leader");
          } catch (InputException notYet) {
            return false;
          }
        });
    return nodes[0];
  }

  @Override
  public void close() {
    running.values().forEach(Child::close);
  }
}
