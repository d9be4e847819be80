package dev.edict.drl.tree;

import dev.edict.drl.syntax.Token;
import dev.edict.input.Place;
import java.util.List;

/**
 * A parameter that a rule reads, with the fields that it uses and the texts that it compares them
 * with.
 */
public record ParameterUse(Token name, List<Token> fields, List<Token> texts) {
  /** One that a declaration names. */
  public static ParameterUse of(String parameter, Place place) {
    return new ParameterUse(
        new Token(Token.Type.STRING, '"' + parameter + '"', place), List.of(), List.of());
  }

  public String parameter() {
    return name.unquoted();
  }

  public boolean uses(String field) {
    return fields.stream().anyMatch(token -> token.is(field));
  }
}
