package dev.edict.tools.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.tools.files.Column;
import dev.edict.tools.files.Row;
import java.util.List;
import java.util.Map;

/**
 * What one scenario did to its venue.
 *
 * @param participants those that its steps gave, as a participants file
 * @param acts its requests, in order
 */
public record Trace(JsonNode participants, long startNs, List<Act> acts, long endNs) {
  /** One row of an order file. */
  public record Act(long timeNs, Map<Column, String> cells, Map<String, String> fields)
      implements Row {
    @Override
    public String get(Column column) {
      return cells.getOrDefault(column, "");
    }
  }
}
