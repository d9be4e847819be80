package dev.edict.benchmarks.live;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.input.BadValue;
import dev.edict.input.Scalars;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Breaks a venue again and again while real clients trade on it, and then sets what they were told
 * against every node's record. The seed fixes the faults and the orders, but not their timing.
 */
final class FaultRun {
  /** Something done to the cluster. The run then restarts the dead. */
  interface Fault {
    String name();

    /** Returns a few words on what happened. */
    String inflict(FaultRun run) throws Exception;
  }

  /** Makes the cluster in a folder. */
  interface Builder {
    Cluster in(Path folder) throws Exception;
  }

  /** The command line that both programs share. */
  record Plan<F>(List<F> faults, long seed, List<ChangedBuild> broken) {
    /** Every fault comes once before any comes again. Exits with status 2 on bad usage. */
    static <F extends Enum<F>> Plan<F> of(String usage, Class<F> type, String... args) {
      List<F> kinds = List.of(type.getEnumConstants());
      List<ChangedBuild> broken = new ArrayList<>();
      List<Long> numbers = new ArrayList<>();
      try {
        for (String arg : args) {
          if (arg.startsWith("--only=")) {
            kinds =
                Stream.of(arg.substring(7).split(",", -1))
                    .map(word -> Scalars.word(type, word))
                    .toList();
          } else if (arg.startsWith("--break=")) {
            broken.add(Scalars.word(ChangedBuild.class, arg.substring(8)));
          } else {
            numbers.add(arg.matches("[1-9]\\d{0,5}") ? Long.parseLong(arg) : 0);
          }
        }
      } catch (BadValue e) {
        System.err.println(e.at(usage.replaceFirst(" .*", ""), 0, 0, "").render());
        numbers.clear();
      }
      if (numbers.isEmpty() || numbers.size() > 2 || numbers.contains(0L)) {
        System.err.println(
            "usage: benchmarks/"
                + usage
                + " ROUNDS [SEED] [--only=FAULT,...] [--break=no-sync|no-keys|no-vote]");
        System.exit(2);
      }
      long seed = numbers.size() > 1 ? numbers.get(1) : 1;
      List<F> faults = new ArrayList<>();
      Random shuffler = new Random(seed);
      while (faults.size() < numbers.get(0)) {
        List<F> all = new ArrayList<>(kinds);
        Collections.shuffle(all, shuffler);
        faults.addAll(all);
      }
      return new Plan<>(faults.subList(0, numbers.get(0).intValue()), seed, broken);
    }
  }

  private static final long ORDER_GAP_MS = 50;

  final Cluster cluster;
  final SplittableRandom random;
  final Ledger ledger = new Ledger();

  final ExecutorService threads = Executors.newCachedThreadPool();
  int leader;
  int activations;

  private final PrintStream out;
  private final List<FixTrader> traders = new ArrayList<>();
  private final Map<String, List<Double>> times = new LinkedHashMap<>();
  private volatile boolean trading = true;
  private int survived;

  private FaultRun(Cluster cluster, long seed, PrintStream out) {
    this.cluster = cluster;
    this.out = out;
    random = new SplittableRandom(seed);
  }

  /** Whether every fault was survived with nothing lost. If not, the nodes' folders are kept. */
  static boolean run(Builder builder, List<? extends Fault> plan, long seed, PrintStream out)
      throws Exception {
    Path folder = Files.createTempDirectory("edict-faults-").toRealPath();
    boolean clean = false;
    try (Cluster cluster = builder.in(folder)) {
      FaultRun run = new FaultRun(cluster, seed, out);
      try {
        clean = run.play(plan, folder);
      } catch (Exception e) {
        out.println("FAILED after " + run.survived + " faults survived: " + e);
      } finally {
        run.threads.shutdownNow();
        run.traders.forEach(FixTrader::close);
      }
    }
    if (clean) {
      DataFolder.deleteTree(folder);
    } else {
      out.println("The nodes' folders and output are in " + folder);
    }
    return clean;
  }

  private boolean play(List<? extends Fault> plan, Path folder) throws Exception {
    cluster.found();
    recover();
    List<Future<?>> load = startLoad();
    for (Fault fault : plan) {
      awaitTrading();
      Thread.sleep(random.nextInt(1000));
      long startNs = System.nanoTime();
      String note = fault.inflict(this);
      String hash = recover();
      awaitTrading();
      out.printf(
          Locale.ROOT,
          "%3d  %-23s %-38s whole again after %4.1f s, hash %.8s on all%n",
          ++survived,
          fault.name().toLowerCase(Locale.ROOT).replace('_', '-'),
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
    checkLastDate();
    return report(audit(folder));
  }

  private List<Future<?>> startLoad() throws Exception {
    List<Future<?>> load = new ArrayList<>();
    for (int node : cluster.nodes) {
      String login = "fix-" + node;
      String password =
          operator()
              .post("/api/logins", Documents.object().put("name", login))
              .get("password")
              .asText();
      FixTrader trader =
          new FixTrader(login, password, cluster.fixAddressesFrom(node), random.nextLong(), ledger);
      traders.add(trader);
      load.add(keepDoing(Executors.callable(trader::act)));
      HttpTrader http = new HttpTrader(cluster, node, random.nextLong(), ledger);
      load.add(
          keepDoing(
              () -> {
                http.act();
                Thread.sleep(2 * ORDER_GAP_MS);
                return http;
              }));
    }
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

  /** Keeps a time for the report. */
  void time(String what, double seconds) {
    times.computeIfAbsent(what, unused -> new ArrayList<>()).add(seconds);
  }

  /**
   * How long a fault lasts. Most end around an election; one in five may outlast a node's patience
   * with what it has sent.
   */
  int spellMs() {
    return 500 + random.nextInt(random.nextInt(5) == 0 ? 12_000 : 2_500);
  }

  int follower() {
    return (leader + random.nextInt(cluster.nodes.size() - 1)) % cluster.nodes.size() + 1;
  }

  int leaderOrFollower() {
    return random.nextBoolean() ? leader : follower();
  }

  /** Restarts the dead, and returns the state hash once all the nodes have the same. */
  String recover() throws IOException, InterruptedException {
    cluster.startTheDead();
    JsonNode nodes = cluster.awaitRollCall();
    for (String field : List.of("hash", "events_hash", "rule_set", "rules_digest")) {
      if (Set.copyOf(nodes.findValuesAsText(field)).size() != 1) {
        throw new IllegalStateException("the nodes differ: " + nodes);
      }
    }
    leader = nodes.findValuesAsText("role").indexOf("leader") + 1;
    return nodes.get(0).get("hash").asText();
  }

  /** Waits until every FIX client has the answer to a request that it sends from now on. */
  void awaitTrading() throws InterruptedException {
    awaitTrading(System.nanoTime());
  }

  private void awaitTrading(long sinceNs) throws InterruptedException {
    Child.await(
        "every FIX client to be answered again",
        () -> traders.stream().allMatch(trader -> trader.hasAnswerSince(sinceNs)));
  }

  /**
   * Turns the date. That ends every hold and cross, and brings in the rule set that was approved.
   */
  private void checkLastDate() throws IOException, InterruptedException {
    recover();
    operator().post("/api/clock", Documents.object().put("time", Faults.LAST_DATE + "T09:00:00"));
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
    recover();
  }

  /** Every node's record must be whole and the same, and hold just what the clients were told. */
  private Ledger.Verdict audit(Path folder) throws IOException {
    List<String> first = null;
    for (int node : cluster.nodes) {
      JsonNode verified = cluster.api(node, "operator").get("/api/record/verify");
      if (!verified.path("passed").asBoolean()) {
        throw new IllegalStateException(
            "node " + node + "'s record fails: " + verified.findValuesAsText("fault"));
      }
      Path export = folder.resolve("export-" + node + ".zip");
      cluster.api(node, "operator").download("/api/export", export);
      try (FileSystem zip = FileSystems.newFileSystem(export)) {
        List<String> events = Files.readAllLines(zip.getPath("events.jsonl"));
        first = first == null ? events : first;
        if (!events.equals(first)) {
          throw new IllegalStateException("node " + node + "'s record is not the same as node 1's");
        }
      }
    }
    List<JsonNode> events = requireNonNull(first).stream().map(Documents::parse).toList();
    for (int i = 0; i < events.size(); i++) {
      if (events.get(i).path("seq").asLong() != i + 1) {
        throw new IllegalStateException("the record has a gap or a double at " + events.get(i));
      }
    }
    out.printf(
        Locale.ROOT,
        "The same %,d events are in each of %d records%n",
        events.size(),
        cluster.nodes.size());
    return ledger.check(events.stream(), operator().get("/api/orders?trader=*"), out::println);
  }

  private boolean report(Ledger.Verdict verdict) {
    if (cluster.restartsWhenStuck > 0) {
      out.println("Times that a node was stuck, and stopped itself: " + cluster.restartsWhenStuck);
    }
    times.forEach(
        (what, all) -> {
          Collections.sort(all);
          out.printf(
              Locale.ROOT,
              "%s: median %.2f s, longest %.2f s, of %d%n",
              what,
              all.get(all.size() / 2),
              all.get(all.size() - 1),
              all.size());
        });
    out.printf(
        Locale.ROOT,
        "%,d orders acknowledged, %,d later reports; reports missing, repeated or out of order: %d; wrong open quantities: %d%n",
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

  ApiClient operator() {
    return cluster.api(leader, "operator");
  }

  /** A buy that is too low to trade. */
  static ObjectNode order(String id, int quantity) {
    return Documents.object()
        .put("action", "new")
        .put("id", id)
        .put("instrument", FixTrader.SYMBOL)
        .put("side", "buy")
        .put("quantity", quantity)
        .put("price", "26.00");
  }

  static double seconds(long sinceNs) {
    return (System.nanoTime() - sinceNs) / 1e9;
  }
}
