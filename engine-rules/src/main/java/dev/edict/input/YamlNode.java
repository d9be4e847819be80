package dev.edict.input;

import java.util.List;

/**
 * A piece of a YAML file that remembers its place. Scalars stay text, to be read by their declared
 * type.
 */
public sealed interface YamlNode {
  Place place();

  /** An empty text stands for a missing value. */
  record Scalar(String text, Place place) implements YamlNode {}

  /** A list. */
  record Sequence(List<YamlNode> items, Place place) implements YamlNode {}

  /** Entries in the file's order, with no key repeated. */
  record Mapping(List<Entry> entries, Place place) implements YamlNode {}

  /** One key and its value. */
  record Entry(Scalar key, YamlNode value) {}
}
