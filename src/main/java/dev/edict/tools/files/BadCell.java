package dev.edict.tools.files;

import dev.edict.input.BadValue;
import dev.edict.input.Problem;

/** A cell that cannot be read. Whoever knows the row's place turns it into a {@link Problem}. */
public final class BadCell extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Column column;
  private final BadValue fault;

  BadCell(Column column, BadValue fault) {
    super(column.heading() + ": " + fault.getMessage(), null, false, false);
    this.column = column;
    this.fault = fault;
  }

  public Column column() {
    return column;
  }

  public Problem at(String file, int line, int position) {
    return fault.at(file, line, position, "column `" + column.heading() + "`: ");
  }
}
