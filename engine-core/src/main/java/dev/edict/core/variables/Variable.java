package dev.edict.core.variables;

import dev.edict.core.Ruling;
import dev.edict.core.keys.KeyTable;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A value for each key. A timer is a variable whose end is a moment for the rules. */
public final class Variable {
  /**
   * A variable or a timer as a pack declares it.
   *
   * @param identity equal for two declarations that hold the same thing
   * @param keys the names of its key's parts
   * @param dated whether the turn of the trade date clears it
   * @param kept whether a kept answer reads it, so that a change must reach the books
   */
  public record Shape(
      String name,
      String identity,
      List<String> keys,
      boolean timer,
      boolean dated,
      boolean kept) {}

  /**
   * What one key holds.
   *
   * @param untilNs when it ends; {@link Long#MAX_VALUE} for never
   * @param request the number of the request that it is put down to
   * @param instrument the book in which it was set
   */
  public record Held(
      long number, String text, long untilNs, long request, String instrument, Ruling ruling) {}

  /** One key that is set. */
  public static final class Entry extends KeyTable.Keyed<Entry> {
    public final Variable variable;
    public final Held held;

    private Entry(Variable variable, Held held) {
      super(variable.shape.keys().size());
      this.variable = variable;
      this.held = held;
    }
  }

  private final KeyTable<Entry> entries = new KeyTable<>();
  private final Deadlines deadlines;
  public Shape shape;

  public Variable(Shape shape, Deadlines deadlines) {
    this.shape = shape;
    this.deadlines = deadlines;
  }

  public @Nullable Held get(String[] key) {
    Entry entry = entries.find(key);
    return entry == null ? null : entry.held;
  }

  /** Returns whether there was room. */
  public boolean set(String[] key, Held held) {
    clear(key);
    if (entries.size() >= KeyTable.MOST_KEYS) {
      return false;
    }
    Entry entry = new Entry(this, held);
    entries.add(key, entry);
    deadlines.add(entry);
    return true;
  }

  /** Returns whether the key was set. */
  public boolean clear(String[] key) {
    Entry entry = entries.find(key);
    if (entry != null) {
      remove(entry);
    }
    return entry != null;
  }

  public void clearIf(Predicate<Entry> unwanted) {
    entries.forEach(
        entry -> {
          if (unwanted.test(entry)) {
            remove(entry);
          }
        });
  }

  /** The entries that agree with every part that is not null, in order of key. */
  public List<Entry> matching(@Nullable String[] parts) {
    return entries.matching(parts);
  }

  private void remove(Entry entry) {
    deadlines.remove(entry);
    entries.remove(entry);
  }
}
