package dev.edict.live.log;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A map of short texts that only grows. It keeps them in a few large arrays, because millions of
 * small objects would make every garbage collection pause matching for longer.
 */
public final class TextStore {
  private static final int BLOCK_BITS = 18;
  private static final int BLOCK = 1 << BLOCK_BITS;

  private static final int TABLE_BITS = 8;

  /** Only the slots depend on it, and nothing that is saved or shown depends on them. */
  private static final long SEED = new SplittableRandom().nextLong();

  /** Hears of each put, in order. */
  public interface Visitor<E extends Exception> {
    void visit(String key, String value) throws E;
  }

  /** Each record is two lengths, a key and a value. */
  private final List<ByteBuffer> blocks = new ArrayList<>();

  /**
   * The index is split by hash, because doubling one huge table would stop every thread for long.
   */
  private final @Nullable Table[] tables = new Table[1 << TABLE_BITS];

  public @Nullable String get(String key) {
    int hash = hash(key);
    Table table = tables[hash >>> (Integer.SIZE - TABLE_BITS)];
    long place = table == null ? -1 : table.places[table.slot(key, hash)] - 1;
    if (place < 0) {
      return null;
    }
    ByteBuffer block = blocks.get((int) (place >> BLOCK_BITS));
    return value(block, (int) (place % BLOCK));
  }

  public void put(String key, String value) {
    byte[] keyBytes = key.getBytes(StandardCharsets.UTF_8);
    byte[] valueBytes = value.getBytes(StandardCharsets.UTF_8);
    int length = 2 * Integer.BYTES + keyBytes.length + valueBytes.length;
    if (blocks.isEmpty() || blocks.get(blocks.size() - 1).remaining() < length) {
      blocks.add(ByteBuffer.allocate(BLOCK));
    }
    ByteBuffer block = blocks.get(blocks.size() - 1);
    int hash = hash(key);
    int index = hash >>> (Integer.SIZE - TABLE_BITS);
    Table table = tables[index];
    if (table == null) {
      table = new Table();
      tables[index] = table;
    }
    table.put(key, hash, ((long) (blocks.size() - 1) << BLOCK_BITS) + block.position());
    block.putInt(keyBytes.length).putInt(valueBytes.length).put(keyBytes).put(valueBytes);
  }

  /** A key that was put again is shown again. */
  public <E extends Exception> void forEach(Visitor<E> visitor) throws E {
    for (ByteBuffer block : blocks) {
      for (int at = 0;
          at < block.position();
          at += 2 * Integer.BYTES + block.getInt(at) + block.getInt(at + Integer.BYTES)) {
        visitor.visit(key(block, at), value(block, at));
      }
    }
  }

  /** Open addressing. */
  private final class Table {
    /** A slot holds one more than its record's place, or zero. */
    private long[] places = new long[16];

    private int[] hashes = new int[16];
    private int size;

    void put(String key, int hash, long place) {
      int slot = slot(key, hash);
      size += places[slot] == 0 ? 1 : 0;
      places[slot] = place + 1;
      hashes[slot] = hash;
      if (size > places.length / 2) {
        grow();
      }
    }

    /** The key's slot, or the empty one where it would go. */
    int slot(String key, int hash) {
      int slot = hash & (places.length - 1);
      while (places[slot] != 0 && (hashes[slot] != hash || !key.equals(keyAt(places[slot] - 1)))) {
        slot = (slot + 1) & (places.length - 1);
      }
      return slot;
    }

    private void grow() {
      long[] oldPlaces = places;
      int[] oldHashes = hashes;
      places = new long[2 * oldPlaces.length];
      hashes = new int[places.length];
      for (int old = 0; old < oldPlaces.length; old++) {
        if (oldPlaces[old] != 0) {
          int slot = oldHashes[old] & (places.length - 1);
          while (places[slot] != 0) {
            slot = (slot + 1) & (places.length - 1);
          }
          places[slot] = oldPlaces[old];
          hashes[slot] = oldHashes[old];
        }
      }
    }
  }

  /** Not {@link String#hashCode}, for which a client could choose many keys that collide. */
  private static int hash(String key) {
    long hash = SEED;
    for (int i = 0; i < key.length(); i++) {
      hash = (hash ^ key.charAt(i)) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 32;
    }
    return (int) hash;
  }

  private String keyAt(long place) {
    return key(blocks.get((int) (place >> BLOCK_BITS)), (int) (place % BLOCK));
  }

  private static String key(ByteBuffer block, int at) {
    return text(block, at + 2 * Integer.BYTES, block.getInt(at));
  }

  private static String value(ByteBuffer block, int at) {
    return text(block, at + 2 * Integer.BYTES + block.getInt(at), block.getInt(at + Integer.BYTES));
  }

  private static String text(ByteBuffer block, int start, int length) {
    return new String(block.array(), block.arrayOffset() + start, length, StandardCharsets.UTF_8);
  }
}
