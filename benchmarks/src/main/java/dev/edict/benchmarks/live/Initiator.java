package dev.edict.benchmarks.live;

import dev.edict.live.fix.gateway.FixAcceptor;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.function.Consumer;
import quickfix.ApplicationAdapter;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.MemoryStoreFactory;
import quickfix.Message;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;

/** A stock QuickFIX/J 4.4 client. It tries each node in turn until one lets it log on. */
final class Initiator extends ApplicationAdapter implements AutoCloseable {
  private final SocketInitiator initiator;
  private final SessionID id;
  private final String password;
  private final Consumer<Message> reports;

  /** With {@code resends} it keeps what it sends, so that the venue can ask for it again. */
  Initiator(
      String login,
      String password,
      List<InetSocketAddress> nodes,
      boolean resends,
      Consumer<Message> reports)
      throws ConfigError {
    this.password = password;
    this.reports = reports;
    id = new SessionID("FIX.4.4", login, FixAcceptor.COMP_ID);
    SessionSettings settings = new SessionSettings();
    settings.setString(id, "ConnectionType", "initiator");
    for (int i = 0; i < nodes.size(); i++) {
      String suffix = i == 0 ? "" : Integer.toString(i);
      settings.setString(id, "SocketConnectHost" + suffix, nodes.get(i).getHostString());
      settings.setLong(id, "SocketConnectPort" + suffix, nodes.get(i).getPort());
    }
    settings.setLong(id, "HeartBtInt", resends ? 2 : 30);
    settings.setLong(id, "ReconnectInterval", 1);
    settings.setBool(id, "NonStopSession", true);
    settings.setBool(id, "PersistMessages", resends);
    initiator =
        new SocketInitiator(
            this, new MemoryStoreFactory(), settings, null, new DefaultMessageFactory());
  }

  void start() throws ConfigError {
    initiator.start();
  }

  /** Takes tags and their values, in turn. */
  static Message message(String type, Object... fields) {
    Message message = new Message();
    message.getHeader().setString(35, type);
    for (int i = 0; i < fields.length; i += 2) {
      message.setString((Integer) fields[i], fields[i + 1].toString());
    }
    return message;
  }

  static String field(Message message, int tag) {
    return message.getOptionalString(tag).orElse("");
  }

  static String type(Message message) {
    return message.getHeader().getOptionalString(35).orElse("");
  }

  boolean isLoggedOn() {
    return Session.lookupSession(id).isLoggedOn();
  }

  void send(Message message) {
    Session.lookupSession(id).send(message);
  }

  @Override
  public void toAdmin(Message message, SessionID session) {
    if (type(message).equals("A")) {
      message.setString(554, password);
    }
  }

  @Override
  public void fromApp(Message message, SessionID session) {
    reports.accept(message);
  }

  @Override
  public void close() {
    initiator.stop(true);
  }
}
