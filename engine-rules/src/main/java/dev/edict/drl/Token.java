package dev.edict.drl;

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

  boolean is(String expected) {
    return text.equals(expected);
  }

  /** What a string says. */
  public String unquoted() {
    return text.substring(1, text.length() - 1).replaceAll("\\\\(.)", "$1");
  }
}
