package dev.edict.tools.impact;

import dev.edict.input.Scalars;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Draws an instrument's two price paths as one SVG, which is styled by its classes alone. */
final class PriceChart {
  private static final int WIDTH = 960;
  private static final int HEIGHT = 260;
  private static final int LEFT = 76;
  private static final int RIGHT = WIDTH - 16;
  private static final int TOP = 14;
  private static final int BOTTOM = HEIGHT - 30;
  private static final int INSET = 36;
  private static final int DIVISIONS = 4;
  private static final int MOST_DOTS = 60;

  /** Round times to mark: from a millisecond to a week. */
  private static final long[] INTERVALS_MS =
      Stream.of(
              "1ms 2ms 5ms 10ms 20ms 50ms 100ms 200ms 500ms 1s 2s 5s 10s 30s",
              "1min 2min 5min 10min 30min 1h 2h 6h 12h 24h 48h 168h")
          .flatMap(Pattern.compile(" ")::splitAsStream)
          .mapToLong(text -> TimeUnit.NANOSECONDS.toMillis(Scalars.duration(text)))
          .toArray();

  private final StringBuilder svg = new StringBuilder();
  private final long startMs;
  private final long spanMs;
  private final BigDecimal floor;
  private final BigDecimal step;
  private final int steps;

  private PriceChart(List<ImpactReport.Point> points) {
    startMs = points.stream().mapToLong(ImpactReport.Point::timeMs).min().orElse(0);
    spanMs = points.stream().mapToLong(ImpactReport.Point::timeMs).max().orElse(0) - startMs;
    List<BigDecimal> prices =
        points.stream()
            .flatMap(point -> Stream.of(point.low(), point.high()))
            .map(BigDecimal::new)
            .toList();
    BigDecimal low = Collections.min(prices);
    BigDecimal high = Collections.max(prices);
    step =
        roundStep(high.subtract(low), prices.stream().mapToInt(BigDecimal::scale).max().orElse(0));
    BigDecimal margin = high.compareTo(low) == 0 ? step : BigDecimal.ZERO;
    floor = low.subtract(margin).divide(step, 0, RoundingMode.FLOOR).multiply(step);
    steps = high.add(margin).subtract(floor).divide(step, 0, RoundingMode.CEILING).intValue();
  }

  static String draw(ImpactReport.PricePaths paths, ZoneId zone) {
    PriceChart chart =
        new PriceChart(Stream.concat(paths.first().stream(), paths.second().stream()).toList());
    chart.add(
        "<svg class=\"chart\" viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"Trade prices of %s under both rule sets\">",
        WIDTH, HEIGHT, ImpactPage.escape(paths.instrument()));
    chart.axes(zone);
    chart.path(paths.first(), "first", 5);
    chart.path(paths.second(), "second", 2.5);
    return chart.svg + "</svg>";
  }

  /** The least of 1, 2 and 5 times a power of ten that covers the range in a few steps. */
  private static BigDecimal roundStep(BigDecimal range, int decimals) {
    for (BigDecimal power = BigDecimal.ONE.movePointLeft(decimals);
        ;
        power = power.multiply(BigDecimal.TEN)) {
      for (int times : new int[] {1, 2, 5}) {
        BigDecimal step = power.multiply(BigDecimal.valueOf(times));
        if (step.multiply(BigDecimal.valueOf(DIVISIONS + 1)).compareTo(range) >= 0) {
          return step;
        }
      }
    }
  }

  private void axes(ZoneId zone) {
    for (int i = 0; i <= steps; i++) {
      String price = floor.add(step.multiply(BigDecimal.valueOf(i))).toPlainString();
      add(
          "<line class=\"grid\" x1=\"%d\" x2=\"%d\" y1=\"%3$.1f\" y2=\"%3$.1f\"/>",
          LEFT, RIGHT, y(price));
      add("<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%s</text>", LEFT - 8, y(price) + 4, price);
    }
    String pattern =
        spanMs > TimeUnit.HOURS.toMillis(24)
            ? "yyyy-MM-dd HH:mm"
            : spanMs <= 3_000 ? "HH:mm:ss.SSS" : "HH:mm:ss";
    DateTimeFormatter clock = DateTimeFormatter.ofPattern(pattern, Locale.ROOT).withZone(zone);
    long every =
        LongStream.of(INTERVALS_MS)
            .filter(ms -> ms * (DIVISIONS + 2) >= spanMs)
            .findFirst()
            .orElse(spanMs / DIVISIONS);
    long firstMs = startMs + Math.floorMod(-startMs, every);
    LongStream.iterate(firstMs, ms -> ms <= startMs + spanMs, ms -> ms + every)
        .forEach(
            ms ->
                add(
                    "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>",
                    x(ms), HEIGHT - 8, clock.format(Instant.ofEpochMilli(ms))));
  }

  /** A price holds until the next trade, so the line moves in steps and runs to the chart's end. */
  private void path(List<ImpactReport.Point> points, String name, double radius) {
    if (points.isEmpty()) {
      return;
    }
    add(
        "<path class=\"%s\" fill=\"none\" d=\"M%.1f %.1f",
        name, x(points.get(0).timeMs()), y(points.get(0).last()));
    for (ImpactReport.Point point : points) {
      add("H%.1f", x(point.timeMs()));
      if (!point.low().equals(point.high())) {
        add("V%.1fV%.1f", y(point.low()), y(point.high()));
      }
      add("V%.1f", y(point.last()));
    }
    add("H%d\"/>", RIGHT);
    for (ImpactReport.Point point :
        points.size() > MOST_DOTS ? List.<ImpactReport.Point>of() : points) {
      add(
          "<circle class=\"%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"><title>%s</title></circle>",
          name, x(point.timeMs()), y(point.last()), radius, point.last());
    }
  }

  private double x(long timeMs) {
    double share = spanMs == 0 ? 0.5 : (double) (timeMs - startMs) / spanMs;
    return LEFT + INSET + share * (RIGHT - LEFT - 2 * INSET);
  }

  private double y(String price) {
    return BOTTOM
        - new BigDecimal(price).subtract(floor).doubleValue()
            / (step.doubleValue() * steps)
            * (BOTTOM - TOP);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values));
  }
}
