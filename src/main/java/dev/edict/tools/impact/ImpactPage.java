package dev.edict.tools.impact;

import static java.util.Objects.requireNonNull;

import dev.edict.input.Printable;
import dev.edict.tools.report.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;

/** Writes a report as one HTML page, which runs no script and loads nothing. */
public final class ImpactPage {
  private static final int MOST_CHARTS = 12;
  private static final int WIDEST_UNBROKEN = 30;

  private final ImpactReport report;
  private final StringBuilder html = new StringBuilder();

  private ImpactPage(ImpactReport report) {
    this.report = report;
  }

  public static String html(ImpactReport report) {
    return html(report, "", List.of());
  }

  /** With a caution under its headline, unless that is empty, and more tables at its end. */
  public static String html(ImpactReport report, String caution, List<Section> more) {
    ImpactPage page = new ImpactPage(report);
    page.head();
    if (!caution.isEmpty()) {
      page.note(caution);
    }
    page.figures();
    page.difference();
    page.charts();
    Section.all(report, Math.max(Impact.LISTED, report.changed().size())).forEach(page::table);
    more.forEach(page::table);
    return page.html + "</main></body></html>\n";
  }

  /** An SVG whose parts have the classes {@code grid}, {@code first} and {@code second}. */
  public static String chart(ImpactReport.PricePaths paths, ZoneId zone) {
    return PriceChart.draw(paths, zone);
  }

  static String escape(String text) {
    return StringEscapeUtils.escapeXml10(Printable.of(text));
  }

  private void head() {
    html.append(
        """
        <!doctype html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>Impact of a rule change</title>
        <style>%s</style></head>
        <body><main>
        <h1>Impact of a rule change</h1>
        <dl><dt class="key first">First</dt><dd>%s</dd><dt class="key second">Second</dt><dd>%s</dd></dl>
        <p class="headline">%s</p>
        """
            .formatted(
                style(),
                escape(report.first()),
                escape(report.second()),
                escape(report.headline())));
  }

  private void figures() {
    html.append("<ul class=\"figures\">");
    for (int i = 0; i < ImpactReport.Totals.NAMES.size(); i++) {
      String pair =
          Section.pair(
              report.total().first().figures().get(i), report.total().second().figures().get(i));
      html.append("<li>")
          .append(ImpactReport.Totals.NAMES.get(i))
          .append("<b>")
          .append(figure(pair))
          .append("</b></li>");
    }
    html.append("</ul>\n");
  }

  private void difference() {
    ImpactReport.Difference difference = report.firstDifference();
    if (difference == null) {
      return;
    }
    html.append("<h2>First difference</h2><dl>");
    term("When", Section.time(difference.time(), report) + ", request " + difference.request());
    term("First", difference.first());
    term("Second", difference.second());
    term("Rule", difference.rule());
    term("Clause", difference.cite());
    difference.changes().forEach(change -> term("Change", change));
    html.append("</dl>\n");
  }

  private void term(String name, String text) {
    if (!text.isEmpty()) {
      html.append("<dt>").append(name).append("</dt><dd>").append(escape(text)).append("</dd>");
    }
  }

  private void charts() {
    html.append("<h2>Trade prices</h2>");
    note(
        report.paths().isEmpty()
            ? "Nothing traded under either rule set."
            : "All times are in " + report.zone() + ".");
    for (ImpactReport.PricePaths paths : report.paths().stream().limit(MOST_CHARTS).toList()) {
      html.append("<figure><figcaption><b>")
          .append(escape(paths.instrument()))
          .append("</b>")
          .append("<span class=\"key first\">first")
          .append(paths.first().isEmpty() ? ": no trades" : "")
          .append("</span><span class=\"key second\">second")
          .append(paths.second().isEmpty() ? ": no trades" : "")
          .append("</span>")
          .append(paths.differs() ? "" : "<span>the same in both</span>")
          .append("</figcaption>")
          .append(chart(paths, report.zone()))
          .append("</figure>\n");
    }
    if (report.paths().size() > MOST_CHARTS) {
      note(
          "The JSON form also has the paths of "
              + Lines.count(report.paths().size() - MOST_CHARTS, "more instrument")
              + ".");
    }
  }

  private void table(Section section) {
    html.append("<h2>")
        .append(section.title())
        .append("</h2><div class=\"scroll\" tabindex=\"0\"><table><thead><tr>");
    for (String heading : section.headings()) {
      html.append(
              heading.startsWith(">")
                  ? "<th class=\"figure\">" + heading.substring(1)
                  : "<th>" + heading)
          .append("</th>");
    }
    html.append("</tr></thead><tbody>\n");
    for (List<String> row : section.rows()) {
      html.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        html.append(
                section.headings().get(i).startsWith(">")
                    ? "<td class=\"figure\">" + figure(row.get(i))
                    : (row.get(i).length() > WIDEST_UNBROKEN ? "<td>" : "<td class=\"short\">")
                        + escape(row.get(i)))
            .append("</td>");
      }
      html.append("</tr>\n");
    }
    html.append("</tbody></table></div>\n");
    note(section.note());
  }

  private void note(String text) {
    if (!text.isEmpty()) {
      html.append("<p class=\"note\">").append(escape(text)).append("</p>\n");
    }
  }

  private static String figure(String pair) {
    return pair.contains(Section.ARROW)
        ? pair.replace(Section.ARROW, " &rarr; <mark>") + "</mark>"
        : pair;
  }

  private static String style() {
    try (InputStream in = requireNonNull(ImpactPage.class.getResourceAsStream("impact.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
