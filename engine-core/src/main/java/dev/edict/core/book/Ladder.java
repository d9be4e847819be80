package dev.edict.core.book;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Queues of orders by rank, lowest rank first and first in within a rank.
 *
 * <p>It is a 64-way trie with an occupancy bitmap in each node. Neighbouring prices share a leaf,
 * so the usual case is an array access. Levels of the trie with one child are left out, so prices
 * that are far apart cost one leaf and at most one branch each.
 */
public final class Ladder {
  private static final int BITS = 6;
  private static final int WIDTH = 1 << BITS;

  /** Makes every rank positive: ranks are counts of ticks, which stay below 2^57. */
  private static final long OFFSET = 1L << 58;

  private static final Node[] NO_CHILDREN = {};
  private static final Order[] NO_QUEUES = {};

  private static final int SHORTCUTS = 32;

  /** Shared by the ladders that have never held an order, and never written. */
  private static final @Nullable Node[] NO_SHORTCUTS = new Node[SHORTCUTS];

  /** A leaf holds the head and the tail of each of 64 queues; a branch holds 64 nodes. */
  static final class Node {
    private final @Nullable Node[] children;
    private final @Nullable Order[] ends;
    private int shift;
    private long prefix;
    private long occupied;
    private @Nullable Node parent;

    private Node(boolean leaf) {
      children = leaf ? NO_CHILDREN : new Node[WIDTH];
      ends = leaf ? new Order[2 * WIDTH] : NO_QUEUES;
    }

    private boolean covers(long key) {
      return key >>> shift >>> BITS == prefix;
    }

    private int slotOf(long key) {
      return (int) (key >>> shift) & (WIDTH - 1);
    }

    private long firstKey() {
      return prefix << BITS << shift;
    }

    private Node child(long slots) {
      return requireNonNull(children[Long.numberOfTrailingZeros(slots)]);
    }

    private void adopt(Node child) {
      int slot = slotOf(child.firstKey());
      children[slot] = child;
      occupied |= 1L << slot;
      child.parent = this;
    }
  }

  /** Empty nodes, shared by all the ladders of one engine. */
  static final class Spares {
    // Each list is linked through its nodes' parents.
    private @Nullable Node leaves;
    private @Nullable Node branches;

    private Node branch(int shift, long key) {
      Node node = branches == null ? new Node(false) : branches;
      branches = node.parent;
      node.shift = shift;
      node.prefix = key >>> shift >>> BITS;
      return node;
    }

    private Node leaf(long key) {
      Node node = leaves == null ? new Node(true) : leaves;
      leaves = node.parent;
      node.prefix = key >>> BITS;
      return node;
    }

    private void giveLeaf(Node node) {
      node.parent = leaves;
      leaves = node;
    }

    private void giveBranch(Node node) {
      node.parent = branches;
      branches = node;
    }
  }

  private final Spares spares;
  private @Nullable Node root;
  private @Nullable Order first;
  private long firstKey = Long.MAX_VALUE;

  /** Leaves by the low bits of their prefixes, which spares most orders the way down the trie. */
  private @Nullable Node[] shortcuts = NO_SHORTCUTS;

  Ladder(Spares spares) {
    this.spares = spares;
  }

  /** Whether any order has this rank or a lower one. */
  public boolean reaches(long rank) {
    return firstKey <= rank + OFFSET;
  }

  public @Nullable Order first() {
    return first;
  }

  /** The order that follows in priority. */
  public static @Nullable Order after(Order order) {
    return order.next != null ? order.next : afterLevelOf(order);
  }

  /** The first order at the next rank. */
  public static @Nullable Order afterLevelOf(Order order) {
    Node node = requireNonNull(order.leaf);
    long later = node.occupied & (-2L << order.slot);
    while (later == 0) {
      Node parent = node.parent;
      if (parent == null) {
        return null;
      }
      later = parent.occupied & (-2L << parent.slotOf(node.firstKey()));
      node = parent;
    }
    while (node.shift != 0) {
      node = node.child(later);
      later = node.occupied;
    }
    return node.ends[2 * Long.numberOfTrailingZeros(later)];
  }

  /** Puts the order at the back of its rank's queue. */
  public void add(Order order, long rank) {
    long key = rank + OFFSET;
    Node leaf = shortcuts[(int) (key >>> BITS) & (SHORTCUTS - 1)];
    if (leaf == null || leaf.prefix != key >>> BITS) {
      leaf = shortcutTo(key);
    }
    int slot = (int) key & (WIDTH - 1);
    Order tail = leaf.ends[2 * slot + 1];
    order.leaf = leaf;
    order.slot = (byte) slot;
    order.previous = tail;
    order.next = null;
    leaf.ends[2 * slot + 1] = order;
    if (tail != null) {
      tail.next = order;
      return;
    }
    leaf.ends[2 * slot] = order;
    leaf.occupied |= 1L << slot;
    if (key < firstKey) {
      firstKey = key;
      first = order;
    }
  }

  /** Moves the order that was last added ahead of those at its rank whose places are later. */
  public void moveUp(Order order) {
    Order behind = order;
    while (behind.previous != null && behind.previous.place > order.place) {
      behind = behind.previous;
    }
    if (behind == order) {
      return;
    }
    Node leaf = requireNonNull(order.leaf);
    Order last = requireNonNull(order.previous);
    last.next = null;
    leaf.ends[2 * order.slot + 1] = last;
    Order ahead = behind.previous;
    order.previous = ahead;
    order.next = behind;
    behind.previous = order;
    if (ahead == null) {
      leaf.ends[2 * order.slot] = order;
    } else {
      ahead.next = order;
    }
    if (first == behind) {
      first = order;
    }
  }

  public void remove(Order order) {
    Node leaf = requireNonNull(order.leaf);
    int slot = order.slot;
    Order previous = order.previous;
    Order next = order.next;
    if (order == first) {
      first = next == null ? advanceFirstKey(order) : next;
    }
    if (next == null) {
      leaf.ends[2 * slot + 1] = previous;
    } else {
      next.previous = previous;
    }
    if (previous != null) {
      previous.next = next;
      return;
    }
    leaf.ends[2 * slot] = next;
    if (next == null) {
      leaf.occupied &= ~(1L << slot);
      if (leaf.occupied == 0) {
        detach(leaf);
      }
    }
  }

  private @Nullable Order advanceFirstKey(Order lastOfLevel) {
    Order order = afterLevelOf(lastOfLevel);
    firstKey = order == null ? Long.MAX_VALUE : requireNonNull(order.leaf).firstKey() + order.slot;
    return order;
  }

  private Node shortcutTo(long key) {
    if (shortcuts == NO_SHORTCUTS) {
      shortcuts = new Node[SHORTCUTS];
    }
    Node leaf = leafFor(key);
    shortcuts[(int) leaf.prefix & (SHORTCUTS - 1)] = leaf;
    return leaf;
  }

  private Node leafFor(long key) {
    Node parent = null;
    Node node = root;
    while (node != null && node.covers(key)) {
      if (node.shift == 0) {
        return node;
      }
      parent = node;
      node = node.children[node.slotOf(key)];
    }
    return attach(key, parent, node);
  }

  /** Makes a leaf under {@code parent}, branching if {@code other} already has its slot. */
  private Node attach(long key, @Nullable Node parent, @Nullable Node other) {
    Node leaf = spares.leaf(key);
    Node top = leaf;
    if (other != null) {
      int firstDifference = 63 - Long.numberOfLeadingZeros(key ^ other.firstKey());
      top = spares.branch(firstDifference / BITS * BITS, key);
      top.adopt(other);
      top.adopt(leaf);
    }
    hang(top, parent);
    return leaf;
  }

  private void detach(Node leaf) {
    Node branch = leaf.parent;
    shortcuts[(int) leaf.prefix & (SHORTCUTS - 1)] = null;
    spares.giveLeaf(leaf);
    if (branch == null) {
      root = null;
      return;
    }
    int slot = branch.slotOf(leaf.firstKey());
    branch.children[slot] = null;
    branch.occupied &= ~(1L << slot);
    if (Long.bitCount(branch.occupied) == 1) {
      Node only = branch.child(branch.occupied);
      branch.children[Long.numberOfTrailingZeros(branch.occupied)] = null;
      branch.occupied = 0;
      hang(only, branch.parent);
      spares.giveBranch(branch);
    }
  }

  private void hang(Node node, @Nullable Node parent) {
    if (parent == null) {
      root = node;
      node.parent = null;
    } else {
      parent.adopt(node);
    }
  }
}
