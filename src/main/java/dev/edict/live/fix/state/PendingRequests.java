package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.live.log.LogVersion;
import dev.edict.live.log.SnapshotItem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import quickfix.field.OrdStatus;

/** The requests that wait for the engine's answer, by their number and by their order. */
final class PendingRequests {
  private final LogVersion version;
  private final Map<Long, PendingRequest> byNumber = new TreeMap<>();

  /** The replaces and cancels that are held, by OrderID. */
  private final Map<String, List<PendingRequest>> held = new HashMap<>();

  PendingRequests(LogVersion version) {
    this.version = version;
  }

  void await(long number, PendingRequest request) {
    byNumber.put(number, request);
  }

  @Nullable PendingRequest get(long number) {
    return byNumber.get(number);
  }

  void hold(PendingRequest request) {
    held.computeIfAbsent(request.order().orderId, unused -> new ArrayList<>()).add(request);
  }

  @Nullable PendingRequest close(long number) {
    PendingRequest request = byNumber.remove(number);
    if (request != null && !held.isEmpty() && !request.orders().isEmpty()) {
      held.computeIfPresent(
          request.order().orderId,
          (unused, all) -> all.remove(request) && all.isEmpty() ? null : all);
    }
    return request;
  }

  /** Oldest first. */
  List<PendingRequest> heldFor(FixOrder order) {
    return held.isEmpty() || !version.isCurrent()
        ? List.of()
        : held.getOrDefault(order.orderId, List.of());
  }

  /** OrdStatus: a pending cancel comes first, then a pending replace, then what has traded. */
  char statusOf(FixOrder order) {
    List<PendingRequest> waiting = heldFor(order);
    if (waiting.isEmpty() || !(order.isLive() || order.status == OrdStatus.FILLED)) {
      return order.status;
    }
    return waiting.stream().anyMatch(request -> request.kind().isCancel())
        ? OrdStatus.PENDING_CANCEL
        : OrdStatus.PENDING_REPLACE;
  }

  /** Between commands all that wait are held, and each is about one order. */
  void save(SnapshotItem.Writer out) throws IOException {
    for (Map.Entry<Long, PendingRequest> one : byNumber.entrySet()) {
      PendingRequest request = one.getValue();
      FixSession session = request.session();
      out.write(
          "fix-held",
          one.getKey(),
          request.order().pack(),
          EnumNames.of(request.kind()),
          session == null ? "" : session.key(),
          request.clOrdId(),
          request.route(),
          request.total(),
          request.note());
    }
  }

  /** {@code known} gives the one instance of an order that was saved more than once. */
  void restore(SnapshotItem in, Map<String, FixSession> sessions, UnaryOperator<FixOrder> known) {
    long number = in.number();
    FixOrder saved = FixOrder.unpack(in.text(), sessions);
    List<PendingRequest> earlier = held.get(saved.orderId);
    PendingRequest request =
        new PendingRequest(
            requireNonNull(EnumNames.parse(PendingRequest.Kind.class, in.text())),
            sessions.get(in.text()),
            in.text(),
            List.of(earlier == null ? known.apply(saved) : earlier.get(0).order()),
            in.text(),
            in.number(),
            in.text());
    await(number, request);
    hold(request);
  }

  /** The order itself, where a finished one is still waited on; otherwise the copy given. */
  FixOrder original(FixOrder copy) {
    List<PendingRequest> waiting = heldFor(copy);
    return waiting.isEmpty() ? copy : waiting.get(0).order();
  }
}
