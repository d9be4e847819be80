package dev.edict.tools.prove;

import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.drl.Rule;
import dev.edict.input.InputException;
import dev.edict.policy.InForce;
import dev.edict.policy.RuleInForce;
import dev.edict.policy.Usage;
import dev.edict.tools.impact.Impact;
import dev.edict.tools.impact.ImpactReport;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Records;
import dev.edict.venue.Event;
import dev.edict.venue.Venue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Tries a change of rules on made-up flow. */
public record FlowTrial(ImpactReport impact, TrialReport trial) {
  public static final int REQUESTS = 10_000;

  /** Each rule set is timed this often, in turn, and its best time counts. */
  private static final int ROUNDS = 5;

  private static final String FAILED = "rule-failed";

  /**
   * Starts on the date, from {@code since} on, on which most differs.
   *
   * @throws InputException if the two never differ
   */
  public static FlowTrial run(
      Impact.Side first,
      Impact.Side second,
      LocalDate since,
      int requests,
      int listed,
      Effort effort) {
    Variant before = new Variant(first.rulebook(), first.asOf());
    Variant after = new Variant(second.rulebook(), second.asOf());
    LocalDate start = second.asOf() == null ? since : second.asOf();
    Focus focus =
        ExampleFinder.datesFrom(before.policy(), after.policy(), start).stream()
            .flatMap(date -> Stream.ofNullable(Focus.between(before, after, date)))
            .reduce((best, later) -> breadth(later) > breadth(best) ? later : best)
            .orElseThrow(
                () ->
                    new InputException(
                        "--generate",
                        "the two rule sets do not differ, so there is nothing to try"));
    effort.headway().reached("making up flow", 0, 4);
    MadeUpFlow flow = MadeUpFlow.of(before, after, focus, requests, effort.seed());
    effort.headway().reached("replaying", 1, 4);
    ImpactReport report;
    try (Impact impact = new Impact(first, second, flow.participants(), listed)) {
      flow.requests().forEach(impact::submit);
      report = impact.finish();
    }
    effort.headway().reached("counting rules", 2, 4);
    List<TrialReport.RuleUse> uses = uses(after, focus, flow);
    effort.headway().reached("timing", 3, 4);
    String note =
        "The flow is made up: "
            + Lines.count(flow.requests().size(), "request")
            + " from seed "
            + effort.seed()
            + ", aimed at the edges of the rules that differ. It shows what they can do, not what a market would.";
    return new FlowTrial(
        report,
        new TrialReport(
            true, note, effort.seed(), focus.date(), uses, cost(before, after, flow, effort)));
  }

  private static int breadth(Focus focus) {
    return focus.names().size() * focus.instruments().size();
  }

  /** The impact's own fields, with {@code trial} beside them. */
  public Map<String, Object> document() {
    Map<String, Object> document = new LinkedHashMap<>(Map.of("trial", trial));
    Records.tree(impact)
        .properties()
        .forEach(field -> document.put(field.getKey(), field.getValue()));
    return document;
  }

  private static List<TrialReport.RuleUse> uses(Variant after, Focus focus, MadeUpFlow flow) {
    Set<String> rules = new LinkedHashSet<>();
    for (Rule rule : after.policy().rules()) {
      boolean standing =
          focus.instruments().stream()
              .map(
                  one ->
                      after
                          .policy()
                          .inForce(one, after.rulesDate(focus.date()))
                          .rules()
                          .get(rule.name()))
              .anyMatch(one -> one != null && one.rule().equals(rule));
      if (standing && Candidates.concerns(rule, focus, after.policy())) {
        rules.add(rule.id());
      }
    }
    Map<String, Long> fired = new HashMap<>();
    Map<String, Long> decided = new HashMap<>();
    Map<String, Long> failed = new HashMap<>();
    Map<String, String> failures = new HashMap<>();
    Usage counter =
        new Usage() {
          @Override
          public void fired(RuleInForce rule, InForce inForce) {
            fired.merge(rule.rule().id(), 1L, Long::sum);
          }
        };
    Consumer<Event> sink =
        event -> {
          Ruling ruling = event.ruling();
          if (ruling != null) {
            boolean failure = event.reason().equals(FAILED);
            (failure ? failed : decided).merge(ruling.rule(), 1L, Long::sum);
            if (failure) {
              rules.add(ruling.rule());
              failures.putIfAbsent(ruling.rule(), event.message());
            }
          }
        };
    // With no answer kept, a rule fires for every request that it applies to.
    try (Venue venue =
        Venue.under(after.rulebook.afresh())
            .participants(flow.participants())
            .asOf(after.asOf)
            .usage(counter)
            .open(sink)) {
      flow.requests().forEach(venue::submit);
      venue.finish();
    }
    return rules.stream()
        .map(
            rule ->
                new TrialReport.RuleUse(
                    rule,
                    fired.getOrDefault(rule, 0L),
                    decided.getOrDefault(rule, 0L),
                    failed.getOrDefault(rule, 0L),
                    failures.getOrDefault(rule, "")))
        .toList();
  }

  private static TrialReport.Cost cost(
      Variant before, Variant after, MadeUpFlow flow, Effort effort) {
    BinaryOperator<TrialReport.Run> quicker =
        BinaryOperator.minBy(Comparator.comparing(TrialReport.Run::nanosPerRequest));
    TrialReport.Run first = measure(before, flow);
    TrialReport.Run second = measure(after, flow);
    for (int round = 1; round < ROUNDS && !effort.isOver(); round++) {
      second = quicker.apply(second, measure(after, flow));
      first = quicker.apply(first, measure(before, flow));
    }
    return new TrialReport.Cost(
        first,
        second,
        Math.round(100.0 * second.nanosPerRequest() / Math.max(1, first.nanosPerRequest()))
            / 100.0);
  }

  /** By the thread's own time, so that a busy machine matters less. */
  private static TrialReport.Run measure(Variant variant, MadeUpFlow flow) {
    List<Request> requests = new ArrayList<>();
    for (Request request : flow.requests()) {
      Request own = new Request().copy(request);
      own.fields = variant.policy().fields().known(request.fields);
      requests.add(own);
    }
    com.sun.management.ThreadMXBean thread =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Venue venue =
        Venue.under(variant.rulebook)
            .participants(flow.participants())
            .asOf(variant.asOf)
            .open(event -> {})) {
      long bytes = thread.getCurrentThreadAllocatedBytes();
      long nanos = thread.getCurrentThreadCpuTime();
      requests.forEach(venue::submit);
      nanos = thread.getCurrentThreadCpuTime() - nanos;
      bytes = thread.getCurrentThreadAllocatedBytes() - bytes;
      ByteArrayOutputStream state = new ByteArrayOutputStream();
      venue.save(state);
      return new TrialReport.Run(nanos / requests.size(), bytes / requests.size(), state.size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
