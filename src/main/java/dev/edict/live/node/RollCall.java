package dev.edict.live.node;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * The roll call. A probe goes into the log, every node hashes its state at that same position, and
 * their reports come back through the log. The nodes need no other link for it.
 */
final class RollCall {
  private final Map<Integer, Command> reports = new HashMap<>();
  private final int size;

  RollCall(int size) {
    this.size = size;
  }

  synchronized void heard(Command report) {
    reports.put((int) report.number("node"), report);
    notifyAll();
  }

  /** Waits until every node has answered the probe, or the time is up. */
  synchronized ArrayNode await(String probe, long patienceNs) throws InterruptedException {
    long deadline = System.nanoTime() + patienceNs;
    while (reports.values().stream().filter(one -> one.text("probe").equals(probe)).count() < size
        && System.nanoTime() < deadline) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    ArrayNode nodes = Documents.array();
    for (int node = 1; node <= size; node++) {
      Command report = reports.get(node);
      nodes.add(report != null && report.text("probe").equals(probe) ? json(report) : absent(node));
    }
    return nodes;
  }

  static ObjectNode absent(int node) {
    return Documents.object().put("node", node).put("role", "unreachable");
  }

  static ObjectNode json(Command report) {
    return Documents.object()
        .put("node", report.number("node"))
        .put("role", report.text("role"))
        .put("position", report.number("position"))
        .put("hash", report.text("hash"))
        .put("rule_set", report.text("rule_set"))
        .put("rules_digest", report.text("rules_digest"))
        .put("record_closed", report.text("record_closed"))
        .put("snapshot_position", report.number("snapshot_position"));
  }
}
