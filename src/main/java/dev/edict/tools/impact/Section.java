package dev.edict.tools.impact;

import dev.edict.policy.TradingCalendar;
import dev.edict.tools.report.Narrator;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One table of a report in words, the same for a terminal and for a page.
 *
 * @param headings one that starts with {@code >} is over figures
 * @param note what was left out, or empty
 */
public record Section(String title, List<String> headings, List<List<String>> rows, String note) {
  /** Stands between a figure of the first run and that of the second. */
  static final String ARROW = " -> ";

  /** Every table that has rows, each cut to {@code most} of them. */
  static List<Section> all(ImpactReport report, int most) {
    List<ImpactReport.Row> products = new ArrayList<>(report.products());
    if (products.size() > 1) {
      products.add(0, report.total());
    }
    return Stream.of(
            cut(
                "Orders whose outcome changed",
                List.of("time", "id", "trader", "instrument", "order", "first", "second", "under"),
                report.changed(),
                report.changedOrders(),
                most,
                one ->
                    List.of(
                        time(one.time(), report),
                        one.id(),
                        one.trader(),
                        one.instrument(),
                        one.order(),
                        one.first(),
                        one.second(),
                        one.cite())),
            cut(
                "Findings that changed",
                List.of("time", "only in", "orders", "traders", "finding", "under"),
                report.findings(),
                report.changedFindings(),
                most,
                one ->
                    List.of(
                        time(one.time(), report),
                        one.onlyIn(),
                        String.join(", ", one.ids()),
                        String.join(", ", one.traders()),
                        one.reason() + ": " + one.message(),
                        one.cite())),
            figures("product", products, most),
            figures("trader", report.traders(), most),
            cut(
                "By reason",
                List.of("event", "reason", ">count"),
                report.reasons(),
                report.reasons().size(),
                Integer.MAX_VALUE,
                one -> List.of(one.event(), one.reason(), pair(one.first(), one.second()))))
        .filter(section -> !section.rows().isEmpty())
        .map(Section::withoutEmptyColumns)
        .toList();
  }

  private static Section figures(String what, List<ImpactReport.Row> rows, int most) {
    List<String> headings =
        Stream.concat(Stream.of(what), ImpactReport.Totals.NAMES.stream().map(name -> ">" + name))
            .toList();
    return cut(
        "By " + what,
        headings,
        rows,
        rows.size(),
        most,
        row -> {
          List<String> cells =
              new ArrayList<>(List.of(row.name().isEmpty() ? "(none)" : row.name()));
          for (int i = 0; i < ImpactReport.Totals.NAMES.size(); i++) {
            cells.add(pair(row.first().figures().get(i), row.second().figures().get(i)));
          }
          return cells;
        });
  }

  private static <T> Section cut(
      String title,
      List<String> headings,
      List<T> items,
      long count,
      int most,
      Function<T, List<String>> cells) {
    List<List<String>> rows = items.stream().limit(most).map(cells).toList();
    return new Section(
        title,
        headings,
        rows,
        count > rows.size() ? String.format(Locale.ROOT, "and %,d more", count - rows.size()) : "");
  }

  private Section withoutEmptyColumns() {
    List<Integer> used =
        IntStream.range(0, headings.size())
            .filter(i -> rows.stream().anyMatch(row -> !row.get(i).isEmpty()))
            .boxed()
            .toList();
    UnaryOperator<List<String>> keep = cells -> used.stream().map(cells::get).toList();
    return new Section(title, keep.apply(headings), rows.stream().map(keep).toList(), note);
  }

  /** One figure if they are the same. */
  static String pair(long first, long second) {
    return String.format(Locale.ROOT, "%,d", first)
        + (first == second ? "" : ARROW + String.format(Locale.ROOT, "%,d", second));
  }

  static String time(Instant time, ImpactReport report) {
    return DateTimeFormatter.ISO_LOCAL_DATE.format(time.atZone(report.zone()))
        + " "
        + new Narrator(report.zone()).clock(TradingCalendar.nanos(time), 3);
  }
}
