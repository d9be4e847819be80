package dev.edict.live.node;

import dev.edict.live.log.Command;
import dev.edict.live.log.Envelope;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * This node's commands, from when they are submitted until the node applies them. Whatever is here
 * after a failover is sent again, under the same numbers. For any thread.
 */
final class Outbox {
  /** Past this, senders wait. */
  private static final int MOST_WAITING = 4096;

  private static final SecureRandom RANDOM = new SecureRandom();

  private record Waiting(DirectBuffer bytes, long sinceNs, CompletableFuture<Reply> reply) {}

  private final Deque<Waiting> unapplied = new ArrayDeque<>();
  private final Deque<DirectBuffer> unsent = new ArrayDeque<>();
  private volatile long gateway = RANDOM.nextLong();
  private long sequence;
  private @Nullable Refused closed;

  long gateway() {
    return gateway;
  }

  /** Waits for room, but not for the reply. */
  synchronized CompletableFuture<Reply> add(Command command) {
    try {
      while (unapplied.size() >= MOST_WAITING) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refused.unavailable("stopping", "the node is stopping");
    }
    if (closed != null) {
      throw closed;
    }
    return addNow(command);
  }

  /** For the node's own threads, which must never wait here. */
  synchronized CompletableFuture<Reply> addNow(Command command) {
    byte[] bytes = new Envelope(gateway, sequence + 1, command).encode();
    if (bytes.length > EmbeddedAeron.MOST_MESSAGE_BYTES) {
      throw Refused.bad(
          "too-large", "this is larger than a record of the log, which holds 1 MB once compressed");
    }
    sequence++;
    Waiting waiting =
        new Waiting(new UnsafeBuffer(bytes), System.nanoTime(), new CompletableFuture<>());
    unapplied.add(waiting);
    unsent.add(waiting.bytes);
    return waiting.reply;
  }

  /** Offers what is unsent until {@code taken} says no, and returns how many went. */
  synchronized int send(Predicate<DirectBuffer> taken) {
    int count = 0;
    while (!unsent.isEmpty() && taken.test(unsent.getFirst())) {
      unsent.removeFirst();
      count++;
    }
    return count;
  }

  synchronized void sendAgain() {
    unsent.clear();
    unapplied.forEach(waiting -> unsent.add(waiting.bytes));
  }

  /** Who waits for a command that has been applied; null if it is not this node's. */
  @Nullable CompletableFuture<Reply> applied(Envelope envelope) {
    return envelope.gateway() == gateway ? takeFirst(envelope) : null;
  }

  private synchronized @Nullable CompletableFuture<Reply> takeFirst(Envelope envelope) {
    if (envelope.gateway() != gateway) {
      return null;
    }
    if (unapplied.size() == MOST_WAITING / 2) {
      notifyAll();
    }
    return unapplied.removeFirst().reply;
  }

  /** How long the oldest command has waited. */
  synchronized long waitedNs() {
    return unapplied.isEmpty() ? 0 : System.nanoTime() - unapplied.getFirst().sinceNs;
  }

  /** Gives up on all that waits, and takes no more. */
  void close(Refused cause) {
    synchronized (this) {
      closed = Refused.unavailable("stopping", cause.getMessage());
    }
    abandon(cause);
  }

  /** Gives up on all that waits, and starts again as a new gateway. */
  void abandon(Refused cause) {
    List<Waiting> lost;
    synchronized (this) {
      lost = List.copyOf(unapplied);
      unapplied.clear();
      unsent.clear();
      gateway = RANDOM.nextLong();
      sequence = 0;
      notifyAll();
    }
    lost.forEach(waiting -> waiting.reply.completeExceptionally(cause));
  }
}
