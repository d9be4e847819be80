package dev.edict.live.node;

import static java.util.Objects.requireNonNullElse;

import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Problems;
import dev.edict.input.Scalars;
import dev.edict.input.SourceFile;
import dev.edict.input.Yaml;
import dev.edict.input.YamlFields;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The nodes of a venue, and the settings that they share.
 *
 * @param failoverNs how long a silent leader keeps its place
 * @param archive where old log goes, relative to a node's data folder
 */
public record ClusterConfig(List<Member> members, long failoverNs, long snapshotNs, Path archive) {
  public static final int HTTP_PORT = 8080;
  public static final int FIX_PORT = 9878;
  public static final int CLUSTER_PORT = 9000;

  /** How many UDP ports a node uses, from its cluster port up. */
  public static final int CLUSTER_PORTS = 5;

  public static final String LOOPBACK = "127.0.0.1";
  public static final long FAILOVER_NS = TimeUnit.MILLISECONDS.toNanos(750);
  public static final long SNAPSHOT_NS = TimeUnit.MINUTES.toNanos(15);
  public static final Path ARCHIVE = Path.of("archive");

  private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(2);

  /** One node. {@code host} is its address on the cluster's private network. */
  public record Member(String host, int httpPort, int fixPort, int clusterPort) {}

  public static ClusterConfig alone() {
    return new ClusterConfig(
        List.of(new Member(LOOPBACK, HTTP_PORT, FIX_PORT, 0)), PATIENCE_NS, SNAPSHOT_NS, ARCHIVE);
  }

  /** Throws {@link InputException} with every fault in the file. */
  public static ClusterConfig read(SourceFile file) {
    Problems problems = new Problems();
    dev.edict.input.YamlNode root =
        requireNonNullElse(
            Yaml.read(file, problems), new dev.edict.input.YamlNode.Scalar("", file.start()));
    YamlFields fields =
        new YamlFields(root, "a cluster file", problems)
            .only("nodes", "failover-after", "snapshot-every", "archive");
    List<Member> members = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (dev.edict.input.YamlNode item : fields.items("nodes")) {
      YamlFields node =
          new YamlFields(item, "a node", problems)
              .only("host", "http-port", "fix-port", "cluster-port");
      Member member =
          new Member(
              node.requiredText("host"),
              port(node, "http-port", HTTP_PORT),
              port(node, "fix-port", FIX_PORT),
              port(node, "cluster-port", CLUSTER_PORT));
      if (!IntStream.range(0, CLUSTER_PORTS)
          .allMatch(i -> taken.add(member.host + ":" + (member.clusterPort + i)))) {
        problems.add(
            node.place()
                .error("repeated-key", "another node has this host and one of these cluster ports")
                .withHelp("a node uses " + CLUSTER_PORTS + " ports, from cluster-port up"));
      }
      members.add(member);
    }
    if (members.size() != 3 && members.size() != 5) {
      problems.add(
          fields
              .place()
              .error("out-of-range", "`nodes` lists three nodes; this has " + members.size()));
    }
    String archive = fields.text("archive");
    ClusterConfig layout =
        new ClusterConfig(
            List.copyOf(members),
            requireNonNullElse(
                fields.parse(fields.optional("failover-after"), ClusterConfig::interval),
                FAILOVER_NS),
            requireNonNullElse(
                fields.parse(fields.optional("snapshot-every"), ClusterConfig::interval),
                SNAPSHOT_NS),
            archive.isEmpty() ? ARCHIVE : Path.of(archive));
    problems.throwIfErrors();
    return layout;
  }

  /** Reads a duration of half a second or more. */
  public static long interval(String text) {
    long nanos = Scalars.duration(text);
    if (nanos < TimeUnit.MILLISECONDS.toNanos(500)) {
      throw BadValue.not("a duration of at least 500ms", text, "");
    }
    return nanos;
  }

  /** The unit of the waits that must outlast a failover, and gain nothing from being short. */
  public long patienceNs() {
    return Math.max(failoverNs, PATIENCE_NS);
  }

  public boolean isAlone() {
    return members.size() == 1;
  }

  /** Nodes are numbered from 1. */
  public Member member(int node) {
    return members.get(node - 1);
  }

  private static int port(YamlFields node, String key, int usual) {
    Function<String, Integer> reader =
        text -> {
          long port = Scalars.count(text);
          if (port < 1 || port > 65_535 - CLUSTER_PORTS) {
            throw BadValue.not("a port", text, "");
          }
          return (int) port;
        };
    return requireNonNullElse(node.parse(node.optional(key), reader), usual);
  }
}
