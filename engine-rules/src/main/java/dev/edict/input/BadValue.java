package dev.edict.input;

import static java.util.Objects.requireNonNull;

/**
 * A text that is not of the type that was wanted. Whoever knows its place turns it into a {@link
 * Problem}.
 */
public final class BadValue extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String code;
  private final String help;

  public BadValue(String code, String message, String help) {
    super(message, null, false, false);
    this.code = code;
    this.help = help;
  }

  /** "`text` is not what". */
  public static BadValue not(String what, String text, String help) {
    return new BadValue("wrong-type", quote(text) + " is not " + what, help);
  }

  /** The text in backticks, cut if it is long. */
  public static String quote(String text) {
    return text.isEmpty()
        ? "an empty value"
        : "`" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "`";
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }

  public Problem at(Place place) {
    return place.error(code, getMessage()).withHelp(help);
  }

  /** For a place that has no line to show; {@code subject} starts the message. */
  public Problem at(String file, int line, int column, String subject) {
    return Problem.at(file, line, column, code, subject + getMessage()).withHelp(help);
  }
}
