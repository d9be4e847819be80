package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** A FIX client with no manners. Bars stand for SOH. */
final class RawFix implements AutoCloseable {
  private final Socket socket = new Socket();
  private final String login;
  private int sequence;

  RawFix(int port, String login) throws IOException {
    this.login = login;
    socket.setReceiveBufferSize(4096);
    socket.setSoTimeout(60_000);
    socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
  }

  RawFix logOn(String password) throws IOException {
    send("A", "98=0|108=30|141=Y|554=" + password + "|");
    assertThat(readUntil("|10=")).contains("|35=A|");
    return this;
  }

  String frame(String type, String fields) {
    String body =
        "35="
            + type
            + "|34="
            + ++sequence
            + "|49="
            + login
            + "|52="
            + FixPeer.now()
            + "|56=EDICT|"
            + fields;
    String text = "8=FIX.4.4|9=" + body.length() + "|" + body;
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

  /** All that comes until the marker, or until the venue hangs up. */
  String readUntil(String marker) throws IOException {
    StringBuilder text = new StringBuilder();
    byte[] block = new byte[8192];
    for (int count = 0; count >= 0; count = socket.getInputStream().read(block)) {
      text.append(new String(block, 0, count, StandardCharsets.ISO_8859_1).replace('\u0001', '|'));
      if (text.indexOf(marker, Math.max(0, text.length() - count - marker.length())) >= 0) {
        break;
      }
    }
    return text.toString();
  }

  String readToTheEnd() throws IOException {
    return readUntil("\n");
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
