package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixBody;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/** A socket that carries FIX messages. One thread reads it and another writes. */
final class Wire {
  static final int MOST_BYTES = 16 << 10;

  private static final int TICK_MS = 500;
  private static final String START = "8=FIX";
  private static final String END = "\u000110=";
  private static final int LONGEST_VERSION = "8=FIXT.1.1".length();
  private static final Pattern NEXT_MESSAGE = Pattern.compile(END + "\\d{3}\u0001" + START);
  private static final int MOST_DIGITS = 9;

  /** The length of the CheckSum field. */
  static final int TRAILER = "10=000\u0001".length();

  private final Socket plain;
  private final Socket socket;
  private final byte[] buffer = new byte[4 * MOST_BYTES];
  private int start;
  private int end;
  private String garbled = "";

  Wire(Socket plain, @Nullable SSLContext tls) throws IOException {
    this.plain = plain;
    plain.setTcpNoDelay(true);
    plain.setKeepAlive(true);
    plain.setSoTimeout(TICK_MS);
    socket = tls == null ? plain : tls.getSocketFactory().createSocket(plain, null, true);
  }

  /**
   * The next message, or null if none has come whole in a short while. A garbled one is passed
   * over.
   *
   * @throws ProtocolException if it is too long
   */
  @Nullable String read() throws IOException {
    int length = framed();
    if (length == 0) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
      try {
        int count = socket.getInputStream().read(buffer, end, buffer.length - end);
        if (count < 0) {
          throw new EOFException();
        }
        end += count;
      } catch (SocketTimeoutException quiet) {
        skipIfOverrun();
      }
      length = framed();
    }
    start += length;
    return length == 0 ? null : text(start - length, start);
  }

  /** Whether a whole message has already been received. */
  boolean hasMore() throws ProtocolException {
    return framed() > 0;
  }

  /** What was wrong with the last garbled message; empty if there has been none. */
  String garbled() {
    return garbled;
  }

  /** The length of the first sound message, which is then at the start; 0 if none is all there. */
  private int framed() throws ProtocolException {
    int length = measure();
    while (length < 0) {
      do {
        start++;
      } while (!startsWith(start, START));
      length = measure();
    }
    return length;
  }

  /** The length of the message at the start, 0 if it is not all there, or -1 if it is garbled. */
  private int measure() throws ProtocolException {
    int at = start;
    while (at < end && at - start < LONGEST_VERSION && buffer[at] != FixBody.SOH) {
      at++;
    }
    if (!startsWith(start, START) || !startsWith(at, "\u00019=")) {
      return garble("a message must begin with BeginString (8) and BodyLength (9)");
    }
    int digits = at + "\u00019=".length();
    int body = 0;
    for (at = digits;
        at < end && at - digits < MOST_DIGITS && buffer[at] >= '0' && buffer[at] <= '9';
        at++) {
      body = body * 10 + (buffer[at] - '0');
    }
    if (!startsWith(at, "\u000135=")) {
      return garble("BodyLength (9) must be a number, and MsgType (35) must follow it");
    } else if (at < end && body > MOST_BYTES) {
      throw new ProtocolException("malformed: a message is limited to " + MOST_BYTES + " bytes");
    }
    int trailer = at + 1 + body;
    if (trailer + TRAILER > end) {
      return 0;
    } else if (!startsWith(trailer - 1, END) || buffer[trailer + TRAILER - 1] != FixBody.SOH) {
      return garble("BodyLength (9) does not end at CheckSum (10)");
    } else if (buffer[at + "\u000135=".length()] == FixBody.SOH) {
      return garble("MsgType (35) is empty");
    }
    return hasItsCheckSum(trailer) ? trailer + TRAILER - start : garble("CheckSum (10) is wrong");
  }

  private boolean hasItsCheckSum(int trailer) {
    int sum = 0;
    for (int at = start; at < trailer; at++) {
      sum += buffer[at] & 0xff;
    }
    return FieldForms.count(text(trailer + "10=".length(), trailer + TRAILER - 1)) == sum % 256;
  }

  /** A BodyLength that is too great would have the messages after it wait for bytes never sent. */
  private void skipIfOverrun() {
    Matcher next = NEXT_MESSAGE.matcher(text(start, end));
    if (next.find()) {
      garbled = "BodyLength (9) does not end at CheckSum (10)";
      start += next.end() - START.length();
    }
  }

  private int garble(String why) {
    garbled = why;
    return -1;
  }

  /** As far as the bytes have come. */
  private boolean startsWith(int from, String wanted) {
    for (int i = 0; i < wanted.length() && from + i < end; i++) {
      if (buffer[from + i] != wanted.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private String text(int from, int to) {
    return new String(buffer, from, to - from, StandardCharsets.ISO_8859_1);
  }

  void write(String messages) throws IOException {
    socket.getOutputStream().write(messages.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Drops what has come, so that even a message that is too long can be read past. */
  void discard() {
    start = end;
  }

  /** Never blocks, as closing the TLS layer could. */
  void close() {
    CloseHelper.quietClose(plain);
  }

  @Override
  public String toString() {
    return plain.getInetAddress().getHostAddress();
  }
}
