package dev.edict.input;

/** A stretch of one line of a file. */
public record Place(SourceFile file, int line, int column, int length) {
  public Problem error(String code, String message) {
    return problem(Problem.Severity.ERROR, code, message);
  }

  public Problem warning(String code, String message) {
    return problem(Problem.Severity.WARNING, code, message);
  }

  private Problem problem(Problem.Severity severity, String code, String message) {
    return new Problem(
        severity, code, file.name(), line, column, length, file.line(line), message, "");
  }

  @Override
  public String toString() {
    return file.name() + ":" + line;
  }
}
