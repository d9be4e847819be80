package dev.edict.core;

/** All that handling rules may know of a request. There are few, so their answers can be kept. */
public record Kind(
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
    ELECT
  }

  private static final int TYPES = OrderType.values().length;
  private static final int TIFS = TimeInForce.values().length;
  private static final int PHASES = Phase.values().length;

  /** One more than the largest index. */
  public static final int COUNT = Step.values().length * PHASES * 8 * TYPES * TIFS;

  /** The index of a new day limit order, sent by program to an open market. */
  static final int ORDINARY = 0;

  /** The kind that an index stands for. */
  public static Kind at(int index) {
    int flags = index / (TYPES * TIFS) % 8;
    int moment = index / (TYPES * TIFS * 8);
    return new Kind(
        Step.values()[moment / PHASES],
        OrderType.values()[index / TIFS % TYPES],
        TimeInForce.values()[index % TIFS],
        (flags & 1) != 0,
        Channel.values()[flags >> 2],
        (flags & 2) != 0,
        Phase.values()[moment % PHASES]);
  }

  /** The index of an order's kind, as its market now stands. */
  public static int index(Step step, Order order) {
    int flags = order.origin | (order.display == Prices.NONE ? 0 : 1);
    return index(step, order.book.phase, flags, order.type, order.tif);
  }

  static int index(Step step, Phase phase, int flags, OrderType type, TimeInForce tif) {
    int moment = step.ordinal() * PHASES + phase.ordinal();
    return ((moment * 8 + flags) * TYPES + type.ordinal()) * TIFS + tif.ordinal();
  }

  /** The channel and the confirmation, as the bits that {@link Order#origin} holds. */
  static int origin(Request request) {
    return request.channel.ordinal() << 2 | (request.confirmed ? 2 : 0);
  }
}
