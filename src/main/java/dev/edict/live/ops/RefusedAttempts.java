package dev.edict.live.ops;

import dev.edict.input.Printable;
import dev.edict.live.log.Command;
import dev.edict.live.log.Reply;
import dev.edict.live.node.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * Puts refused attempts in the audit trail. Each user's attempts of each kind get an entry apiece
 * for a burst, and after that one entry a minute that counts them, so a flood cannot fill the disk
 * or crowd out anybody else's. For any thread.
 */
public final class RefusedAttempts {
  /** Stands for a caller who proved no name, whatever name it gave. */
  public static final String STRANGER = "(unknown)";

  static final int BURST = 20;
  static final long INTERVAL_NS = TimeUnit.MINUTES.toNanos(1);
  private static final int LONGEST_TEXT = 300;

  /**
   * One attempt.
   *
   * @param user a user or login that exists, or {@link #STRANGER}
   * @param action one of a fixed set of words
   */
  public record Attempt(
      String user, String action, String subject, String reason, String error, String message) {}

  private static final class Allowance {
    long paidUntilNs;
    long unwritten;
    Attempt last;

    Allowance(long nowNs, Attempt first) {
      paidUntilNs = nowNs;
      last = first;
    }
  }

  private final Function<Command, CompletableFuture<?>> log;
  private final LongSupplier clockNs;
  private final Executor afterInterval;
  private final Map<List<String>, Allowance> allowances = new HashMap<>();

  /** While the node takes no commands, attempts go unrecorded. */
  public RefusedAttempts(Node node) {
    this(
        command ->
            node.obstacle() == null
                ? node.submit(command)
                : CompletableFuture.completedFuture(Reply.NONE),
        System::nanoTime,
        CompletableFuture.delayedExecutor(INTERVAL_NS, TimeUnit.NANOSECONDS));
  }

  RefusedAttempts(
      Function<Command, CompletableFuture<?>> log, LongSupplier clockNs, Executor afterInterval) {
    this.log = log;
    this.clockNs = clockNs;
    this.afterInterval = afterInterval;
  }

  /** Completes once the attempt is in the trail, or has been counted for later. It never fails. */
  public CompletableFuture<Boolean> note(Attempt attempt) {
    return isAllowed(attempt) ? write(attempt, 1) : CompletableFuture.completedFuture(false);
  }

  private synchronized boolean isAllowed(Attempt attempt) {
    long nowNs = clockNs.getAsLong();
    Allowance allowance =
        allowances.computeIfAbsent(
            List.of(attempt.user, attempt.action), unused -> new Allowance(nowNs, attempt));
    long owedNs = Math.max(0, allowance.paidUntilNs - nowNs);
    if (allowance.unwritten == 0 && owedNs <= (BURST - 1) * INTERVAL_NS) {
      allowance.paidUntilNs = nowNs + owedNs + INTERVAL_NS;
      return true;
    }
    allowance.last = attempt;
    if (allowance.unwritten++ == 0) {
      allowance.paidUntilNs += INTERVAL_NS;
      afterInterval.execute(() -> writeCount(allowance));
    }
    return false;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // nobody waits for a count
  private void writeCount(Allowance allowance) {
    Attempt last;
    long attempts;
    synchronized (this) {
      last = allowance.last;
      attempts = allowance.unwritten;
      allowance.unwritten = 0;
    }
    write(last, attempts);
  }

  private CompletableFuture<Boolean> write(Attempt attempt, long attempts) {
    return log.apply(
            Command.of(
                Command.Kind.NOTE_REFUSAL,
                attempt.user,
                "action",
                attempt.action + "-refused",
                "subject",
                brief(attempt.subject),
                "reason",
                brief(attempt.reason),
                "error",
                attempt.error,
                "message",
                brief(attempt.message),
                "attempts",
                attempts))
        .handle((reply, failure) -> failure == null);
  }

  private static String brief(String text) {
    String line = Printable.of(text.lines().findFirst().orElse(""));
    return line.codePointCount(0, line.length()) <= LONGEST_TEXT
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_TEXT)) + "…";
  }
}
