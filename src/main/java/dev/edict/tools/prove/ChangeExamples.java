package dev.edict.tools.prove;

import dev.edict.tools.report.Lines;
import java.time.LocalDate;
import java.util.List;

/**
 * A change of rules, shown as scenarios.
 *
 * @param feature all the scenarios as one file, with the differences that have none in comments
 */
public record ChangeExamples(long seed, int tries, List<Example> differences, String feature) {
  /**
   * One thing that differs.
   *
   * @param kind {@code product}, {@code value}, {@code rule}, {@code clause} or {@code declaration}
   * @param scenarios empty if no example was found
   */
  public record Example(
      LocalDate date,
      String kind,
      String name,
      String title,
      String where,
      List<String> scenarios) {}

  /** Those for which no example was found. */
  public List<Example> unshown() {
    return differences.stream().filter(one -> one.scenarios.isEmpty()).toList();
  }

  public String summary() {
    return differences.isEmpty()
        ? "the rules do not differ"
        : (differences.size() - unshown().size())
            + " of "
            + Lines.count(differences.size(), "difference")
            + " shown by example";
  }
}
