package dev.edict.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the known name that a mistyped one was most likely meant to be. */
public final class Nearest {
  private static final int LONGEST_LIST = 12;
  private static final int LONGEST_NAME = 200;

  private Nearest() {}

  /** The closest name, if it is close enough to be a slip. */
  public static Optional<String> to(String given, Collection<String> known) {
    if (given.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    String typed = given.toLowerCase(Locale.ROOT);
    LevenshteinDistance distance =
        new LevenshteinDistance(Math.max(typed.length() > 3 ? 2 : 1, typed.length() / 3));
    ToLongFunction<String> edits = name -> distance.apply(typed, name.toLowerCase(Locale.ROOT));
    return known.stream()
        .filter(name -> edits.applyAsLong(name) >= 0)
        .min(Comparator.comparingLong(edits).thenComparing(Comparator.naturalOrder()));
  }

  /** "did you mean ...?", or the known names if they are few, or nothing. */
  public static String advice(String given, Collection<String> known) {
    return to(given, known)
        .map(name -> "did you mean `" + name + "`?")
        .orElse(
            known.isEmpty() || known.size() > LONGEST_LIST
                ? ""
                : "use one of: " + String.join(", ", known));
  }
}
