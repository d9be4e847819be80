package dev.edict.tools.prove;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A script's companies, traders and accounts, as the cells of a scenario's tables. Immutable. */
final class Cast {
  static final Cast NONE = new Cast(List.of());

  /** One of the three tables, in the order in which a scenario gives them. */
  enum Roll {
    COMPANY("companies"),
    TRADER("traders"),
    ACCOUNT("accounts");

    final String plural;

    Roll(String plural) {
      this.plural = plural;
    }
  }

  /** One thing that is so of one participant. */
  record Trait(Roll roll, String name, String column, String value) {}

  private static final String STP = "stp_";

  final List<Trait> traits;
  private @Nullable Participants participants;

  Cast(List<Trait> traits) {
    this.traits = List.copyOf(traits);
  }

  /** Those of a participants file. */
  static Cast of(JsonNode file) {
    List<Trait> traits = new ArrayList<>();
    for (Roll roll : Roll.values()) {
      for (Map.Entry<String, JsonNode> one : file.path(roll.plural).properties()) {
        for (Map.Entry<String, JsonNode> cell : one.getValue().properties()) {
          if (cell.getValue().isTextual()) {
            traits.add(new Trait(roll, one.getKey(), cell.getKey(), cell.getValue().asText()));
          }
          for (Map.Entry<String, JsonNode> part : cell.getValue().properties()) {
            traits.add(
                new Trait(
                    roll,
                    one.getKey(),
                    cell.getKey() + "_" + part.getKey(),
                    part.getValue().asText()));
          }
        }
      }
    }
    return new Cast(traits);
  }

  Cast without(Predicate<Trait> unwanted) {
    return new Cast(traits.stream().filter(unwanted.negate()).toList());
  }

  /** Each participant's cells, by name. A company that is only named has a row too. */
  Map<String, Map<String, String>> rows(Roll roll) {
    Map<String, Map<String, String>> rows = new TreeMap<>();
    for (Trait trait : traits) {
      if (trait.roll == roll) {
        rows.computeIfAbsent(trait.name, unused -> new TreeMap<>()).put(trait.column, trait.value);
      }
      if (roll == Roll.COMPANY
          && List.of("company", "parent", "customer_of").contains(trait.column)) {
        rows.computeIfAbsent(trait.value, unused -> new TreeMap<>());
      }
    }
    return rows;
  }

  /** Throws {@link InputException} if no participants file could say this. */
  Participants participants() {
    if (participants == null) {
      ObjectNode file = JsonNodeFactory.instance.objectNode();
      for (Roll roll : Roll.values()) {
        rows(roll)
            .forEach(
                (name, cells) -> fill(file.withObjectProperty(roll.plural).putObject(name), cells));
      }
      participants =
          traits.isEmpty()
              ? Participants.NONE
              : Participants.readStored(
                  new SourceFile("participants.yaml", file.toString()), warning -> {});
    }
    return participants;
  }

  private static void fill(ObjectNode entry, Map<String, String> cells) {
    cells.forEach(
        (column, cell) -> {
          if (column.equals(STP + "level") || column.equals(STP + "action")) {
            entry.withObjectProperty("stp").put(column.substring(STP.length()), cell);
          } else {
            entry.put(column, cell);
          }
        });
  }
}
