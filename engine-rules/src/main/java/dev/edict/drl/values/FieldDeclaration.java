package dev.edict.drl.values;

import dev.edict.input.BadValue;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A value that a pack adds to orders or to participants.
 *
 * @param phrase its words in a scenario
 * @param fixTag 0 if FIX does not carry it
 * @param fixCodes FIX's codes for its values, by value; a flag with a code is on when the tag lists
 *     that code
 */
public record FieldDeclaration(
    Declaration declared, Holder holder, String phrase, int fixTag, Map<String, String> fixCodes) {
  /** What has the field. */
  public enum Holder {
    ORDER,
    TRADER,
    COMPANY,
    ACCOUNT
  }

  public String name() {
    return declared.name();
  }

  /** The one spelling of a value. Throws {@link BadValue}. */
  public String spell(String text) {
    if (text.length() > DeclaredFields.LONGEST) {
      throw new BadValue(
          "too-large", "a field's value is at most " + DeclaredFields.LONGEST + " characters", "");
    }
    Value value = declared.parseSigned(text);
    return value.isNone() ? "" : value.text();
  }

  /** Equal for two declarations that mean the same. */
  public String canonical() {
    return List.of(declared.canonical(), holder, fixTag, new TreeMap<>(fixCodes)).toString();
  }
}
