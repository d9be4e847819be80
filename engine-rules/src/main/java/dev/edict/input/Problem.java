package dev.edict.input;

import java.util.Collection;

/**
 * One thing wrong with an input.
 *
 * @param code a stable name for the kind of fault
 * @param line from 1; 0 if the fault is in the file as a whole
 * @param length how many characters of {@code excerpt} to underline, from {@code column}
 * @param excerpt the user's own line, or empty
 * @param help what to do about it, or empty
 */
public record Problem(
    Severity severity,
    String code,
    String file,
    int line,
    int column,
    int length,
    String excerpt,
    String message,
    String help) {

  private static final int WIDEST_EXCERPT = 160;

  /** Only an error stops a run. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** A fault in a file or an option as a whole. */
  public static Problem in(String file, String code, String message) {
    return at(file, 0, 0, code, message);
  }

  /** A fault in a file that is streamed, whose line is not at hand. */
  public static Problem at(String file, int line, int column, String code, String message) {
    return new Problem(Severity.ERROR, code, file, line, column, 0, "", message, "");
  }

  public Problem withHelp(String advice) {
    return new Problem(severity, code, file, line, column, length, excerpt, message, advice);
  }

  public Problem asWarning() {
    return new Problem(Severity.WARNING, code, file, line, column, length, excerpt, message, help);
  }

  /** Adds the known name nearest to {@code given}, or else the list of them if it is short. */
  public Problem suggesting(String given, Collection<String> known) {
    return withHelp(Nearest.advice(given, known));
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The form for people: place, cause, their own line, and advice. */
  public String render() {
    StringBuilder out = new StringBuilder(Printable.of(file));
    if (line > 0) {
      out.append(':').append(line).append(':').append(column);
    }
    out.append(isError() ? ": " : ": warning: ").append(Printable.of(message)).append('\n');
    if (!excerpt.isBlank() && length > 0 && column <= excerpt.length()) {
      int from = column > WIDEST_EXCERPT / 2 && excerpt.length() > WIDEST_EXCERPT ? column - 20 : 0;
      String shown =
          excerpt
              .substring(from, Math.min(excerpt.length(), from + WIDEST_EXCERPT))
              .replace('\t', ' ');
      int indent = column - 1 - from;
      String number = Integer.toString(line);
      out.append("  ").append(number).append(" | ").append(Printable.of(shown)).append('\n');
      out.append("  ").append(" ".repeat(number.length())).append(" | ").append(" ".repeat(indent));
      out.append("^".repeat(Math.max(1, Math.min(length, shown.length() - indent)))).append('\n');
    }
    if (!help.isEmpty()) {
      out.append("  ").append(Printable.of(help)).append('\n');
    }
    return out.toString();
  }
}
