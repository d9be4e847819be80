package dev.edict.core.keys;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A hash table by a fixed number of texts. Looking up allocates nothing. */
public final class KeyTable<E extends KeyTable.Keyed<E>> {
  /** The most keys that one gauge, variable or timer may have. */
  public static final int MOST_KEYS = 1_000_000;

  /** What a table holds. */
  public abstract static class Keyed<E> {
    final String[] key;
    int hash;
    @Nullable E next;

    protected Keyed(int parts) {
      key = new String[parts];
    }

    /** Not to be changed. */
    public final String[] key() {
      return key;
    }
  }

  private final List<@Nullable E> buckets = new ArrayList<>(Collections.nCopies(16, null));
  private int size;

  public @Nullable E find(String[] key) {
    int hash = hash(key);
    E entry = buckets.get(hash & (buckets.size() - 1));
    while (entry != null && (entry.hash != hash || !same(entry.key, key))) {
      entry = entry.next;
    }
    return entry;
  }

  /** The key is copied, and must not be in the table. */
  public void add(String[] key, E entry) {
    for (int i = 0; i < key.length; i++) {
      entry.key[i] = key[i];
    }
    entry.hash = hash(key);
    if (++size > buckets.size() / 2) {
      List<E> held = unsorted();
      int doubled = 2 * buckets.size();
      buckets.clear();
      buckets.addAll(Collections.nCopies(doubled, null));
      held.forEach(this::link);
    }
    link(entry);
  }

  public void remove(E entry) {
    int bucket = entry.hash & (buckets.size() - 1);
    E earlier = requireNonNull(buckets.get(bucket));
    if (earlier == entry) {
      buckets.set(bucket, entry.next);
    } else {
      while (earlier.next != entry) {
        earlier = requireNonNull(earlier.next);
      }
      earlier.next = entry.next;
    }
    size--;
  }

  /** The visitor may remove the entry that it is shown. The order is arbitrary. */
  public void forEach(Consumer<E> visitor) {
    for (int i = 0; i < buckets.size(); i++) {
      for (E entry = buckets.get(i); entry != null; ) {
        E following = entry.next;
        visitor.accept(entry);
        entry = following;
      }
    }
  }

  public int size() {
    return size;
  }

  /** The entries that agree with every part that is not null, in order of key. */
  public List<E> matching(@Nullable String[] parts) {
    List<E> found = new ArrayList<>();
    forEach(
        entry -> {
          if (IntStream.range(0, parts.length)
              .allMatch(i -> parts[i] == null || entry.key[i].equals(parts[i]))) {
            found.add(entry);
          }
        });
    found.sort((one, other) -> Arrays.compare(one.key, other.key));
    return found;
  }

  private List<E> unsorted() {
    List<E> all = new ArrayList<>(size);
    forEach(all::add);
    return all;
  }

  private void link(E entry) {
    entry.next = buckets.set(entry.hash & (buckets.size() - 1), entry);
  }

  private static boolean same(String[] one, String[] other) {
    for (int i = 0; i < one.length; i++) {
      if (!one[i].equals(other[i])) {
        return false;
      }
    }
    return true;
  }

  private static int hash(String[] key) {
    int hash = 0;
    for (String part : key) {
      hash = (hash + part.hashCode()) * 0x9E3779B9;
    }
    return hash ^ hash >>> 16;
  }
}
