package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.live.access.Access;
import dev.edict.live.access.Login;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import dev.edict.live.log.SnapshotItem;
import dev.edict.live.trading.LiveVenue;
import dev.edict.venue.Event;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The FIX sessions, and which connection holds each. */
public final class FixSessions {
  final FixObserver observer;

  /** The node that won the last election, from 1. */
  public int leader;

  private final Access access;
  private final Map<String, FixSession> sessions = new TreeMap<>();
  private final FixOrders orders;
  private final FixEntry entry;
  private final FixMarketData marketData;
  private long clusterNs;

  public FixSessions(Access access, Supplier<LiveVenue> market, FixObserver observer) {
    this.access = access;
    this.observer = observer;
    orders = new FixOrders(sessions);
    marketData = new FixMarketData(market, sessions);
    entry = new FixEntry(market, orders, marketData);
  }

  /** The reports that a session keeps, from one number to another. */
  public List<FixMessage> stored(String login, String version, int from, int to) {
    FixSession session = sessions.get(FixSession.key(login, version));
    return session == null ? List.of() : session.stored(from, to);
  }

  /** The logins that are logged on, each with its node. */
  public Map<String, Integer> loggedOn() {
    Map<String, Integer> nodes = new TreeMap<>();
    for (FixSession session : sessions.values()) {
      if (session.live) {
        nodes.put(session.login, requireNonNull(session.link).node());
      }
    }
    return nodes;
  }

  long clusterNs() {
    return clusterNs;
  }

  public void setTime(long nowNs) {
    clusterNs = nowNs;
  }

  public Reply apply(Command command, long gateway, long channel) {
    if (command.kind() == Command.Kind.FIX_LOGON) {
      return logOn(
          command,
          new FixLink(
              gateway, command.number("connection"), channel, (int) command.number("node")));
    }
    FixSession session = sessions.get(FixSession.key(command.actor(), command.text("version")));
    if (session == null
        || session.link == null
        || session.link.gateway() != gateway
        || session.link.connection() != command.number("connection")) {
      // The client will be asked for whatever this was when it next logs on.
      throw Refused.conflict("disconnected", "this connection no longer holds its session");
    }
    int nextIn = (int) command.number("next_in");
    session.nextIn = command.flag("reset") ? nextIn : Math.max(session.nextIn, nextIn);
    if (command.kind() == Command.Kind.FIX_DISCONNECT) {
      drop(session, "", (int) command.number("unsent_from"));
    } else if (command.kind() == Command.Kind.FIX_REQUEST) {
      entry.handle(command, session, requireNonNull(access.login(session.login)));
    } else if (command.text("msg").equals("A")) {
      session.answerLogon(command.text("body"), command.flag("reset"));
    } else if (command.text("msg").equals("j")) {
      session.report("j", command.text("body"));
    } else {
      session.sendAdmin(command.text("msg"), command.text("body"));
    }
    return Reply.NONE;
  }

  private Reply logOn(Command command, FixLink link) {
    Login login = access.login(command.actor());
    if (login == null || !login.passwordHash().equals(command.text("hash"))) {
      throw Refused.forbidden("unknown login or wrong password");
    }
    FixSession session = session(login.name(), command.text("version"));
    if (session.link != null) {
      drop(session, "the session has logged on through another connection", 0);
    }
    session.link = link;
    session.cancelOnDisconnect = command.flag("cancel_on_disconnect");
    return Reply.of(Documents.object().put("next_in", session.nextIn));
  }

  public void publish(List<Event> events, boolean anyBook) {
    events.forEach(orders::report);
    marketData.publish(events, anyBook);
  }

  public void elected(int node, Runnable advance) {
    int former = leader;
    leader = node;
    lose(link -> link.node() == former, advance);
  }

  /** Unlinks first, so that what {@code advance} then brings due counts as never sent. */
  public void lose(Predicate<FixLink> lost, Runnable advance) {
    List<FixSession> gone =
        sessions.values().stream().filter(one -> one.link != null && lost.test(one.link)).toList();
    List<FixSession> cancelling =
        gone.stream().filter(one -> one.live && one.cancelOnDisconnect).toList();
    gone.forEach(
        session -> unlink(session, "the node lost its place in the cluster; log on again", 0));
    if (!gone.isEmpty()) {
      advance.run();
    }
    cancelling.forEach(entry::cancelOnDisconnect);
  }

  public void disconnect(String login, String reason) {
    for (FixSession session : sessions.values()) {
      if (session.login.equals(login) && session.link != null) {
        drop(session, reason, 0);
      }
    }
  }

  /** Cancels a login's orders, tells it so, and disconnects it. Returns how many there were. */
  public int revoke(Login login) {
    int cancelled = entry.cancelAll(order -> order.session.login.equals(login.name()));
    disconnect(login.name(), "the login has been revoked");
    return cancelled;
  }

  private void drop(FixSession session, String reason, int unsentFrom) {
    boolean cancelling = session.live && session.cancelOnDisconnect;
    unlink(session, reason, unsentFrom);
    if (cancelling) {
      entry.cancelOnDisconnect(session);
    }
  }

  private void unlink(FixSession session, String reason, int unsentFrom) {
    observer.fixDropped(requireNonNull(session.link), reason);
    session.unlink(unsentFrom);
    marketData.forget(session);
  }

  private FixSession session(String login, String version) {
    return sessions.computeIfAbsent(
        FixSession.key(login, version), unused -> new FixSession(login, version, this));
  }

  public void save(SnapshotItem.Writer out) throws IOException {
    for (FixSession session : sessions.values()) {
      session.save(out);
    }
    orders.save(out);
    marketData.save(out);
  }

  public boolean restore(SnapshotItem in) {
    switch (in.kind()) {
      case "fix-session" -> session(in.text(), in.text()).restore(in);
      case "fix-link", "fix-report" -> requireNonNull(sessions.get(in.text())).restore(in);
      default -> {
        return orders.restore(in) || marketData.restore(in);
      }
    }
    return true;
  }

  /** The books are back. */
  public void restored() {

    marketData.restored();
  }
}
