package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixBody;
import dev.edict.live.fix.state.FixMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.TargetCompID;
import quickfix.field.Text;

/** One connection's writer. The matching thread only adds to its queue, which is bounded. */
final class Outgoing implements Runnable {
  /** A client with this much unread, beyond what the sockets hold, is disconnected. */
  static final int MOST_BYTES = 16 << 20;

  /**
   * The number of a Logout that the log has not numbered. No client expects it, so none counts it,
   * and the session's real numbers stay in step.
   */
  static final int OUT_OF_BAND = 999_999_999;

  private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(30);

  /** {@code framed} is null until the writer adds the header. */
  private record Item(@Nullable FixMessage message, String framed) {}

  private final Wire wire;
  private final String version;
  private final String login;
  private List<Item> queue = new ArrayList<>();
  private long queuedBytes;
  private boolean ending;
  private volatile boolean overflowed;
  private volatile int nextNumber = 1;
  private volatile int firstUnwritten;

  Outgoing(Wire wire, String version, String login) {
    this.wire = wire;
    this.version = version;
    this.login = login;
  }

  /** One more than the last number that the log has given this connection. */
  int nextNumber() {
    return nextNumber;
  }

  /** Zero if it was given no message. */
  int firstUnwritten() {
    return firstUnwritten;
  }

  boolean hasOverflowed() {
    return overflowed;
  }

  synchronized void wake() {
    notifyAll();
  }

  /** Never blocks, and does not wake the writer. Nothing follows a Logout. */
  synchronized void add(FixMessage message) {
    if (ending) {
      return;
    }
    if (message.sequence() != OUT_OF_BAND) {
      nextNumber = message.sequence() + 1;
      if (firstUnwritten == 0) {
        firstUnwritten = message.sequence();
      }
    }
    enqueue(new Item(message, ""), message.body().length());
    ending = message.type().equals(MsgType.LOGOUT);
    if (queuedBytes > MOST_BYTES) {
      overflowed = true;
      stop();
    }
  }

  void turnAway(String reason) {
    add(
        new FixMessage(
            OUT_OF_BAND, 0, MsgType.LOGOUT, new FixBody().put(Text.FIELD, reason).toString()));
    wake();
  }

  /** Waits for the client to read, so that a long resend does not count against it. */
  synchronized void resend(String framed) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE_NS;
    while (!ending && queuedBytes > MOST_BYTES / 16) {
      if (System.nanoTime() > deadline) {
        overflowed = true;
        stop();
      }
      wait(100);
    }
    if (!ending) {
      enqueue(new Item(null, framed), framed.length());
      wake();
    }
  }

  /** Drops what is queued, and closes the socket. */
  synchronized void stop() {
    ending = true;
    queue.clear();
    wire.close();
    notifyAll();
  }

  synchronized boolean isEnding() {
    return ending;
  }

  @Override
  public void run() {
    try {
      for (List<Item> batch = take(); !batch.isEmpty(); batch = take()) {
        write(batch);
      }

    } catch (IOException | InterruptedException e) {
      stop();
    }
  }

  /** A whole message, with its header and its checksum. */
  String frame(FixMessage message, long sentNs) {
    String body =
        new FixBody()
            .put(MsgType.FIELD, message.type())
            .put(MsgSeqNum.FIELD, message.sequence())
            .put(SenderCompID.FIELD, FixAcceptor.COMP_ID)
            .time(SendingTime.FIELD, sentNs)
            .put(TargetCompID.FIELD, login)
            .fields(message.body())
            .toString();
    String text = "8=" + version + "\u00019=" + body.length() + FixBody.SOH + body;
    int sum = 0;
    for (int i = 0; i < text.length(); i++) {
      sum += text.charAt(i);
    }
    return text + "10=" + Integer.toString(1000 + sum % 256).substring(1) + FixBody.SOH;
  }

  static long now() {
    return TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis());
  }

  private void write(List<Item> batch) throws IOException {
    StringBuilder text = new StringBuilder();
    long nowNs = now();
    int next = firstUnwritten;
    for (Item item : batch) {
      FixMessage message = item.message;
      text.append(message == null ? item.framed : frame(message, nowNs));
      next = message == null || message.sequence() == OUT_OF_BAND ? next : message.sequence() + 1;
    }
    wire.write(text.toString());
    if (next != 0) {
      firstUnwritten = next;
    }
  }

  private void enqueue(Item item, int bytes) {
    queue.add(item);
    queuedBytes += bytes;
  }

  /** Empty once all is written and nothing more may come. */
  private synchronized List<Item> take() throws InterruptedException {
    while (queue.isEmpty() && !ending) {
      wait();
    }
    List<Item> batch = queue;
    queue = new ArrayList<>();
    queuedBytes = 0;
    notifyAll();
    return batch;
  }
}
