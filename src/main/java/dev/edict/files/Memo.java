package dev.edict.files;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what the texts of a column were read as, since a file repeats a few again and again.
 */
final class Memo<T> {
  private static final int MOST_SLOTS = 1 << 15;
  private static final int MOST_PROBES = 8;
  private static final int LONGEST_KEPT = 64;

  private static final class Known<T> {
    final char[] text;
    final T value;

    Known(char[] text, T value) {
      this.text = text;
      this.value = value;
    }
  }

  private final Function<String, T> reader;
  private final T ifEmpty;
  private @Nullable Known<T>[] slots = table(16);
  private int size;

  Memo(Function<String, T> reader, T ifEmpty) {
    this.reader = reader;
    this.ifEmpty = ifEmpty;
  }

  T read(Cells cells, Column column) {
    if (!cells.has(column)) {
      return ifEmpty;
    }
    char[] chars = cells.chars;
    int start = cells.start(column);
    int end = cells.end(column);
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + chars[i];
    }
    int slot = (hash * 0x9E3779B9) >>> 17;
    for (int probe = 0; probe < MOST_PROBES; probe++, slot++) {
      Known<T> known = slots[slot & (slots.length - 1)];
      if (known == null) {
        break;
      }
      if (Arrays.equals(known.text, 0, known.text.length, chars, start, end)) {
        return known.value;
      }
    }
    return learn(cells, column, slot);
  }

  private T learn(Cells cells, Column column, int slot) {
    T value = reader.apply(cells.text(column));
    int start = cells.start(column);
    int end = cells.end(column);
    if (++size > slots.length / 4) {
      // What is forgotten is only read again.
      slots = table(Math.min(MOST_SLOTS, slots.length * 4));
      size = 0;
    } else if (end - start <= LONGEST_KEPT) {
      slots[slot & (slots.length - 1)] =
          new Known<>(Arrays.copyOfRange(cells.chars, start, end), value);
    }
    return value;
  }

  @SuppressWarnings("unchecked") // Java cannot make an array of a generic type
  private static <T> @Nullable Known<T>[] table(int slots) {
    return (Known<T>[]) new Known<?>[slots];
  }
}
