package dev.edict.core.book;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The pool of orders, and the index of the live ones by id. Both are intrusive. */
public final class LiveOrders {
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** From this many buckets, staying in the cache matters more than short chains. */
  private static final int LARGE = 1 << 17;

  private static final int FIRST_BITS = 11;

  private @Nullable Order[] buckets = new Order[1 << FIRST_BITS];

  /**
   * For each bucket, a bit for every key that may be in it. Looking up a new id then seldom touches
   * another order, which would be a cache miss behind a mispredicted branch.
   */
  private short[] marks = new short[1 << FIRST_BITS];

  private int shift = Long.SIZE - FIRST_BITS;
  private int size;

  /** The index grows when it holds more than this. */
  private int room = buckets.length / 2;

  private @Nullable Order spare;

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
    int bucket = bucket(key);
    if ((marks[bucket] & mark(key)) == 0) {
      return null;
    }
    Order order = buckets[bucket];
    while (order != null && !hasId(order, id, key)) {
      order = order.chain;
    }
    return order;
  }

  private static boolean hasId(Order order, String id, long key) {
    return order.key == key && (key >= 0 || order.id().equals(id));
  }

  public void add(Order order) {
    if (++size > room) {
      grow();
    }
    link(order);
  }

  /** Frees the order's id and recycles it. */
  public void finish(Order order) {
    unlink(order);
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
    // Moving an order is a cache miss, so while the index is small it takes long strides.
    int doublings = old.length < LARGE / 8 ? 4 : 1;
    buckets = new Order[old.length << doublings];
    marks = new short[buckets.length];
    shift -= doublings;
    room = buckets.length < LARGE ? buckets.length / 2 : buckets.length;
    for (Order order : old) {
      while (order != null) {
        Order following = order.chain;
        link(order);
        order = following;
      }
    }
  }
}
