package dev.edict.tools.prove;

import dev.edict.tools.impact.Section;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What made-up flow showed of a draft, beyond its impact.
 *
 * @param note says that the flow is made up
 * @param date the trade date on which the flow starts
 * @param rules those of the draft, and those that read its values
 */
public record TrialReport(
    boolean madeUp, String note, long seed, LocalDate date, List<RuleUse> rules, Cost cost) {

  /**
   * How one rule fared.
   *
   * @param fired how often it matched; a rule about an instrument's terms does so once a rule set
   * @param decided how many events name it
   * @param failure the first failure's message, or empty
   */
  public record RuleUse(String rule, long fired, long decided, long failed, String failure) {}

  /** The same requests under each rule set, on this machine. */
  public record Cost(Run first, Run second, double timeRatio) {}

  /**
   * One rule set's cost.
   *
   * @param stateBytes the size of the venue's saved state when the flow ends
   */
  public record Run(long nanosPerRequest, long allocatedBytesPerRequest, long stateBytes) {}

  /** Its tables, to follow those of the impact. */
  public List<Section> sections() {
    List<List<String>> uses =
        rules.stream()
            .map(
                one ->
                    List.of(
                        one.rule,
                        figure(one.fired),
                        figure(one.decided),
                        figure(one.failed),
                        one.failed > 0 ? one.failure : one.fired == 0 ? "never fired" : ""))
            .toList();
    List<List<String>> costs =
        List.of(
            List.of(
                "nanoseconds a request",
                figure(cost.first.nanosPerRequest),
                figure(cost.second.nanosPerRequest),
                String.format(Locale.ROOT, "%.2f times as long", cost.timeRatio)),
            List.of(
                "bytes allocated a request",
                figure(cost.first.allocatedBytesPerRequest),
                figure(cost.second.allocatedBytesPerRequest),
                ""),
            List.of(
                "bytes of state at the end",
                figure(cost.first.stateBytes),
                figure(cost.second.stateBytes),
                ""));
    return Stream.of(
            new Section("Rules", List.of("rule", ">fired", ">events", ">failed", ""), uses, ""),
            new Section(
                "Cost, roughly, on this machine", List.of("", ">first", ">second", ""), costs, ""))
        .filter(section -> !section.rows().isEmpty())
        .toList();
  }

  private static String figure(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
