package dev.edict.drl;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * What an author is told about a fact, a field or an action. The reference page is made from these.
 */
@Retention(RetentionPolicy.RUNTIME)
@interface Doc {
  String value();

  /** The enum whose words are a text field's only values, apart from the empty text. */
  Class<? extends Enum<?>>[] words() default {};
}
