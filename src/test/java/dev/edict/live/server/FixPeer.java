package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import quickfix.ConfigError;
import quickfix.DataDictionary;
import quickfix.Message;

/**
 * A FIX client that a test drives by hand. Bars stand for SOH. Every message that it reads must
 * pass the stock dictionary, and must have a number that the session could have reached.
 */
final class FixPeer implements AutoCloseable {
  private static final Map<String, DataDictionary> STOCK = new ConcurrentHashMap<>();
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyyMMdd-HH:mm:ss.SSS").withZone(ZoneOffset.UTC);

  final String login;
  final String password;
  private final String version;
  private final IntSupplier port;
  private Socket socket = new Socket();
  private InputStream in = InputStream.nullInputStream();

  /** The next number that it sends, and the last new one that it read. */
  int next = 1;

  int last;
  String sendingTime = "";
  DataDictionary dictionary;

  FixPeer(String version, String login, String password, IntSupplier port) {
    this.version = version;
    this.login = login;
    this.password = password;
    this.port = port;
    dictionary = STOCK.computeIfAbsent(version, FixPeer::stock);
  }

  static String now() {
    return TIME.format(Instant.now());
  }

  /** Empty if the message lacks it. */
  static String field(String message, int tag) {
    Matcher found = Pattern.compile("\\|" + tag + "=([^|]*)").matcher(message);
    return found.find() ? found.group(1) : "";
  }

  FixPeer connect() throws IOException {
    socket.close();
    socket = new Socket(InetAddress.getLoopbackAddress(), port.getAsInt());
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(60_000);
    in = new BufferedInputStream(socket.getInputStream());
    return this;
  }

  FixPeer logOn(String... more) throws Exception {
    connect().send("A", "98=0|108=300|554=" + password + "|" + String.join("|", more));
    expect("35=A");
    return this;
  }

  /** Logs out, and returns once the venue has taken the connection as gone. */
  void logOut(Site site) throws Exception {
    send("5", "");
    expect("35=5");
    drop(site);
  }

  void drop(Site site) throws Exception {
    socket.close();
    Site.await(
        "the end of the session",
        () ->
            !Site.brief(site.as("operator").get("/api/fix/sessions"), "login", "state")
                .contains(login + " logged-on"));
  }

  String frame(String type, String fields) {
    String sent = sendingTime.isEmpty() ? now() : sendingTime;
    String body =
        ("35="
                + type
                + "|34="
                + next++
                + "|49="
                + login
                + "|52="
                + sent
                + "|56=EDICT|"
                + fields
                + "|")
            .replaceAll("\\|+", "|");
    String text = "8=" + version + "|9=" + body.length() + "|" + body;
    return text
        + String.format(Locale.ROOT, "10=%03d|", text.replace('|', '\u0001').chars().sum() % 256);
  }

  void send(String type, String fields) throws IOException {
    write(frame(type, fields));
  }

  void write(String text) throws IOException {
    socket
        .getOutputStream()
        .write(text.replace('|', '\u0001').getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Sends a limit order. The side is 1 or 2. */
  void order(String id, String symbol, int side, int lots, String price, String... more)
      throws IOException {
    String terms = "|55=" + symbol + "|54=" + side + "|38=" + lots + "|40=2|44=" + price + "|";
    send("D", "11=" + id + terms + String.join("|", more));
  }

  /** The same, and waits until it is accepted. */
  String rest(String id, String symbol, int side, int lots, String price, String... more)
      throws Exception {
    order(id, symbol, side, lots, price, more);
    return expect("11=" + id + "|150=0");
  }

  /** The next message, or nothing at the end of the connection. Other people's RFQs are skipped. */
  String read() throws Exception {
    StringBuilder raw = new StringBuilder();
    while (raw.length() < 8 || raw.indexOf("\u000110=", raw.length() - 8) != raw.length() - 8) {
      int c;
      try {
        c = in.read();
      } catch (SocketException reset) {
        c = -1;
      }
      if (c < 0) {
        return "";
      }
      raw.append((char) c);
    }
    String message = raw.toString().replace('\u0001', '|');
    Message parsed = new Message(raw.toString(), dictionary, true);
    assertThatCode(() -> dictionary.validate(parsed)).as(message).doesNotThrowAnyException();
    int number = Integer.parseInt(field(message, 34));
    if (message.contains("|43=Y|")) {
      assertThat(number).as(message).isLessThanOrEqualTo(last);
    } else {
      assertThat(number == last + 1 || message.contains("|35=A|")).as(message).isTrue();
      last = number;
    }
    return message.contains("|131=RFQ-") ? read() : message;
  }

  /** The next message, which must have these fields. One with no value must be absent. */
  String expect(String fields) throws Exception {
    String message = read();
    for (String field : fields.split("\\|", -1)) {
      if (field.endsWith("=")) {
        assertThat(message).isNotEmpty().doesNotContain("|" + field);
      } else {
        assertThat(message).contains("|" + field + "|");
      }
    }
    return message;
  }

  /** All that the venue has to say so far. */
  List<String> drain() throws Exception {
    String mark = "112=" + next;
    send("1", mark);
    return readUntil(mark);
  }

  /** The messages before the one that has this field. */
  List<String> readUntil(String mark) throws Exception {
    List<String> messages = new ArrayList<>();
    for (String message = read(); !message.contains("|" + mark + "|"); message = read()) {
      assertThat(message).as("a message after " + messages).isNotEmpty();
      messages.add(message);
    }
    return messages;
  }

  /** Asks for everything from a number, and gives all but the gap fills. */
  List<String> recover(int from) throws Exception {
    send("2", "7=" + from + "|16=0");
    return drain().stream().filter(message -> !message.contains("|35=4|")).toList();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private static DataDictionary stock(String version) {
    try {
      return new DataDictionary(version.replace(".", "") + ".xml");
    } catch (ConfigError e) {
      throw new IllegalStateException(e);
    }
  }
}
