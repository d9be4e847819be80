package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixLink;
import dev.edict.live.fix.state.FixMessage;
import dev.edict.live.fix.state.FixSessions;
import dev.edict.live.machine.Observer;
import dev.edict.live.node.Node;
import dev.edict.live.ops.RefusedAttempts;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.net.ssl.SSLContext;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/** Accepts FIX connections, and passes each the messages that the exchange has numbered for it. */
public final class FixAcceptor implements Observer, AutoCloseable {
  /** The venue's CompID. */
  public static final String COMP_ID = FixSessions.COMP_ID;

  private static final int MOST_CONNECTIONS = 500;
  private static final int LOOK_MS = 200;

  final Node node;
  final int rate;
  final RefusedAttempts refusals;

  private final @Nullable SSLContext tls;
  private final InetSocketAddress address;
  private final Map<Long, Connection> connections = new ConcurrentHashMap<>();
  private final Map<String, Connection> bySession = new ConcurrentHashMap<>();

  /**
   * Waking a writer once for many messages saves a system call for each. For the matching thread.
   */
  private final Set<Outgoing> unwoken = new HashSet<>();

  private volatile boolean open;
  private volatile boolean closed;
  private volatile ServerSocket listener;

  /** {@code rate} is how many messages a second each session may send. */
  public FixAcceptor(Node node, InetSocketAddress address, @Nullable SSLContext tls, int rate)
      throws IOException {
    this.node = node;
    this.tls = tls;
    this.rate = rate;
    refusals = new RefusedAttempts(node);
    listener = listen(address);
    this.address = new InetSocketAddress(address.getAddress(), listener.getLocalPort());
    node.observe(this);
    start("fix-acceptor", this::accept);
    start("fix-dictionaries", () -> FixSessions.VERSIONS.forEach(FixVersion::named));
  }

  public int port() {
    return address.getPort();
  }

  /** The venue has its rules and its logins. */
  public void open() {
    open = true;
  }

  @Override
  public void fixMessage(FixLink link, FixMessage message) {
    Outgoing out = find(link);
    if (out != null) {
      out.add(message);
      unwoken.add(out);
    }
  }

  @Override
  public void paused() {
    if (!unwoken.isEmpty()) {
      unwoken.forEach(Outgoing::wake);
      unwoken.clear();
    }
  }

  @Override
  public void fixDropped(FixLink link, String reason) {
    Outgoing out = find(link);
    if (out != null) {
      out.end(reason);
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    listener.close();
    connections.values().forEach(Connection::stop);
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
    while (!connections.isEmpty() && System.nanoTime() < deadline) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
    connections.values().forEach(Connection::abort);
  }

  boolean isOpen() {
    return open;
  }

  /**
   * Whether the connection now holds the session on this node. One that is closing is waited for.
   */
  boolean claim(String session, Connection connection) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
    while (bySession.putIfAbsent(session, connection) != null) {
      if (System.nanoTime() > deadline) {
        return false;
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
    return true;
  }

  /** Frees whichever session the connection holds. */
  void release(Connection connection) {
    bySession.values().remove(connection);
  }

  static Thread start(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private @Nullable Outgoing find(FixLink link) {
    Connection connection = connections.get(link.connection());
    return connection != null && connection.gateway() == link.gateway()
        ? connection.outgoing()
        : null;
  }

  private static ServerSocket listen(InetSocketAddress address) throws IOException {
    ServerSocket socket = new ServerSocket();
    try {
      socket.setReuseAddress(true);
      socket.setSoTimeout(LOOK_MS);
      socket.bind(address);
      return socket;
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  /**
   * A node of a cluster does not listen while it is out. Stock clients move to their next host only
   * when a connection is refused, and would otherwise stay with a node that is cut off.
   */
  private void followOutage() throws IOException {
    if (closed || (!node.layout().isAlone() && node.outage() != null)) {
      listener.close();
    } else if (listener.isClosed()) {
      listener = listen(address);
    }
  }

  private void accept() {
    for (long number = 1; !closed || !listener.isClosed(); number++) {
      Socket socket = null;
      try {
        followOutage();
        socket = listener.accept();
        if (connections.size() >= MOST_CONNECTIONS) {
          socket.close();
        } else {
          serve(number, new Connection(this, number, new Wire(socket, tls)));
        }
      } catch (SocketTimeoutException nobodyCame) {
        // Look again.
      } catch (IOException e) {
        CloseHelper.quietClose(socket);
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
      }
    }
  }

  private void serve(long number, Connection connection) {
    connections.put(number, connection);
    start(
        "fix-in-" + number,
        () -> {
          try {
            connection.run();
          } finally {
            release(connection);
            connections.remove(number);
          }
        });
  }
}
