package dev.edict.live.ops;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.input.YamlNode;
import dev.edict.live.log.Documents;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** YAML as a tree that can be edited and compared. Every scalar stays text. */
final class YamlTrees {
  private YamlTrees() {}

  static JsonNode json(@Nullable YamlNode yaml) {
    if (yaml instanceof YamlNode.Sequence sequence) {
      return Documents.array(sequence.items(), YamlTrees::json);
    }
    if (yaml instanceof YamlNode.Scalar scalar) {
      return Documents.object().textNode(scalar.text());
    }
    ObjectNode object = Documents.object();
    if (yaml instanceof YamlNode.Mapping mapping) {
      mapping.entries().forEach(entry -> object.set(entry.key().text(), json(entry.value())));
    }
    return object;
  }

  /** On one line, for people. */
  static String inline(JsonNode tree) {
    if (tree.isArray()) {
      return tree.valueStream().map(YamlTrees::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    if (tree.isObject()) {
      return tree.propertyStream()
          .map(entry -> entry.getKey() + ": " + inline(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return tree.asText().strip().replaceAll("\\s*\n\\s*", " ");
  }
}
