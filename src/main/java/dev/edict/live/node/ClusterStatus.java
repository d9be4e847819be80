package dev.edict.live.node;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.machine.StateMachine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Each node's role, position and hash. */
final class ClusterStatus {
  private static final long FRESH_NS = TimeUnit.SECONDS.toNanos(2);

  private final Node node;
  private final Replica replica;
  private final RollCall rollCall;
  private final LongSupplier lastSnapshot;
  private ArrayNode last = Documents.array();
  private long lastNs;
  private String hash = "";
  private long hashedAt = -1;
  private volatile long hashingNs;

  ClusterStatus(Node node, Replica replica, LongSupplier lastSnapshot) {
    this.node = node;
    this.replica = replica;
    this.lastSnapshot = lastSnapshot;
    rollCall = new RollCall(node.layout().members().size());
  }

  /**
   * With {@code deep} the hash is of the whole state, which pauses matching; else of the events.
   */
  synchronized ArrayNode nodes(boolean fresh, boolean deep) {
    if (node.unreadiness() != null) {
      return alone(deep);
    }
    if (fresh || last.isEmpty() || System.nanoTime() - lastNs > FRESH_NS) {
      String probe = UUID.randomUUID().toString();
      try {
        node.call(Command.of(Command.Kind.PROBE, "", "probe", probe, "deep", deep));
        last = rollCall.await(probe, node.layout().patienceNs() / 2 + 4 * hashingNs);
      } catch (Refused noMajority) {
        return alone(deep);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      lastNs = System.nanoTime();
    }
    return last.deepCopy();
  }

  void heard(Command report) {
    rollCall.heard(report);
  }

  /** Call it with the exchange's monitor held. */
  Command report(StateMachine machine, String probe, boolean deep) {
    if (deep && hashedAt != replica.changedAt()) {
      long start = System.nanoTime();
      try {
        hash = machine.hash();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      hashedAt = replica.changedAt();
      hashingNs = System.nanoTime() - start;
    }
    boolean founded = machine.isFounded();
    return Command.of(
        Command.Kind.REPORT,
        "",
        "probe",
        probe,
        "node",
        node.number(),
        "role",
        node.role(),
        "position",
        replica.position(),
        "hash",
        deep ? hash : machine.eventHash(),
        "events_hash",
        machine.eventHash(),
        "rule_set",
        founded ? machine.history().current().digest() : "",
        "rules_digest",
        founded ? machine.market().rulebook().policy().digest(machine.market().tradeDate()) : "",
        "snapshot_position",
        lastSnapshot.getAsLong(),
        "record_closed",
        node.record().writer().lastClosed());
  }

  /** With no majority nothing passes through the log, so only this node can be shown. */
  private ArrayNode alone(boolean deep) {
    ArrayNode nodes = Documents.array();
    for (int other = 1; other <= node.layout().members().size(); other++) {
      nodes.add(
          other == node.number()
              ? RollCall.json(node.read(machine -> report(machine, "", deep)))
              : RollCall.absent(other));
    }
    return nodes;
  }
}
