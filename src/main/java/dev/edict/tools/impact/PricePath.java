package dev.edict.tools.impact;

import dev.edict.venue.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One instrument's trade prices in one run. Every trade has a point until there are too many; then
 * time is cut into ever longer stretches, each of which keeps its low, its high and its last.
 */
final class PricePath {
  private static final int MOST_POINTS = 400;

  private record Stretch(long timeNs, long low, long high, long last) {}

  private List<Stretch> stretches = new ArrayList<>();
  private long widthNs;
  private long trades;
  private long fingerprint;
  private @Nullable Event latest;

  void add(Event trade) {
    trades++;
    fingerprint = (fingerprint * 1_000_003 + trade.price()) * 1_000_003 + trade.timeNs();
    latest = trade;
    append(new Stretch(trade.timeNs(), trade.price(), trade.price(), trade.price()));
    while (stretches.size() > MOST_POINTS) {
      widthNs = Math.max(1, 2 * widthNs);
      List<Stretch> finer = stretches;
      stretches = new ArrayList<>();
      finer.forEach(this::append);
    }
  }

  private void append(Stretch next) {
    int end = stretches.size() - 1;
    Stretch last = end < 0 ? null : stretches.get(end);
    if (last != null && widthNs > 0 && last.timeNs() / widthNs == next.timeNs() / widthNs) {
      stretches.set(
          end,
          new Stretch(
              next.timeNs(),
              Math.min(last.low(), next.low()),
              Math.max(last.high(), next.high()),
              next.last()));
    } else {
      stretches.add(next);
    }
  }

  long trades() {
    return trades;
  }

  boolean isSameAs(PricePath other) {
    return fingerprint == other.fingerprint && stretches.equals(other.stretches);
  }

  List<ImpactReport.Point> points() {
    Event style = latest;
    return style == null
        ? List.of()
        : stretches.stream()
            .map(
                one ->
                    new ImpactReport.Point(
                        TimeUnit.NANOSECONDS.toMillis(one.timeNs()),
                        style.show(one.low()),
                        style.show(one.high()),
                        style.show(one.last())))
            .toList();
  }
}
