package dev.edict.tools.files;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what the texts of a column were read as, since a file repeats a few again and again.
 */
final class CellCache<T> {
  private static final int MOST_SLOTS = 1 << 15;
  private static final int MOST_PROBES = 8;
  private static final int LONGEST_KEPT = 64;

  /** So many ASCII characters fit a key whole, and then the texts need not be compared. */
  private static final int PACKED = 9;

  private record Known<T>(long key, String text, T value) {}

  private final Function<String, T> reader;
  private final T ifEmpty;
  private @Nullable Known<T>[] slots = table(16);
  private int size;

  CellCache(Function<String, T> reader, T ifEmpty) {
    this.reader = reader;
    this.ifEmpty = ifEmpty;
  }

  T read(RowCells cells, Column column) {
    return cells.has(column) ? find(cells, column) : ifEmpty;
  }

  private T find(RowCells cells, Column column) {
    char[] chars = cells.chars;
    int start = cells.start(column);
    int end = cells.end(column);
    long key = 0;
    int all = chars[start] == 0 ? 128 : 0;
    for (int i = start; i < end; i++) {
      key = Long.rotateLeft(key, 7) ^ chars[i];
      all |= chars[i];
    }
    key = all < 128 && end - start <= PACKED ? key : key | Long.MIN_VALUE;
    int home = (int) ((key * 0x9E3779B97F4A7C15L) >>> 49);
    for (int slot = home; slot < home + MOST_PROBES; slot++) {
      Known<T> known = slots[slot & (slots.length - 1)];
      if (known == null) {
        return learn(cells, column, key, slot);
      } else if (known.key() == key && (key >= 0 || same(known.text(), chars, start, end))) {
        return known.value();
      }
    }
    return learn(cells, column, key, home);
  }

  private static boolean same(String text, char[] chars, int start, int end) {
    boolean same = text.length() == end - start;
    for (int i = 0; same && i < text.length(); i++) {
      same = text.charAt(i) == chars[start + i];
    }
    return same;
  }

  private T learn(RowCells cells, Column column, long key, int slot) {
    String text = cells.text(column);
    T value = reader.apply(text);
    if (++size > slots.length / 4) {
      // What is forgotten is only read again.
      slots = table(Math.min(MOST_SLOTS, slots.length * 4));
      size = 0;
    } else if (text.length() <= LONGEST_KEPT) {
      slots[slot & (slots.length - 1)] = new Known<>(key, text, value);
    }
    return value;
  }

  @SuppressWarnings("unchecked") // Java cannot make an array of a generic type
  private static <T> @Nullable Known<T>[] table(int slots) {
    return (Known<T>[]) new Known<?>[slots];
  }
}
