package dev.edict.live.ops;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.input.Problems;
import dev.edict.input.Sha256;
import dev.edict.input.SourceFile;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.trading.LiveVenue;
import dev.edict.participants.Participants;
import dev.edict.participants.ParticipantsFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Edits the participants file that the log holds. */
public final class ParticipantChanges {
  /** The file's sections. */
  public static final List<String> SECTIONS = List.of("companies", "traders", "accounts");

  private static final int LONGEST_AUDITED = 50_000;

  private final Node node;

  public ParticipantChanges(Node node) {
    this.node = node;
  }

  /** A participants file in any format, as the YAML that the log holds. */
  public static String yaml(SourceFile file) {
    return yaml(file, Map.of());
  }

  /** The same, where a table may have columns for these declared fields. */
  public static String yaml(SourceFile file, Map<String, FieldDeclaration.Holder> declared) {
    Problems problems = new Problems();
    dev.edict.input.YamlNode root = ParticipantsFile.parse(file, declared, problems);
    problems.throwIfErrors();
    return yaml(root == null ? Documents.object() : YamlTrees.json(root));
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

  /**
   * The command that adds a participants file's entries. One that is already listed keeps the
   * settings that the file does not name, unless {@code replace}.
   */
  public Command adding(String user, String yaml, boolean replace, String reason) {
    String before = text();
    ObjectNode all = tree(before);
    List<String> added = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    for (Map.Entry<String, JsonNode> section : tree(yaml).properties()) {
      if (!SECTIONS.contains(section.getKey()) || !section.getValue().isObject()) {
        check(yaml);
        continue;
      }
      ObjectNode listed = (ObjectNode) all.get(section.getKey());
      for (Map.Entry<String, JsonNode> entry : section.getValue().properties()) {
        (listed.has(entry.getKey()) ? changed : added).add(entry.getKey());
        JsonNode given = isBlank(entry.getValue()) ? Documents.object() : entry.getValue();
        listed.set(
            entry.getKey(),
            merged(replace ? Documents.object() : listed.path(entry.getKey()), given));
      }
    }
    check(yaml(given(tree(yaml), all)));
    if (added.isEmpty() && changed.isEmpty()) {
      throw Refused.bad("bad-input", "the file lists no company, trader or account");
    }
    String subject =
        Stream.of(brief("adds ", added), brief("changes ", changed))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return set(user, before, all, subject, reason);
  }

  /**
   * The settings that an edit gives, among all the companies. Only those need be declared: a
   * rollback can leave others that no longer are.
   */
  private static ObjectNode given(ObjectNode edit, ObjectNode all) {
    for (JsonNode section : edit) {
      section.forEach(entry -> entry.properties().removeIf(setting -> isBlank(setting.getValue())));
    }
    if (edit.get("companies") instanceof ObjectNode companies) {
      all.get("companies")
          .fieldNames()
          .forEachRemaining(name -> companies.putIfAbsent(name, Documents.object()));
    }
    return edit;
  }

  private void check(String yaml) {
    Participants.read(
        new SourceFile("participants.yaml", yaml),
        node.read(machine -> machine.market().rulebook().policy().fields()),
        warning -> {});
  }

  /** A setting that is given with no value is removed. */
  private static JsonNode merged(JsonNode before, JsonNode given) {
    if (!given.isObject()) {
      return given;
    }
    ObjectNode settings = before instanceof ObjectNode listed ? listed : Documents.object();
    for (Map.Entry<String, JsonNode> setting : given.properties()) {
      if (isBlank(setting.getValue())) {
        settings.remove(setting.getKey());
      } else {
        settings.set(setting.getKey(), merged(settings.path(setting.getKey()), setting.getValue()));
      }
    }
    return settings;
  }

  private static boolean isBlank(JsonNode value) {
    return value.isTextual() && value.asText().isEmpty();
  }

  /** The entries of {@code one} that {@code other} lacks or has otherwise, a line for each. */
  private static String differing(ObjectNode one, ObjectNode other) {
    StringJoiner lines = new StringJoiner("\n");
    for (String section : SECTIONS) {
      for (Map.Entry<String, JsonNode> entry : one.get(section).properties()) {
        if (!entry.getValue().equals(other.get(section).get(entry.getKey()))) {
          if (lines.length() > LONGEST_AUDITED) {
            return lines.add("and more; an export has the whole list").toString();
          }
          lines.add(entry.getKey() + ": " + YamlTrees.inline(entry.getValue()));
        }
      }
    }
    return lines.toString();
  }

  /** Removing a company removes its traders too. */
  public Command removing(String user, String section, String name, String reason) {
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

  private Command set(String user, String before, ObjectNode all, String subject, String reason) {
    String after = yaml(all);
    LiveVenue.participants(after);
    ObjectNode was = tree(before);
    List<String> leavers = new ArrayList<>();
    for (Map.Entry<String, JsonNode> trader : was.get("traders").properties()) {
      JsonNode now = all.get("traders").get(trader.getKey());
      if (now == null
          || !now.path("company").asText().equals(trader.getValue().path("company").asText())) {
        leavers.add(trader.getKey());
      }
    }
    return Command.of(
            Command.Kind.SET_PARTICIPANTS,
            user,
            "base",
            Sha256.of(before),
            "subject",
            subject,
            "leavers",
            String.join("\n", leavers),
            "before",
            differing(was, all),
            "after",
            differing(all, was),
            "reason",
            reason)
        .carrying(after);
  }

  private String text() {
    return node.read(machine -> machine.market().participantsText());
  }

  private static String brief(String verb, List<String> names) {
    int shown = Math.min(names.size(), 20);
    return (names.isEmpty() ? "" : verb)
        + String.join(", ", names.subList(0, shown))
        + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }

  /** Every scalar stays text, and every section is there. */
  private static ObjectNode tree(String yaml) {
    Problems problems = new Problems();
    dev.edict.input.YamlNode root =
        yaml.isBlank()
            ? null
            : ParticipantsFile.parse(new SourceFile("participants.yaml", yaml), Map.of(), problems);
    problems.throwIfErrors();
    ObjectNode all =
        root != null && YamlTrees.json(root) instanceof ObjectNode object
            ? object
            : Documents.object();
    for (String section : SECTIONS) {
      if (all.path(section).isEmpty() && all.path(section).asText().isEmpty()) {
        all.putObject(section);
      }
    }
    return all;
  }
}
