package dev.edict.live.node;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * The roll call. A probe goes into the log, every node hashes its state at that same position, and
 * their reports come back through the log. The nodes need no other link for it.
 */
final class RollCall {
  private static final int PROBES_KEPT = 32;

  private final Map<String, Map<Integer, Command>> probes = new LinkedHashMap<>();
  private final int size;

  RollCall(int size) {
    this.size = size;
  }

  synchronized void heard(Command report) {
    reportsOn(report.text("probe")).put((int) report.number("node"), report);
    notifyAll();
  }

  /** Waits until every node has answered the probe, or the time is up. */
  synchronized ArrayNode await(String probe, long patienceNs) throws InterruptedException {
    long deadline = System.nanoTime() + patienceNs;
    Map<Integer, Command> reports = reportsOn(probe);
    while (reports.size() < size && System.nanoTime() < deadline) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    ArrayNode nodes = Documents.array();
    for (int node = 1; node <= size; node++) {
      Command report = reports.get(node);
      nodes.add(report != null ? json(report) : absent(node));
    }
    return nodes;
  }

  private Map<Integer, Command> reportsOn(String probe) {
    Map<Integer, Command> reports = probes.computeIfAbsent(probe, unused -> new HashMap<>());
    if (probes.size() > PROBES_KEPT) {
      probes.remove(probes.keySet().iterator().next());
    }
    return reports;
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
        .put("events_hash", report.text("events_hash"))
        .put("rule_set", report.text("rule_set"))
        .put("rules_digest", report.text("rules_digest"))
        .put("record_closed", report.text("record_closed"))
        .put("snapshot_position", report.number("snapshot_position"));
  }
}
