package dev.edict.tools.files;

import java.util.Map;

/** One request as text, from a file, a scenario or a message. */
public interface Row {
  /** The cell with no space round it; empty if the row has none. */
  String get(Column column);

  /** The cells of the fields that packs declare, by name. */
  default Map<String, String> fields() {
    return Map.of();
  }
}
