package dev.edict.live.fix.gateway;

import dev.edict.live.node.RateLimit;
import java.net.ProtocolException;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import quickfix.field.MsgType;
import quickfix.field.SecurityRequestType;

/** Keeps one connection to its rate. */
final class Throttle {
  /** Past the rate these are refused. Any other message, a cancel above all, is only slowed. */
  private static final Set<String> REFUSABLE = Set.of("D", "G", "s", "R", "V");

  /** A list of instruments holds up matching for far longer than an order does. */
  private static final int LISTS_A_SECOND = 5;

  private final RateLimit lists = new RateLimit(LISTS_A_SECOND);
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
    if (asksForAList(message) && !lists.allows()) {
      await(lists, beforeWaiting);
    }
    if (messages.allows()) {
      return;
    }
    if (!REFUSABLE.contains(message.type()) || message.isPossDup()) {
      await(messages, beforeWaiting);
    } else if (refusals.allows()) {
      message.throttled = true;
    } else {
      throw new ProtocolException("throttled: far " + excess());
    }
  }

  private static boolean asksForAList(ReceivedMessage message) {
    String type = message.type();
    return type.equals(MsgType.SECURITY_LIST_REQUEST)
        || (type.equals(MsgType.SECURITY_DEFINITION_REQUEST)
            && message.text(SecurityRequestType.FIELD).equals("3"));
  }

  private static void await(RateLimit limit, Runnable beforeWaiting) {
    beforeWaiting.run();
    while (!limit.allows()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
  }

  String excess() {
    return "past the limit of " + rate + " messages a second";
  }
}
