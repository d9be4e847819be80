package dev.edict.live.server;

import dev.edict.live.http.Routes;
import dev.edict.live.node.ClusterConfig;
import dev.edict.policy.RuleFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** How one node is started. Set what differs from the usual, then pass it to {@link Server}. */
public final class Settings {
  public static final int HTTP_RATE = 1_000;
  public static final int FIX_RATE = 5_000;

  public final Path data;

  /** Asked only at a venue's first start, like {@link #participants} and {@link #clock}. */
  public final Supplier<RuleFiles> rules;

  public Supplier<String> participants = () -> "";

  /** The time at which a rehearsal starts; null for the real time. */
  public @Nullable String clock;

  public ClusterConfig layout = ClusterConfig.alone();

  /** The cluster's shared key; null for `cluster.key` beside the data folder. */
  public @Nullable Path keyFile;

  /** From 1. */
  public int node = 1;

  public String listen = ClusterConfig.LOOPBACK;

  /** Zero takes a free port. */
  public int httpPort;

  public int fixPort;

  /** Requests a second, for each user and for each FIX session. */
  public int httpRate = HTTP_RATE;

  public int fixRate = FIX_RATE;
  public @Nullable SSLContext tls;

  /** Users whose tokens were lost. */
  public List<String> newTokens = List.of();

  /** Adds routes of its own to the node's HTTP server. */
  public BiConsumer<dev.edict.live.node.Node, Routes> routes = (running, added) -> {};

  public Consumer<String> notes = note -> {};

  /** The bytes that are free on the data folder's disk. */
  public LongSupplier room;

  public Settings(Path data, Supplier<RuleFiles> rules) {
    this.data = data;
    this.rules = rules;
    room = () -> data.resolve("log").toFile().getUsableSpace();
  }
}
