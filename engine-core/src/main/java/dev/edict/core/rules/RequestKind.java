package dev.edict.core.rules;

import dev.edict.core.Channel;
import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.Request;
import dev.edict.core.TimeInForce;

/** All that handling rules may know of a request. There are few, so their answers can be kept. */
public record RequestKind(
    Step step,
    OrderType type,
    TimeInForce tif,
    boolean reserve,
    Channel channel,
    boolean confirmed,
    Phase phase) {

  /** The moment at which the rules are asked. */
  public enum Step {
    NEW,
    AMEND,
    CROSS,
    RFQ,
    /** A stop has been elected and is about to run as a limit order. */
    ELECT,
    CANCEL,
    /** A held order or amendment is about to run. */
    RELEASE
  }

  private static final Channel[] CHANNELS = Channel.values();
  private static final int TYPES = OrderType.values().length;
  private static final int TIFS = TimeInForce.values().length;
  private static final int PHASES = Phase.values().length;

  /** One more than the largest index. */
  public static final int COUNT = Step.values().length * PHASES * 8 * TYPES * TIFS;

  /** The index of a new day limit order, sent by program to an open market. */
  public static final int ORDINARY = 0;

  /** The kind that an index stands for. */
  public static RequestKind at(int index) {
    int flags = index / (TYPES * TIFS) % 8;
    int moment = index / (TYPES * TIFS * 8);
    return new RequestKind(
        Step.values()[moment / PHASES],
        OrderType.values()[index / TIFS % TYPES],
        TimeInForce.values()[index % TIFS],
        (flags & 1) != 0,
        channelOf(flags),
        isConfirmed(flags),
        Phase.values()[moment % PHASES]);
  }

  public static int index(Step step, Phase phase, int flags, OrderType type, TimeInForce tif) {
    int moment = step.ordinal() * PHASES + phase.ordinal();
    return ((moment * 8 + flags) * TYPES + type.ordinal()) * TIFS + tif.ordinal();
  }

  /** The channel and the confirmation, as bits among the flags. */
  public static int origin(Request request) {
    return request.channel.ordinal() << 2 | (request.confirmed ? 2 : 0);
  }

  public static Channel channelOf(int flags) {
    return CHANNELS[flags >> 2];
  }

  public static boolean isConfirmed(int flags) {
    return (flags & 2) != 0;
  }
}
