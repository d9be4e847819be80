package dev.edict.live.node;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Sets this node's running hash of its events against the other nodes', at each probe of the log.
 * For any thread.
 */
final class Agreement {
  private static final int PROBES_KEPT = 256;

  private record Probe(String own, Map<Integer, String> others) {}

  private final int self;
  private final int majority;
  private final Map<String, Probe> probes = new LinkedHashMap<>();
  private final Set<Integer> differing = new TreeSet<>();

  Agreement(int self, int size) {
    this.self = self;
    majority = size / 2 + 1;
  }

  synchronized void probed(String probe, String hash) {
    probes.put(probe, new Probe(hash, new TreeMap<>()));
    if (probes.size() > PROBES_KEPT) {
      probes.remove(probes.keySet().iterator().next());
    }
  }

  /** Returns whether a majority has now given one hash, and it is not this node's. */
  synchronized boolean outvoted(String id, int node, String hash) {
    Probe probe = probes.get(id);
    if (probe == null || node == self || hash.isEmpty()) {
      return false;
    } else if (hash.equals(probe.own)) {
      differing.remove(node);
      return false;
    }
    differing.add(node);
    probe.others.put(node, hash);
    return Collections.frequency(probe.others.values(), hash) >= majority;
  }

  /** The nodes whose last report differed from this one's. */
  synchronized List<Integer> differing() {
    return List.copyOf(differing);
  }
}
