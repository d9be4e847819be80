package dev.edict.core.book;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The pool of orders, and the index of the live ones by id. Both are intrusive. */
public final class LiveOrders {
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** From this many buckets, staying in the cache matters more than short chains. */
  private static final int LARGE = 1 << 17;

  private @Nullable Order[] buckets = new Order[1024];

  /**
   * For each bucket, a bit for every key that may be in it. Looking up a new id then seldom touches
   * another order, which would be a cache miss behind a mispredicted branch.
   */
  private short[] marks = new short[1024];

  private int shift = Long.SIZE - 10;
  private int size;
  private @Nullable Order spare;

  /**
   * The last order added, which enters a bucket only if it is still live when the next is added.
   */
  private @Nullable Order newest;

  /** A blank order that is not yet live. */
  public Order take() {
    Order order = spare;
    if (order == null) {
      return new Order();
    }
    spare = order.chain;
    return order;
  }

  /** Returns an order that is not, or is no longer, in the index. */
  public void recycle(Order order) {
    order.entry = 0;
    order.state(Order.State.RUNNING);
    order.chain = spare;
    spare = order;
  }

  public @Nullable Order find(String id, long key) {
    Order order = newest;
    if (order != null && hasId(order, id, key)) {
      return order;
    }
    int bucket = bucket(key);
    if ((marks[bucket] & mark(key)) == 0) {
      return null;
    }
    order = buckets[bucket];
    while (order != null && !hasId(order, id, key)) {
      order = order.chain;
    }
    return order;
  }

  private static boolean hasId(Order order, String id, long key) {
    return order.key == key && (key >= 0 || order.id().equals(id));
  }

  public void add(Order order) {
    Order before = newest;
    if (before != null) {
      if (size > (buckets.length < LARGE ? buckets.length >> 1 : buckets.length)) {
        grow();
      }
      link(before);
    }
    newest = order;
    size++;
  }

  /** Frees the order's id and recycles it. */
  public void finish(Order order) {
    if (order == newest) {
      newest = null;
    } else {
      unlink(order);
    }
    size--;
    recycle(order);
  }

  private void unlink(Order order) {
    int bucket = bucket(order.key);
    Order earlier = requireNonNull(buckets[bucket]);
    if (earlier == order) {
      buckets[bucket] = order.chain;
      marks[bucket] = order.chain == null ? 0 : order.marksBelow;
    } else {
      while (earlier.chain != order) {
        earlier = requireNonNull(earlier.chain);
      }
      earlier.chain = order.chain;
    }
  }

  /** In no particular order. */
  public void forEach(Consumer<Order> visitor) {
    for (Order first : buckets) {
      for (Order order = first; order != null; order = order.chain) {
        visitor.accept(order);
      }
    }
    if (newest != null) {
      visitor.accept(newest);
    }
  }

  public int size() {
    return size;
  }

  /**
   * Ids are often counted up, so each run of 256 keys gets neighbouring buckets, and a large index
   * stays in cache.
   */
  private int bucket(long key) {
    return ((int) (((key >>> 8) * SPREAD) >>> shift) + (int) key) & (buckets.length - 1);
  }

  private static short mark(long key) {
    return (short) (1 << ((int) ((key * SPREAD) >>> 28) & 15));
  }

  private void link(Order order) {
    int bucket = bucket(order.key);
    order.chain = buckets[bucket];
    order.marksBelow = marks[bucket];
    marks[bucket] = (short) (order.marksBelow | mark(order.key));
    buckets[bucket] = order;
  }

  private void grow() {
    @Nullable Order[] old = buckets;
    buckets = new Order[old.length * 2];
    marks = new short[buckets.length];
    shift--;
    for (Order order : old) {
      while (order != null) {
        Order following = order.chain;
        link(order);
        order = following;
      }
    }
  }
}
