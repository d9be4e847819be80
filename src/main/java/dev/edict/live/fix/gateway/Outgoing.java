package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixBody;
import dev.edict.live.fix.state.FixMessage;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import quickfix.field.GapFillFlag;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.NewSeqNo;
import quickfix.field.OrigSendingTime;
import quickfix.field.PossDupFlag;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.TargetCompID;

/** One connection's writer. The matching thread only adds to its queue, which is bounded. */
final class Outgoing implements Runnable {
  /** A client with this much unread, beyond what the sockets hold, is disconnected. */
  static final int MOST_BYTES = 16 << 20;

  private static final int HEADER_BYTES = 80;
  private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(30);

  private record Item(FixMessage message, boolean again) {}

  /**
   * The session does not keep these, but a client that is still filling a gap may have set them
   * aside, and would drop them if the gap fill covered them.
   */
  private static final Set<String> ANSWERS =
      Set.of(
          MsgType.SECURITY_LIST,
          MsgType.SECURITY_DEFINITION,
          MsgType.SECURITY_STATUS,
          MsgType.TRADING_SESSION_STATUS);

  private static final int MOST_ANSWERS = 500;

  private final Deque<FixMessage> answers = new ArrayDeque<>();
  private final Wire wire;
  private final String version;
  private final String login;
  private List<Item> queue = new ArrayList<>();
  private long queuedBytes;
  private boolean ending;
  private String endedFor = "";
  private volatile boolean loggedOut;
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

  /** Why the venue ended the session; empty if it did not. */
  synchronized String endedFor() {
    return overflowed ? "it had stopped reading" : endedFor;
  }

  boolean hasLoggedOut() {
    return loggedOut;
  }

  synchronized void wake() {
    notifyAll();
  }

  /** Never blocks, and does not wake the writer. Nothing follows a Logout. */
  synchronized void add(FixMessage message) {
    if (ending) {
      return;
    }
    nextNumber = message.sequence() + 1;
    if (firstUnwritten == 0) {
      firstUnwritten = message.sequence();
    }
    enqueue(new Item(message, false));
    if (message.type().equals(MsgType.LOGON)) {
      answers.clear();
    } else if (ANSWERS.contains(message.type())) {
      answers.add(message);
      if (answers.size() > MOST_ANSWERS) {
        answers.poll();
      }
    }
    loggedOut = message.type().equals(MsgType.LOGOUT);
    ending = loggedOut;
    if (queuedBytes > MOST_BYTES) {
      overflowed = true;
      stop();
    }
  }

  /** Writes what is queued, and takes no more. */
  synchronized void end(String reason) {
    endedFor = endedFor.isEmpty() ? reason : endedFor;
    ending = true;
    notifyAll();
  }

  /**
   * Sends the kept messages again, and fills the gaps in a range that ends before {@code until}.
   */
  void resend(int from, int until, List<FixMessage> kept) throws InterruptedException {
    int due = from;
    for (FixMessage message : withAnswers(kept, from, until)) {
      fillGap(due, message.sequence());
      resend(message);
      due = message.sequence() + 1;
    }
    fillGap(due, until);
  }

  private List<FixMessage> withAnswers(List<FixMessage> kept, int from, int until) {
    List<FixMessage> all = new ArrayList<>(kept);
    synchronized (this) {
      answers.stream()
          .filter(one -> one.sequence() >= from && one.sequence() < until)
          .forEach(all::add);
    }
    all.sort(Comparator.comparingInt(FixMessage::sequence));
    return all;
  }

  private void fillGap(int from, int until) throws InterruptedException {
    if (from < until) {
      String body = new FixBody().put(GapFillFlag.FIELD, 'Y').put(NewSeqNo.FIELD, until).toString();
      resend(new FixMessage(from, Long.MAX_VALUE, MsgType.SEQUENCE_RESET, body));
    }
  }

  /** Waits for the client to read, so that a long resend does not count against it. */
  private synchronized void resend(FixMessage message) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE_NS;
    while (!ending && queuedBytes > MOST_BYTES / 16) {
      if (System.nanoTime() > deadline) {
        overflowed = true;
        stop();
      }
      wait(100);
    }
    if (!ending) {
      enqueue(new Item(message, true));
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
  private String frame(Item item, long nowNs) {
    FixMessage message = item.message;
    FixBody header =
        new FixBody()
            .put(MsgType.FIELD, message.type())
            .put(MsgSeqNum.FIELD, message.sequence())
            .put(SenderCompID.FIELD, FixAcceptor.COMP_ID)
            .time(SendingTime.FIELD, nowNs)
            .put(TargetCompID.FIELD, login);
    if (item.again) {
      // The leader's clock may be ahead of this node's, and an original cannot follow its copy.
      header
          .put(PossDupFlag.FIELD, 'Y')
          .time(OrigSendingTime.FIELD, Math.min(nowNs, message.sentNs()));
    }
    String body = header.fields(message.body()).toString();
    String text = "8=" + version + "\u00019=" + body.length() + FixBody.SOH + body;
    int sum = 0;
    for (int i = 0; i < text.length(); i++) {
      sum += text.charAt(i);
    }
    return text + "10=" + Integer.toString(1000 + sum % 256).substring(1) + FixBody.SOH;
  }

  private void write(List<Item> batch) throws IOException {
    StringBuilder text = new StringBuilder();
    long nowNs = TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis());
    int next = firstUnwritten;
    for (Item item : batch) {
      text.append(frame(item, nowNs));
      next = item.again ? next : item.message.sequence() + 1;
    }
    wire.write(text.toString());
    if (next != 0) {
      firstUnwritten = next;
    }
  }

  private void enqueue(Item item) {
    queue.add(item);
    queuedBytes += HEADER_BYTES + item.message.body().length();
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
