package dev.edict.live.ops;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.edict.input.Problems;
import dev.edict.input.Sha256;
import dev.edict.input.SourceFile;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.trading.LiveVenue;
import dev.edict.participants.Participants;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Edits the participants file that the log holds. */
public final class ParticipantChanges {
  /** The file's sections. */
  public static final List<String> SECTIONS = List.of("companies", "traders", "accounts");

  private final Node node;

  public ParticipantChanges(Node node) {
    this.node = node;
  }

  /** A participants file in any format, as the YAML that the log holds. */
  public static String yaml(SourceFile file) {
    Problems problems = new Problems();
    dev.edict.input.YamlNode root = Participants.parse(file, problems);
    problems.throwIfErrors();
    return yaml(root == null ? Documents.object() : json(root));
  }

  private static String yaml(JsonNode tree) {
    try {
      return new YAMLMapper().writeValueAsString(tree);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public ObjectNode all() {
    return tree(text());
  }

  /** Adds a participants file's entries, each standing in for any of the same name. */
  public JsonNode add(String user, String yaml, String reason) {
    String before = text();
    ObjectNode all = tree(before);
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, JsonNode> section : tree(yaml).properties()) {
      if (!SECTIONS.contains(section.getKey()) || !section.getValue().isObject()) {
        LiveVenue.participants(yaml);
        continue;
      }
      ((ObjectNode) all.get(section.getKey())).setAll((ObjectNode) section.getValue());
      section.getValue().fieldNames().forEachRemaining(names::add);
    }
    if (names.isEmpty()) {
      throw Refused.bad("bad-input", "the file lists no company, trader or account");
    }
    return set(user, before, all, "adds " + brief(names), reason);
  }

  /** Removing a company removes its traders too. */
  public JsonNode revoke(String user, String section, String name, String reason) {
    String before = text();
    ObjectNode all = tree(before);
    if (!SECTIONS.contains(section) || ((ObjectNode) all.get(section)).remove(name) == null) {
      throw Refused.notFound("`" + name + "` is not among the " + section);
    }
    if (section.equals("companies")) {
      all.get("traders")
          .properties()
          .removeIf(trader -> trader.getValue().path("company").asText().equals(name));
    }
    return set(user, before, all, "removes " + name + " from the " + section, reason);
  }

  private JsonNode set(String user, String before, ObjectNode all, String subject, String reason) {
    String after = yaml(all);
    LiveVenue.participants(after);
    List<String> leavers = new ArrayList<>();
    for (Map.Entry<String, JsonNode> trader : tree(before).get("traders").properties()) {
      JsonNode now = all.get("traders").get(trader.getKey());
      if (now == null || !now.path("company").equals(trader.getValue().path("company"))) {
        leavers.add(trader.getKey());
      }
    }
    return node.call(
        Command.of(
                Command.Kind.SET_PARTICIPANTS,
                user,
                "base",
                Sha256.of(before),
                "subject",
                subject,
                "leavers",
                String.join("\n", leavers),
                "reason",
                reason)
            .carrying(after));
  }

  private String text() {
    return node.read(machine -> machine.market().participantsText());
  }

  private static String brief(List<String> names) {
    int shown = Math.min(names.size(), 20);
    return String.join(", ", names.subList(0, shown))
        + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }

  /** Every scalar stays text, and every section is there. */
  private static ObjectNode tree(String yaml) {
    Problems problems = new Problems();
    dev.edict.input.YamlNode root =
        yaml.isBlank()
            ? null
            : Participants.parse(new SourceFile("participants.yaml", yaml), problems);
    problems.throwIfErrors();
    ObjectNode all =
        root != null && json(root) instanceof ObjectNode object ? object : Documents.object();
    for (String section : SECTIONS) {
      if (all.path(section).isEmpty() && all.path(section).asText().isEmpty()) {
        all.putObject(section);
      }
    }
    return all;
  }

  private static JsonNode json(dev.edict.input.YamlNode yaml) {
    if (yaml instanceof dev.edict.input.YamlNode.Mapping mapping) {
      ObjectNode object = Documents.object();
      mapping.entries().forEach(entry -> object.set(entry.key().text(), json(entry.value())));
      return object;
    }
    if (yaml instanceof dev.edict.input.YamlNode.Sequence sequence) {
      return Documents.array(sequence.items(), ParticipantChanges::json);
    }
    return Documents.object().textNode(((dev.edict.input.YamlNode.Scalar) yaml).text());
  }
}
