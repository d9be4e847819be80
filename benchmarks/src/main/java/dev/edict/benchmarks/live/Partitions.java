package dev.edict.benchmarks.live;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.node.ClusterKey;
import dev.edict.live.node.DataFolder;
import dev.edict.live.ops.ApiClient;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What can happen to the network between live nodes, while clients trade on every side. */
public final class Partitions {
  enum Kind {
    CUT_LEADER,
    /** So that it still leads, alone, when one falls due. */
    CUT_BEFORE_SNAPSHOT,
    CUT_FOLLOWER,
    ONE_DIRECTION,
    FLAP,
    LOSS,
    /**
     * Only a cluster from the first release can have five nodes, so these rounds get one of their
     * own.
     */
    TWO_AGAINST_THREE
  }

  private record Cut(Kind kind, Network network) implements FaultRun.Fault {
    @Override
    public String name() {
      return kind.name();
    }

    @Override
    public String inflict(FaultRun run) throws Exception {
      String note = new Partitions(run, network).inflict(kind);
      network.heal();
      return note;
    }
  }

  /** Often, so that cuts meet them. */
  private static final int SNAPSHOT_SECONDS = 3;

  private final FaultRun run;
  private final Network network;

  private Partitions(FaultRun run, Network network) {
    this.run = run;
    this.network = network;
  }

  public static void main(String[] args) throws Exception {
    List<String> words = new ArrayList<>(List.of(args));
    boolean loopback = words.removeIf("--loopback"::equals);
    FaultRun.Plan<Kind> plan =
        FaultRun.Plan.of("partitions [--loopback]", Kind.class, words.toArray(String[]::new));
    System.exit(run(plan, loopback, System.out) ? 0 : 1);
  }

  static boolean run(FaultRun.Plan<Kind> plan, boolean loopback, PrintStream out) throws Exception {
    boolean clean = true;
    for (int size : List.of(3, 5)) {
      List<Kind> kinds =
          plan.faults().stream()
              .filter(kind -> (kind == Kind.TWO_AGAINST_THREE) == (size == 5))
              .toList();
      if (kinds.isEmpty()) {
        continue;
      }
      out.println(size + " nodes");
      try (Network network = loopback ? new Loopback() : namespaces(size)) {
        clean &=
            FaultRun.run(
                folder -> cluster(folder, size, network, plan.broken()),
                kinds.stream().map(kind -> new Cut(kind, network)).toList(),
                plan.seed(),
                out);
      }
    }
    return clean;
  }

  private static Network namespaces(int size) throws InterruptedException {
    try {
      return new Namespaces(size);
    } catch (IOException e) {
      System.err.println("partitions: the nodes' network cannot be made here: " + e.getMessage());
      System.exit(2);
      throw new IllegalStateException(e);
    }
  }

  private static Cluster cluster(Path folder, int size, Network network, List<ChangedBuild> broken)
      throws IOException, InterruptedException {
    String file =
        IntStream.rangeClosed(1, size)
            .mapToObj(node -> "  - host: " + network.host(node) + "\n")
            .collect(
                Collectors.joining("", "nodes:\n", "snapshot-every: " + SNAPSHOT_SECONDS + "s\n"));
    Cluster cluster = new Cluster(folder, file, broken);
    network.carry(cluster);
    if (size == 5) {
      ClusterKey.create(folder.resolve("cluster.key"));
      for (int node : cluster.nodes) {
        DataFolder.claim(cluster.data(node), node, size).close();
      }
    }
    return cluster;
  }

  private String inflict(Kind kind) throws Exception {
    int node = run.leaderOrFollower();
    return switch (kind) {
      case CUT_LEADER -> cutOff(List.of(run.leader));
      case CUT_BEFORE_SNAPSHOT -> cutBeforeSnapshot();
      case CUT_FOLLOWER -> cutOff(List.of(run.follower()));
      case TWO_AGAINST_THREE -> cutOff(List.of(node, node % run.cluster.nodes.size() + 1));
      case ONE_DIRECTION -> {
        boolean deaf = run.random.nextBoolean();
        for (int other : run.cluster.nodes) {
          if (other != node) {
            network.drop(deaf ? other : node, deaf ? node : other, 100);
          }
        }
        Thread.sleep(run.spellMs());
        yield named(node) + (deaf ? " heard nothing" : " was not heard");
      }
      case FLAP -> {
        int times = 2 + run.random.nextInt(3);
        for (int i = 0; i < times; i++) {
          split(List.of(node));
          Thread.sleep(200 + run.random.nextInt(1500));
          network.heal();
          Thread.sleep(100 + run.random.nextInt(800));
        }
        yield named(node) + ", " + times + " times";
      }
      case LOSS -> {
        int percent = 5 + run.random.nextInt(36);
        for (int from : run.cluster.nodes) {
          for (int to : run.cluster.nodes) {
            if (from != to) {
              network.drop(from, to, percent);
            }
          }
        }
        Thread.sleep(run.spellMs());
        yield percent + "% on every link";
      }
    };
  }

  /** A node looks at its schedule once a second, so snapshots are a second further apart. */
  private String cutBeforeSnapshot() throws Exception {
    File index = run.cluster.data(run.leader).resolve("cluster/recording.log").toFile();
    long before = index.length();
    Child.awaitClosely("a snapshot", () -> index.length() != before);
    Thread.sleep(SNAPSHOT_SECONDS * 1000 + 600);
    return cutOff(List.of(run.leader));
  }

  /** The smaller side must answer no order, and every client must find its way to the larger. */
  private String cutOff(List<Integer> side) throws Exception {
    long endNs = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(run.spellMs());
    split(side);
    Map<Integer, Future<JsonNode>> answers = new TreeMap<>();
    for (int node : side) {
      ApiClient api = run.cluster.api(node, "trader-1");
      answers.put(
          node,
          run.threads.submit(
              () -> api.send("POST", "/api/requests", FaultRun.order("cut-off", 0)).json()));
    }
    run.awaitTrading();
    TimeUnit.NANOSECONDS.sleep(endNs - System.nanoTime());
    for (Map.Entry<Integer, Future<JsonNode>> answer : answers.entrySet()) {
      if (answer.getValue().isDone() && !answer.getValue().get().has("error")) {
        throw new IllegalStateException(
            "node "
                + answer.getKey()
                + " was cut off, and answered an order with "
                + answer.getValue().get());
      }
    }
    return side.stream().map(this::named).collect(Collectors.joining(" and "));
  }

  /** Cuts these nodes off from the rest, both ways. */
  private void split(List<Integer> side) throws IOException, InterruptedException {
    for (int inside : side) {
      for (int other : run.cluster.nodes) {
        if (!side.contains(other)) {
          network.drop(inside, other, 100);
          network.drop(other, inside, 100);
        }
      }
    }
  }

  private String named(int node) {
    return (node == run.leader ? "leader " : "follower ") + node;
  }
}
