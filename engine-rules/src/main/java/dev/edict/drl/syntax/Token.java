package dev.edict.drl.syntax;

import dev.edict.input.InputException;
import dev.edict.input.Place;

/** One word, literal or sign of a rule file. */
public record Token(Type type, String text, Place place) {
  /** What a token is. */
  public enum Type {
    WORD,
    VARIABLE,
    NUMBER,
    /** Its text includes the quotes. */
    STRING,
    SIGN
  }

  public boolean is(String expected) {
    return text.equals(expected);
  }

  /** Whether another token follows it with no space between. */
  boolean touches(Token next) {
    return next.place.line() == place.line()
        && next.place.column() == place.column() + text.length();
  }

  /** A fault in the shape of a rule, after which none of it can be read. */
  public InputException unreadable(String code, String message, String help) {
    return new InputException(place.error(code, message).withHelp(help));
  }

  /** What a string says. */
  public String unquoted() {
    return text.substring(1, text.length() - 1).replaceAll("\\\\(.)", "$1");
  }
}
