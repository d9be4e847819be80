package dev.edict.live.server;

import static java.util.Objects.requireNonNullElse;

import dev.edict.input.InputException;
import dev.edict.live.http.Routes;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Backup;
import dev.edict.live.node.ClusterKey;
import dev.edict.live.node.DataFolder;
import dev.edict.live.node.Node;
import dev.edict.live.ops.ApiClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a node of a cluster does before it starts: finds the key and, if its folder is empty, a copy
 * of the venue.
 */
final class ClusterJoin {
  private static final String PATH = "/api/cluster/copy";
  private static final String PURPOSE = "copy";
  private static final String NO_KEY = "no-key";
  private static final String WRONG_KEY = "wrong-key";

  /** A folder with this file has run with a key, and never again runs without one. */
  private static final String KEYED = "keyed";

  private static final int SAFE_NODES = 3;
  private static final String FIVE =
      "with five nodes, Aeron 1.47.4 can let a restarted follower apply log that no majority has stored, and so report a trade that never happened";

  private final Settings settings;
  private final boolean newcomer;

  /** Call it before the folder is claimed. */
  ClusterJoin(Settings settings) {
    this.settings = settings;
    newcomer = !DataFolder.hasOwner(settings.data);
  }

  /** Throws {@link InputException} if this node may not start. */
  ClusterKey key() {
    if (settings.layout.isAlone()) {
      return ClusterKey.random();
    }
    Path file = requireNonNullElse(settings.keyFile, settings.data.resolveSibling("cluster.key"));
    Set<String> answers = newcomer ? ask(ClusterKey.NONE) : Set.of();
    if (settings.layout.members().size() > SAFE_NODES) {
      if (newcomer && answers.isEmpty()) {
        throw new InputException("--cluster", "a new cluster has three nodes: " + FIVE);
      }
      settings.notes.accept("Move this venue to three nodes, by a backup: " + FIVE + ".");
    }
    if (!Files.exists(file)) {
      if (Files.exists(settings.data.resolve(KEYED)) || answers.contains(WRONG_KEY)) {
        throw new InputException(
            file.toString(),
            "the cluster has a key, and this node lacks it; copy the file from another node");
      } else if (!newcomer || answers.contains(NO_KEY)) {
        settings.notes.accept(
            "This cluster has no key, so whoever can reach its ports can write to its log. docs/cluster.md says how to add "
                + file
                + ".");
        return ClusterKey.NONE;
      } else if (ClusterKey.create(file)) {
        settings.notes.accept(
            "Wrote the cluster's key to " + file + ". Every node needs this same file.");
      }
    }
    return ClusterKey.read(file);
  }

  /**
   * Fills an empty folder from another node. So it needs no log that has been removed, and gets the
   * record as it was written.
   */
  void fill(ClusterKey key) throws IOException {
    if (settings.layout.isAlone() || key.isNone()) {
      return;
    }
    Path zip = settings.data.resolve("joining.zip");
    for (String peer : Backup.isBlank(settings.data) ? peers() : List.<String>of()) {
      try {
        client(peer, key).download(PATH, zip);
        long position = Backup.fill(zip, settings.data, settings.notes);
        settings.notes.accept(
            "Copied the venue from " + peer + ", up to position " + position + " of its log.");
        break;
      } catch (InputException | IOException e) {
        if (e instanceof InputException refused
            && refused.problems().get(0).code().equals(WRONG_KEY)) {
          throw new InputException(
              peer, "that node has another cluster key; give every node the same file");
        }
        // It is down, or as new as this one. The log itself can still bring this node up to date.
      } finally {
        Files.deleteIfExists(zip);
      }
    }
    DataFolder.writePrivate(settings.data.resolve(KEYED), "");
  }

  /** The other half: gives a backup to a node that proves that it has the key. */
  static void serve(Node node, ClusterKey key, Routes routes) {
    routes
        .get(
            PATH,
            "For a node with an empty folder, which signs in with a proof of the cluster's key.")
        .open()
        .produces("application/zip")
        .handle(
            call -> {
              String proof =
                  requireNonNullElse(call.context().header("Authorization"), "")
                      .replaceFirst("^Bearer ", "");
              if (key.isNone() || !key.proves(PURPOSE, proof)) {
                call.context().status(401);
                return Documents.object()
                    .put("error", key.isNone() ? NO_KEY : WRONG_KEY)
                    .put("message", "this is for the cluster's own nodes");
              }
              Refused obstacle = node.obstacle();
              if (obstacle != null) {
                throw obstacle;
              }
              node.backUp(call.context().res()::getOutputStream);
              return null;
            });
  }

  /** The refusals of the nodes that are up. */
  private Set<String> ask(ClusterKey key) {
    Set<String> answers = new HashSet<>();
    for (String peer : peers()) {
      try {
        answers.add(client(peer, key).send("GET", PATH, null).json().path("error").asText());
      } catch (InputException down) {
        // It has no say.
      }
    }
    return answers;
  }

  private ApiClient client(String peer, ClusterKey key) {
    return new ApiClient(peer, key.proof(PURPOSE), settings.tls)
        .patientFor(Duration.ofMinutes(key.isNone() ? 0 : 30).plusSeconds(5));
  }

  private List<String> peers() {
    return IntStream.rangeClosed(1, settings.layout.members().size())
        .filter(number -> number != settings.node)
        .mapToObj(settings.layout::member)
        .map(
            peer ->
                (settings.tls == null ? "http://" : "https://")
                    + (peer.host().contains(":") && !peer.host().startsWith("[")
                        ? "[" + peer.host() + "]"
                        : peer.host())
                    + ":"
                    + peer.httpPort())
        .toList();
  }
}
