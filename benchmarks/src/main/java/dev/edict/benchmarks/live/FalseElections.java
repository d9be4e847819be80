package dev.edict.benchmarks.live;

import dev.edict.live.log.Documents;
import dev.edict.live.node.DataFolder;
import dev.edict.live.server.TrialCluster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Three healthy nodes under as much FIX flow as they take. The status is 0 only if none gave up on
 * another.
 */
public final class FalseElections {
  private static final int WINDOW = 2_000;

  private FalseElections() {}

  public static void main(String[] args) throws Exception {
    int seconds = LocalVenue.size("elections [SECONDS]", 600, args);
    Path folder =
        Files.createTempDirectory(Child.inCheckout("benchmarks/target"), "elections-").toRealPath();
    long doubts;
    try (Cluster cluster = new Cluster(folder, TrialCluster.clusterFile(0, 0), List.of())) {
      cluster.javaFlags = List.of();
      cluster.options = List.of("--fix-rate=10000000");
      cluster.found();
      cluster.awaitRollCall();
      long before = doubts(cluster);
      long sent = drive(cluster, seconds);
      doubts = doubts(cluster) - before;
      System.out.printf(
          Locale.ROOT,
          "failover-after %d ms: %,d requests in %d s; times that a node gave up on the leader or on its followers: %d%n",
          cluster.layout.failoverNs() / 1_000_000,
          sent,
          seconds,
          doubts);
    }
    if (doubts == 0) {
      DataFolder.deleteTree(folder);
    } else {
      System.out.println("The nodes' folders and output are in " + folder);
    }
    System.exit(doubts == 0 ? 0 : 1);
  }

  private static long drive(Cluster cluster, int seconds) throws Exception {
    String password =
        cluster
            .api(1, "operator")
            .post("/api/logins", Documents.object().put("name", "load"))
            .get("password")
            .asText();
    Semaphore window = new Semaphore(WINDOW);
    long sent = 0;
    try (Initiator client =
        new Initiator(
            "load", password, cluster.fixAddressesFrom(1), false, report -> window.release())) {
      client.start();
      Child.await("a Logon", client::isLoggedOn);
      for (long startNs = System.nanoTime(); FaultRun.seconds(startNs) < seconds; ) {
        if (window.tryAcquire(1, TimeUnit.SECONDS)) {
          client.send(RoundTrips.request(sent++));
        }
      }
    }
    return sent;
  }

  private static long doubts(Cluster cluster) throws IOException {
    long count = 0;
    for (int node : cluster.nodes) {
      Path log = cluster.data(node).resolve("node.log");
      for (String line : Files.exists(log) ? Files.readAllLines(log) : List.<String>of()) {
        count +=
            line.contains("leader heartbeat timeout") || line.contains("inactive follower quorum")
                ? 1
                : 0;
      }
    }
    return count;
  }
}
