package dev.edict.live.fix.gateway;

import dev.edict.live.node.RateLimit;
import java.net.ProtocolException;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Keeps one connection to its rate. */
final class Throttle {
  /** Past the rate these are refused. Any other message, a cancel above all, is only slowed. */
  private static final Set<String> REFUSABLE = Set.of("D", "G", "s", "R", "V");

  private final int rate;
  private final RateLimit messages;
  private final RateLimit refusals;

  Throttle(int rate) {
    this.rate = rate;
    messages = new RateLimit(rate);
    refusals = new RateLimit(rate);
  }

  /** Marks the message or waits, after {@code beforeWaiting}. Far past the rate it throws. */
  void pace(ReceivedMessage message, Runnable beforeWaiting) throws ProtocolException {
    if (messages.allows()) {
      return;
    }
    if (!REFUSABLE.contains(message.type()) || message.isPossDup()) {
      beforeWaiting.run();
      while (!messages.allows()) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
      }
    } else if (refusals.allows()) {
      message.throttled = true;
    } else {
      throw new ProtocolException("throttled: far " + excess());
    }
  }

  String excess() {
    return "past the limit of " + rate + " messages a second";
  }
}
