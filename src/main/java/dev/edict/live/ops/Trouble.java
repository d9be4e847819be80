package dev.edict.live.ops;

import dev.edict.core.Ruling;
import dev.edict.live.log.Documents;
import dev.edict.live.machine.Observer;
import dev.edict.live.node.DataFolder;
import dev.edict.live.node.Node;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Watches for what an operator should know before it stops the venue. For any thread. */
public final class Trouble implements Observer {
  /**
   * A rule that has failed since the rules last changed.
   *
   * @param message with {@code time} and {@code instrument}, of its last failure
   */
  public record FailingRule(
      String rule, long failures, String time, String instrument, String message) {}

  /** How many requests one door has refused for one reason, since the node started. */
  public record RefusalCount(String source, String reason, long count) {}

  private static final String RULE_FAILED = "rule-failed";

  /** Packs name reasons and rules, so there is no other bound on them. */
  private static final int MOST_NAMES = 500;

  private final Node node;
  private final Path lastBackup;
  private final Path data;
  private final LongSupplier room;
  private final Map<String, FailingRule> failing = new ConcurrentHashMap<>();
  private final Map<String, Map<String, LongAdder>> refusals = new ConcurrentHashMap<>();

  /** {@code room} gives the bytes that are free on the disk of the folder {@code data}. */
  public Trouble(Node node, Path data, LongSupplier room) {
    this.node = node;
    this.data = data;
    this.room = room;
    lastBackup = data.resolve("last-backup");
    node.observe(this);
  }

  @Override
  public void event(Event event) {
    if (event.type() == EventType.RULES) {
      failing.clear();
    } else if (event.type() == EventType.REJECTED) {
      refused("engine", event.reason());
    }
    if (event.reason().equals(RULE_FAILED)) {
      Ruling ruling = event.ruling();
      String rule = ruling == null ? "(no rule named)" : ruling.rule();
      FailingRule earlier = failing.get(rule);
      if (earlier != null || failing.size() < MOST_NAMES) {
        failing.put(
            rule,
            new FailingRule(
                rule,
                earlier == null ? 1 : earlier.failures + 1,
                Documents.time(event.timeNs()),
                event.instrument(),
                event.message()));
      }
    }
  }

  public void refused(String source, String reason) {
    Map<String, LongAdder> counts =
        refusals.computeIfAbsent(source, unused -> new ConcurrentHashMap<>());
    counts
        .computeIfAbsent(
            counts.size() < MOST_NAMES || counts.containsKey(reason) ? reason : "other",
            unused -> new LongAdder())
        .increment();
  }

  /** This node has handed out a whole backup. */
  public void backedUp() {
    try {
      DataFolder.writePrivate(lastBackup, Instant.now() + "\n");
    } catch (IOException e) {
      node.nodeLog().fault(e);
    }
  }

  public List<FailingRule> failingRules() {
    return List.copyOf(new TreeMap<>(failing).values());
  }

  /** The commonest first. */
  public List<RefusalCount> refusals() {
    List<RefusalCount> all = new ArrayList<>();
    refusals.forEach(
        (source, counts) ->
            counts.forEach(
                (reason, count) -> all.add(new RefusalCount(source, reason, count.sum()))));
    all.sort(
        Comparator.comparingLong(RefusalCount::count)
            .reversed()
            .thenComparing(RefusalCount::reason));
    return all;
  }

  /** How things stand now. */
  public Condition condition() {
    Optional<LastSnapshot> snapshot = LastSnapshot.in(data);
    Optional<Condition.Markets> markets =
        node.read(
            machine ->
                machine.isFounded()
                    ? Optional.of(Condition.Markets.of(machine.market()))
                    : Optional.empty());
    return new Condition(
        failingRules(),
        refusals(),
        room.getAsLong(),
        snapshot.map(last -> secondsSince(last.time())).orElse(null),
        Math.max(0, node.position() - snapshot.map(LastSnapshot::position).orElse(0L)),
        TimeUnit.NANOSECONDS.toSeconds(node.layout().snapshotNs()),
        backupAge(),
        markets.map(Condition.Markets::unanchored).orElse(List.of()),
        markets.map(Condition.Markets::change).orElse(null),
        node.record().fault(),
        node.differingNodes());
  }

  private @Nullable Long backupAge() {
    try {
      return secondsSince(Instant.parse(Files.readString(lastBackup).strip()));
    } catch (IOException | java.time.DateTimeException noneKnown) {
      return null;
    }
  }

  private static long secondsSince(Instant time) {
    return Math.max(0, Duration.between(time, Instant.now()).toSeconds());
  }
}
