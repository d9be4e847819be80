package dev.edict.benchmarks.live;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.live.log.Documents;
import dev.edict.live.node.DataFolder;
import dev.edict.live.ops.ApiClient;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Breaks a three-node venue again and again while real clients trade on it, and then sets what they
 * were told against what it holds. The seed fixes the faults and the orders, but not their timing.
 */
public final class Faults {
  /** Every fault comes once before any comes again. */
  enum Fault {
    KILL_LEADER,
    KILL_FOLLOWER,
    PAUSE_LEADER,
    PAUSE_FOLLOWER,
    KILL_DURING_SNAPSHOT,
    KILL_DURING_ACTIVATION,
    EMPTY_FOLDER,
    LOSE_MAJORITY,
    KILL_ALL
  }

  private static final long ORDER_GAP_MS = 50;
  private static final String PACK =
      """
      id: fault-run
      version: %d
      title: A limit for the next trade date
      source: The fault run
      changes:
        - {from: 2025-09-04, cite: The fault run, set: {orders.max-quantity: %d}}
      """;

  private final SplittableRandom random;
  private final PrintStream out;
  private final Ledger ledger = new Ledger();
  private final List<FixTrader> traders = new ArrayList<>();
  private final List<Double> failovers = new ArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Cluster cluster;
  private volatile boolean trading = true;
  private int survived;
  private int leader;
  private int activations;

  private Faults(Cluster cluster, long seed, PrintStream out) {
    this.cluster = cluster;
    this.out = out;
    random = new SplittableRandom(seed);
  }

  public static void main(String[] args) throws IOException {
    if (args.length < 1
        || args.length > 2
        || !Stream.of(args).allMatch(arg -> arg.matches("[1-9]\\d{0,8}"))) {
      System.err.println("usage: benchmarks/faults ROUNDS [SEED]");
      System.exit(2);
    }
    long seed = args.length > 1 ? Long.parseLong(args[1]) : 1;
    List<Fault> plan = new ArrayList<>();
    Random shuffler = new Random(seed);
    while (plan.size() < Integer.parseInt(args[0])) {
      List<Fault> all = new ArrayList<>(List.of(Fault.values()));
      Collections.shuffle(all, shuffler);
      plan.addAll(all);
    }
    System.exit(run(plan.subList(0, Integer.parseInt(args[0])), seed, System.out) ? 0 : 1);
  }

  /** Whether every fault was survived with nothing lost. If not, the nodes' folders are kept. */
  static boolean run(List<Fault> plan, long seed, PrintStream out) throws IOException {
    Path folder = Files.createTempDirectory("edict-faults-");
    boolean clean = false;
    try (Cluster cluster = new Cluster(folder)) {
      Faults faults = new Faults(cluster, seed, out);
      try {
        clean = faults.play(plan, folder);
      } catch (Exception e) {
        out.println("FAILED after " + faults.survived + " faults survived: " + e);
      } finally {
        faults.threads.shutdownNow();
        faults.traders.forEach(FixTrader::close);
      }
    }
    if (clean) {
      DataFolder.deleteTree(folder);
    } else {
      out.println("The nodes' folders and output are in " + folder);
    }
    return clean;
  }

  private boolean play(List<Fault> plan, Path folder) throws Exception {
    cluster.found();
    recover();
    List<Future<?>> load = startLoad();
    for (Fault fault : plan) {
      awaitTrading(System.nanoTime());
      Thread.sleep(random.nextInt(1000));
      long startNs = System.nanoTime();
      String note = inflict(fault);
      String hash = recover();
      awaitTrading(System.nanoTime());
      out.printf(
          Locale.ROOT,
          "%3d  %-23s %-34s whole again after %4.1f s, hash %.8s on all%n",
          ++survived,
          EnumNames.of(fault),
          note,
          seconds(startNs),
          hash);
    }
    trading = false;
    for (Future<?> client : load) {
      client.get(3, TimeUnit.MINUTES);
    }
    Child.await(
        "a final answer to every request",
        () -> traders.stream().allMatch(trader -> trader.unanswered() == 0));
    checkNextDate();
    return report(audit(folder));
  }

  private List<Future<?>> startLoad() throws Exception {
    List<Future<?>> load = new ArrayList<>();
    for (int node : Cluster.NODES) {
      String login = "fix-" + node;
      String password =
          operator()
              .post("/api/logins", Documents.object().put("name", login))
              .get("password")
              .asText();
      FixTrader trader =
          new FixTrader(login, password, cluster.fixPortsFrom(node), random.nextLong(), ledger);
      traders.add(trader);
      load.add(keepDoing(Executors.callable(trader::act)));
    }
    HttpTrader http = new HttpTrader(cluster, random.nextLong(), ledger);
    load.add(
        keepDoing(
            () -> {
              http.act();
              return http;
            }));
    return load;
  }

  private Future<?> keepDoing(Callable<?> act) {
    return threads.submit(
        () -> {
          while (trading) {
            act.call();
            Thread.sleep(ORDER_GAP_MS);
          }
          return act;
        });
  }

  /** Returns a few words on what happened. */
  private String inflict(Fault fault) throws Exception {
    int follower = (leader + random.nextInt(2)) % Cluster.NODES.size() + 1;
    int either = random.nextBoolean() ? leader : follower;
    return switch (fault) {
      case KILL_LEADER -> {
        long startNs = System.nanoTime();
        kill(leader);
        awaitTrading(System.nanoTime());
        failovers.add(seconds(startNs));
        yield String.format(Locale.ROOT, "node %d, failover in %.1f s", leader, seconds(startNs));
      }
      case KILL_FOLLOWER -> killAndTradeOn(follower);
      case PAUSE_LEADER -> pause(leader);
      case PAUSE_FOLLOWER -> pause(follower);
      case KILL_DURING_SNAPSHOT -> killDuringSnapshot(either);
      case KILL_DURING_ACTIVATION -> killDuringActivation(follower);
      case EMPTY_FOLDER -> {
        kill(either);
        DataFolder.deleteTree(cluster.data(either));
        awaitTrading(System.nanoTime());
        yield "node " + either;
      }
      case LOSE_MAJORITY -> loseMajority(either);
      case KILL_ALL -> {
        for (int node : Cluster.NODES) {
          kill(node);
        }
        yield "";
      }
    };
  }

  private String killAndTradeOn(int node) throws Exception {
    kill(node);
    awaitTrading(System.nanoTime());
    return "node " + node;
  }

  private String pause(int node) throws Exception {
    int millis = 500 + random.nextInt(12_000);
    cluster.process(node).signal("STOP");
    Thread.sleep(millis);
    cluster.process(node).signal("CONT");
    return String.format(Locale.ROOT, "node %d for %.1f s", node, millis / 1e3);
  }

  /** The kill comes as soon as the snapshot's first file appears. */
  private String killDuringSnapshot(int node) throws Exception {
    Path log = cluster.data(node).resolve("log");
    Set<String> before = Set.of(requireNonNull(log.toFile().list()));
    CompletableFuture<?> asked =
        CompletableFuture.runAsync(
            () -> operator().post("/api/snapshot", Documents.object()), threads);
    while (before.containsAll(List.of(requireNonNull(log.toFile().list()))) && !asked.isDone()) {
      Thread.onSpinWait();
    }
    return killAndTradeOn(node);
  }

  /** The approval is sent through a follower, and the leader dies within moments of it. */
  private String killDuringActivation(int follower) throws Exception {
    ObjectNode upload = Documents.object();
    upload.putObject("files").put("pack.yaml", PACK.formatted(++activations, 100 + activations));
    String digest =
        cluster.api(follower, "author").post("/api/staged", upload).get("digest").asText();
    ApiClient survivor = cluster.api(follower, "operator");
    String approve = "/api/staged/" + digest + "/approve";
    Future<ApiClient.Response> answer =
        threads.submit(() -> survivor.send("POST", approve, Documents.object()));
    Thread.sleep(random.nextInt(20));
    killAndTradeOn(leader);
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
    return "node " + leader + (confirmed ? "" : ", approved again");
  }

  private String loseMajority(int survivor) throws Exception {
    for (int node : Cluster.NODES) {
      if (node != survivor) {
        kill(node);
      }
    }
    ApiClient alone = cluster.api(survivor, "trader-1");
    Child.await(
        "node " + survivor + " to notice",
        () -> alone.send("GET", "/health", null).status() == 503);
    JsonNode answer = alone.send("POST", "/api/requests", order("refused", 1)).json();
    if (!answer.path("error").asText().equals("no-majority")) {
      throw new IllegalStateException("with no majority, an order was answered with " + answer);
    }
    return "node " + survivor + " alone refused an order";
  }

  private void kill(int node) throws IOException, InterruptedException {
    cluster.process(node).signal("KILL");
  }

  /** Restarts the dead, and returns the state hash once all three nodes have the same. */
  private String recover() throws IOException, InterruptedException {
    cluster.startTheDead();
    JsonNode nodes = cluster.awaitRollCall();
    for (String field : List.of("hash", "rule_set", "rules_digest")) {
      if (Set.copyOf(nodes.findValuesAsText(field)).size() != 1) {
        throw new IllegalStateException("the nodes differ: " + nodes);
      }
    }
    leader = nodes.findValuesAsText("role").indexOf("leader") + 1;
    return nodes.get(0).get("hash").asText();
  }

  private void awaitTrading(long sinceNs) throws InterruptedException {
    Child.await(
        "every FIX client to be answered again",
        () -> traders.stream().allMatch(trader -> trader.hasAnswerSince(sinceNs)));
  }

  /**
   * Turns the date. That ends every hold and cross, and brings in the rule set that was approved.
   */
  private void checkNextDate() throws IOException, InterruptedException {
    recover();
    operator().post("/api/clock", Documents.object().put("time", "2025-09-04T09:00:00"));
    recover();
    if (activations > 0) {
      JsonNode events =
          cluster.api(leader, "trader-1").post("/api/requests", order("large", 101 + activations));
      if (!events.path(0).path("message").asText().contains(Integer.toString(100 + activations))) {
        throw new IllegalStateException(
            "the approved rule set did not take effect on its date: " + events);
      }
    }
    // Reports come in order, so the answer to one more request shows that all before it have come.
    long nowNs = System.nanoTime();
    traders.forEach(FixTrader::ping);
    awaitTrading(nowNs);
  }

  private Ledger.Verdict audit(Path folder) throws IOException {
    Path export = folder.resolve("export.zip");
    operator().download("/api/export", export);
    try (FileSystem zip = FileSystems.newFileSystem(export);
        Stream<String> events = Files.lines(zip.getPath("events.jsonl"))) {
      return ledger.check(
          events.map(Documents::parse), operator().get("/api/orders?trader=*"), out::println);
    }
  }

  private boolean report(Ledger.Verdict verdict) {
    if (!failovers.isEmpty()) {
      Collections.sort(failovers);
      out.printf(
          Locale.ROOT,
          "Failover, from the leader's kill until every FIX client has a new answer: median %.1f s, longest %.1f s, of %d%n",
          failovers.get(failovers.size() / 2),
          failovers.get(failovers.size() - 1),
          failovers.size());
    }
    out.printf(
        Locale.ROOT,
        "%,d orders acknowledged, %,d later reports; reports missing or repeated: %d; wrong open quantities: %d%n",
        ledger.orders(),
        ledger.reports(),
        verdict.wrongReports(),
        verdict.wrongOpen());
    out.printf(
        Locale.ROOT,
        "%d faults survived, %d orders lost, %d orders doubled%n",
        survived,
        verdict.lost(),
        verdict.doubled());
    return verdict.isClean() && ledger.orders() > 0;
  }

  private ApiClient operator() {
    return cluster.api(leader, "operator");
  }

  private static JsonNode order(String id, int quantity) {
    return Documents.object()
        .put("action", "new")
        .put("id", id)
        .put("instrument", FixTrader.SYMBOL)
        .put("side", "buy")
        .put("quantity", quantity)
        .put("price", "26.00");
  }

  private static double seconds(long sinceNs) {
    return (System.nanoTime() - sinceNs) / 1e9;
  }
}
