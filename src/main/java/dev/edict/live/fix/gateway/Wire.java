package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixBody;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import javax.net.ssl.SSLContext;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/** A socket that carries FIX messages. One thread reads it and another writes. */
final class Wire {
  static final int MOST_BYTES = 16 << 10;

  private static final int TICK_MS = 500;
  private static final String START = "8=FIX.4.#\u00019=";
  private static final int TRAILER = "10=000\u0001".length();

  private final Socket plain;
  private final Socket socket;
  private final byte[] buffer = new byte[4 * MOST_BYTES];
  private int start;
  private int end;

  Wire(Socket plain, @Nullable SSLContext tls) throws IOException {
    this.plain = plain;
    plain.setTcpNoDelay(true);
    plain.setKeepAlive(true);
    plain.setSoTimeout(TICK_MS);
    socket = tls == null ? plain : tls.getSocketFactory().createSocket(plain, null, true);
  }

  /**
   * The next message, or null if none has come whole in a short while.
   *
   * @throws ProtocolException if the bytes are not a FIX message, or it is too long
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
        return null;
      }
      length = framed();
    }
    start += length;
    return length == 0
        ? null
        : new String(buffer, start - length, length, StandardCharsets.ISO_8859_1);
  }

  /** Whether a whole message has already been received. */
  boolean hasMore() throws ProtocolException {
    return framed() > 0;
  }

  /** The length of the message at the buffer's start, or 0 if it is not all there. */
  private int framed() throws ProtocolException {
    int body = 0;
    for (int at = start; at < end; at++) {
      int column = at - start;
      byte next = buffer[at];
      boolean digit = next >= '0' && next <= '9';
      if (column < START.length()) {
        if (START.charAt(column) == '#' ? !digit : START.charAt(column) != next) {
          throw new ProtocolException(
              "a message must begin with BeginString (8) and BodyLength (9)");
        }
      } else if (digit && column < START.length() + 9) {
        body = body * 10 + (next - '0');
      } else if (next != FixBody.SOH) {
        throw new ProtocolException("BodyLength (9) is not a number");
      } else if (body > MOST_BYTES) {
        throw new ProtocolException("a message is limited to " + MOST_BYTES + " bytes");
      } else {
        return whole(column + 1 + body + TRAILER);
      }
    }
    return 0;
  }

  private int whole(int length) throws ProtocolException {
    if (start + length > end) {
      return 0;
    }
    if (!new String(buffer, start + length - TRAILER - 1, 4, StandardCharsets.ISO_8859_1)
        .equals("\u000110=")) {
      throw new ProtocolException("BodyLength (9) does not end at CheckSum (10)");
    }
    return length;
  }

  void write(String messages) throws IOException {
    socket.getOutputStream().write(messages.getBytes(StandardCharsets.ISO_8859_1));
  }

  /**
   * Lets the peer hang up first, and drops what it sends until then. A client that is still writing
   * when the socket closes, or half closes under TLS, may give up before it reads the Logout.
   */
  void awaitHangUp(long patienceNs) {
    long deadline = System.nanoTime() + patienceNs;
    for (boolean open = true; open && System.nanoTime() < deadline; ) {
      try {
        open = socket.getInputStream().read(buffer) >= 0;
      } catch (IOException e) {
        open = e instanceof SocketTimeoutException;
      }
    }
  }

  /** Never blocks, as closing the TLS layer could. */
  void close() {
    CloseHelper.quietClose(plain);
  }

  @Override
  public String toString() {
    return String.valueOf(plain.getRemoteSocketAddress());
  }
}
