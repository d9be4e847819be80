package dev.edict.benchmarks.live;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import dev.edict.live.node.DataFolder;
import dev.edict.live.ops.ApiClient;
import dev.edict.live.record.RecordFolder;
import dev.edict.live.server.TrialCluster;
import java.io.File;
import java.io.PrintStream;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Future;

/** What can happen to a node's process, its disk and its clock. */
public final class Faults {
  /** Later than any date that the faults reach. */
  static final String LAST_DATE = "2035-09-04";

  private static final String PAUSED = "SBK26";

  private static final String PACK =
      """
      id: fault-run
      version: %d
      title: A limit for the last trade date
      source: The fault run
      changes:
        - {from: %s, cite: The fault run, set: {orders.max-quantity: %d}}
      """;

  enum Kind implements FaultRun.Fault {
    KILL_LEADER,
    KILL_FOLLOWER,
    PAUSE_LEADER,
    PAUSE_FOLLOWER,
    KILL_DURING_SNAPSHOT,
    KILL_DURING_ACTIVATION,
    KILL_DURING_TURN,
    KILL_DURING_PAUSE,
    KILL_WHILE_RECORDING,
    EMPTY_FOLDER,
    LOSE_MAJORITY,
    KILL_ALL,
    POWER_CUT,
    WRITE_ERROR,
    CLOCK_JUMP,
    DIVERGE;

    @Override
    public String inflict(FaultRun run) throws Exception {
      return new Faults(run).inflict(this);
    }
  }

  private final FaultRun run;
  private final Cluster cluster;

  private Faults(FaultRun run) {
    this.run = run;
    cluster = run.cluster;
  }

  public static void main(String[] args) throws Exception {
    FaultRun.Plan<Kind> plan = FaultRun.Plan.of("faults", Kind.class, args);
    System.exit(run(plan, System.out) ? 0 : 1);
  }

  static boolean run(FaultRun.Plan<Kind> plan, PrintStream out) throws Exception {
    boolean machines =
        !Collections.disjoint(
            plan.faults(), Set.of(Kind.POWER_CUT, Kind.WRITE_ERROR, Kind.CLOCK_JUMP));
    return FaultRun.run(
        folder -> {
          Cluster cluster = new Cluster(folder, TrialCluster.clusterFile(0, 0), plan.broken());
          if (machines) {
            cluster.useFaultyMachines();
          }
          return cluster;
        },
        plan.faults(),
        plan.seed(),
        out);
  }

  private String inflict(Kind kind) throws Exception {
    return switch (kind) {
      case KILL_LEADER -> failOver();
      case KILL_FOLLOWER -> killAndTradeOn(run.follower());
      case PAUSE_LEADER -> pause(run.leader);
      case PAUSE_FOLLOWER -> pause(run.follower());
      case KILL_DURING_SNAPSHOT -> killDuringSnapshot(run.leaderOrFollower());
      case KILL_DURING_ACTIVATION -> killDuringActivation(run.follower());
      case KILL_DURING_PAUSE -> killDuringPause(run.leaderOrFollower());
      case KILL_DURING_TURN -> killDuringTurn(run.leaderOrFollower());
      case KILL_WHILE_RECORDING -> killWhileRecording(run.leaderOrFollower());
      case EMPTY_FOLDER -> {
        int node = run.leaderOrFollower();
        cluster.kill(List.of(node));
        DataFolder.deleteTree(cluster.data(node));
        run.awaitTrading();
        yield "node " + node;
      }
      case LOSE_MAJORITY -> loseMajority(run.leaderOrFollower());
      case KILL_ALL -> {
        cluster.kill(cluster.nodes);
        yield "";
      }
      case POWER_CUT -> {
        cluster.kill(cluster.nodes);
        int undone = 0;
        for (int node : cluster.nodes) {
          undone += cluster.machine(node).cutPower();
        }
        yield "all nodes, " + undone + " writes lost";
      }
      case WRITE_ERROR -> {
        int node = run.leaderOrFollower();
        cluster.machine(node).failWrites(true);
        cluster.awaitStop(node, "the log cannot be written");
        cluster.machine(node).failWrites(false);
        run.awaitTrading();
        yield "node " + node + " stopped";
      }
      case CLOCK_JUMP -> {
        int node = run.leaderOrFollower();
        int seconds = (2 + run.random.nextInt(14)) * (run.random.nextBoolean() ? 1 : -1);
        cluster.machine(node).setClock(seconds);
        Thread.sleep(run.spellMs());
        cluster.machine(node).setClock(0);
        yield "node " + node + ", " + seconds + " s and back";
      }
      case DIVERGE -> diverge(run.follower());
    };
  }

  /** The leader's own FIX clients take longest, since QuickFIX/J tries one host a second. */
  private String failOver() throws Exception {
    long startNs = System.nanoTime();
    cluster.kill(List.of(run.leader));
    Future<Double> everyClient =
        run.threads.submit(
            () -> {
              run.awaitTrading();
              return FaultRun.seconds(startNs);
            });
    for (int node : cluster.nodes) {
      if (node != run.leader) {
        cluster
            .api(node, "trader-1")
            .post("/api/requests", Documents.object().put("action", "cancel").put("id", "none"));
      }
    }
    double venue = FaultRun.seconds(startNs);
    run.time(
        "Failover, from the leader's kill until every other node has answered a new request",
        venue);
    run.time(
        "From the leader's kill until every FIX client has a new answer, its own too",
        everyClient.get());
    return String.format(Locale.ROOT, "node %d, failover in %.1f s", run.leader, venue);
  }

  private String killAndTradeOn(int node) throws Exception {
    cluster.kill(List.of(node));
    run.awaitTrading();
    return "node " + node;
  }

  private String pause(int node) throws Exception {
    int millis = run.spellMs();
    cluster.process(node).signal("STOP");
    Thread.sleep(millis);
    cluster.process(node).signal("CONT");
    return String.format(Locale.ROOT, "node %d for %.1f s", node, millis / 1e3);
  }

  private String killDuringSnapshot(int node) throws Exception {
    return killAtNewFile(
        node, "log", () -> run.operator().post("/api/snapshot", Documents.object()));
  }

  /**
   * A fast move sets off a rule's pause in a book of its own. It must end on time, once, with no
   * request.
   */
  private String killDuringPause(int node) throws Exception {
    ApiClient trader = cluster.api(node % cluster.nodes.size() + 1, "trader-1");
    ApiClient operator = cluster.api(node % cluster.nodes.size() + 1, "operator");
    String phases = "/api/record/events?event=phase&instrument=" + PAUSED;
    int before = operator.get(phases).path("events").size();
    String mark = run.random.nextInt(1 << 30) + "-";
    int count = 0;
    for (String order :
        List.of("sell 20.00 day", "buy 20.00 ioc", "sell 20.50 day", "buy 20.50 ioc")) {
      String[] terms = order.split(" ", -1);
      String id = mark + ++count;
      trader.post(
          "/api/requests",
          FaultRun.order(id, 1)
              .put("instrument", PAUSED)
              .put("side", terms[0])
              .put("price", terms[1])
              .put("tif", terms[2]));
      run.ledger.acknowledged("trader-1:" + id);
      Thread.sleep(250);
    }
    Child.await("the pause", () -> operator.get(phases).path("events").size() > before);
    killAndTradeOn(node);
    Child.await("its end", () -> operator.get(phases).path("events").size() > before + 1);
    JsonNode all = operator.get(phases).path("events");
    Duration lasted =
        Duration.between(
            Instant.parse(all.get(before).get("time").asText()),
            Instant.parse(all.get(before + 1).get("time").asText()));
    if (all.size() != before + 2 || !lasted.equals(Duration.ofSeconds(3))) {
      throw new IllegalStateException("a pause of 3 s gave " + all);
    }
    trader.post("/api/requests", Documents.object().put("action", "cancel").put("id", mark + 3));
    return "node " + node;
  }

  /** The old date has then been closed, and the new one's file is being made. */
  private String killDuringTurn(int node) throws Exception {
    LocalDate today =
        LocalDate.parse(run.operator().get("/api/status?nodes=false").get("trade_date").asText());
    return killAtNewFile(
        node,
        "record",
        () ->
            run.operator()
                .post(
                    "/api/clock",
                    Documents.object().put("time", today.plusWeeks(1) + "T09:00:00")));
  }

  /** The kill comes as soon as the request has made a file appear. */
  private String killAtNewFile(int node, String folder, Runnable request) throws Exception {
    File watched = cluster.data(node).resolve(folder).toFile();
    Set<String> before = Set.of(requireNonNull(watched.list()));
    var unused = run.threads.submit(request);
    Child.awaitClosely(
        "a new file in " + watched,
        () -> !before.containsAll(List.of(requireNonNull(watched.list()))));
    return killAndTradeOn(node);
  }

  private String killWhileRecording(int node) throws Exception {
    RecordFolder record = new RecordFolder(cluster.data(node));
    File journal = new File(record.file(record.dates().last()) + "-wal");
    long before = journal.lastModified();
    Child.awaitClosely("a write to " + journal, () -> journal.lastModified() != before);
    return killAndTradeOn(node);
  }

  /** The approval is sent through a follower, and the leader dies within moments of it. */
  private String killDuringActivation(int follower) throws Exception {
    ObjectNode upload = Documents.object();
    upload
        .putObject("files")
        .put("pack.yaml", PACK.formatted(++run.activations, LAST_DATE, 100 + run.activations));
    String digest =
        cluster.api(follower, "author").post("/api/staged", upload).get("digest").asText();
    ApiClient survivor = cluster.api(follower, "operator");
    String approve = "/api/staged/" + digest + "/approve";
    Future<ApiClient.Response> answer =
        run.threads.submit(() -> survivor.send("POST", approve, Documents.object()));
    Thread.sleep(run.random.nextInt(20));
    killAndTradeOn(run.leader);
    boolean confirmed = answer.get().status() == 200;
    if (!confirmed) {
      survivor.send("POST", approve, Documents.object());
    }
    long times =
        survivor.get("/api/rules/history").findValuesAsText("digest").stream()
            .filter(digest::equals)
            .count();
    if (times != 1) {
      throw new IllegalStateException("an approved rule set was activated " + times + " times");
    }
    return "node " + run.leader + (confirmed ? "" : ", approved again");
  }

  private String loseMajority(int survivor) throws Exception {
    cluster.kill(cluster.nodes.stream().filter(node -> node != survivor).toList());
    ApiClient alone = cluster.api(survivor, "trader-1");
    Child.await(
        "node " + survivor + " to notice",
        () -> alone.send("GET", "/health", null).status() == 503);
    JsonNode answer = alone.send("POST", "/api/requests", FaultRun.order("refused", 1)).json();
    if (!answer.path("error").asText().equals("no-majority")) {
      throw new IllegalStateException("with no majority, an order was answered with " + answer);
    }
    return "node " + survivor + " alone refused an order";
  }

  /**
   * One node runs a build that matches differently. It must stop by itself, and the rest say why.
   */
  private String diverge(int node) throws Exception {
    // Else it would meet an earlier round's odd order in the log, and be caught by its own record.
    run.operator().post("/api/snapshot", Documents.object());
    run.recover();
    cluster.kill(List.of(node));
    cluster.start(node, List.of(ChangedBuild.MATCHING));
    run.recover();
    int witness = run.leader == node ? node % cluster.nodes.size() + 1 : run.leader;
    String id = run.random.nextInt(1 << 30) + "-odd";
    JsonNode events =
        cluster
            .api(witness, "trader-1")
            .post("/api/requests", FaultRun.order(id, 5).put("tif", "gtc"));
    if (events.path(0).path("event").asText().equals("accepted")) {
      run.ledger.acknowledged("trader-1:" + id);
    }
    cluster.awaitStop(node, "other events than a majority");
    Child.await(
        "the alarm",
        () ->
            cluster
                .api(witness, "operator")
                .send("GET", "/health", null)
                .json()
                .path("warnings")
                .toString()
                .contains("nodes-differ"));
    DataFolder.deleteTree(cluster.data(node));
    run.awaitTrading();
    return "node " + node + " was outvoted";
  }
}
