package dev.edict.tools.prove;

import dev.edict.input.Problem;
import dev.edict.tools.report.Lines;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a pack's scenarios missed.
 *
 * @param changes how many were tried that load and alter what is in force
 * @param untried how many were left when time ran out
 * @param staleMarks the marks that name no change, or one that a scenario catches
 */
public record MutationReport(
    boolean passed,
    List<String> packs,
    int changes,
    int caught,
    int untried,
    List<Survivor> survivors,
    List<Marked> marked,
    List<Marked> staleMarks) {

  /**
   * A change that every scenario still passes.
   *
   * @param scenario one that would catch it; empty if none was found
   * @param mark the comment that would say that it makes no difference
   */
  public record Survivor(
      String pack,
      String file,
      int line,
      int column,
      int length,
      String excerpt,
      String change,
      String scenario,
      String mark) {}

  /** A change that its author says makes no difference. */
  public record Marked(String file, int line, String change, String reason) {}

  public String summary() {
    return Lines.count(changes, "change")
        + " to "
        + (packs.size() == 1 ? packs.get(0) : Lines.count(packs.size(), "pack"))
        + ": "
        + caught
        + " caught, "
        + (marked.isEmpty() ? "" : marked.size() + " marked as making no difference, ")
        + survivors.size()
        + " survived"
        + (untried == 0 ? "" : "; time ran out with " + untried + " untried");
  }

  /** The scenarios that would catch the survivors, each once. */
  public List<String> scenarios() {
    return survivors.stream()
        .map(Survivor::scenario)
        .filter(one -> !one.isEmpty())
        .distinct()
        .toList();
  }

  /** Those, as a file. */
  public String feature() {
    return ScenarioText.feature(
        "Edges of " + String.join(", ", packs),
        List.of(
            "Found by `edict test --mutate`. Each states what the rules do; check that it is what they should."),
        scenarios());
  }

  public void write(Lines out, boolean withScenarios) {
    Set<String> shown = new HashSet<>();
    for (Survivor one : survivors) {
      String title = one.scenario.lines().findFirst().orElse("").strip();
      boolean whole = withScenarios && !title.isEmpty() && shown.add(one.scenario);
      String help =
          title.isEmpty()
              ? "no scenario was found that catches it. If none could, put this above the line: "
                  + one.mark
              : whole ? "this would catch it:" : "this would catch it: " + title;
      out.raw(
          new Problem(
                  Problem.Severity.ERROR,
                  "survivor",
                  one.file,
                  one.line,
                  one.column,
                  one.length,
                  one.excerpt,
                  "survived: " + one.change,
                  help)
              .render());
      if (whole) {
        out.blank();
        one.scenario.lines().forEach(out::line);
      }
      out.blank();
    }
    for (Marked stale : staleMarks) {
      out.line(
          stale.file
              + ":"
              + stale.line
              + ": warning: the mark `"
              + stale.change
              + "` names no change that survives there");
    }
    out.line(summary());
  }
}
