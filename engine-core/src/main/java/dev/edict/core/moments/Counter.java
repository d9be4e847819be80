package dev.edict.core.moments;

import dev.edict.core.Prices;
import dev.edict.core.book.Order;
import dev.edict.core.gauges.Gauge;
import dev.edict.core.gauges.Share;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Feeds one gauge from the books that follow one set of rules. For one thread. */
public final class Counter {
  private final int gauge;
  private final Key[] keys;
  private final String[] key;
  private final @Nullable Predicate<Situation> filter;
  private final ToLongFunction<Situation> value;
  private final boolean weighted;

  /**
   * The two functions throw {@link ArithmeticException} for what they cannot work out.
   *
   * @param gauge its place among the declared gauges
   * @param value gives {@link Prices#NONE} where there is nothing to count
   */
  public Counter(
      int gauge,
      List<Key> keys,
      @Nullable Predicate<Situation> filter,
      ToLongFunction<Situation> value,
      boolean weighted) {
    this.gauge = gauge;
    this.keys = keys.toArray(Key[]::new);
    key = new String[keys.size()];
    this.filter = filter;
    this.value = value;
    this.weighted = weighted;
  }

  void count(Situation event) {
    if (findKey(event)) {
      long measured = measure(event);
      if (measured != Prices.NONE) {
        event.memory.gauges[gauge].count(key, event.nowNs(), measured, weight(event));
      }
    }
  }

  /** Counts a working order as it now stands. */
  void recount(Situation working) {
    Order order = working.order();
    Gauge[] gauges = working.memory.gauges;
    Share[] shares = order.shares();
    if (shares == null || shares.length < gauges.length) {
      shares = Stream.generate(Share::new).limit(gauges.length).toArray(Share[]::new);
      order.shares(shares);
    }
    long measured = findKey(working) ? measure(working) : Prices.NONE;
    if (measured == Prices.NONE) {
      shares[gauge].withdraw();
    } else {
      shares[gauge].count(gauges[gauge], key, working.nowNs(), measured, weight(working));
    }
  }

  /** Counts an event for a trial, and adds what undoes that. */
  void tryCounting(Situation event, Deque<Runnable> undo) {
    if (findKey(event)) {
      undo.push(event.memory.gauges[gauge].checkpoint(key, event.nowNs()));
      count(event);
    }
  }

  private long weight(Situation event) {
    return weighted ? Math.max(1, event.quantity) : 1;
  }

  private long measure(Situation event) {
    try {
      return filter == null || filter.test(event) ? value.applyAsLong(event) : Prices.NONE;
    } catch (ArithmeticException e) {
      event.memory.gauges[gauge].lose(key, event.nowNs());
      return Prices.NONE;
    }
  }

  /** An order that lacks a part of the key is outside the gauge. */
  private boolean findKey(Situation event) {
    for (int i = 0; i < keys.length; i++) {
      String part = keys[i].in(event);
      if (part == null || part.isEmpty()) {
        return false;
      }
      key[i] = part;
    }
    return true;
  }
}
