package dev.edict.drl.facts;

import dev.edict.core.book.Book;
import dev.edict.core.gauges.Reading;
import dev.edict.drl.values.Value;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A fact that was looked up by its key. A guard reuses one for each pattern. */
public final class Found extends Reading {
  public final String[] key;

  /** The parts of the key that the rule went through, since nothing gave them, by name. */
  public Map<String, String> chosen = Map.of();

  String text = "";
  long lots;
  long orders;
  long windowNs;
  Book book = Book.NONE;

  /** A variable's value, for a kept answer. */
  @Nullable Value kept;

  Found(int parts) {
    key = new String[parts];
  }
}
