package dev.edict.live.server;

import dev.edict.input.InputException;
import dev.edict.live.fix.gateway.FixAcceptor;
import dev.edict.live.http.HttpApi;
import dev.edict.live.librarylog.LibraryLog;
import dev.edict.live.log.Refused;
import dev.edict.live.machine.StateMachine;
import dev.edict.live.node.ClusterConfig;
import dev.edict.live.node.ClusterKey;
import dev.edict.live.node.DataFolder;
import dev.edict.live.node.Node;
import dev.edict.live.ops.Founding;
import dev.edict.live.ops.Trouble;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.agrona.CloseHelper;

/** One node with its FIX and HTTP gateways. */
public final class Server implements AutoCloseable {
  /** In a new cluster the first node founds the venue, unless it has not done so in this time. */
  private static final long HEAD_START_NS = TimeUnit.SECONDS.toNanos(60);

  private static final long IN_FLIGHT_NS = TimeUnit.SECONDS.toNanos(5);
  private static final long PAUSE_NS = TimeUnit.MILLISECONDS.toNanos(20);

  private final Settings settings;
  private final Deque<AutoCloseable> parts = new ArrayDeque<>();
  private final Node node;
  private final FixAcceptor fix;
  private final HttpApi http;
  private boolean firstStart;

  private interface Listener<T> {
    T on(InetSocketAddress address) throws IOException;
  }

  /** Takes the folder and the ports, and starts the node. Throws {@link InputException}. */
  public Server(Settings settings) {
    this.settings = settings;
    try {
      ClusterJoin join = new ClusterJoin(settings);
      ClusterKey key = join.key();
      DataFolder folder =
          own(DataFolder.claim(settings.data, settings.node, settings.layout.members().size()));
      join.fill(key);
      node =
          own(new Node(settings.layout, settings.node, folder, key, settings.room, settings.notes));
      own(LibraryLog.listen(node.nodeLog()::note));
      fix =
          listen(
              "FIX",
              settings.fixPort,
              address -> new FixAcceptor(node, address, settings.tls, settings.fixRate));
      http =
          listen(
              "HTTP",
              settings.httpPort,
              address ->
                  new HttpApi(
                      node,
                      address,
                      settings.tls,
                      settings.httpRate,
                      new Trouble(node, settings.data, settings.room),
                      routes -> {
                        if (!settings.layout.isAlone()) {
                          ClusterJoin.serve(node, key, routes);
                        }
                        settings.routes.accept(node, routes);
                      }));
      DataFolder.writePrivate(settings.data.resolve(DataFolder.ADDRESS), url() + "\n");
      node.start();
    } catch (IOException e) {
      close();
      throw InputException.unreadable(settings.data.toString(), e);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Waits until the venue takes orders. At its first start, that means founding it. */
  public Server awaitOpen() {
    Founding founding = new Founding(node, settings.data);
    try {
      long readyNs = awaitNode();
      while (!node.read(StateMachine::isFounded)) {
        if (settings.node == 1 || System.nanoTime() - readyNs > HEAD_START_NS) {
          found(founding);
        }
        LockSupport.parkNanos(PAUSE_NS);
        awaitNode();
      }
      founding.upgrade();
      for (String user : settings.newTokens) {
        founding.replaceToken(user);
      }
      founding.publishTokens();
    } catch (IOException e) {
      throw InputException.unreadable(settings.data.resolve(DataFolder.TOKENS).toString(), e);
    } catch (Refused e) {
      throw new InputException(settings.data.toString(), e.getMessage());
    }
    if (settings.layout.isAlone()) {
      awaitReleases();
    }
    http.open();
    fix.open();
    return this;
  }

  public Node node() {
    return node;
  }

  /** Whether this start gave the venue its first rules and users. */
  public boolean isFirstStart() {
    return firstStart;
  }

  public String url() {
    return (settings.tls == null ? "http://" : "https://") + host() + ":" + http.port();
  }

  public int fixPort() {
    return fix.port();
  }

  /** An address at which this machine can reach the gateways. */
  public String host() {
    String listen = settings.listen;
    if (listen.equals("0.0.0.0") || listen.equals("::")) {
      return ClusterConfig.LOOPBACK;
    }
    return listen.contains(":") ? "[" + listen + "]" : listen;
  }

  @Override
  public synchronized void close() {
    parts.forEach(CloseHelper::quietClose);
    parts.clear();
  }

  private void found(Founding founding) throws IOException {
    try {
      firstStart =
          founding.found(settings.rules.get(), settings.participants.get(), settings.clock);
    } catch (Refused e) {
      if (e.ground() != Refused.Ground.UNAVAILABLE) {
        throw e;
      }
    }
  }

  /**
   * Lets the holds and crosses that are about to end do so, with everyone still shut out. Their
   * outcome then turns neither on how quick the restart was nor on who is first to reconnect.
   */
  private void awaitReleases() {
    long untilNs = node.timeNs() + IN_FLIGHT_NS;
    long startNs = System.nanoTime();
    while (node.read(state -> state.market().nextReleaseNs()) <= untilNs
        && System.nanoTime() - startNs < 2 * IN_FLIGHT_NS) {
      LockSupport.parkNanos(PAUSE_NS);
    }
  }

  /** Says why it is waiting, once for each cause that lasts. */
  private long awaitNode() {
    Set<String> said = new HashSet<>();
    while (node.unreadiness() != null) {
      if (node.failure().isDone()) {
        throw new InputException(settings.data.toString(), node.failure().join());
      }
      Refused outage = node.outage();
      if (outage != null && !settings.layout.isAlone() && said.add(outage.code())) {
        settings.notes.accept(outage.getMessage());
      }
      LockSupport.parkNanos(PAUSE_NS);
    }
    return System.nanoTime();
  }

  private <T extends AutoCloseable> T listen(String what, int port, Listener<T> listener) {
    InetSocketAddress address = new InetSocketAddress(settings.listen, port);
    if (address.isUnresolved()) {
      throw new InputException(
          "--listen", "`" + settings.listen + "` is not an address of this machine");
    }
    try {
      return own(listener.on(address));
    } catch (IOException e) {
      String cause = String.valueOf(e.getMessage());
      throw new InputException(
          settings.listen + ":" + port,
          cause.contains("in use")
              ? "the "
                  + what
                  + " port is in use, perhaps by another `edict serve`; choose another with --"
                  + what.toLowerCase(Locale.ROOT)
                  + "-port"
              : "cannot listen for " + what + ": " + cause);
    }
  }

  private <T extends AutoCloseable> T own(T part) {
    parts.push(part);
    return part;
  }
}
