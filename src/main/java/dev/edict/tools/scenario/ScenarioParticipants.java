package dev.edict.tools.scenario;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import java.util.Map;

/** A scenario's participants. Its tables become a participants file, so they are checked as one. */
final class ScenarioParticipants {
  private static final String STP = "stp_";

  private final ObjectNode file = JsonNodeFactory.instance.objectNode();
  private Participants participants;

  ScenarioParticipants(Participants unlessGiven) {
    participants = unlessGiven;
  }

  Participants participants() {
    return participants;
  }

  void replace(SourceFile source) {
    file.removeAll();
    participants = Participants.read(source);
  }

  /** Adds a table's rows to one section of the file. The column {@code key} names each. */
  void add(String section, String key, StepTable table) {
    table.require(key);
    for (Map<String, String> row : table.rows()) {
      ObjectNode entry = file.withObjectProperty(section).putObject(requireNonNull(row.get(key)));
      row.forEach(
          (column, cell) -> {
            if (cell.isEmpty() || column.equals(key)) {
              return;
            }
            if (column.startsWith(STP)) {
              entry.withObjectProperty("stp").put(column.substring(STP.length()), cell);
            } else {
              entry.put(column, cell);
            }
          });
    }
    try {
      participants = Participants.read(new SourceFile("participants.yaml", file.toString()));
    } catch (InputException e) {
      throw StepFailure.of(e.problems());
    }
  }
}
