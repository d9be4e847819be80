package dev.edict.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** The columns that a kind of table can have, and the other names that people give them. */
public final class Headings {
  private static final int LONGEST_HEADING = 100;

  private final List<String> names;
  private final Map<String, String> byKey = new LinkedHashMap<>();

  /**
   * Takes the columns.
   *
   * @param aliases for some of the names, the others that mean the same, with spaces between
   */
  public Headings(List<String> names, Map<String, String> aliases) {
    this.names = names;
    for (String name : names) {
      byKey.put(Spelling.key(name), name);
      Arrays.stream(aliases.getOrDefault(name, name).split(" ", -1))
          .forEach(alias -> byKey.put(Spelling.key(alias), name));
    }
  }

  /** These and some more, which beat any other name that is spelled alike. */
  public Headings with(List<String> more) {
    Headings wider = new Headings(Stream.concat(names.stream(), more.stream()).toList(), Map.of());
    byKey.forEach(wider.byKey::putIfAbsent);
    return wider;
  }

  /** The column that a heading means, if any. */
  public @Nullable String column(String heading) {
    return heading.length() > LONGEST_HEADING ? null : byKey.get(Spelling.key(heading));
  }

  /**
   * What to say of a heading that means no column: an error if it is likely a slip, and otherwise a
   * warning that it is ignored.
   *
   * @param wayOut ends the advice of an error
   */
  public Problem unknown(String file, int line, int position, String heading, String wayOut) {
    Problem problem =
        Problem.at(
            file, line, position, "unknown-column", "unknown column " + BadValue.quote(heading));
    String start = heading.substring(0, Math.min(heading.length(), LONGEST_HEADING));
    String key = Spelling.key(start);
    String meant = column(start.replaceFirst("[(\\[（].*", ""));
    if (meant == null) {
      meant = slipFor(key);
    }
    if (meant != null) {
      return problem.withHelp("did you mean `" + meant + "`? " + wayOut);
    }
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    String nearest =
        Collections.min(
            names,
            Comparator.comparingDouble(
                name ->
                    distance.apply(key, Spelling.key(name))
                        / (double) Math.max(key.length(), name.length())));
    return problem
        .asWarning()
        .withHelp("it is ignored; the nearest known name is `" + nearest + "`");
  }

  /** Short aliases are one letter from too many ordinary words to count. */
  private @Nullable String slipFor(String key) {
    for (int edits = 1; edits <= (key.length() > 6 ? 2 : 1); edits++) {
      for (Map.Entry<String, String> known : byKey.entrySet()) {
        boolean counts =
            known.getKey().equals(Spelling.key(known.getValue()))
                || (edits == 1 && known.getKey().length() >= 6);
        if (counts && within(key, known.getKey(), edits)) {
          return known.getValue();
        }
      }
    }
    return null;
  }

  /** Two letters that have changed places count as one edit. */
  private static boolean within(String typed, String known, int edits) {
    if (Math.abs(typed.length() - known.length()) > edits) {
      return false;
    }
    for (int i = 1; i < typed.length(); i++) {
      char[] swapped = typed.toCharArray();
      swapped[i] = typed.charAt(i - 1);
      swapped[i - 1] = typed.charAt(i);
      if (new LevenshteinDistance(edits - 1).apply(new String(swapped), known) >= 0) {
        return true;
      }
    }
    return new LevenshteinDistance(edits).apply(typed, known) >= 0;
  }
}
