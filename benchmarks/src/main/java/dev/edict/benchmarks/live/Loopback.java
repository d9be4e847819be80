package dev.edict.benchmarks.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A loopback address for each node, whose {@link FaultyMachine} drops datagrams as it sends them.
 */
final class Loopback implements Network {
  private final List<FaultyMachine> machines = new ArrayList<>();

  /** The addresses come from this process's id, so that two runs at once do not meet. */
  @Override
  public String host(int node) {
    long run = ProcessHandle.current().pid();
    return "127." + (1 + run / 256 % 254) + "." + run % 256 + "." + node;
  }

  @Override
  public void carry(Cluster cluster) throws IOException, InterruptedException {
    cluster.useFaultyMachines();
    cluster.nodes.forEach(node -> machines.add(cluster.machine(node)));
  }

  @Override
  public void drop(int from, int to, int percent) {
    machines.get(from - 1).dropTo(to, percent);
  }

  @Override
  public void heal() {
    for (FaultyMachine machine : machines) {
      for (int to = 1; to <= machines.size(); to++) {
        machine.dropTo(to, 0);
      }
    }
  }
}
