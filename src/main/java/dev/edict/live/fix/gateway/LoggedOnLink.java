package dev.edict.live.fix.gateway;

import dev.edict.live.log.Command;
import dev.edict.live.node.Node;
import java.util.concurrent.TimeUnit;
import quickfix.field.MsgType;

/** A connection's hold on its session, and the commands by which it tells the log of it. */
final class LoggedOnLink {
  final Logon logon;
  final Outgoing out;
  final SessionStore store;
  private final Node node;
  private final long connection;
  private boolean goodbye;

  /**
   * The number of the session-level message in hand, which QuickFIX/J counts only once it has
   * answered; or zero.
   */
  int answering;

  LoggedOnLink(Node node, long connection, Logon logon, Outgoing out) {
    this.node = node;
    this.connection = connection;
    this.logon = logon;
    this.out = out;
    store = new SessionStore(out);
  }

  /** Takes the session. A Logon that is going to be refused takes it from nobody. */
  void take(String passwordHash, boolean refusing) {
    Command command =
        command(
            Command.Kind.FIX_LOGON,
            "node",
            node.number(),
            "hash",
            passwordHash,
            "cancel_on_disconnect",
            logon.cancelsOnDisconnect(),
            "leg_fills",
            logon.wantsLegFills(),
            "declared_fields",
            logon.wantsDeclaredFields(),
            "refusing",
            refusing);
    store.setNextTargetMsgSeqNum(node.call(command).get("next_in").asInt());
  }

  /** Waits for its number, since a ResendRequest may be the very next message. */
  void answerLogon(String body, boolean reset) {
    node.call(admin(MsgType.LOGON, "body", body, "reset", reset));
  }

  void send(String type, String body) {
    goodbye |= type.equals(MsgType.LOGOUT);
    submit(admin(type, "body", body));
  }

  /** Ends the session of the venue's own accord. */
  void logOut(String reason) {
    if (!goodbye) {
      goodbye = true;
      submit(admin(MsgType.LOGOUT, "reason", reason));
    }
  }

  /** Whether a Logout is on its way through the log. */
  boolean hasSaidGoodbye() {
    return goodbye;
  }

  /** All that the client asked for, up to this number, has gone to its socket. */
  void resent(int until) {
    submit(admin(MsgType.SEQUENCE_RESET, "resent_until", until));
  }

  /** Counts the client's answer to the venue's Logout, so that its next Logon shows no gap. */
  void confirmLogout(int number) {
    // A node that is stopping waits for its connections, and so for this.
    node.submit(command(Command.Kind.FIX_DISCONNECT, "logout", number))
        .handle((reply, failure) -> true)
        .completeOnTimeout(false, 1, TimeUnit.SECONDS)
        .join();
  }

  void leave() {
    submit(
        command(
            Command.Kind.FIX_DISCONNECT,
            "next_in",
            store.getNextTargetMsgSeqNum(),
            "unsent_from",
            out.firstUnwritten()));
  }

  Command command(Command.Kind kind, Object... fields) {
    Command command = Command.of(kind, logon.login, fields);
    command.fields().put("version", logon.version);
    command.fields().put("connection", Long.toString(connection));
    return command;
  }

  private Command admin(String type, Object... fields) {
    Command command = command(Command.Kind.FIX_ADMIN, fields);
    command.fields().put("msg", type);
    command
        .fields()
        .put("next_in", Integer.toString(Math.max(store.getNextTargetMsgSeqNum(), answering + 1)));
    return command;
  }

  private void submit(Command command) {
    node.queue(command);
    node.flush();
  }
}
