package dev.edict.tools.compliance;

import dev.edict.tools.files.Times;
import dev.edict.tools.report.Spreadsheet;
import java.io.OutputStream;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;

/** Rows as CSV that a spreadsheet can open safely, with times in UTC. */
public final class CsvRows implements RowWriter {
  private final Spreadsheet out;
  private final Times times = new Times(ZoneOffset.UTC);
  private List<String> names = List.of();

  public CsvRows(OutputStream out) {
    this.out = new Spreadsheet(out);
  }

  @Override
  public void begin(String title, String... headings) {
    names = List.of(headings);
    out.row(names.stream().map(name -> name.replace(">", "")).toList());
  }

  @Override
  public void row(Object... cells) {
    out.row(
        IntStream.range(0, cells.length)
            .mapToObj(
                i ->
                    names.get(i).startsWith(">")
                        ? cells[i].toString()
                        : Spreadsheet.text(cells[i].toString()))
            .toList());
  }

  @Override
  public void end() {
    out.flush();
  }

  @Override
  public void note(String text) {}

  @Override
  public boolean isForPeople() {
    return false;
  }

  @Override
  public String time(long timeNs) {
    return times.utc(timeNs);
  }
}
