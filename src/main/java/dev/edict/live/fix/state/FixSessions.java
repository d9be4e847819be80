package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.live.access.Access;
import dev.edict.live.access.Login;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.LogVersion;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import dev.edict.live.log.SnapshotItem;
import dev.edict.live.trading.LiveVenue;
import dev.edict.live.trading.OrderFilter;
import dev.edict.policy.Policy;
import dev.edict.venue.Event;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import quickfix.field.MsgType;

/** The FIX sessions, and which connection holds each. */
public final class FixSessions {
  /** The venue's CompID. */
  public static final String COMP_ID = "EDICT";

  public static final List<String> VERSIONS = List.of("FIX.4.2", "FIX.4.4");

  /** The node that won the last election, from 1. */
  public int leader;

  final FixObserver observer;
  final Access access;
  final LogVersion version;
  final Supplier<LiveVenue> market;
  final Map<String, FixSession> sessions = new TreeMap<>();
  final Listings listings;
  final DropCopies copies;
  final PendingRequests pending;
  final FixReports reports;
  final FixOrders orders;
  final FixEntry entry;
  private final MassRequests mass;

  /** Set only on an outline of the venue. */
  @Nullable Foresight foresight;

  private final FixMarketStatus status;
  private final FixMarketData marketData;
  private final RequestDispatch dispatch;
  private volatile @Nullable Policy policy;
  private long clusterNs;

  /** The trade date, as an epoch day, for which old reports were last retired. */
  private long day;

  public FixSessions(
      Access access, LogVersion version, Supplier<LiveVenue> market, FixObserver observer) {
    this.access = access;
    this.version = version;
    this.market = market;
    this.observer = observer;
    listings = new Listings(market);
    copies = new DropCopies(access, market);
    pending = new PendingRequests(version);
    reports = new FixReports(this);
    orders = new FixOrders(this);
    entry = new FixEntry(this);
    mass = new MassRequests(this);
    status = new FixMarketStatus(this);
    marketData = new FixMarketData(this, status);
    dispatch = new RequestDispatch(this, mass, status, marketData);
  }

  /** The packs now in force, for a connection that has logged on. Any thread may ask. */
  public Policy policy() {
    return requireNonNull(policy);
  }

  /** The reports that a session keeps, from one number to another. */
  public List<FixMessage> stored(String login, String version, int from, int to) {
    FixSession session = sessions.get(FixSession.key(login, version));
    return session == null ? List.of() : session.stored(from, to);
  }

  public RetiredReports retired(String login, String version) {
    return requireNonNull(sessions.get(FixSession.key(login, version))).retired();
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

  /** What an operator sees of the sessions, and may do to them. */
  public SessionCare care() {
    return new SessionCare(this);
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
    if (command.fields().containsKey("logout")) {
      if (session != null && session.link == null && session.nextIn == command.number("logout")) {
        session.nextIn++;
      }
      return Reply.NONE;
    }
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
      dispatch.request(command, session, requireNonNull(access.login(session.login)));
    } else {
      admin(command, session);
    }
    return Reply.NONE;
  }

  /** Numbers a session-level message. */
  private void admin(Command command, FixSession session) {
    String type = command.text("msg");
    String body = command.text("body");
    if (type.equals(MsgType.LOGON)) {
      session.answerLogon(body, command.flag("reset"));
      noteChange(session);
    } else if (command.fields().containsKey("resent_until")) {
      session.resent((int) command.number("resent_until"));
    } else if (command.fields().containsKey("reason")) {
      drop(session, command.text("reason"), 0);
    } else if (type.equals(MsgType.LOGOUT) && !session.live && version.isCurrent()) {
      // QuickFIX/J has refused the Logon, and its Text says why.
      drop(session, body.replaceAll("^58=|\\x01$", ""), 0);
    } else if (type.equals(MsgType.BUSINESS_MESSAGE_REJECT)
        || (type.equals(MsgType.REJECT) && session.live && version.isCurrent())) {
      session.report(type, body);
    } else {
      if (type.equals(MsgType.HEARTBEAT)) {
        status.review(session);
      }
      session.sendAdmin(type, body);
    }
  }

  private Reply logOn(Command command, FixLink link) {
    Login login = access.login(command.actor());
    if (login == null || !login.passwordHash().equals(command.text("hash"))) {
      throw Refused.forbidden("unknown login or wrong password");
    }
    FixSession session = session(login.name(), command.text("version"));
    if (session.link != null) {
      if (command.flag("refusing")) {
        throw Refused.conflict("already-logged-on", "it is logged on at another node");
      }
      drop(session, "the session has logged on through another connection", 0);
    }
    session.link = link;
    if (!command.flag("refusing")) {
      session.cancelOnDisconnect = command.flag("cancel_on_disconnect");
      session.legFills = command.flag("leg_fills");
      session.declaredFields = command.flag("declared_fields");
      if (login.isDropCopy()) {
        // Until now nobody knew which version it would speak.
        sessions.values().removeIf(one -> one != session && isUnused(one, login));
      }
    }
    copies.review(sessions.values());
    policy = listings.policy();
    return Reply.of(Documents.object().put("next_in", session.nextIn));
  }

  private static boolean isUnused(FixSession session, Login login) {
    return session.login.equals(login.name())
        && session.link == null
        && session.changedNs == 0
        && session.nextIn == 1;
  }

  /** A new drop copy is owed every report from now on, in whichever version it first speaks. */
  public void added(Login login) {
    if (login.isDropCopy()) {
      VERSIONS.forEach(name -> session(login.name(), name));
    }
    copies.review(sessions.values());
  }

  public void publish(List<Event> events, boolean anyBook) {
    if (anyBook) {
      policy = listings.policy();
      turnDate();
    }
    events.forEach(orders::report);
    orders.trades.endStep();
    marketData.publish(events, anyBook);
    status.publish(events, anyBook);
    for (PendingRequest one = orders.nextOvertaken(); one != null; one = orders.nextOvertaken()) {
      entry.close(one);
    }
  }

  private void turnDate() {
    long today = market.get().tradeDate().toEpochDay();
    if (today != day && version.isCurrent()) {
      day = today;
      status.lastTrades.forgetGoneBooks(market.get());
      sessions.values().forEach(session -> session.beginDate(market.get().timeNs()));
    }
  }

  /** The log is now this version's. Works out what the earlier one did not keep. */
  public void upgrade() {
    orders.upgrade();
    for (FixSession session : sessions.values()) {
      Login login = access.login(session.login);
      if (login != null) {
        orders.trades.recall(session, login.firm());
      }
    }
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
    gone.forEach(session -> unlink(session, "the node lost its place in the cluster", 0));
    if (!gone.isEmpty()) {
      advance.run();
    }
    cancelling.forEach(this::cancelOnDisconnect);
  }

  /** Logs a login out, in each version. */
  public void disconnect(String login, String reason) {
    for (FixSession session : sessions.values()) {
      if (session.login.equals(login) && session.link != null) {
        drop(session, reason, 0);
      }
    }
  }

  /** Cancels a login's orders, tells it so, and disconnects it. Returns how many there were. */
  public int revoke(Login login) {
    Withdrawal done = mass.withdraw(order -> order.login().equals(login.name()), false, "");
    disconnect(login.name(), "the login has been revoked");
    copies.review(sessions.values());
    return done.cancelled() + done.held();
  }

  /**
   * Cancels every order of the firms and traders that are chosen, however it came, held orders
   * included.
   *
   * @param chosen takes an order's firm and its trader
   * @param note why, for each order's report
   */
  public Withdrawal withdraw(BiPredicate<String, String> chosen, String note) {
    return mass.withdraw(order -> chosen.test(order.firm(), order.trader), false, note);
  }

  /** The same, for an operator's choice of orders. */
  public Withdrawal withdraw(OrderFilter filter, String note) {
    Policy products = listings.policy();
    return mass.withdraw(
        order -> filter.takes(order.id, order.trader) && filter.covers(order.book, products),
        false,
        note);
  }

  boolean isDropCopy(FixSession session) {
    Login login = access.login(session.login);
    return login != null && login.isDropCopy();
  }

  /** With a reason it is the venue that ends the session, and it says so if it can. */
  void drop(FixSession session, String reason, int unsentFrom) {
    boolean cancelling = session.live && session.cancelOnDisconnect;
    if (!reason.isEmpty() && version.isCurrent()) {
      session.logOut(reason);
    }
    unlink(session, reason, unsentFrom);
    if (cancelling) {
      cancelOnDisconnect(session);
    }
  }

  /** Good-till orders are meant to outlast a connection. */
  private void cancelOnDisconnect(FixSession session) {
    mass.withdraw(
        order ->
            order.session != null
                && order.session.key().equals(session.key())
                && !order.tif.equals("gtc")
                && !order.tif.equals("gtd"),
        false,
        "the session was disconnected");
  }

  private void unlink(FixSession session, String reason, int unsentFrom) {
    observer.fixDropped(requireNonNull(session.link), reason);
    if (session.live) {
      noteChange(session);
    }
    session.unlink(unsentFrom);
    marketData.forget(session);
    status.forget(session);
  }

  private void noteChange(FixSession session) {
    if (version.isCurrent()) {
      session.changedNs = market.get().timeNs();
    }
  }

  FixSession session(String login, String version) {
    return sessions.computeIfAbsent(
        FixSession.key(login, version), unused -> new FixSession(login, version, this));
  }

  public void save(SnapshotItem.Writer out) throws IOException {
    for (FixSession session : sessions.values()) {
      session.save(out);
    }
    out.write("fix-date", day);
    orders.save(out);
    marketData.save(out);
    status.save(out);
  }

  public boolean restore(SnapshotItem in) {
    switch (in.kind()) {
      case "fix-date" -> day = in.number();
      case "fix-session" -> session(in.text(), in.text()).restore(in);
      case "fix-link", "fix-owed", "fix-report" ->
          requireNonNull(sessions.get(in.text())).restore(in);
      default -> {
        return orders.restore(in) || marketData.restore(in) || status.restore(in);
      }
    }
    return true;
  }

  /** The books are back. */
  public void restored() {
    copies.review(sessions.values());
    marketData.restored();
    policy = listings.policy();
  }
}
