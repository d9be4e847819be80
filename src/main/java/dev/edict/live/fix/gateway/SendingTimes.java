package dev.edict.live.fix.gateway;

import dev.edict.live.machine.StateMachine;
import dev.edict.live.node.Node;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import quickfix.field.SendingTime;

/** Judges a client's clock. In a rehearsal a client may keep the venue's time, or the real one. */
final class SendingTimes {
  static final Duration TOLERANCE = Duration.ofMinutes(2);

  /** A rehearsal's clock jumps, and a client that follows it does so later. */
  private static final Duration REHEARSAL_TOLERANCE = Duration.ofDays(7);

  private final Node node;
  private long rehearsalMs;

  SendingTimes(Node node) {
    this.node = node;
  }

  /** A SendingTime that is missing or unreadable is another fault, and passes here. */
  boolean areAccurate(ReceivedMessage message) {
    long sentMs = FieldForms.millis(message.header(SendingTime.FIELD));
    if (sentMs == FieldForms.NO_TIME
        || isNear(sentMs, System.currentTimeMillis(), TOLERANCE)
        || (rehearsalMs != 0 && isNear(sentMs, rehearsalMs, REHEARSAL_TOLERANCE))) {
      return true;
    }
    if (!node.read(StateMachine::isRehearsal)) {
      return false;
    }
    rehearsalMs = TimeUnit.NANOSECONDS.toMillis(node.timeNs());
    return isNear(sentMs, rehearsalMs, REHEARSAL_TOLERANCE);
  }

  private static boolean isNear(long sentMs, long nowMs, Duration tolerance) {
    return Math.abs(sentMs - nowMs) <= tolerance.toMillis();
  }
}
