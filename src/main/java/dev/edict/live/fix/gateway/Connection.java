package dev.edict.live.fix.gateway;

import static java.util.Objects.requireNonNull;

import dev.edict.input.Sha256;
import dev.edict.live.access.Login;
import dev.edict.live.fix.state.FixMessage;
import dev.edict.live.log.Command;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.node.RateLimit;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import quickfix.ApplicationAdapter;
import quickfix.FieldNotFound;
import quickfix.InvalidMessage;
import quickfix.Message;
import quickfix.MessageUtils;
import quickfix.Responder;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.UnsupportedMessageType;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.PossDupFlag;

/**
 * One client. Its thread reads, and runs the QuickFIX/J session. Whatever that session wants to
 * send goes through the log for its number, and comes back by {@link #deliver}.
 */
final class Connection extends ApplicationAdapter implements Responder {
  private static final long LOGON_NS = TimeUnit.SECONDS.toNanos(10);
  private static final long FAREWELL_MS = 3_000;
  private static final long HANG_UP_NS = TimeUnit.SECONDS.toNanos(2);

  /** QuickFIX/J keeps in memory whatever arrives beyond a gap in the numbers. */
  private static final int MOST_BEYOND_A_GAP = 20_000;

  /** Past the rate these are refused. Any other message, a cancel above all, is only slowed. */
  private static final Set<String> REFUSABLE = Set.of("D", "G", "s", "R", "V");

  private final FixAcceptor acceptor;
  private final Node node;
  private final long number;
  private final Wire wire;
  private final RateLimit throttle;
  private final RateLimit refusals;
  private volatile long gateway;
  private volatile @Nullable Peer peer;
  private boolean throttled;
  private boolean ended;
  private boolean logoutAsked;
  private int beyondGap;

  private record Peer(Logon logon, Outgoing out, Thread writer, SessionStore store) {}

  Connection(FixAcceptor acceptor, long number, Wire wire) {
    this.acceptor = acceptor;
    this.number = number;
    this.wire = wire;
    node = acceptor.node;
    throttle = new RateLimit(acceptor.rate);
    refusals = new RateLimit(acceptor.rate);
  }

  long gateway() {
    return gateway;
  }

  /** Returns the writer, which must then be woken. */
  Outgoing deliver(FixMessage message) {
    Outgoing out = requireNonNull(peer).out;
    out.add(message);
    return out;
  }

  /** Sends a Logout that the log has not numbered, and ends. */
  void turnAway(String reason) {
    Peer known = peer;
    if (known == null) {
      abort();
    } else {
      known.out.turnAway(reason);
    }
  }

  void abort() {
    wire.close();
  }

  void run() {
    boolean holding = false;
    try {
      Logon logon = new Logon(firstMessage());
      Outgoing out = new Outgoing(wire, logon.version, logon.login);
      SessionStore store = new SessionStore(node, logon, out);
      peer = new Peer(logon, out, FixAcceptor.start("fix-out-" + number, out), store);
      store.setNextTargetMsgSeqNum(logOn(logon));
      holding = true;
      converse(logon, store);
    } catch (Refused e) {
      turnAway(e.code() + ": " + e.getMessage());
    } catch (ProtocolException e) {
      turnAway("malformed: " + e.getMessage());
    } catch (IOException gone) {
      abort();
      logoutAsked = false;
    } catch (RuntimeException e) {
      node.nodeLog().fault(e);
    } finally {
      finish(holding);
    }
  }

  private String firstMessage() throws IOException {
    long deadline = System.nanoTime() + LOGON_NS;
    while (System.nanoTime() < deadline) {
      String text = wire.read();
      if (text != null) {
        return text;
      }
    }
    throw new ProtocolException("no Logon came");
  }

  /** Takes the session, and returns the next number that the log expects of the client. */
  private int logOn(Logon logon) {
    logon.check();
    node.awaitReady();
    if (!acceptor.isOpen()) {
      throw Refused.unavailable("starting", "the venue is starting");
    }
    String hash = Sha256.of(logon.password());
    Login login = node.read(machine -> machine.access().login(logon.login));
    if (login == null || !login.passwordHash().equals(hash)) {
      throw Refused.forbidden("unknown login or wrong password");
    }
    if (!acceptor.claim(logon.version + logon.login, this)) {
      throw Refused.conflict(
          "already-logged-on", "this session is logged on through another connection");
    }
    gateway = node.gateway();
    Command command =
        command(
            Command.Kind.FIX_LOGON,
            "node",
            node.number(),
            "hash",
            hash,
            "cancel_on_disconnect",
            logon.cancelsOnDisconnect());
    return node.call(command).get("next_in").asInt();
  }

  private void converse(Logon logon, SessionStore store) throws IOException {
    try (Session session = QuickFixSessions.create(logon, this, store)) {
      session.setResponder(this);
      session.setHeartBeatInterval(logon.heartbeatSeconds());
      receive(session, logon.message());
      while (!ended && !requireNonNull(peer).out.isEnding()) {
        if (!wire.hasMore()) {
          node.flush();
        }
        String text = wire.read();
        Refused outage = node.outage();
        if (outage != null) {
          throw outage;
        } else if (node.gateway() != gateway) {
          throw Refused.unavailable(
              "unconfirmed", "the node lost touch with the cluster; log on again");
        } else if (text == null) {
          session.next();
        } else {
          receive(session, parse(session, text));
        }
      }
    }
  }

  private static Message parse(Session session, String text) throws ProtocolException {
    try {
      return MessageUtils.parse(session, text);
    } catch (InvalidMessage | RuntimeException e) {
      // QuickFIX/J ends its sentence with the whole message.
      throw new ProtocolException(String.valueOf(e.getMessage()).replaceAll("(?s) in 8=.*", ""));
    }
  }

  private void receive(Session session, Message message) throws IOException {
    pace(message);
    int expected = session.getExpectedTargetNum();
    try {
      session.next(message);
    } catch (Refused | IOException e) {
      throw e;
    } catch (Exception e) {
      throw new ProtocolException("the message cannot be read: " + e.getMessage());
    }
    beyondGap =
        session.getExpectedTargetNum() == expected && !isResent(message) ? beyondGap + 1 : 0;
    if (beyondGap > MOST_BEYOND_A_GAP) {
      throw new ProtocolException("the client has not filled a gap in its sequence numbers");
    }
  }

  private void pace(Message message) {
    throttled = !throttle.allows();
    if (!throttled) {
      return;
    }
    String type = message.getHeader().getOptionalString(MsgType.FIELD).orElse("");
    if (!REFUSABLE.contains(type) || isResent(message)) {
      throttled = false;
      node.flush();
      while (!throttle.allows()) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
      }
    } else if (!refusals.allows()) {
      throw Refused.unavailable(
          "throttled", "far past the limit of " + acceptor.rate + " messages a second");
    }
  }

  private static boolean isResent(Message message) {
    return message.getHeader().getOptionalString(PossDupFlag.FIELD).orElse("").equals("Y");
  }

  @Override
  public void fromApp(Message message, SessionID id) throws FieldNotFound, UnsupportedMessageType {
    Command command =
        command(
            Command.Kind.FIX_REQUEST, "next_in", message.getHeader().getInt(MsgSeqNum.FIELD) + 1);
    if (throttled) {
      command
          .fields()
          .put("refusal", "throttled: past the limit of " + acceptor.rate + " messages a second");
    }
    if (new Translation(message, command.fields()).run()) {
      node.queue(command);
    }
  }

  @Override
  public boolean send(String text) {
    Peer known = requireNonNull(peer);
    UnnumberedMessage draft = new UnnumberedMessage(text);
    try {
      if (draft.isResend) {
        known.out.resend(text);
      } else {
        logoutAsked |= draft.type.equals(MsgType.LOGOUT);
        submit(
            command(
                Command.Kind.FIX_ADMIN,
                "msg",
                draft.type,
                "body",
                draft.body(),
                "reset",
                draft.isReset,
                "next_in",
                known.store.getNextTargetMsgSeqNum()));
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public void disconnect() {
    ended = true;
  }

  @Override
  public String getRemoteAddress() {
    return wire.toString();
  }

  private void finish(boolean holding) {
    Peer known = peer;
    if (known != null) {
      if (!logoutAsked && !known.out.isEnding()) {
        known.out.stop();
      }
      try {
        known.writer.join(FAREWELL_MS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      if (holding) {
        leave(known);
      }
      acceptor.release(this);
      wire.awaitHangUp(HANG_UP_NS);
      known.out.stop();
    }
    wire.close();
  }

  private void leave(Peer known) {
    if (known.out.hasOverflowed()) {
      node.nodeLog()
          .note("FIX login " + known.logon.login + " was disconnected: it had stopped reading");
    }
    submit(
        command(
            Command.Kind.FIX_DISCONNECT,
            "next_in",
            known.store.getNextTargetMsgSeqNum(),
            "unsent_from",
            known.out.firstUnwritten()));
  }

  /** The answer comes as a FIX message. */
  private void submit(Command command) {
    node.queue(command);
    node.flush();
  }

  private Command command(Command.Kind kind, Object... fields) {
    Logon logon = requireNonNull(peer).logon;
    Command command = Command.of(kind, logon.login, fields);
    command.fields().put("version", logon.version);
    command.fields().put("connection", Long.toString(number));
    return command;
  }
}
