package dev.edict.input;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads one YAML mapping. Each fault is recorded and a harmless value returned, so reading goes on.
 */
public final class YamlFields {
  private final Map<String, YamlNode.Entry> entries = new LinkedHashMap<>();
  private final Place place;
  private final String what;
  private final Problems problems;
  private final boolean malformed;

  /**
   * An empty value counts as an empty mapping.
   *
   * @param what names the mapping in messages, as in "a change"
   */
  public YamlFields(YamlNode node, String what, Problems problems) {
    this.what = what;
    this.problems = problems;
    boolean empty = node instanceof YamlNode.Scalar scalar && scalar.text().isEmpty();
    malformed = !empty && !(node instanceof YamlNode.Mapping);
    if (node instanceof YamlNode.Mapping mapping) {
      mapping.entries().forEach(entry -> entries.put(entry.key().text(), entry));
    } else if (malformed) {
      problems.add(
          node.place().error("wrong-type", what + " must be written as `key: value` lines"));
    }
    place = entries.isEmpty() ? node.place() : entries.values().iterator().next().key().place();
  }

  /** Reports every key that is not one of these. */
  public YamlFields only(String... keys) {
    List<String> known = List.of(keys);
    for (YamlNode.Entry entry : entries.values()) {
      String key = entry.key().text();
      if (!known.contains(key)) {
        problems.add(
            entry
                .key()
                .place()
                .error("unknown-key", "unknown key `" + key + "` in " + what)
                .suggesting(key, known));
      }
    }
    return this;
  }

  public Place place() {
    return place;
  }

  public Collection<YamlNode.Entry> entries() {
    return entries.values();
  }

  public @Nullable YamlNode node(String key) {
    YamlNode.Entry entry = entries.get(key);
    return entry == null ? null : entry.value();
  }

  /** The mapping under a key; empty if the key is absent. */
  public YamlFields fields(String key) {
    return new YamlFields(
        requireNonNullElse(node(key), new YamlNode.Scalar("", place)), "`" + key + "`", problems);
  }

  /** Null if absent or empty. */
  public YamlNode.@Nullable Scalar optional(String key) {
    YamlNode node = node(key);
    YamlNode.Scalar scalar = node == null ? null : scalar(node, key);
    return scalar == null || scalar.text().isEmpty() ? null : scalar;
  }

  /** Null, with a fault recorded, if absent or empty. */
  public YamlNode.@Nullable Scalar required(String key) {
    YamlNode.Scalar scalar = optional(key);
    YamlNode node = node(key);
    if (scalar == null && !malformed && (node == null || node instanceof YamlNode.Scalar)) {
      problems.add(place.error("missing-key", what + " needs `" + key + "`"));
    }
    return scalar;
  }

  public String text(String key) {
    return textOf(optional(key));
  }

  public String requiredText(String key) {
    return textOf(required(key));
  }

  /** The items under a key. One value counts as a list of one. */
  public List<YamlNode> items(String key) {
    YamlNode node = node(key);
    if (node == null || (node instanceof YamlNode.Scalar scalar && scalar.text().isEmpty())) {
      return List.of();
    }
    return node instanceof YamlNode.Sequence sequence ? sequence.items() : List.of(node);
  }

  public List<YamlNode.Scalar> scalars(String key) {
    List<YamlNode.Scalar> scalars = new ArrayList<>();
    for (YamlNode item : items(key)) {
      YamlNode.Scalar scalar = scalar(item, key);
      if (scalar != null) {
        scalars.add(scalar);
      }
    }
    return scalars;
  }

  /** False if absent. */
  public boolean flag(String key) {
    return Boolean.TRUE.equals(parse(optional(key), Scalars::flag));
  }

  public <E extends Enum<E>> @Nullable E word(String key, Class<E> type) {
    return parse(optional(key), text -> Scalars.word(type, text));
  }

  /** Applies a reader from {@link Scalars}; null, with a fault recorded, if it refuses. */
  public <T> @Nullable T parse(YamlNode.@Nullable Scalar scalar, Function<String, T> reader) {
    if (scalar == null) {
      return null;
    }
    try {
      return reader.apply(scalar.text());
    } catch (BadValue e) {
      problems.add(e.at(scalar.place()));
      return null;
    }
  }

  private YamlNode.@Nullable Scalar scalar(YamlNode node, String key) {
    if (node instanceof YamlNode.Scalar scalar) {
      return scalar;
    }
    problems.add(node.place().error("wrong-type", "`" + key + "` takes a plain value here"));
    return null;
  }

  private static String textOf(YamlNode.@Nullable Scalar scalar) {
    return scalar == null ? "" : scalar.text();
  }
}
