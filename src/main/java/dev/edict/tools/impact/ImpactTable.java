package dev.edict.tools.impact;

import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Table;
import java.util.List;

/** Writes a report for a terminal. */
public final class ImpactTable {
  private ImpactTable() {}

  /** Each table is cut to {@code most} rows. */
  public static void write(ImpactReport report, int most, Lines out) {
    out.line("first:  " + report.first());
    out.line("second: " + report.second());
    out.blank();
    out.line(report.headline());
    ImpactReport.Difference difference = report.firstDifference();
    if (difference != null) {
      out.blank();
      out.line(
          "First difference: request "
              + difference.request()
              + ", at "
              + Section.time(difference.time(), report)
              + " "
              + report.zone()
              + " time");
      out.line("  first   " + difference.first());
      out.line("  second  " + difference.second());
      if (!difference.rule().isEmpty()) {
        out.line("  rule    " + difference.rule());
        out.line("  clause  " + difference.cite());
      }
      difference.changes().forEach(change -> out.line("  change  " + change));
    }
    write(Section.all(report, most), out);
  }

  public static void write(List<Section> sections, Lines out) {
    for (Section section : sections) {
      Table table = new Table(section.headings().toArray(String[]::new));
      section.rows().forEach(row -> table.row(row.toArray()));
      table.write(out, section.title());
      if (!section.note().isEmpty()) {
        out.line("  " + section.note() + "; --limit N lists more");
      }
    }
  }
}
