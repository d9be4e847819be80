package dev.edict.live.fix.gateway;

import dev.edict.input.Sha256;
import dev.edict.live.access.Login;
import dev.edict.live.fix.state.FixBody;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.ops.RefusedAttempts;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import quickfix.field.MsgType;

/**
 * One client, from its first byte to its last. Some engines count every message that they are sent,
 * so it gets none but those that its session has numbered: where the log cannot number a Logout,
 * the socket is closed with no word, and the node's log has the reason.
 */
final class Connection {
  private static final long LOGON_NS = TimeUnit.SECONDS.toNanos(10);
  private static final long FAREWELL_MS = 3_000;
  private static final long HANG_UP_NS = TimeUnit.SECONDS.toNanos(2);

  private final FixAcceptor acceptor;
  private final Node node;
  private final long number;
  private final Wire wire;
  private volatile long gateway;
  private volatile @Nullable Outgoing out;
  private volatile boolean stopping;

  /** For the node's log. It has the login's name only once that is known to be one. */
  private String name;

  Connection(FixAcceptor acceptor, long number, Wire wire) {
    this.acceptor = acceptor;
    this.number = number;
    this.wire = wire;
    node = acceptor.node;
    name = "A FIX connection from " + wire;
  }

  long gateway() {
    return gateway;
  }

  /** Null until a Logon has proved who the client is. */
  @Nullable Outgoing outgoing() {
    return out;
  }

  /** Asks it to log out. */
  void stop() {
    stopping = true;
    if (out == null) {
      abort();
    }
  }

  void abort() {
    wire.close();
  }

  void run() {
    try {
      Logon logon = new Logon(firstMessage());
      serve(logon, admit(logon));
    } catch (Refused | ProtocolException e) {
      node.nodeLog().note(name + " was turned away: " + e.getMessage());
    } catch (IOException gone) {
      // It left before it had logged on.
    } catch (RuntimeException e) {
      node.nodeLog().fault(e);
    } finally {
      wire.close();
    }
  }

  private String firstMessage() throws IOException {
    long deadline = System.nanoTime() + LOGON_NS;
    while (System.nanoTime() < deadline) {
      String text = wire.read();
      if (!wire.garbled().isEmpty()) {
        throw new ProtocolException(wire.garbled());
      } else if (text != null) {
        return text;
      }
    }
    throw new ProtocolException("no Logon came");
  }

  /** Returns the password's hash, once the client has the session to itself on this node. */
  private String admit(Logon logon) {
    node.awaitReady();
    if (!acceptor.isOpen()) {
      throw Refused.unavailable("starting", "the venue is starting");
    }
    Login login = node.read(machine -> machine.access().login(logon.login));
    if (login == null) {
      throw audited(RefusedAttempts.STRANGER, logon, "its SenderCompID is not a login");
    }
    name = "FIX login " + login.name();
    String hash = Sha256.of(logon.password());
    if (!login.passwordHash().equals(hash)) {
      throw audited(login.name(), logon, "wrong password, from " + wire);
    }
    if (!acceptor.claim(logon.version + logon.login, this)) {
      throw Refused.conflict("already-logged-on", "it is logged on through another connection");
    }
    return hash;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // the client is told nothing, so nobody waits
  private Refused audited(String who, Logon logon, String why) {
    Refused refused = Refused.forbidden(why);
    acceptor.refusals.note(
        new RefusedAttempts.Attempt(
            who, "fix-logon", logon.login + " from " + wire, "", refused.code(), why));
    return refused;
  }

  private void serve(Logon logon, String hash) {
    Outgoing writer = new Outgoing(wire, logon.version, logon.login);
    LoggedOnLink link = new LoggedOnLink(node, number, logon, writer);
    String fault = logon.fault();
    gateway = node.gateway();
    out = writer;
    link.take(hash, !fault.isEmpty());
    Thread writing = FixAcceptor.start("fix-out-" + number, writer);
    try {
      if (!fault.isEmpty()) {
        throw new ProtocolException(fault);
      }
      converse(link);
    } catch (ProtocolException e) {

      link.logOut(String.valueOf(e.getMessage()));
    } catch (Refused e) {
      writer.end(e.getMessage());
    } catch (IOException gone) {
      writer.stop();
    } finally {
      finish(link, writing);
    }
  }

  private void converse(LoggedOnLink link) throws IOException {
    FixVersion version = FixVersion.named(link.logon.version);
    try (Conversation conversation = new Conversation(node, link, acceptor.rate)) {
      conversation.receive(link.logon.message);
      boolean noted = false;
      while (!conversation.isOver()) {
        if (!wire.hasMore()) {
          node.flush();
        }
        String text = wire.read();
        Refused outage = node.outage();
        if (outage != null) {
          throw outage;
        } else if (node.gateway() != gateway) {
          throw Refused.unavailable("unconfirmed", "the node lost touch with the cluster");
        } else if (link.out.hasLoggedOut()) {
          afterLogout(link, text);
        } else if (stopping) {
          link.logOut("the node is stopping");
        } else if (text == null) {
          conversation.idle();
        } else {
          conversation.receive(MessageReader.read(text, version));
        }
        if (!noted && !wire.garbled().isEmpty()) {
          noted = true;
          node.nodeLog()
              .note(name + " sent a garbled message, which was ignored: " + wire.garbled());
        }
      }
    }
  }

  private void finish(LoggedOnLink link, Thread writing) {
    if (!link.hasSaidGoodbye()) {
      link.out.end("");
    }
    try {
      writing.join(FAREWELL_MS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (!link.out.endedFor().isEmpty()) {
      node.nodeLog().note(name + " was disconnected: " + link.out.endedFor());
    }
    try {
      link.leave();
      acceptor.release(this);
      if (link.out.hasLoggedOut()) {
        awaitHangUp(link);
      }
    } finally {
      link.out.stop();
    }
  }

  /**
   * Lets the client hang up first. One that is still writing when the socket closes, or half closes
   * under TLS, may give up before it reads the Logout.
   */
  private void awaitHangUp(LoggedOnLink link) {
    long deadline = System.nanoTime() + HANG_UP_NS;
    while (System.nanoTime() < deadline) {
      try {
        afterLogout(link, wire.read());
      } catch (ProtocolException tooLong) {
        wire.discard();
      } catch (IOException gone) {
        return;
      }
    }
  }

  /** The client will be asked for anything but its own Logout when it next logs on. */
  private static void afterLogout(LoggedOnLink link, @Nullable String text) {
    if (text != null && text.contains(FixBody.SOH + "35=" + MsgType.LOGOUT + FixBody.SOH)) {
      ReceivedMessage message = MessageReader.read(text, FixVersion.named(link.logon.version));
      if (message.type().equals(MsgType.LOGOUT)) {
        link.confirmLogout(message.number());
      }
    }
  }
}
