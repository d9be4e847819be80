package dev.edict.tools.impact;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Ruling;
import dev.edict.policy.TradingCalendar;
import dev.edict.venue.Event;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Pairs each finding with the other run's, which may come later, and keeps those left over. */
final class FindingChanges {
  /** A finding that has waited behind this many others for its twin is taken to have none. */
  private static final int MOST_WAITING = 100_000;

  /** {@code about} is its orders, or else all that says what it is about. */
  private record Key(int run, long request, String reason, List<String> about) {}

  private final Map<Key, Event> waiting = new LinkedHashMap<>();
  private final Earliest<ImpactReport.ChangedFinding> unmatched;

  FindingChanges(int listed) {
    unmatched = new Earliest<>(listed, ImpactReport.ChangedFinding::request);
  }

  void add(int run, Event finding) {
    List<String> ids =
        finding.ids().isEmpty()
            ? List.of(
                finding.instrument(),
                finding.traders().isEmpty() ? finding.message() : finding.traders().toString(),
                Long.toString(finding.timeNs()))
            : finding.ids().stream().sorted().toList();
    if (waiting.remove(new Key(1 - run, finding.request(), finding.reason(), ids)) == null) {
      waiting.put(new Key(run, finding.request(), finding.reason(), ids), finding);
    }
    if (waiting.size() > MOST_WAITING) {
      Key eldest = waiting.keySet().iterator().next();
      keep(eldest, requireNonNull(waiting.remove(eldest)));
    }
  }

  Earliest<ImpactReport.ChangedFinding> finish() {
    waiting.forEach(this::keep);
    waiting.clear();
    return unmatched;
  }

  private void keep(Key key, Event finding) {
    Ruling ruling = finding.ruling();
    unmatched.add(
        finding.request(),
        () ->
            new ImpactReport.ChangedFinding(
                finding.request(),
                TradingCalendar.instant(finding.timeNs()),
                key.run() == 0 ? "first" : "second",
                finding.reason(),
                finding.ids(),
                finding.traders(),
                finding.message(),
                ruling == null ? "" : ruling.cite()));
  }
}
