package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import quickfix.ApplicationAdapter;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.Group;
import quickfix.MemoryStoreFactory;
import quickfix.Message;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;

/**
 * A real QuickFIX/J initiator. Unless told otherwise it validates what it gets against the stock
 * dictionary, and any message that it rejects fails the test.
 */
final class FixClient extends ApplicationAdapter implements AutoCloseable {
  private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
  private final List<String> rejectedByUs = new CopyOnWriteArrayList<>();
  final List<String> logouts = new CopyOnWriteArrayList<>();
  private final SocketInitiator initiator;
  private final SessionID id;
  private final String password;

  /** {@code more} holds settings as {@code Name=Value}. */
  FixClient(String version, String login, String password, int port, String... more)
      throws ConfigError {
    this.password = password;
    id = new SessionID(version, login, "EDICT");
    SessionSettings settings = new SessionSettings();
    Stream.concat(
            Stream.of(
                "ConnectionType=initiator",
                "SocketConnectHost=127.0.0.1",
                "SocketConnectPort=" + port,
                "HeartBtInt=30",
                "ReconnectInterval=1",
                "NonStopSession=Y",
                "LogonTimeout=60"),
            Stream.of(more))
        .forEach(
            one ->
                settings.setString(
                    id, one.substring(0, one.indexOf('=')), one.substring(one.indexOf('=') + 1)));
    initiator =
        new SocketInitiator(
            this, new MemoryStoreFactory(), settings, null, new DefaultMessageFactory());
    initiator.start();
  }

  Session session() {
    return Session.lookupSession(id);
  }

  FixClient loggedOn() throws Exception {
    Site.await("a Logon; the Logouts were " + logouts, () -> session().isLoggedOn());
    return this;
  }

  /** Logs out, and stays away until {@link #comeBack}. */
  void leave() throws Exception {
    session().logout();
    Site.await("a Logout", () -> !session().hasResponder());
  }

  void comeBack() throws Exception {
    session().logon();
    loggedOn();
  }

  /** Fields are {@code tag=value} words. Each group is its count's tag, a colon, and its fields. */
  void send(String type, String fields, String... groups) {
    Message message = new Message();
    message.getHeader().setString(35, type);
    tags(fields)
        .forEach(
            (tag, value) ->
                (Set.of(50, 97, 116, 142, 144).contains(tag) ? message.getHeader() : message)
                    .setString(tag, value));
    for (String text : groups) {
      Map<Integer, String> tags = tags(text.substring(text.indexOf(':') + 1));
      int[] order = tags.keySet().stream().mapToInt(tag -> tag).toArray();
      Group group =
          new Group(Integer.parseInt(text.substring(0, text.indexOf(':'))), order[0], order);
      tags.forEach(group::setString);
      message.addGroup(group);
    }
    session().send(message);
  }

  /** The next message, with bars between its fields, which must include all of these. */
  String expect(String fields) throws InterruptedException {
    String message = received.poll(1, TimeUnit.MINUTES);
    assertThat(rejectedByUs).isEmpty();
    assertThat(message)
        .as("a message with " + fields + "; the Logouts were " + logouts)
        .isNotNull();
    assertThat(message)
        .contains(Stream.of(fields.split(" ", -1)).map(field -> "|" + field + "|").toList());
    return message;
  }

  /**
   * Answers come in order, so if the answer to a new question is next, nothing else was on its way.
   */
  void expectNothingMore() throws InterruptedException {
    send("H", "11=nothing 55=X 54=1");
    expect("35=8 11=nothing 37=NONE");
  }

  @Override
  public void toAdmin(Message message, SessionID session) {
    String type = message.getHeader().getOptionalString(35).orElse("");
    if (type.equals("A")) {
      message.setString(554, password);
    } else if (type.equals("3")) {
      rejectedByUs.add(text(message));
    }
  }

  @Override
  public void fromAdmin(Message message, SessionID session) {
    String type = message.getHeader().getOptionalString(35).orElse("");
    if (type.equals("5")) {
      logouts.add(message.getOptionalString(58).orElse(""));
    } else if (type.equals("3")) {
      received.add(text(message));
    }
  }

  @Override
  public void fromApp(Message message, SessionID session) {
    received.add(text(message));
  }

  @Override
  public void close() {
    initiator.stop(true);
  }

  private static String text(Message message) {
    return message.toRawString().replace('\u0001', '|');
  }

  private static Map<Integer, String> tags(String fields) {
    Map<Integer, String> tags = new LinkedHashMap<>();
    for (String field : fields.split(" ", -1)) {
      tags.put(
          Integer.valueOf(field.substring(0, field.indexOf('='))),
          field.substring(field.indexOf('=') + 1));
    }
    return tags;
  }
}
