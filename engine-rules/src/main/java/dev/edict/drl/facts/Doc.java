package dev.edict.drl.facts;

import dev.edict.drl.values.Type;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * What an author is told about a given fact or its field. The reference page is made from these.
 */
@Retention(RetentionPolicy.RUNTIME)
@interface Doc {
  String value();

  /** The enum whose words are a text field's only values, apart from the empty text. */
  Class<? extends Enum<?>>[] words() default {};

  /** The same, for words whose enum this package cannot see. */
  String[] choices() default {};

  /** What a whole number measures. */
  Type.Unit unit() default Type.Unit.LOTS;

  /** Whether the field can be null. */
  boolean optional() default false;
}
