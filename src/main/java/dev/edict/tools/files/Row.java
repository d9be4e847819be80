package dev.edict.tools.files;

/** One request as text, from a file, a scenario or a message. */
public interface Row {
  /** The cell with no space round it; empty if the row has none. */
  String get(Column column);
}
