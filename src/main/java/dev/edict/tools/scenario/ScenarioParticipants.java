package dev.edict.tools.scenario;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.drl.values.DeclaredFields;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.input.InputException;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.input.YamlNode;
import dev.edict.participants.Participants;
import dev.edict.participants.ParticipantsFile;
import io.cucumber.datatable.DataTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario's participants. Its tables become a participants file, so they are checked as one. */
final class ScenarioParticipants {
  /** A part of the file, with the engine's own columns for it. The first names each entry. */
  enum Role {
    COMPANY("companies", "company", "parent", "clearing_member"),
    TRADER(
        "traders",
        "trader",
        "company",
        "group",
        "proprietary",
        "direct_access",
        "algorithmic",
        "stp_level",
        "stp_action"),
    ACCOUNT("accounts", "account", "owner", "customer_of", "pre_execution_consent");

    private final String section;
    private final String columns;

    Role(String section, String... columns) {
      this.section = section;
      this.columns = String.join(" ", columns);
    }

    List<String> columns() {
      return List.of(columns.split(" ", -1));
    }

    List<FieldDeclaration> in(DeclaredFields fields) {
      return fields.of(FieldDeclaration.Holder.valueOf(name()));
    }
  }

  private static final List<String> STP = List.of("stp_level", "stp_action");

  private ObjectNode file = JsonNodeFactory.instance.objectNode();
  private Participants participants;

  /** The file that they came from, until a step changes them. */
  private @Nullable SourceFile source;

  ScenarioParticipants(Participants unlessGiven, @Nullable SourceFile source) {
    participants = unlessGiven;
    this.source = source;
  }

  Participants participants() {
    return participants;
  }

  /** What the steps have said, as a participants file. */
  JsonNode given() {
    return file;
  }

  void replace(SourceFile other, DeclaredFields fields) {
    file.removeAll();
    participants = Participants.read(other, fields, warning -> {});
    source = other;
  }

  /** Makes the next change one to the file that they came from, and not a fresh start. */
  void keep(DeclaredFields fields) {
    YamlNode root =
        source == null ? null : ParticipantsFile.parse(source, fields.holders(), new Problems());
    if (root != null && json(root) instanceof ObjectNode whole) {
      file = whole;
    }
    source = null;
  }

  private static JsonNode json(YamlNode node) {
    if (node instanceof YamlNode.Scalar scalar && !scalar.text().isEmpty()) {
      return JsonNodeFactory.instance.textNode(scalar.text());
    } else if (node instanceof YamlNode.Mapping mapping) {
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      mapping.entries().forEach(entry -> object.set(entry.key().text(), json(entry.value())));
      return object;
    } else if (node instanceof YamlNode.Sequence list) {
      return JsonNodeFactory.instance
          .arrayNode()
          .addAll(list.items().stream().map(ScenarioParticipants::json).toList());
    }
    return JsonNodeFactory.instance.nullNode();
  }

  /** Each row takes the place of any entry with its name. */
  void add(Role role, DataTable rows, Supplier<DeclaredFields> declared) {
    boolean plain = role.columns().containsAll(StepTable.headings(rows)) && file.isEmpty();
    DeclaredFields fields = plain ? DeclaredFields.NONE : declared.get();
    StepTable table =
        StepTable.of(
            rows,
            Stream.concat(
                    role.columns().stream(), role.in(fields).stream().map(FieldDeclaration::name))
                .toList());
    String key = role.columns().get(0);
    table.require(key);
    for (Map<String, String> row : table.rows()) {
      ObjectNode entry =
          file.withObjectProperty(role.section).putObject(requireNonNull(row.get(key)));
      row.forEach(
          (column, cell) -> {
            if (!cell.isEmpty() && !column.equals(key)) {
              put(entry, column, cell);
            }
          });
    }
    source = null;
    read(fields);
  }

  /** Changes one setting, and lists the participant if it is new. An empty value clears it. */
  void change(Role role, String name, String column, String value, DeclaredFields fields) {
    keep(fields);
    put(file.withObjectProperty(role.section).withObjectProperty(name), column, value);
    if (column.equals("company") || column.equals("parent") || column.equals("customer_of")) {
      Optional.of(value)
          .filter(company -> !company.isEmpty())
          .ifPresent(file.withObjectProperty(Role.COMPANY.section)::withObjectProperty);
    }
    read(fields);
  }

  private static void put(ObjectNode entry, String column, String value) {
    boolean stp = STP.contains(column);
    ObjectNode holder = stp ? entry.withObjectProperty("stp") : entry;
    String key = stp ? column.substring(column.indexOf('_') + 1) : column;
    if (value.isEmpty()) {
      holder.remove(key);
    } else {
      holder.put(key, value);
    }
  }

  private void read(DeclaredFields fields) {
    try {
      participants =
          Participants.read(
              new SourceFile("participants.yaml", file.toString()), fields, warning -> {});
    } catch (InputException e) {
      throw StepFailure.of(e.problems());
    }
  }
}
