package dev.edict.core.context;

import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.book.Order;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Requests that wait for a time: by due time, then in order of creation. */
public final class DelayedRequests {
  /** A held request or a pending cross. Pooled. */
  public static final class Timer {
    public final Request request = new Request();
    public long requestNumber;
    public long dueNs;

    /** The order that it is about, which may have finished and been reused by the due time. */
    public Order order = Order.NONE;

    /** That order's {@link Order#entry}, which tells whether it has. */
    public long entry;

    /** The rule that held it. */
    public @Nullable Ruling ruling;

    /** The place in the queue that a held request was given on arrival; 0 if none. */
    public long place;

    /** Whether it is an amendment that would meet the book, and that no cancel may overtake. */
    public boolean takes;

    /** Whether its order is still live. */
    public boolean isCurrent() {
      return order.entry == entry;
    }
  }

  // A request sets at most one timer, so its number gives the order of creation.
  private static final Comparator<Timer> TURN =
      Comparator.<Timer>comparingLong(timer -> timer.dueNs)
          .thenComparingLong(timer -> timer.requestNumber);

  private final PriorityQueue<Timer> pending = new PriorityQueue<>(TURN);
  private final ArrayDeque<Timer> spares = new ArrayDeque<>();

  /** When the first is due; {@link Long#MAX_VALUE} if there is none. */
  public long nextDueNs = Long.MAX_VALUE;

  public Timer add(
      long dueNs, Request request, long requestNumber, Order order, @Nullable Ruling ruling) {
    Timer spare = spares.pollLast();
    Timer timer = spare == null ? new Timer() : spare;
    timer.request.copy(request);
    timer.requestNumber = requestNumber;
    timer.dueNs = dueNs;
    timer.order = order;
    timer.entry = order.entry;
    timer.ruling = ruling;
    timer.place = 0;
    timer.takes = false;
    pending.add(timer);
    nextDueNs = Math.min(nextDueNs, dueNs);
    return timer;
  }

  /** Removes the first. It stays valid until the next {@link #add}. */
  public Timer take() {
    Timer timer = pending.remove();
    spares.addLast(timer);
    lookAhead();
    return timer;
  }

  public boolean anyAbout(Order order) {
    for (Timer timer : pending) {
      if (timer.order == order && timer.isCurrent()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the order has a held amendment that {@link Timer#takes}. */
  public boolean anyTaking(Order order) {
    for (Timer timer : pending) {
      if (timer.takes && timer.order == order && timer.isCurrent()) {
        return true;
      }
    }
    return false;
  }

  /** The rule that holds the last request about an order. */
  public @Nullable Ruling lastRuling(Order order) {
    return pending.stream()
        .filter(timer -> timer.order == order && timer.isCurrent())
        .max(TURN)
        .map(timer -> timer.ruling)
        .orElse(null);
  }

  public List<Timer> inOrder() {
    return pending.stream().sorted(TURN).toList();
  }

  /** The number of the request that is due first. */
  public long nextRequest() {
    return pending.element().requestNumber;
  }

  /** Removes those whose orders are live and pass a test, and returns them in order. */
  public List<Timer> takeAll(Predicate<Order> test) {
    Predicate<Timer> here = timer -> timer.isCurrent() && test.test(timer.order);
    List<Timer> taken = pending.stream().filter(here).sorted(TURN).toList();
    pending.removeIf(here);
    lookAhead();
    return taken;
  }

  private void lookAhead() {
    Timer next = pending.peek();
    nextDueNs = next == null ? Long.MAX_VALUE : next.dueNs;
  }
}
