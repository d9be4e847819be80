package dev.edict.drl.syntax;

import java.util.List;

/**
 * An expression as it is written.
 *
 * @param text an operator's signs, a duration with its unit, or else the token's own text
 */
public record Phrase(Form form, Token token, String text, List<Phrase> parts) {
  /** What a phrase is, and what its parts are. */
  public enum Form {
    NUMBER,
    PERCENT,
    DURATION,
    TEXT,
    WORD,
    VARIABLE,
    /** Gives its one part a name. */
    BINDING,
    /** The operands. */
    OPERATOR,
    /** What comes before the point, and then any arguments. */
    MEMBER,
    /** The arguments. */
    FUNCTION
  }

  static Phrase of(Form form, Token token, Phrase... parts) {
    return new Phrase(form, token, token.text(), List.of(parts));
  }

  public Phrase part(int index) {
    return parts.get(index);
  }

  /** Its first token. */
  public Token start() {
    boolean leads = form == Form.MEMBER || (form == Form.OPERATOR && parts.size() > 1);
    return leads ? part(0).start() : token;
  }
}
