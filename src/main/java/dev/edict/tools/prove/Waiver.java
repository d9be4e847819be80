package dev.edict.tools.prove;

import dev.edict.input.InputException;
import dev.edict.input.Place;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.policy.PackFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An author's comment that a change makes no difference.
 *
 * @param line the one that the comment ends, or else the next that is no comment
 */
record Waiver(Place place, int line, String label, String reason) {
  private static final String WORD = "no-difference:";
  private static final String BECAUSE = ", because ";
  private static final Pattern COMMENT = Pattern.compile("(?:#|//)\\s*" + WORD + "(.*)");

  /** All those in a pack. Throws {@link InputException} for any that gives no reason. */
  static List<Waiver> in(PackFiles pack) {
    List<Waiver> all = new ArrayList<>();
    Problems problems = new Problems();
    Stream.concat(Stream.of(pack.yaml()), pack.rules().values().stream())
        .forEach(file -> read(file, all, problems));
    problems.throwIfErrors();
    return all;
  }

  private static void read(SourceFile file, List<Waiver> all, Problems problems) {
    List<String> lines = file.text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      java.util.regex.Matcher found = COMMENT.matcher(lines.get(i));
      if (!found.find()) {
        continue;
      }
      Place place = file.at(i + 1, found.start() + 1, found.end() - found.start());
      String[] parts = found.group(1).strip().split(BECAUSE, 2);
      int target = i;
      while (target < lines.size() - 1 && lines.get(target).matches("\\s*(#|//).*")) {
        target++;
      }
      if (parts.length < 2 || parts[1].equals("REASON")) {
        problems.add(
            place
                .error("syntax", "this mark gives no reason")
                .withHelp("write `" + WORD + " CHANGE" + BECAUSE + "...`, and say why"));
      } else {
        all.add(new Waiver(place, target + 1, parts[0], parts[1].strip()));
      }
    }
  }

  boolean covers(Mutant mutant) {
    return mutant.place().file().name().equals(place.file().name())
        && mutant.place().line() == line
        && mutant.label().equals(label);
  }

  /** The comment that would mark a change. */
  static String of(Mutant mutant) {
    boolean rules = mutant.place().file().name().toLowerCase(Locale.ROOT).endsWith(".drl");
    return (rules ? "// " : "# ") + WORD + " " + mutant.label() + BECAUSE + "REASON";
  }
}
