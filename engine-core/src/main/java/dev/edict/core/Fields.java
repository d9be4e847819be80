package dev.edict.core;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The values of the fields that packs declare, by name, as they were given. Immutable. */
public final class Fields {
  public static final Fields NONE = new Fields(new TreeMap<>());

  private final SortedMap<String, String> values;

  /** What the rules last read the texts as. It must be immutable, since threads may share it. */
  public @Nullable Object parsed;

  private Fields(SortedMap<String, String> values) {
    this.values = values;
  }

  /** An empty text takes the field away. */
  public Fields with(String name, String text) {
    SortedMap<String, String> next = new TreeMap<>(values);
    if (text.isEmpty()) {
      next.remove(name);
    } else {
      next.put(name, text);
    }
    return next.isEmpty() ? NONE : new Fields(next);
  }

  /** In order of name. */
  public Map<String, String> asMap() {
    return Collections.unmodifiableMap(values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fields fields && values.equals(fields.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
