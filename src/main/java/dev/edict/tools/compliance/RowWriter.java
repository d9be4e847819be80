package dev.edict.tools.compliance;

/** Where a report's rows go: CSV for programs, or aligned columns for people. */
public interface RowWriter {
  /** Starts a table. A name that starts with {@code >} is that of a column of figures. */
  void begin(String title, String... names);

  void row(Object... cells);

  /** Writes whatever is left of the table. */
  void end();

  /** A line for people. CSV has none. */
  void note(String text);

  /** Whether people will read it, so that it should be narrow. */
  boolean isForPeople();

  /** An instant, as this format writes them. */
  String time(long timeNs);
}
