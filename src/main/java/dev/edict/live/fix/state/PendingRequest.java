package dev.edict.live.fix.state;

import dev.edict.live.log.Command;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request that the engine has not finally answered.
 *
 * @param session null if no session asked
 * @param orders the order, or both sides of a cross; for an RFQ, none
 * @param route the header fields of its answer, already written
 * @param total a replace's OrderQty, or zero
 * @param note why the venue withdraws an order
 */
record PendingRequest(
    Kind kind,
    @Nullable FixSession session,
    String clOrdId,
    List<FixOrder> orders,
    String route,
    long total,
    String note) {
  /** A snapshot stores these by name. */
  enum Kind {
    NEW,
    CROSS,
    RFQ,
    AMEND,
    CANCEL,
    /** A replace that leaves nothing open, which the engine runs as a cancel. */
    CLOSE,
    /** A cancel with no ClOrdID of its own: one of many, or the venue's. */
    WITHDRAW;

    boolean isCancel() {
      return this == CANCEL || this == WITHDRAW;
    }
  }

  static PendingRequest of(Kind kind, Command request, FixSession session, List<FixOrder> orders) {
    return new PendingRequest(
        kind, session, request.text("cl_ord_id"), orders, request.text("route"), 0, "");
  }

  static PendingRequest withdrawing(FixOrder order, String note) {
    return new PendingRequest(
        Kind.WITHDRAW, order.session, order.clOrdId, List.of(order), order.route, 0, note);
  }

  PendingRequest as(Kind other, long newTotal) {
    return new PendingRequest(other, session, clOrdId, orders, route, newTotal, note);
  }

  FixOrder order() {
    return orders.get(0);
  }
}
