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
public final class Fields {
  private final Map<String, Node.Entry> entries = new LinkedHashMap<>();
  private final Place place;
  private final String what;
  private final Problems problems;
  private final boolean malformed;

  /**
   * An empty value counts as an empty mapping.
   *
   * @param what names the mapping in messages, as in "a change"
   */
  public Fields(Node node, String what, Problems problems) {
    this.what = what;
    this.problems = problems;
    boolean empty = node instanceof Node.Scalar scalar && scalar.text().isEmpty();
    malformed = !empty && !(node instanceof Node.Mapping);
    if (node instanceof Node.Mapping mapping) {
      mapping.entries().forEach(entry -> entries.put(entry.key().text(), entry));
    } else if (malformed) {
      problems.add(
          node.place().error("wrong-type", what + " must be written as `key: value` lines"));
    }
    place = entries.isEmpty() ? node.place() : entries.values().iterator().next().key().place();
  }

  /** Reports every key that is not one of these. */
  public Fields only(String... keys) {
    List<String> known = List.of(keys);
    for (Node.Entry entry : entries.values()) {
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

  public Collection<Node.Entry> entries() {
    return entries.values();
  }

  public @Nullable Node node(String key) {
    Node.Entry entry = entries.get(key);
    return entry == null ? null : entry.value();
  }

  /** The mapping under a key; empty if the key is absent. */
  public Fields fields(String key) {
    return new Fields(
        requireNonNullElse(node(key), new Node.Scalar("", place)), "`" + key + "`", problems);
  }

  /** Null if absent or empty. */
  public Node.@Nullable Scalar optional(String key) {
    Node node = node(key);
    Node.Scalar scalar = node == null ? null : scalar(node, key);
    return scalar == null || scalar.text().isEmpty() ? null : scalar;
  }

  /** Null, with a fault recorded, if absent or empty. */
  public Node.@Nullable Scalar required(String key) {
    Node.Scalar scalar = optional(key);
    Node node = node(key);
    if (scalar == null && !malformed && (node == null || node instanceof Node.Scalar)) {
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
  public List<Node> items(String key) {
    Node node = node(key);
    if (node == null || (node instanceof Node.Scalar scalar && scalar.text().isEmpty())) {
      return List.of();
    }
    return node instanceof Node.Sequence sequence ? sequence.items() : List.of(node);
  }

  public List<Node.Scalar> scalars(String key) {
    List<Node.Scalar> scalars = new ArrayList<>();
    for (Node item : items(key)) {
      Node.Scalar scalar = scalar(item, key);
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
  public <T> @Nullable T parse(Node.@Nullable Scalar scalar, Function<String, T> reader) {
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

  private Node.@Nullable Scalar scalar(Node node, String key) {
    if (node instanceof Node.Scalar scalar) {
      return scalar;
    }
    problems.add(node.place().error("wrong-type", "`" + key + "` takes a plain value here"));
    return null;
  }

  private static String textOf(Node.@Nullable Scalar scalar) {
    return scalar == null ? "" : scalar.text();
  }
}
