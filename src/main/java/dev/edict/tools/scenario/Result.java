package dev.edict.tools.scenario;

/**
 * How one scenario, or one row of an outline, ended.
 *
 * @param line where it starts, or where its row is
 * @param detail why it failed or was skipped, complete and safe to print; empty if it passed
 */
public record Result(
    String file, int line, String feature, String name, Status status, String detail, long nanos) {

  /** A scenario is skipped only when it is for a venue that the run leaves out. */
  public enum Status {
    PASSED,
    FAILED,
    SKIPPED
  }
}
