package dev.edict.benchmarks.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A network namespace for each node, joined by a bridge in this process's own. None has a name or a
 * way out, so each ends with the processes in it.
 */
final class Namespaces implements Network {
  private static final String PREFIX = "10.77.0.";
  private static final String BRIDGE = "hub";

  private final List<Process> holders = new ArrayList<>();

  /** Throws unless this process is alone in a new namespace, and may make more. */
  Namespaces(int nodes) throws IOException, InterruptedException {
    if (Child.run("ip", "-o", "address").lines().anyMatch(line -> !line.matches("\\d+: lo .*"))
        || !Child.run("ip", "route").isBlank()) {
      throw new IOException(
          "this is not a new network namespace; start it with benchmarks/partitions");
    }
    Child.run("ip", "link", "set", "lo", "up");
    Child.run("ip", "link", "add", "name", BRIDGE, "type", "bridge");
    Child.run("ip", "address", "add", PREFIX + "254/24", "dev", BRIDGE);
    Child.run("ip", "link", "set", BRIDGE, "up");
    for (int node = 1; node <= nodes; node++) {
      // It speaks once it is in its namespace, and ends when this process closes its input or dies.
      Process holder = new ProcessBuilder("unshare", "--net", "sh", "-c", "echo; exec cat").start();
      holders.add(holder);
      if (holder.getInputStream().read() < 0) {
        throw new IOException("a network namespace cannot be made");
      }
      String port = "port" + node;
      Child.run(
          "ip",
          "link",
          "add",
          "name",
          port,
          "type",
          "veth",
          "peer",
          "name",
          "eth0",
          "netns",
          "" + holder.pid());
      Child.run("ip", "link", "set", port, "master", BRIDGE, "up");
      in(node, "ip", "address", "add", host(node) + "/24", "dev", "eth0");
      in(node, "ip", "link", "set", "eth0", "up");
      in(node, "ip", "link", "set", "lo", "up");
      in(
          node,
          "nft",
          "add table ip faults; add chain ip faults arriving { type filter hook input priority 0; }");
    }
  }

  @Override
  public String host(int node) {
    return PREFIX + node;
  }

  @Override
  public void carry(Cluster cluster) {
    cluster.launchers = this::launcher;
  }

  /** The words to put before a command, to run it in a node's namespace. */
  private List<String> launcher(int node) {
    return List.of("nsenter", "--target", "" + holders.get(node - 1).pid(), "--net");
  }

  @Override
  public void drop(int from, int to, int percent) throws IOException, InterruptedException {
    in(
        to,
        "nft",
        "add rule ip faults arriving ip saddr "
            + host(from)
            + (percent < 100 ? " numgen random mod 100 lt " + percent : "")
            + " drop");
  }

  @Override
  public void heal() throws IOException, InterruptedException {
    for (int node = 1; node <= holders.size(); node++) {
      in(node, "nft", "flush chain ip faults arriving");
    }
  }

  private void in(int node, String... command) throws IOException, InterruptedException {
    Child.run(Stream.concat(launcher(node).stream(), Stream.of(command)).toArray(String[]::new));
  }

  @Override
  public void close() throws IOException {
    try {
      for (int node = 1; node <= holders.size(); node++) {
        Child.run("ip", "link", "delete", "port" + node);
      }
      Child.run("ip", "link", "delete", BRIDGE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      holders.forEach(Process::destroy);
    }
  }
}
