package dev.edict.tools.files;

import dev.edict.input.BadValue;
import dev.edict.input.Problem;

/** A cell that cannot be read. Whoever knows the row's place turns it into a {@link Problem}. */
public final class BadCell extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String heading;
  private final BadValue fault;

  BadCell(Column column, BadValue fault) {
    this(column.heading(), fault);
  }

  BadCell(String heading, BadValue fault) {
    super(heading + ": " + fault.getMessage(), null, false, false);
    this.heading = heading;
    this.fault = fault;
  }

  /** The name of its column, or of a declared field. */
  public String heading() {
    return heading;
  }

  public Problem at(String file, int line, int position) {
    return fault.at(file, line, position, "column `" + heading + "`: ");
  }
}
